"""Values that are missing, not allowed or too long, and ids that repeat or lead nowhere."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import compress
from typing import Any

from ..language import tr
from ..model import RETIRED, SIDES, STATUSES, Kind, side_role
from ..table import Table
from .catalogue import role_title
from .report import Report, label, listed, scope_of
from .sites import in_use

_SIDED = ("community", "esn", "postcode", "county", "parity")
# What any layer may hold, whatever the standard. A ZIP code kept as a number has lost its zeros.
_FORMS = {
    "status": "|".join(STATUSES),
    "side": "[LR]",
    "parity": "[OEBZ]|odd|even|both|zero",
    "postcode": r"0|\d{3,5}|\d{5}-?\d{4}|[A-Z]\d[A-Z] ?\d[A-Z]\d",
}


def roles_for(kind: Kind, table: Table[Any], role: str) -> list[str]:
    """The layer's own roles that a standard's role stands for."""
    roles = (
        [side_role(side, role) for side in SIDES]
        if kind is Kind.ROADS and role in _SIDED
        else [role]
    )
    return [each for each in roles if each in table.roles]


def check_records(report: Report, kind: Kind, table: Table[Any]) -> None:
    district, limits = report.district, report.limits
    if kind is Kind.SITES:
        live = [
            bool(used and n) for used, n in zip(in_use(district, table), table.column("number"))
        ]
    else:
        live = [
            status != RETIRED and bool(n)
            for status, n in zip(*map(table.column, ("status", "name")))
        ]

    def groups(role: str, is_wrong: Callable[[str], Any]) -> Iterator[tuple[str, list[Any]]]:
        """By name and value, the features whose value is wrong."""
        found: dict[Any, dict[int, Any]] = defaultdict(dict)
        for own in roles_for(kind, district.table(kind), role):
            values = table.column(own)
            wrong = set(filter(is_wrong, set(values)))
            for fid, value in compress(zip(table.column("fid"), values), live) if wrong else ():
                if value in wrong:
                    found[scope_of(kind, fid, table[fid].name), value][fid] = table[fid]
        return ((value, [own[fid] for fid in sorted(own)]) for (_, value), own in found.items())

    def say(code: str, features: list[Any], message: str, role: str, *values: Any) -> None:
        who = listed(features) if kind is Kind.SITES else label(features[0])
        add = report.sites if kind is Kind.SITES else report.segments
        add(code, features, message.format(who, role_title(role), *values), role, *values)

    role: str
    for role in limits.required:
        for _, features in groups(role, lambda value: not value):
            say("required-value", features, tr("{0}: the {1} is missing."), role)
    for role, is_wrong in _domains(report).items():
        for value, features in groups(role, is_wrong):
            say("domain-value", features, tr("{0}: “{2}” is not an allowed {1}."), role, value)
    for role, most in limits.longest.items():
        for value, features in groups(role, _longer_than(most)):
            message = tr("{0}: the {1} “{2}” has more than {3} characters.")
            say("too-long", features, message, role, value, most)
    if (
        kind is Kind.SITES
        and "uid" in district.segments.roles
        and "segment" in district.sites.roles
    ):
        uids = district.shared("segment uids", lambda: _uids_in_use(district.segments))
        for value, features in groups("segment", lambda value: value and value not in uids):
            message = tr("{0}: the linked segment, {2}, is retired or does not exist.")
            say("broken-link", features, message, "segment", value)
    for uid, fids in sharing(district.table(kind), set(table.column("uid"))).items():
        # The first to have it is left alone: records that name this id most likely mean that one.
        for fid in (fid for fid in fids[1:] if fid in table):
            message = tr("{0} has the same id as {2}: {3}.")
            say(
                "duplicate-id",
                [table[fid]],
                message,
                "uid",
                label(district.table(kind)[fids[0]]),
                uid,
            )


def sharing(table: Table[Any], uids: set[str]) -> dict[str, list[int]]:
    """For each of these ids that several features have, their fids, oldest first."""
    uids = uids - {""}
    if not uids or len(uids) == len(table):
        return {}
    column, holders = table.column("uid"), defaultdict(list)
    for uid, fid in compress(zip(column, table.column("fid")), map(uids.__contains__, column)):
        holders[uid].append(fid)
    # QGIS gives a feature that is not saved yet a negative fid.
    return {
        u: sorted(f, key=lambda fid: (fid < 0, abs(fid))) for u, f in holders.items() if len(f) > 1
    }


def _uids_in_use(segments: Table[Any]) -> set[str]:
    return {
        u
        for u, status in zip(segments.column("uid"), segments.column("status"))
        if status != RETIRED
    }


def _longer_than(most: int) -> Callable[[str], bool]:
    return lambda value: len(value) > most


def _domains(report: Report) -> dict[str, Callable[[str], bool]]:
    def unlike(form: str) -> Callable[[str], bool]:
        return lambda value: bool(value) and not re.fullmatch(form, value, re.IGNORECASE)

    given = {
        role: "|".join(map(re.escape, values)) for role, values in report.limits.domains.items()
    }
    return {role: unlike(form) for role, form in (*_FORMS.items(), *given.items())}
