"""A page of a map as plain data: its frame, and every mark and label on it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely.geometry.base import BaseGeometry

# The kinds of mark. They are stored in the maps' layers, where the styles refer to them.
ROAD, MAIN_ROAD, UNNAMED_ROAD, NEW_ROAD = "road", "main road", "unnamed road", "proposed road"
FREEWAY, RAMP, COLLECTOR = "freeway", "ramp", "collector"
PRIVATE_ROAD, TRACK = "private road", "track"
ROADS = (FREEWAY, RAMP, MAIN_ROAD, COLLECTOR, ROAD, PRIVATE_ROAD, TRACK, UNNAMED_ROAD, NEW_ROAD)
PARCEL_LINE, PARCEL_ID = "parcel line", "parcel id"
DRIVEWAY, LEADER, JUNCTION, FOCUS_LINE = "driveway", "leader", "intersection", "focus line"
SHEET, ENLARGEMENT, LOT = "sheet", "enlargement", "lot"
SITE, UNNUMBERED, UNADDRESSED, FOCUS = "site:", "no number", "takes no address", "focus"
NUMBER, NEW_NUMBER, ROAD_NAME, RANGE = "number", "proposed number", "road name", "range"

POINT = 25.4 / 72  # millimetres
SCALES = (
    250, 500, 750, 1000, 1500, 2000, 2500, 3000, 4000, 5000, 6000, 8000, 10_000, 12_000, 15_000,
    20_000, 24_000, 30_000, 40_000, 50_000,
)  # fmt: skip

# The width of a line of text, in multiples of the type's size, given whether it is bold.
Ruler = Callable[[str, bool], float]


def rough_ruler(text: str, _bold: bool) -> float:
    """Returns a width for the text that is enough for any usual font."""
    return sum(0.85 if letter.isupper() or letter in "mw" else 0.68 for letter in text)


class Mark(NamedTuple):
    """A shape on a page. One with a `size` is a label, centred on its point."""

    kind: str
    shape: BaseGeometry  # on the plane
    text: str = ""
    angle: float = 0.0  # degrees clockwise
    size: float = 0.0  # points


class Frame(NamedTuple):
    x: float  # the centre, on the plane
    y: float
    scale: float
    width: float  # millimetres
    height: float

    @property
    def metres(self) -> float:
        """The metres of ground to a millimetre of paper."""
        return self.scale / 1000

    def box(self, inset: float = 0.0) -> shapely.Polygon:
        """Returns the ground that the frame shows, less a margin in millimetres."""
        across, up = ((side / 2 - inset) * self.metres for side in (self.width, self.height))
        return shapely.box(self.x - across, self.y - up, self.x + across, self.y + up)

    def to_paper(self, xy: ArrayLike) -> np.ndarray:
        """Returns positions on the plane as millimetres from the page's lower left corner."""
        return (np.asarray(xy, float) - self[:2]) / self.metres + (self.width / 2, self.height / 2)

    def to_ground(self, xy: ArrayLike) -> np.ndarray:
        return (np.asarray(xy, float) - (self.width / 2, self.height / 2)) * self.metres + self[:2]


@dataclass
class MapPage:
    frame: Frame
    marks: list[Mark] = field(default_factory=list)
    name: str = ""  # "12", or "12A" for an enlargement
    title: str = ""
    note: str = ""


def round_scale(least: float) -> int:
    """Returns the first round scale that is not larger.

    >>> round_scale(1700), round_scale(61_000)
    (2000, 70000)
    """
    step = 10 ** int(np.log10(max(least, 1)))
    return next((scale for scale in SCALES if scale >= least), int(np.ceil(least / step) * step))


def frame_around(
    shape: BaseGeometry, width: float, height: float, inset: float, least: float = 0
) -> Frame:
    """Returns the frame that shows all of `shape` inside a margin, at 1:`least` or smaller."""
    west, south, east, north = shape.bounds
    metres = max((east - west) / (width - 2 * inset), (north - south) / (height - 2 * inset))
    scale = round_scale(max(least, 1000 * metres))
    return Frame((west + east) / 2, (south + north) / 2, scale, width, height)
