"""What a standard says. Each section of its file is one dataclass, whose defaults apply."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

from ..limits import bounded
from ..units import METRES_IN
from .checks import CheckRules
from .names import NameRules
from .posting import Posting, Signs

Method = Literal["interval", "range", "blocks", "grid", "shoreline"]
OriginRule = Literal["crescent", "class", "centre"]
Majority = Literal["over-half", "two-thirds", "most-votes"]
Compass = Literal["north", "south", "east", "west"]


@dataclass(frozen=True)
class Numbering:
    """The `numbering` section. Lengths are in `unit`; the properties give them in metres."""

    unit: Literal["m", "ft"] = "m"
    interval: float = bounded(10, 0.1, 10_000)
    method: Method = "interval"
    odd_side: Literal["left", "right", "south-west", "north-east"] = "left"
    measured_at: Literal["building", "access"] = "building"
    # Tried in order on a road with no dead end. The compass settles what they leave.
    origin: tuple[OriginRule, ...] = ("crescent", "class", "centre")
    rises: tuple[Compass, ...] = ("north", "east")
    # Of a circle's several entrances, the one on the highest-class road or at the lowest number.
    circle_origin: Literal["class", "lowest-number"] = "class"
    lowest: int = bounded(1, 1, 10_000)
    digits: int = bounded(6, 1, 9)
    suffixes: bool = False
    fractions: bool = False  # 102 ½ is no fault, though it is not offered
    # A segment whose class has one of these words takes no name, range or number.
    impassable_classes: tuple[str, ...] = ()
    block_size: int = bounded(100, 10, 10_000)
    reach_metres: float = bounded(500, 1, 100_000)
    highways_restart_at_county_lines: bool = False
    measure_through_other_names: bool = False
    shoreline_origin: Literal["north", "south"] = "north"
    shoreline_odd_side: Literal["east", "west"] = "west"
    shoreline_interval: float = bounded(0, 0, 10_000)  # 0: the same as `interval`
    learn: bool = False  # take the interval and the odd side from the existing addresses
    learn_unit: bool = False  # with `learn`, show lengths in the unit that their interval suggests

    @property
    def interval_metres(self) -> float:
        return self.interval * METRES_IN[self.unit]

    @property
    def shoreline_interval_metres(self) -> float:
        return (self.shoreline_interval or self.interval) * METRES_IN[self.unit]

    @property
    def follows_driveways(self) -> bool:
        """Whether to measure at driveways. With `learn`, having a driveway layer implies it."""
        return self.measured_at == "access" or self.learn

    @property
    def highest(self) -> int:
        return 10**self.digits - 1


@dataclass(frozen=True)
class SiteType:
    code: str = ""
    label: str = ""
    addressed: bool = True
    # The side taken by a site that stands on the centreline, as a bridge does.
    centreline_side: Literal["", "odd", "even"] = ""
    # For a site of several homes or shops: one number with units, or a number for each.
    occupancies: Literal["", "units", "numbers"] = ""
    unit_word: str = ""


@dataclass(frozen=True)
class Sites:
    types: tuple[SiteType, ...] = ()
    name_drive_at: int = bounded(2, 1, 100)
    name_shared_driveway_at: int = bounded(0, 0, 100)  # where a driveway may serve more than a lane
    name_drive_counts: Literal["buildings", "owners"] = "buildings"
    unit_letters: bool = False
    floor_and_letter: bool = False  # without `unit_letters`, an apartment may still be 3C
    avoid_in_units: tuple[Literal["zero", "number-sign"], ...] = ()
    across_community_lines: bool = False  # a site may be in another community than its road
    # Units are numbered by floor (304) where a floor has more than this many, else 1, 2, 3.
    floor_numbers_above: int = bounded(0, 0, 99)
    units_odd_on_left: bool = False
    posted_at_road_metres: float = bounded(15.24, 0, 10_000)
    bridge_above_metres: float = bounded(0, 0, 10_000)  # a shorter bridge takes no number
    # A longer bridge is numbered at both ends. With 0, none is.
    bridge_ends_above_metres: float = bounded(0, 0, 100_000)


@dataclass(frozen=True)
class Procedure:
    notice_days: int = bounded(60, 0, 3650)  # from a conversion's letters to its effective date
    verified_above_percent: float = bounded(0, 0, 99.9)  # 0: no share is required
    msag_review_months: int = bounded(0, 0, 120)  # 0: no review is required


@dataclass(frozen=True)
class RoadNamingRules:
    """The `road_naming` section: how owners are consulted on a road's name."""

    names_asked: int = bounded(3, 1, 10)
    reply_days: int = bounded(30, 1, 365)
    fewest_choices: int = bounded(1, 1, 10)  # names on a petition
    most_choices: int = bounded(1, 1, 10)
    majority: Majority = "over-half"
    renaming_majority: Majority = "over-half"


@dataclass(frozen=True)
class Standard:
    id: str = ""
    title: str = ""
    source: str = ""
    # Where set-up suggests it: a country's ISO code, or that and a state, as in "US/Maine".
    regions: tuple[str, ...] = ()
    names_only: bool = False
    numbering: Numbering = field(default_factory=Numbering)
    sites: Sites = field(default_factory=Sites)
    procedure: Procedure = field(default_factory=Procedure)
    road_naming: RoadNamingRules = field(default_factory=RoadNamingRules)
    posting: Posting = field(default_factory=Posting)
    signs: Signs = field(default_factory=Signs)
    names: NameRules = field(default_factory=NameRules)
    checks: CheckRules = field(default_factory=CheckRules)
