"""Extracts the names of countries, languages, months and time zones from CLDR's JSON.

Each line of a table is a code, a language and a name. The first name of a code in a language is the
one that pages show. `scripts/cldr` runs this.
"""

import json
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

Row = tuple[str, str, str]

HERE = Path(__file__).parent
CLDR = Path(sys.argv[1])
PAGES = sorted(path.stem for path in (HERE / "../../locales").glob("*.ftl"))
# For these, CLDR's other name is the one that people use.
PLAINER = {
    "HK": "-alt-short",
    "MO": "-alt-short",
    "PS": "-alt-short",
    "CD": "-alt-variant",
    "CG": "-alt-variant",
}


@cache
def supplemental(name: str) -> Any:
    return json.loads((CLDR / f"cldr-core/supplemental/{name}.json").read_text())["supplemental"][name]


@cache
def section(package: str, language: str, name: str, *keys: str) -> Any:
    """Returns a part of a language's file, or nothing if CLDR lacks it."""
    path = CLDR / f"cldr-{package}-full/main/{language}/{name}.json"
    found = json.loads(path.read_text())["main"][language] if path.exists() else {}
    for key in keys:
        found = found.get(key, {})
    return found


def names(language: str, kind: str, code: str) -> list[str]:
    table = section("localenames", language, kind, "localeDisplayNames", kind)
    endings = [PLAINER.get(code, ""), "", "-alt-short", "-alt-variant", "-alt-long"]
    return [table[code + ending] for ending in endings if table.get(code + ending, code) != code]


def official_languages(country: str) -> list[str]:
    spoken = supplemental("territoryInfo").get(country, {}).get("languagePopulation", {}).items()
    return [tag.replace("_", "-") for tag, use in spoken if use.get("_officialStatus") in OFFICIAL]


def countries() -> Iterator[Row]:
    for code in supplemental("territoryInfo"):
        for language in PAGES + official_languages(code):
            yield from ((code, language, name) for name in names(language, "territories", code))


def languages() -> Iterator[Row]:
    for code in section("localenames", "en", "languages", "localeDisplayNames", "languages"):
        is_written = (CLDR / "cldr-localenames-full/main" / code).exists()
        if "-alt-" not in code and code != "und" and (is_written or len(code.split("-")[0]) == 2):
            for language in [*PAGES, code]:
                yield from ((code, language, name) for name in names(language, "languages", code))


def calendar(kind: str, spoken: list[str]) -> Iterator[Row]:
    for language in spoken:
        forms = section("dates", language, "ca-gregorian", "dates", "calendars", "gregorian", kind)
        widths = ["wide", "abbreviated"] if language in PAGES else ["wide"]
        for table in (form[width] for form in forms.values() for width in widths):
            words = ((code, name.rstrip(".").lower()) for code, name in table.items())
            yield from ((code, language, word) for code, word in words if word.isalpha())


def cities(tree: Any, path: str) -> Iterator[tuple[str, str]]:
    for key, value in tree.items():
        if key == "exemplarCity" and not path.startswith("Etc/"):
            yield path, value
        elif isinstance(value, dict):
            yield from cities(value, f"{path}/{key}".lstrip("/"))


def own_cities() -> Iterator[Row]:
    """Yields each zone's city in the official languages of its country, with which its short ID begins."""
    known = json.loads((CLDR / "cldr-bcp47/bcp47/timezone.json").read_text())["keyword"]["u"]["tz"]
    for short, facts in known.items():
        if isinstance(facts, dict) and "_alias" in facts:
            zone = facts["_alias"].split()[0]
            for language in official_languages(facts.get("_region", short[:2].upper())):
                table = section("dates", language, "timeZoneNames", "dates", "timeZoneNames", "zone")
                yield from ((zone, language, city) for own, city in cities(table, "") if own == zone)


def zones() -> Iterator[Row]:
    def main_zones(entries: list[Any]) -> dict[str, str]:
        maps = (entry["mapZone"] for entry in entries)
        return {each["_other"]: each["_type"] for each in maps if each["_territory"] == "001"}

    typical = main_zones(supplemental("metaZones")["metazones"])
    for language in PAGES:
        table = section("dates", language, "timeZoneNames", "dates", "timeZoneNames")
        yield from ((zone, language, city) for zone, city in cities(table["zone"], ""))
        # People in Britain say Greenwich Mean Time too, and its typical zone has no summer time.
        for key, forms in table["metazone"].items():
            long = forms.get("long", {})
            if key in typical and key != "GMT" and (name := long.get("generic", long.get("standard"))):
                yield typical[key], language, name
    yield from own_cities()
    windows = main_zones(supplemental("windowsZones")["mapTimezones"])
    yield from ((zone, "en", name) for name, zone in windows.items())


def write(name: str, rows: Iterator[Row]) -> None:
    lines = dict.fromkeys("\t".join(row) + "\n" for row in rows)
    (HERE / f"{name}.tsv").write_text("".join(lines))


OFFICIAL = ("official", "de_facto_official")
LEVELS = json.loads((CLDR / "cldr-core/coverageLevels.json").read_text())["coverageLevels"]
COMMON = sorted({*PAGES, *(tag for tag, level in LEVELS.items() if level == "modern" and len(tag) == 2)})

write("countries", countries())
write("languages", languages())
write("months", calendar("months", COMMON))
write("weekdays", calendar("days", PAGES))
write("zones", zones())
