"""Findings, and the fixes that they carry."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from ..model.features import Kind

ERROR, WARNING, NOTICE = "error", "warning", "notice"
SEVERITIES = (ERROR, WARNING, NOTICE)

# What a fix does. `remedies.suggested_fixes` turns each into a plan.
SET, NUMBER, RESPELL, FILL_RANGES = "set", "number", "respell", "fill ranges"
REVERSE, SWAP, SNAP = "reverse", "swap", "snap"
SET_COLUMNS = "set columns"  # as SET, but each value's `role` is the name of a column


class Value(NamedTuple):
    """One value that a fix writes."""

    kind: Kind
    fid: int
    role: str
    value: object
    old: str = ""  # for SET_COLUMNS, since the district does not hold every column


@dataclass(frozen=True)
class Fix:
    """What a check suggests, as plain data. `remedies` tries it on a copy before it is offered."""

    label: str
    action: str = SET
    values: tuple[Value, ...] = ()
    name: str = ""  # for RESPELL, the road's
    to: tuple[float, float] | None = None  # for SNAP, where the end goes


@dataclass(frozen=True)
class Finding:
    """One fault that a check has found."""

    code: str
    severity: str
    message: str
    xy: tuple[float, float] | None = None  # on the plane
    sites: tuple[int, ...] = ()  # fids, the one at fault first
    segments: tuple[int, ...] = ()
    road: str = ""  # its name as shown, for grouping
    facts: str = ""  # a digest of the values concerned, the same in any language
    fix: Fix | None = None
    blamed: int = 1  # how many of `sites` are at fault; the rest are only mentioned
    scope: Hashable = None  # the part of the checks that gave it, and can be run again alone


def worst_first(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: SEVERITIES.index(finding.severity))
