"""Running wrk with one of the scripts in `wrk/`."""

import random
import subprocess
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass

from .process import LOAD_CORE, environment, pinned
from .setting import HERE, require

CONNECTIONS = 32


@dataclass(frozen=True)
class Load:
    script: str
    url: str
    options: Mapping[str, str]
    connections: int = CONNECTIONS


@dataclass(frozen=True)
class Tally:
    right: int
    rate: float
    """Right answers, or completed sign-ins, in a second."""
    p99_seconds: float
    """Of single requests."""
    busy: float
    """The share of its core that wrk took."""
    wrong: int
    first_wrong: str


def apply(loads: Sequence[Load], seconds: int) -> list[Tally]:
    """Applies all the loads at once."""
    with ExitStack() as stack:
        running = []
        for load in loads:
            running.append(stack.enter_context(_start(load, seconds)))
            stack.callback(running[-1].kill)
        return [_read(wrk.communicate()[0]) for wrk in running]


def _start(load: Load, seconds: int) -> subprocess.Popen[str]:
    # Each run has its own seed, or it would ask for just the members that the last one left in the caches.
    options = {**load.options, "seed": random.getrandbits(31)}
    command = ["wrk", "--threads=1", f"--connections={load.connections}", f"--duration={seconds}"]
    command += ["--timeout=30", f"--script={HERE}/wrk/{load.script}.lua", load.url, "--"]
    command += [f"{key}={value}" for key, value in options.items()]
    variables = environment({"LUA_PATH": f"{HERE}/wrk/?.lua;;"})
    return subprocess.Popen(
        pinned(LOAD_CORE, command), env=variables, stdout=subprocess.PIPE, text=True, errors="replace"
    )


def _read(output: str) -> Tally:
    line = output.partition("\ntally\t")[2]
    require(line, "wrk gave no tally")
    right, wrong, duration, p99, cpu_seconds, first_wrong = line.split("\t")
    seconds = float(duration) / 1e6
    busy = float(cpu_seconds) / seconds
    rate = int(right) / seconds
    return Tally(int(right), rate, float(p99) / 1e6, busy, int(wrong), first_wrong.strip())
