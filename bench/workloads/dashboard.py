import time
from statistics import median
from urllib.parse import urlsplit

from .. import clone
from ..browser import Browser
from ..hub import Hub
from ..report import Section, megabytes, milliseconds, table
from ..setting import Setting, require

SITES, EVENTS = 2_000, 100_000


def measure(setting: Setting) -> Section:
    """Pages of an account with 2,000 sites and 100,000 activity rows"""
    hub = Hub(setting)
    hub.enrol(1)
    clone.sites(hub.sqlite, setting.site.realm, SITES)
    clone.activity(hub.sqlite, EVENTS)
    paths = ("/", "/sites", "/sites?detail=email&sort=name", "/sites?q=example", "/activity")
    rows = [_page(setting, hub, path) for path in paths]
    heads = ["Page", "Requests", "Median", "Slowest", "HTML", "Peak memory"]
    return Section(f"Dashboard with {SITES:,} sites and {EVENTS:,} activity rows", table(heads, rows))


def _page(setting: Setting, hub: Hub, path: str) -> list[str]:
    """One request at a time, uncompressed, to a process of the page's own."""
    browser, site = Browser(hub.url, hub.members[0].cookie), urlsplit(setting.site.realm).netloc.encode()
    times: list[float] = []
    with hub.server() as server:
        while sum(times) < setting.seconds:
            began = time.perf_counter()
            page = browser.send("GET", path, headers={"Accept-Encoding": "identity"})
            times.append(time.perf_counter() - began)
            require(page.status_code == 200, f"{path} has the status {page.status_code}")
            require(site in page.content, f"{path} shows no site")
        peak = server.peak_bytes()
    timing = [f"{len(times):,}", milliseconds(median(times)), milliseconds(max(times))]
    return [f"`{path}`", *timing, f"{len(page.content) / 1000:,.0f} KB", megabytes(peak)]
