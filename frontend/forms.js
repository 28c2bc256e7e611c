// What forms gain from scripts before, and without, the wasm. Every form works without this.
"use strict";

// A second press of a button would throw away the answer to the first.
let lastSubmit = -Infinity;
addEventListener("submit", (event) => {
  if (event.submitter?.getAttribute("formmethod") === "dialog") return;
  if (event.timeStamp - lastSubmit < 10_000) event.preventDefault();
  else lastSubmit = event.timeStamp;
});
addEventListener("pageshow", () => (lastSubmit = -Infinity));

// A message that is too long for a redirect sends itself.
addEventListener("DOMContentLoaded", () => {
  const form = document.querySelector("form[data-send]");
  if (form instanceof HTMLFormElement) form.requestSubmit();
});

// Each persona brings the ticks that it has at this site. A box that the person has set stays as it is.
addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLInputElement)) return;
  const ticks = target.dataset.ticks;
  if (ticks === undefined) {
    target.dataset.set = "";
    return;
  }
  target.form?.querySelectorAll("[data-follows]").forEach((box, index) => {
    if (box instanceof HTMLInputElement && !("set" in box.dataset)) box.checked = ticks[index] === "1";
  });
});
