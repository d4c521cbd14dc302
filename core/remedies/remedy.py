"""One way to settle a finding, and what it costs the residents."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import Enum, IntEnum, auto
from typing import NamedTuple

from ..district.buildings import buildings
from ..district.district import District
from ..editing.plan import Plan
from ..model.features import Site
from ..model.in_use import is_in_use
from ..network.road import Road


class Cost(IntEnum):
    """The kinds of remedy, in the order in which an office tries them."""

    RECORDS = auto()  # a range, a road's spelling or another value, which no resident notices
    POSITION = auto()
    UNITS = auto()
    EXCEPTION = auto()
    READDRESS = auto()


class Question(Enum):
    """What the user must be asked, for a remedy that has no plan yet."""

    POINT = auto()
    DRIVEWAY = auto()
    REASON = auto()
    NAME = auto()
    NAMING_CASE = auto()


class Candidate(NamedTuple):
    """A remedy that has not been worked out or tried. `make` may raise AddressingError."""

    cost: Cost
    label: str
    make: Callable[[], Plan]
    doubt: str = ""


@dataclass(frozen=True)
class Remedy:
    """It has a `plan` that has passed its trial, or a `question`, or else an `objection`."""

    cost: Cost
    label: str
    note: str = ""
    plan: Plan | None = None
    question: Question | None = None
    road: Road | None = None  # for Question.NAME, the road to rename
    households: int = 0  # whose address changes
    doubt: str = ""  # why a person should look at it first
    objection: str = ""  # why it is not offered


def count_households(district: District, sites: Iterable[Site]) -> int:
    """Returns how many homes or businesses these points stand for.

    Sheds and retired addresses are none, and nor is a building's own point among its units.
    """
    in_use = (site for site in sites if is_in_use(district.standard, site))
    return sum(
        sum(bool(site.unit) for site in building) or len(building)
        for building in buildings(district, in_use)
    )


def households_on(district: District, road: Road) -> int:
    return count_households(district, (s for s in district.road_sites(road).sites if s.number))
