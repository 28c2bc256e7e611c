"""A running provider and its members, whichever program it is."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from .process import Server
from .setting import require

MEMBERS = 100
COOKIE = "hub_login"


@dataclass(frozen=True)
class Member:
    name: str
    cookie: str
    """The `Cookie` header of a browser that is logged in."""

    @classmethod
    def invent(cls, number: int) -> Self:
        return cls(member_name(number), f"{COOKIE}={secrets.token_hex(16)}")


@dataclass(frozen=True)
class Client:
    """The site, as a Connect provider knows it."""

    id: str
    secret: str


@dataclass(frozen=True)
class Provider:
    name: str
    server: Server
    members: Sequence[Member]
    client: Client | None = None
    has_jit: bool = False


def member_name(number: int) -> str:
    return f"member{number:06}"


def profile(name: str) -> dict[str, str]:
    """What every provider knows of a member, by SReg field."""
    return {"nickname": name, "email": f"{name}@example.org", "fullname": "Ada Lovelace"}


def write_members(members: Sequence[Member], folder: Path) -> str:
    """Writes the file that wrk's scripts and the peers read, and returns its path."""
    path = folder / "members"
    lines = [f"{member.name}\t{member.cookie}\n" for member in members]
    require(len(set(map(len, lines))) == 1, "the members' lines differ in length")
    path.write_text("".join(lines))
    return str(path)
