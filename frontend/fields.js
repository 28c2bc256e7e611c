// What single fields gain from scripts: a password can be shown, and the editor answers at once.
"use strict";

addEventListener("DOMContentLoaded", () => {
  for (const button of document.querySelectorAll(".secret button")) {
    const input = button.previousElementSibling;
    if (!(button instanceof HTMLElement && input instanceof HTMLInputElement)) continue;
    const show = (/** @type {boolean} */ shown) => {
      input.type = shown ? "text" : "password";
      button.ariaPressed = String(shown);
    };
    button.hidden = false;
    button.addEventListener("click", () => show(input.type === "password"));
    // A browser may remember what a text input sent, and suggest it to the next person.
    input.form?.addEventListener("submit", () => show(false));
  }
});

// On a phone the admin's tabs scroll sideways, and the current one may lie past the edge.
addEventListener("DOMContentLoaded", () => {
  const tab = document.querySelector(".tabs [aria-current]");
  if (tab instanceof HTMLElement) tab.parentElement?.scrollTo(tab.offsetLeft - innerWidth / 3, 0);
});

// A detail that is added takes the focus from its button, which disappears.
addEventListener("click", (event) => {
  const details =
    event.target instanceof Element && event.target.closest(".addable > summary")?.parentElement;
  if (!(details instanceof HTMLDetailsElement)) return;
  event.preventDefault();
  details.open = true;
  /** @type {HTMLElement | null} */ (details.querySelector("input:not([type=checkbox])"))?.focus();
});

// The editor's portrait shows the colour and the file that were chosen.
addEventListener("change", ({ target }) => {
  const portrait = document.querySelector(".portrait");
  if (!portrait || !(target instanceof HTMLInputElement)) return;
  if (target.name === "colour")
    portrait.firstElementChild?.setAttribute("class", `avatar hue-${target.value}`);
  const file = target.id === "picture-file" && target.files?.[0];
  if (!file) return;
  const [reader, image] = [new FileReader(), Object.assign(new Image(), { className: "avatar", alt: "" })];
  reader.onload = () => (image.src = /** @type {string} */ (reader.result));
  image.onload = () => portrait.replaceChildren(image);
  reader.readAsDataURL(file);
});
