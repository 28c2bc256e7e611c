"""Every workload, by the name that selects it."""

from collections.abc import Callable

from ..report import Section
from ..setting import Setting
from . import dashboard, flood, nodes, protocols, spread, startup, transfer

Workload = Callable[[Setting], Section]

USUAL: dict[str, Workload] = {
    "assertion": protocols.assertion,
    "stateless": protocols.stateless,
    "associate": protocols.associate,
    "connect": protocols.connect,
    "spread": spread.measure,
}
ALL: dict[str, Workload] = USUAL | {
    "startup": startup.measure,
    "dashboard": dashboard.measure,
    "transfer": transfer.measure,
    "nodes": nodes.measure,
    "flood": flood.measure,
}
