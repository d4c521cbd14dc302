"""Checks for values that are missing, not allowed or too long, and for repeated or broken IDs."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator
from contextlib import suppress
from itertools import compress
from typing import cast

from ..district.district import District
from ..language import tr
from ..lists import group_pairs
from ..model.features import (
    PLACE_ROLES,
    RETIRED,
    SIDES,
    STATUSES,
    Feature,
    Kind,
    Segment,
    Site,
    side_role,
)
from ..model.in_use import are_in_use
from ..model.table import Table
from .catalogue import role_title
from .collector import Report, label, listed, oldest_first, scope_of

_SIDED = ("community", "esn", "postcode", "county", "parity")
# What any layer may hold, whatever the standard. A ZIP code kept as a number has lost its zeros.
_FORMS = {
    "status": "|".join(STATUSES),
    "side": "[LR]",
    "parity": "[OEBZ]|odd|even|both|zero",
    "postcode": r"0|\d{3,5}|\d{5}-?\d{4}|[A-Z]\d[A-Z] ?\d[A-Z]\d",
}
# The widths of NENA's model, past which a value is cut short on its way to 9-1-1.
_LONGEST = {"esn": 5, "unit": 75, "building": 75, "floor": 75, "building_name": 150}
_USUAL_SHARE = 0.9  # the share of the addresses that must have a value for the rest to need it
_SOUGHT_SINGLY = 3  # ids; a list finds one several times faster than a set sifts the list


def roles_for(district: District, kind: Kind, role: str) -> list[str]:
    """Returns the layer's roles that a standard's role stands for: one for each side of a road."""
    is_sided = kind is Kind.ROADS and role in _SIDED
    roles = [side_role(side, role) for side in SIDES] if is_sided else [role]
    return [layer_role for layer_role in roles if layer_role in district.table(kind).roles]


def check_records(report: Report, kind: Kind, table: Table[Segment | Site]) -> None:
    district, limits = report.district, report.limits
    if kind is Kind.SITES:
        in_use = are_in_use(district.standard, cast("Table[Site]", table))
        is_checked = [bool(used and number) for used, number in zip(in_use, table.column("number"))]
    else:
        rows = table.rows("status", "name")
        is_checked = [status != RETIRED and bool(name) for status, name in rows]

    def groups(role: str, is_wrong: Callable[[str], object]) -> Iterator[tuple[str, list[int]]]:
        """Yields each wrong value, once for each road name, with the fids that have it."""
        fids: dict[tuple[Hashable, str], set[int]] = defaultdict(set)
        for layer_role in roles_for(district, kind, role):
            values = table.column(layer_role) if table.has(layer_role) or is_wrong("") else []
            if not (wrong := set(filter(is_wrong, set(values)))):
                continue
            for fid, value in compress(zip(table.column("fid"), values), is_checked):
                if value in wrong:
                    fids[scope_of(table[fid]), value].add(fid)
        return ((value, sorted(group)) for (_, value), group in fids.items())

    def say(code: str, fids: list[int], message: str, role: str, *values: object) -> None:
        words = role_title(role), *values
        if kind is Kind.SITES:
            sites = district.sites.many(fids)
            report.sites(code, sites, message.format(listed(sites), *words), role, *values)
        else:
            roads = district.segments.many(fids)
            report.segments(code, roads, message.format(label(roads[0]), *words), role, *values)

    role: str
    for role in dict.fromkeys((*limits.required, *_usually_filled(district, kind))):
        for _, group_fids in groups(role, lambda value: not value):
            say("required-value", group_fids, tr("{0}: the {1} is missing."), role)
    for role, is_wrong in _domains(report).items():
        for value, group_fids in groups(role, is_wrong):
            say("domain-value", group_fids, tr("{0}: “{2}” is not an allowed {1}."), role, value)
    longest: dict[str, int] = dict([*_LONGEST.items(), *limits.longest.items()])
    for role, most in longest.items():
        for value, group_fids in groups(role, _longer_than(most)):
            message = tr("{0}: the {1} “{2}” has more than {3} characters.")
            say("too-long", group_fids, message, role, value, most)
    has_links = "uid" in district.segments.roles and "segment" in district.sites.roles
    if kind is Kind.SITES and has_links:
        uids = district.shared("segment uids", lambda: _uids_in_use(district.segments))
        for value, group_fids in groups("segment", lambda value: value and value not in uids):
            message = tr("{0}: the linked segment, {2}, is retired or does not exist.")
            say("broken-link", group_fids, message, "segment", value)


def fids_with_uids(table: Table[Feature], uids: set[str]) -> dict[str, list[int]]:
    """Returns, for each of these unique IDs that is in use, the fids that have it."""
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
    fids = table.column("fid") if rows else []
    return group_pairs((column[row], fids[row]) for row in rows)


def check_ids(report: Report, kind: Kind, only: set[int] | None = None) -> None:
    """Reports the features that repeat an ID, but not the oldest: records most likely mean it."""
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
    for uid, fids in fids_with_uids(table, suspects - {""}).items():
        first, *rest = cast("list[Segment | Site]", table.many(sorted(fids, key=oldest_first)))
        for feature in rest:
            message = tr("{0} has the same ID as {1}: {2}.")
            message = message.format(label(feature), label(first), uid)
            if isinstance(feature, Site):
                report.site("duplicate-id", feature, message, uid, others=[first])
            elif isinstance(first, Segment):
                report.segments("duplicate-id", [feature, first], message, uid)


def _usually_filled(district: District, kind: Kind) -> list[str]:
    """Returns the roles that nearly every address fills, which the rest must then fill too."""

    def count() -> list[str]:
        sites, roles = district.sites, []
        for role in (role for role in PLACE_ROLES if role in sites.roles):
            values = list(compress(sites.column(role), sites.column("number")))
            if values and values.count("") <= (1 - _USUAL_SHARE) * len(values):
                roles.append(role)
        return roles

    return district.cached_statistic("customary roles", count) if kind is Kind.SITES else []


def _uids_in_use(segments: Table[Segment]) -> set[str]:
    return {uid for uid, status in segments.rows("uid", "status") if status != RETIRED}


def _longer_than(most: int) -> Callable[[str], bool]:
    return lambda value: len(value) > most


def _domains(report: Report) -> dict[str, Callable[[str], bool]]:
    def unlike(form: str) -> Callable[[str], bool]:
        return lambda value: bool(value) and not re.fullmatch(form, value, re.IGNORECASE)

    domains = report.limits.domains
    given = {role: "|".join(map(re.escape, values)) for role, values in domains.items()}
    return {role: unlike(form) for role, form in (*_FORMS.items(), *given.items())}
