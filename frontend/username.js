// While somebody joins, the hub is asked about the username that they typed. It turns "Maria Lopez" into
// "maria-lopez", and says if the name is taken, so that no refused form wipes the password.
"use strict";

addEventListener("input", ({ target }) => {
  if (target instanceof HTMLInputElement && "advised" in target.dataset) target.setCustomValidity("");
});

addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLInputElement && "advised" in target.dataset)) return;
  const typed = target.value;
  fetch(location.href, { method: "POST", body: new URLSearchParams({ check: "", username: typed }) })
    .then(async (response) => {
      const { username, problem, note } = await response.json();
      if (target.value !== typed) return;
      target.value = username;
      target.setCustomValidity(problem);
      target.ariaInvalid = problem ? "true" : null;
      const line = document.getElementById("username-note");
      if (line) Object.assign(line, { className: problem ? "error" : "hint", textContent: problem || note });
    })
    // The hub checks the name again when the form is sent.
    .catch(() => undefined);
});
