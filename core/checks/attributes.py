"""Values that are missing, not allowed or too long, and ids that repeat or lead nowhere."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import compress
from typing import Any

from ..district.district import District
from ..language import tr
from ..model.features import PLACE_ROLES, RETIRED, SIDES, STATUSES, Kind, side_role
from ..model.in_use import are_in_use
from ..model.table import Table
from .catalogue import role_title
from .collector import Report, label, listed, scope_of

_SIDED = ("community", "esn", "postcode", "county", "parity")
# What any layer may hold, whatever the standard. A ZIP code kept as a number has lost its zeros.
_FORMS = {
    "status": "|".join(STATUSES),
    "side": "[LR]",
    "parity": "[OEBZ]|odd|even|both|zero",
    "postcode": r"0|\d{3,5}|\d{5}-?\d{4}|[A-Z]\d[A-Z] ?\d[A-Z]\d",
}
# The widths of NENA's model, past which a value is cut short on its way to 9-1-1.
_LONGEST: dict[Any, int] = {"esn": 5, "unit": 75, "building": 75, "floor": 75, "building_name": 150}
_CUSTOM = 0.9
_SOUGHT_SINGLY = 3  # ids; a list finds one several times faster than a set sifts the list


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
            bool(used and n)
            for used, n in zip(are_in_use(district.standard, table), table.column("number"))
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
            values = table.column(own) if table.has(own) or is_wrong("") else []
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
    for role in dict.fromkeys((*limits.required, *_customary(district, kind))):
        for _, features in groups(role, lambda value: not value):
            say("required-value", features, tr("{0}: the {1} is missing."), role)
    for role, is_wrong in _domains(report).items():
        for value, features in groups(role, is_wrong):
            say("domain-value", features, tr("{0}: “{2}” is not an allowed {1}."), role, value)
    for role, most in {**_LONGEST, **limits.longest}.items():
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


def holders_of(table: Table[Any], uids: set[str]) -> dict[str, list[int]]:
    """For each of these ids that is in use, the fids that have it."""
    if not uids:
        return {}
    column, rows = table.column("uid"), []
    if len(uids) <= _SOUGHT_SINGLY:
        for uid in uids:
            with suppress(ValueError):
                row = -1
                while True:
                    rows.append(row := column.index(uid, row + 1))
    else:
        rows += compress(range(len(column)), map(uids.__contains__, column))
    fids, holders = table.column("fid") if rows else [], defaultdict(list)
    for row in rows:
        holders[column[row]].append(fids[row])
    return dict(holders)


def check_ids(report: Report, kind: Kind, only: set[int] | None = None) -> None:
    """The first to have an id is left alone: records that name it most likely mean that one."""
    table = report.district.table(kind)
    if "uid" not in table.roles or only == set():
        return
    if only is None:
        uids = table.column("uid")
        suspects = set(uids) - {""}
        if len(suspects) + uids.count("") == len(uids):
            return
        suspects = {uid for uid, count in Counter(uids).items() if uid and count > 1}
    else:
        suspects = set(table.values("uid", filter(table.__contains__, only)))
    for uid, fids in holders_of(table, suspects - {""}).items():
        # QGIS gives a feature that is not saved yet a negative fid.
        first, *rest = (table[fid] for fid in sorted(fids, key=lambda fid: (fid < 0, abs(fid))))
        for feature in rest:
            message = tr("{0} has the same id as {1}: {2}.").format(
                label(feature), label(first), uid
            )
            if kind is Kind.SITES:
                report.site("duplicate-id", feature, message, uid, others=[first])
            else:
                report.segments("duplicate-id", [feature, first], message, uid)


def _customary(district: District, kind: Kind) -> list[str]:
    """What nearly every address here has is required of the rest, whatever the standard says."""

    def count() -> list[str]:
        sites, roles = district.sites, []
        for role in (role for role in PLACE_ROLES if role in sites.roles):
            values = list(compress(sites.column(role), sites.column("number")))
            if values and values.count("") <= (1 - _CUSTOM) * len(values):
                roles.append(role)
        return roles

    return district.lasting("customary roles", count) if kind is Kind.SITES else []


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
