// Passkeys. A button with `data-passkey` asks the hub for a challenge, has the browser answer it,
// and sends its form with the answer.
"use strict";

/** @param {string} text */
const fromBase64Url = (text) =>
  Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));

/** @param {ArrayBuffer} bytes */
const toBase64Url = (bytes) =>
  btoa(String.fromCharCode(...new Uint8Array(bytes)))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");

/**
 * @param {HTMLFormElement} form
 * @param {string} purpose `get`, `add` or `join`
 */
async function sendPasskey(form, purpose) {
  const body = new URLSearchParams({ purpose, username: String(new FormData(form).get("username") ?? "") });
  const response = await fetch("/passkeys/challenge", { method: "POST", body });
  if (!response.ok) throw new Error(await response.text());
  const { ceremony, options } = await response.json();
  options.challenge = fromBase64Url(options.challenge);
  for (const named of [options.user ?? [], options.excludeCredentials ?? []].flat())
    named.id = fromBase64Url(named.id);

  const made = await (purpose === "get"
    ? navigator.credentials.get({ publicKey: options })
    : navigator.credentials.create({ publicKey: options }));
  if (!(made instanceof PublicKeyCredential)) throw new DOMException();
  const parts = ["clientDataJSON", "attestationObject", "authenticatorData", "signature", "userHandle"]
    .map((name) => [name, Reflect.get(made.response, name)])
    .filter(([, bytes]) => bytes)
    .map(([name, bytes]) => [name, toBase64Url(bytes)]);
  const credential = JSON.stringify({
    id: made.id,
    rawId: made.id,
    type: made.type,
    response: Object.fromEntries(parts),
  });
  for (const [name, value] of Object.entries({ ceremony, credential })) {
    form.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
  }
  form.submit();
}

/**
 * @param {unknown} error
 * @param {DOMStringMap} words the button's data, which has the messages in the page's language
 */
function explainPasskeyError(error, words) {
  if (error instanceof DOMException && error.name === "InvalidStateError") return words.known;
  // The hub's refusal is a plain `Error`. A browser's own errors are not for people to read.
  return error instanceof Error && error.name === "Error" && error.message ? error.message : words.unused;
}

addEventListener("DOMContentLoaded", () => {
  if (!("PublicKeyCredential" in window)) return;
  for (const button of document.querySelectorAll("button[data-passkey]")) {
    if (!(button instanceof HTMLButtonElement) || !button.form) continue;
    const { form, nextElementSibling: note, dataset } = button;
    button.hidden = false;
    button.addEventListener("click", (event) => {
      event.preventDefault();
      sendPasskey(form, dataset.passkey ?? "").catch((error) => {
        const message = Object.assign(document.createElement("span"), {
          role: "alert",
          textContent: explainPasskeyError(error, dataset),
        });
        note?.replaceChildren(message);
      });
    });
  }
});
