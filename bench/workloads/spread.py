"""Many accounts against few."""

from dataclasses import replace
from statistics import mean, median

from .. import openid2
from ..hub import Hub, start_hub
from ..load import Load, apply
from ..provider import Provider
from ..race import Contender, race
from ..report import Section, race_table, ratios_table
from ..setting import Setting, require, say

TITLE = "Assertions over 100,000 accounts"
ACCOUNTS = 100_000


def measure(setting: Setting) -> Section:
    """Assertions spread over 100,000 accounts, against 100"""
    few, hub = start_hub(setting, 100, "100 accounts"), Hub(setting)
    hub.populate(ACCOUNTS)
    many = replace(hub.start(), name="100,000 accounts")
    load = openid2.assertion(setting, many)
    first = _sign_each_in(many, load)
    results = race(setting, [Contender.of(many, load), Contender.of(few, openid2.assertion(setting, few))])

    few_rate = median(run.rate for run in results[1].runs)
    before = (
        f"Each member's first sign-in: {first:,.0f} a second, {first / few_rate:.0%} of the rate over 100."
    )
    return Section(TITLE, f"{race_table(results)}\n\n{ratios_table(results)}\n\n{before}")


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
