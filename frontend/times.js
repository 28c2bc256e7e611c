// Rewrites each <time> in the reader's own time zone, also those that an island adds later.

/** @type {[Intl.RelativeTimeFormatUnit, number][]} */
const UNITS = [
  ["year", 31_536_000],
  ["month", 2_592_000],
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
];

function showLocalTimes() {
  const times = document.querySelectorAll("time:not([title])");
  if (times.length === 0) return;
  const language = document.documentElement.lang;
  const exact = new Intl.DateTimeFormat(language, { dateStyle: "medium", timeStyle: "short" });
  const relative = new Intl.RelativeTimeFormat(language, { numeric: "auto" });
  for (const time of times) {
    if (!(time instanceof HTMLTimeElement) || !(time.firstChild instanceof Text)) continue;
    const at = new Date(time.dateTime);
    const seconds = (at.getTime() - Date.now()) / 1000;
    const [unit, length] = UNITS.find(([, length]) => Math.abs(seconds) >= length) ?? ["second", Infinity];
    time.title = exact.format(at);
    // The text node is kept, because an island may hold on to it.
    time.firstChild.data =
      "relative" in time.dataset ? relative.format(Math.round(seconds / length), unit) : time.title;
  }
}

addEventListener("DOMContentLoaded", () => {
  showLocalTimes();
  new MutationObserver(showLocalTimes).observe(document.body, { childList: true, subtree: true });
});
