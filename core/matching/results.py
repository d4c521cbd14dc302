"""What is asked of the matcher, and what it answers."""

from __future__ import annotations

from typing import NamedTuple

from ..language import tr, translatable
from ..model.address_lines import Address
from ..model.features import Segment, Site
from ..records.list_decisions import ListDecision

POINT, RANGE, AMBIGUOUS, NONE = "point", "range", "ambiguous", "none"
KIND_LABELS = {
    POINT: translatable("On its point"),
    RANGE: translatable("In a range only"),
    AMBIGUOUS: translatable("Ambiguous"),
    NONE: translatable("No match"),
}
# A row on a point with a lower score than this is worth a person's look.
SURE = 0.75


class Listed(NamedTuple):
    """One row's address: a whole line, or the parts from their own columns, or some of each."""

    line: str = ""
    parts: Address = Address()  # each counts before the same part of `line`
    esn: str = ""
    problem: str = ""  # why the row cannot be read


class Candidate(NamedTuple):
    """An address that a row may mean: a point, or a place that is estimated from a range."""

    civic_number: str
    road: str
    community: str
    xy: tuple[float, float] | None  # None for a point with no geometry
    site: Site | None = None
    segment: Segment | None = None  # for a place in a range
    reason: str = ""  # how it differs from the listed address

    @property
    def unit(self) -> str:
        site = self.site
        return " ".join(filter(None, (site.building, site.floor, site.unit))) if site else ""

    @property
    def label(self) -> str:
        address = f"{self.civic_number} {self.road}".strip()
        return ", ".join(filter(None, (address, self.unit, self.community)))


class Match(NamedTuple):
    """The verdict on one row."""

    kind: str  # POINT, RANGE, AMBIGUOUS or NONE
    listed: Address  # the row's address, as it was read
    note: str = ""  # the reason, which is blank only for an exact match to a point
    found: Candidate | None = None  # for POINT and RANGE
    score: float = 0.0  # 1 for an exact match to a point, and 0 where nothing was found
    candidates: tuple[Candidate, ...] = ()  # the nearest others, the likeliest first
    in_range: bool = False  # whether a range of its road holds it, be it on a point or not
    road: str = ""  # the layers' name for its road, if they have that road in its town
    has_ranges: bool = False  # whether that road has any range
    esn: str = ""  # the ESN in the layers, only where the row gives another
    decision: ListDecision | None = None

    @property
    def is_address(self) -> bool:
        """Whether there was anything to compare. A post office box or a blank row is no address."""
        return bool(self.found or (self.listed.number and self.listed.road))

    @property
    def is_sure(self) -> bool:
        return self.kind == POINT and self.score >= SURE

    @property
    def kind_label(self) -> str:
        return tr(KIND_LABELS[self.kind])


def unit_of(address: Address) -> str:
    return " ".join(filter(None, (address.building, address.floor, address.unit)))


def listed_label(address: Address) -> str:
    """Returns a listed address on one line, without its addressee."""
    street = f"{address.number} {address.road}".strip() or address.box
    place = address.community or address.postcode
    return ", ".join(filter(None, (street, unit_of(address), place)))


def sentences(*texts: str) -> str:
    return " ".join(filter(None, texts))
