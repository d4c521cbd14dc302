"""Vets a case's names, and keeps the list of approved names that they may be drawn from."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from ..checks.finding import ERROR, NOTICE, Finding
from ..checks.names.verdicts import check_proposed_name
from ..district.district import District
from ..editing.plan import Plan
from ..errors import AddressingError
from ..language import tr
from ..names.keys import name_key
from ..records.road_naming import ApprovedName, RoadNaming
from ..standards.spelling import standard_parts
from .cases import line_of, reservations_of, road_of


class Verdict(NamedTuple):
    name: str
    findings: list[Finding]  # worst first

    @property
    def is_acceptable(self) -> bool:
        return all(finding.severity == NOTICE for finding in self.findings)

    @property
    def is_taken(self) -> bool:
        return any(finding.severity == ERROR for finding in self.findings)

    @property
    def text(self) -> str:
        word = tr("Acceptable.") if self.is_acceptable else tr("Not acceptable.")
        return " ".join([word, *dict.fromkeys(finding.message for finding in self.findings[:3])])


def verdicts(district: District, case: RoadNaming, names: Iterable[str]) -> list[Verdict]:
    """Returns how each name would do for the case's road. Its own reservations do not count."""
    road, line = road_of(district, case), line_of(district, case)
    if own := reservations_of(district, case):
        district = district.with_records((), own)
    ignoring = [road] if road else []
    return [
        Verdict(name, check_proposed_name(district, name, line, "", ignoring)) for name in names
    ]


def tidy_name(district: District, typed: str) -> str:
    """Returns a name as typed or, if that is all in lower case, as the standard spells it."""
    text = " ".join(typed.split())
    return standard_parts(text, district.standard).text if text.islower() else text


def distinct(names: Iterable[str]) -> list[str]:
    """Returns the names with tidy spaces, without blanks or a second spelling of any.

    >>> distinct(["Fox  Ln", " ", "FOX LANE", "Owl Ln"])
    ['Fox Ln', 'Owl Ln']
    """
    by_key: dict[str, str] = {}
    for name in names:
        by_key.setdefault(name_key(name), " ".join(name.split()))
    return [name for key, name in by_key.items() if key]


def approved_names(district: District) -> list[ApprovedName]:
    return sorted(district.book.all(ApprovedName), key=lambda a: (a.theme, a.name.casefold()))


def approve_names(district: District, text: str) -> Plan:
    """Plans to add each line of `text` to the list: a name and, after a tab or comma, any theme."""
    known = {name_key(approved.name) for approved in district.book.all(ApprovedName)} | {""}
    put = []
    for line in text.splitlines():
        name, _, theme = line.partition("\t" if "\t" in line else ",")
        if name_key(name) not in known:
            known.add(name_key(name))
            put.append(ApprovedName(name=tidy_name(district, name), theme=" ".join(theme.split())))
    if not put:
        raise AddressingError(tr("Type a name that is not on the list yet."))
    return Plan(tr("Add approved names"), put=tuple(put))
