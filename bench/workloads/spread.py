"""Many accounts against few. Between two sweeps each member has one dearer sign-in, and a record to file."""

import sqlite3
import time
from contextlib import closing
from dataclasses import replace
from statistics import mean, median

from .. import openid2, targets
from ..hub import Hub, start_hub
from ..load import Load, apply
from ..provider import Provider
from ..race import Contender, race
from ..report import Section, race_table, table
from ..setting import Setting, require, say

TITLE = "Assertions over 100,000 accounts"
ACCOUNTS = 100_000
SWEEP_SECONDS = 300


def measure(setting: Setting) -> Section:
    """Assertions spread over 100,000 accounts, against 100"""
    few, hub = start_hub(setting, 100, targets.FEW_ACCOUNTS), Hub(setting)
    hub.populate(ACCOUNTS)
    many = replace(hub.start(), name="100,000 accounts")
    load = openid2.assertion(setting, many)
    first = _sign_each_in(many, load)
    filing = _await_sweep(hub, many)
    again = _sign_each_in(many, load)
    results = race(setting, [Contender.of(many, load), Contender.of(few, openid2.assertion(setting, few))])

    rate, few_rate = (median(run.rate for run in result.runs) for result in results)
    lost = (filing + max(0, ACCOUNTS / again - ACCOUNTS / rate)) / SWEEP_SECONDS
    sustained = replace(
        results[0], runs=[replace(run, rate=run.rate * (1 - lost)) for run in results[0].runs]
    )
    costs = [
        [
            "A login's first sign-ins at a site",
            f"{first:,.0f} a second, {first / few_rate:.0%} of the rate over 100",
        ],
        ["The first after a sweep", f"{again:,.0f} a second, {again / few_rate:.0%}"],
        ["A sweep that files 100,000 records", f"{filing:.1f} seconds of CPU"],
        ["Taken off the judged rate for the last two", f"{lost:.1%}"],
    ]
    body = f"{race_table(results)}\n\n{table(['Outside those rounds', 'Measured'], costs)}"
    return Section(TITLE, body, targets.judge_rates(TITLE, targets.SPREAD, [sustained, results[1]]))


def _sign_each_in(server: Provider, load: Load) -> float:
    """Returns the rate, but for the last run, which comes round to members who have had their turn."""
    done, rates = 0, []
    while done < ACCOUNTS:
        [tally] = apply([replace(load, options={**load.options, "after": str(done)})], 3)
        require(tally.right and not tally.wrong, f"a sign-in went wrong: {tally.first_wrong}")
        done += tally.right
        rates.append(tally.rate)
    say(f"  each in turn: {' '.join(f'{rate:,.0f}' for rate in rates)}")
    server.server.settle()
    return mean(rates[:-1] or rates)


def _await_sweep(hub: Hub, server: Provider) -> float:
    """Returns the CPU time that it takes for a record of each account."""
    say("  waiting for the sweep")
    before, deadline = server.server.cpu_seconds(), time.monotonic() + 2 * SWEEP_SECONDS
    with closing(sqlite3.connect(hub.sqlite)) as database:
        [(records,)] = database.execute("SELECT count(*) FROM journal")
        require(records, "a sweep came too early to be timed")
        while database.execute("SELECT 1 FROM journal LIMIT 1").fetchall():
            require(time.monotonic() < deadline, "no sweep emptied the journal")
            time.sleep(0.5)
    server.server.settle()
    return (server.server.cpu_seconds() - before) * ACCOUNTS / records
