// A page that shows a new secret or link is the answer to a form. Giving it a plain address keeps a reload
// from sending that form again.
"use strict";

addEventListener("DOMContentLoaded", () => {
  const address = document.querySelector("[data-address]")?.getAttribute("data-address");
  if (address) history.replaceState(null, "", address);
});
