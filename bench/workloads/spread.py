from dataclasses import replace
from statistics import median

from .. import openid2, targets
from ..hub import start_hub
from ..load import Load, apply
from ..provider import Provider
from ..race import Contender, race
from ..report import Section, race_table
from ..setting import Setting, require, say

TITLE = "Assertions over 100,000 accounts"


def measure(setting: Setting) -> Section:
    """Assertions spread over 100,000 accounts, against 100"""
    hubs = [start_hub(setting, 100_000, "100,000 accounts"), start_hub(setting, 100, targets.FEW_ACCOUNTS)]
    loads = [openid2.assertion(setting, hub) for hub in hubs]
    first = _sign_each_in(hubs[0], loads[0])
    results = race(setting, [Contender.of(hub, load) for hub, load in zip(hubs, loads, strict=True)])
    body = f"{race_table(results)}\n\nBefore that each of the 100,000 signed in once, at {first:,.0f} a second."
    return Section(TITLE, body, targets.judge_rates(TITLE, targets.SPREAD, results))


def _sign_each_in(hub: Provider, load: Load) -> float:
    """As the warm-up does for 100 members. Returns the rate, since a login's first time at a site costs more."""
    done, rates = 0, []
    while done < len(hub.members):
        [tally] = apply([replace(load, options={**load.options, "after": str(done)})], 4)
        require(tally.right and not tally.wrong, f"a first sign-in went wrong: {tally.first_wrong}")
        done += tally.right
        rates.append(tally.rate)
    say(f"  first sign-ins: {' '.join(f'{rate:,.0f}' for rate in rates)}")
    hub.server.settle()
    return median(rates)
