"""The hub beside its peers, at the same work."""

from collections.abc import Callable, Sequence

from .. import openid2, rivals
from ..connect import sign_in
from ..hub import start_hub
from ..load import Load
from ..provider import Provider
from ..race import Contender, race
from ..report import Section, race_table, ratios_table
from ..setting import Setting

Work = Callable[[Setting, Provider], Load]


def assertion(setting: Setting) -> Section:
    """An "always" assertion with SReg, under a shared association"""
    providers = [start_hub(setting), *_start(setting, rivals.python, rivals.java)]
    return _compare(setting, "Assertion", openid2.assertion, providers)


def stateless(setting: Setting) -> Section:
    """An assertion, then check_authentication"""
    providers = [start_hub(setting), *_start(setting, rivals.python, rivals.java)]
    return _compare(setting, "Stateless sign-in", openid2.stateless, providers)


def associate(setting: Setting) -> Section:
    """An association by DH-SHA256"""
    providers = [start_hub(setting), *_start(setting, rivals.java)]
    return _compare(setting, "Association", openid2.associate, providers)


def connect(setting: Setting) -> Section:
    """A silent authorization, then the token, then userinfo"""
    providers = [start_hub(setting, connect=True), *_start(setting, rivals.node)]
    return _compare(setting, "Connect sign-in", sign_in, providers)


def _start(setting: Setting, *peers: Callable[[Setting], Provider]) -> list[Provider]:
    return [] if setting.hub_only else [start(setting) for start in peers]


def _compare(setting: Setting, title: str, work: Work, providers: Sequence[Provider]) -> Section:
    results = race(setting, [Contender.of(provider, work(setting, provider)) for provider in providers])
    ratios = f"\n\n{ratios_table(results)}" if len(results) > 1 else ""
    return Section(title, race_table(results) + ratios)
