"""What every check gives."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

from ..model.features import Kind

ERROR, WARNING, NOTICE = "error", "warning", "notice"
SEVERITIES = (ERROR, WARNING, NOTICE)

# What a fix does. `editing.fixes` turns each into a plan.
SET, NUMBER, RESPELL, FILL_RANGES = "set", "number", "respell", "fill ranges"
REVERSE, SWAP, SNAP = "reverse", "swap", "snap"


class Value(NamedTuple):
    """One value that a fix writes."""

    kind: Kind
    fid: int
    role: str
    value: Any


@dataclass(frozen=True)
class Fix:
    """A remedy, as plain data. Its plan is worked out only when somebody asks for it."""

    label: str
    action: str = SET
    values: tuple[Value, ...] = ()
    name: str = ""  # for RESPELL, the road's
    to: tuple[float, float] | None = None  # for SNAP, where the end goes


@dataclass(frozen=True)
class Finding:
    code: str
    severity: str
    message: str
    xy: tuple[float, float] | None = None  # on the plane
    sites: tuple[int, ...] = ()  # fids, the one at fault first
    segments: tuple[int, ...] = ()
    road: str = ""  # its name as shown, for grouping
    facts: str = ""  # a digest of the values concerned, the same in any language
    fix: Fix | None = None
    blamed: int = 1  # how many of `sites` are at fault; the rest are witnesses
    scope: Any = None  # the part of the work that gave it, which `recheck` does again
