"""The plain model: what a row of each layer means, whatever its fields are called.

Each attribute is a *role*. Coordinates are on the district's Plane, in metres. Missing text is
"" and a missing number is None. Left and right are as the segment is drawn.
"""

import math
from enum import Enum
from typing import Any, NamedTuple, TypeAlias, TypeVar

import shapely
from shapely.geometry.base import BaseGeometry

from ..language import tr
from ..names.parts import NameParts

# By role, without blanks. A site's place is "lon" and "lat", and any other shape is WKT in lon/lat.
Values = dict[str, Any]


class Kind(str, Enum):
    """The part that a layer plays."""

    ROADS = "roads"
    SITES = "sites"
    ZONES = "zones"
    DRIVEWAYS = "driveways"


LineShape: TypeAlias = shapely.LineString | shapely.MultiLineString

LEFT, RIGHT = "L", "R"
SIDES = (LEFT, RIGHT)

# What a zone gives to the addresses and the sides of roads that lie in it.
PLACE_ROLES = ("community", "esn", "postcode")
NO_RANGE = (None, 0, -1)  # how layers say, at both ends, that a side has none

# A record with no status is in effect.
PROPOSED, APPROVED, IN_EFFECT, RETIRED = "proposed", "approved", "in effect", "retired"
STATUSES = (PROPOSED, APPROVED, IN_EFFECT, RETIRED)


def other_side(side: str) -> str:
    return {LEFT: RIGHT, RIGHT: LEFT}.get(side, "")


def side_word(side: str) -> str:
    return tr("left") if side == LEFT else tr("right")


def side_role(side: str, role: str) -> str:
    """Returns the name of a role on one side of a segment.

    >>> side_role(LEFT, "esn")
    'left_esn'
    """
    return ("left_" if side == LEFT else "right_") + role


class Segment(NamedTuple):
    """One feature of the road centreline layer."""

    fid: int
    shape: LineShape | None = None  # None where the geometry is unusable
    uid: str = ""
    name: str = ""  # the whole name, composed from its parts where the layer has only those
    pre_modifier: str = ""
    pre_dir: str = ""
    pre_type: str = ""
    pre_separator: str = ""
    base_name: str = ""
    post_type: str = ""
    post_dir: str = ""
    post_modifier: str = ""
    left_name: str = ""
    right_name: str = ""
    alias: str = ""
    # As stored, so that a value that is not a number can be reported. See `range_on`.
    left_from: object = None
    left_to: object = None
    right_from: object = None
    right_to: object = None
    left_parity: str = ""
    right_parity: str = ""
    left_community: str = ""
    right_community: str = ""
    left_esn: str = ""
    right_esn: str = ""
    left_postcode: str = ""
    right_postcode: str = ""
    left_county: str = ""
    right_county: str = ""
    road_class: str = ""
    one_way: str = ""
    level: str = ""
    status: str = ""
    # Before each number of the range: the N of N8700, or the 112- of 112-01, which is held as 11201.
    left_prefix: str = ""
    right_prefix: str = ""

    def on(self, side: str, role: str) -> Any:
        """Returns one side's "community", "esn", "postcode", "county", "parity", "from" and so on."""
        return getattr(self, side_role(side, role))

    def name_on(self, side: str) -> str:
        return self.on(side, "name") or self.name

    def range_on(self, side: str) -> tuple[int, int] | None:
        """Returns from and to, as drawn. 0-0, -1, null and a half-filled range all give None."""
        start, end = (
            (self.left_from, self.left_to) if side == LEFT else (self.right_from, self.right_to)
        )
        if type(start) is int and type(end) is int and start >= 0 and end >= 0 and (start or end):
            return start, end
        return None


class Site(NamedTuple):
    """One feature of the address layer: a building, a unit, a lot or a landmark."""

    fid: int
    x: float = float("nan")  # NaN where the geometry is unusable
    y: float = float("nan")
    uid: str = ""
    number: int | None = None  # None too for 0, which offices use for "none yet"
    number_text: str = ""  # as stored, where that is not a plain whole number: "204-206"
    prefix: str = ""
    suffix: str = ""
    name: str = ""  # of its road
    pre_modifier: str = ""
    pre_dir: str = ""
    pre_type: str = ""
    pre_separator: str = ""
    base_name: str = ""
    post_type: str = ""
    post_dir: str = ""
    post_modifier: str = ""
    number_label: str = ""  # prefix, number and suffix in one field
    full_address: str = ""
    building: str = ""
    floor: str = ""
    unit: str = ""
    side: str = ""
    rising_side: str = ""  # left or right when facing rising numbers
    segment: str = ""  # the uid of its segment
    community: str = ""
    esn: str = ""
    postcode: str = ""
    site_type: str = ""
    addressable: str = ""  # "0" where the layer says outright that the site takes no address
    building_name: str = ""
    parcel: str = ""
    access_lon: float | None = None
    access_lat: float | None = None
    confidence: float | None = None
    status: str = ""

    @property
    def is_placed(self) -> bool:
        return self.x == self.x  # only NaN differs from itself

    @property
    def is_computed(self) -> bool:
        """Whether its number is a proposal that was accepted as it stood, and not one typed."""
        return self.confidence is not None

    @property
    def point(self) -> shapely.Point:
        return shapely.Point(self.x, self.y)

    def distance_to(self, other: "Site") -> float:
        """Returns the metres between two sites, or NaN if either has no position."""
        return math.hypot(self.x - other.x, self.y - other.y)

    @property
    def civic_number(self) -> str:
        """The number as it would be posted: "12A", "535 1/2", "204-206"."""
        if self.number_text or self.number is None:
            return self.number_text
        return number_label(self.prefix, self.number, self.suffix)

    @property
    def address(self) -> str:
        """The address as text, such as "12A Pine Rd, Apt 3", or "" for a site with no number."""
        if not self.civic_number:
            return ""
        within = " ".join(filter(None, (self.building, self.unit)))
        return f"{self.civic_number} {self.name}".strip() + (f", {within}" if within else "")


class Zone(NamedTuple):
    """One polygon of an emergency zone, community or postal layer."""

    fid: int
    shape: BaseGeometry | None = None
    uid: str = ""
    esn: str = ""
    community: str = ""
    postcode: str = ""
    fire: str = ""
    police: str = ""
    medical: str = ""
    psap: str = ""  # the answering point


class Driveway(NamedTuple):
    fid: int
    shape: LineShape | None = None
    uid: str = ""


Feature = Segment | Site | Zone | Driveway
F = TypeVar("F", bound=Feature)
RECORD_TYPES: dict[Kind, type[Feature]] = {
    Kind.ROADS: Segment,
    Kind.SITES: Site,
    Kind.ZONES: Zone,
    Kind.DRIVEWAYS: Driveway,
}
NAME_PARTS = NameParts._fields


def kind_of(feature: Feature) -> Kind:
    return next(kind for kind, record in RECORD_TYPES.items() if isinstance(feature, record))


def shape_of(feature: Feature) -> BaseGeometry | None:
    if isinstance(feature, Site):
        return feature.point if feature.is_placed else None
    return feature.shape


def stored_parts(feature: Segment | Site) -> NameParts | None:
    """Returns the layer's own split of the name, where it has one."""
    if not feature.base_name:
        return None
    return NameParts(*(getattr(feature, role) for role in NAME_PARTS))


def number_label(prefix: str, number: int, suffix: str) -> str:
    """Returns a number with its prefix and suffix, as it is posted.

    >>> number_label("112", 9, ""), number_label("Milepost", 42, ".5"), number_label("", 12, "bis")
    ('112-09', 'Milepost 42.5', '12 bis')
    """
    gap = " " if suffix[:1].isdigit() or (2 < len(suffix) < 7 and suffix.isalpha()) else ""
    if prefix[:1] != "0" and prefix.removesuffix("-").isdigit():
        return f"{prefix.removesuffix('-')}-{number:02}{gap}{suffix}"
    return f"{prefix}{' ' * (len(prefix) > 3 and prefix[-2:].isalpha())}{number}{gap}{suffix}"
