"""Runs the chosen workloads, and prints the report."""

import argparse
import os
import re
import signal
import sys
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

from . import workloads
from .load import CONNECTIONS
from .process import LOAD_CORE
from .report import Section
from .setting import CORES, HERE, Failure, Setting, say
from .site import serve_site

# In the checkout, since /tmp may be in memory, where a durable write costs nothing.
SCRATCH = HERE.parent / "target" / "bench"


def main() -> int:
    arguments = read_arguments()
    # What is not a server keeps off the server's core.
    os.sched_setaffinity(0, {LOAD_CORE})
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    evict(arguments.binary)
    sections, failures = [], []
    for name in arguments.workloads:
        say(name)
        try:
            sections.append(measure(name, arguments))
        except (Failure, OSError) as failure:
            say(f"  failed: {failure}")
            failures.append(Section(name, f"Not measured: {failure}"))
    print_report(arguments, sections + failures)
    return 1 if failures else 0


def evict(binary: Path) -> None:
    """Leaves it as after a boot. Linux caches a file just written in large pieces, and maps each one whole."""
    with binary.open("rb") as file:
        os.fsync(file.fileno())
        os.posix_fadvise(file.fileno(), 0, 0, os.POSIX_FADV_DONTNEED)


def measure(name: str, arguments: argparse.Namespace) -> Section:
    SCRATCH.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(dir=SCRATCH) as scratch, serve_site() as site, ExitStack() as stack:
        chosen = arguments.binary, arguments.rounds, arguments.seconds, arguments.hub_only
        return workloads.ALL[name](Setting(*chosen, site, Path(scratch), stack))


def print_report(arguments: argparse.Namespace, sections: list[Section]) -> None:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    print(f"{model[1] if model else os.uname().machine}, {len(CORES)} cores; {CONNECTIONS} connections.")
    print(f"Medians, with the range, of {arguments.rounds} × {arguments.seconds} seconds.")
    for section in sections:
        print(f"\n## {section.title}\n\n{section.body}")


def read_arguments() -> argparse.Namespace:
    listing = "\n".join(f"  {name:<11}{workload.__doc__}" for name, workload in workloads.ALL.items())
    parser = argparse.ArgumentParser(
        prog="scripts/bench",
        description="Measures the hub beside its peers, and prints Markdown. HUB_BINARY names the hub.",
        epilog=f"workloads:\n{listing}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("workloads", nargs="*", metavar="WORKLOAD", help="or `all`; by default the first five")
    add("--rounds", type=positive, default=3, metavar="N", help="turns of each contender (%(default)s)")
    add("--seconds", type=positive, default=4, metavar="N", help="the length of a turn (%(default)s)")
    add("--hub-only", action="store_true", help="leave out the peers, as for profiling")
    arguments = parser.parse_intermixed_args()
    if unknown := set(arguments.workloads) - {"all", *workloads.ALL}:
        parser.error(f"there is no workload {', '.join(sorted(unknown))}; see --help")
    if "all" in arguments.workloads:
        arguments.workloads = workloads.ALL
    arguments.workloads = arguments.workloads or workloads.USUAL
    arguments.binary = Path(os.environ.get("HUB_BINARY", ""))
    if not arguments.binary.is_file():
        parser.error(f"HUB_BINARY is not a file: {arguments.binary}")
    if len(CORES) < 2:
        parser.error("two cores are needed, one for the server and one for wrk")
    return arguments


def positive(text: str) -> int:
    if int(text) < 1:
        raise ValueError(text)
    return int(text)


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(128 + signal.SIGINT)
