"""The results, as Markdown."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import median

from .race import Result


@dataclass(frozen=True)
class Section:
    title: str
    body: str


def ratios_table(results: Sequence[Result]) -> str:
    """The first result's rate against that of each of the others."""
    first, *others = results
    rows = ([other.name, spread(first.ratios(other), "{:.2f}×")] for other in others)
    return table(["Compared with", f"{first.name}, as a multiple"], rows)


def race_table(results: Iterable[Result]) -> str:
    heads = ["Contender", "A second", "p99", "Wrong", "Server CPU", "wrk CPU", "Idle memory", "Peak memory"]
    return table(heads, map(_race_row, results))


def _race_row(result: Result) -> list[str]:
    runs = result.runs
    return [
        result.name if result.is_level else f"{result.name} (not level after warming)",
        spread([run.rate for run in runs], "{:,.0f}"),
        milliseconds(median(run.p99_seconds for run in runs)),
        f"{sum(run.wrong for run in runs):,}",
        f"{median(run.server_busy for run in runs):.0%}",
        f"{median(run.wrk_busy for run in runs):.0%}",
        megabytes(result.idle_bytes),
        megabytes(result.peak_bytes),
    ]


def table(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    head, *body = (f"| {' | '.join(cells)} |" for cells in (heads, *rows))
    return "\n".join([head, "|---" * len(heads) + "|", *body])


def spread(values: Sequence[float], form: str) -> str:
    """The median, and the range."""
    middle, least, most = (form.format(pick(values)) for pick in (median, min, max))
    return middle if least == most else f"{middle} ({least} to {most})"


def milliseconds(seconds: float) -> str:
    return f"{seconds * 1000:,.1f} ms"


def megabytes(count: float) -> str:
    return f"{count / 1e6:,.1f} MB"
