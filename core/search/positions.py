"""Reads a latitude and longitude as people paste them, from a map's link or a GPS receiver."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from urllib.parse import unquote

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..district.district import District
from ..errors import AddressingError
from ..exchange.coordinates import read_degrees
from ..language import tr
from ..units import long_length_text
from .results import Closeness, Result, Subject

_FAR = 50_000.0  # metres from the roads, beyond which a position is taken for a mistake
_DECIMAL = r"(-?\d+\.\d+)"
# In a link, the marked place counts before the centre of the map.
_IN_LINK = [
    re.compile(pattern)
    for pattern in (
        rf"!3d{_DECIMAL}!4d{_DECIMAL}",
        rf"lat(?:itude)?={_DECIMAL}&\w*(?:lon|lng)\w*={_DECIMAL}",
        rf"[?&](?:q|query|marker|coordinate)=(?:loc:)?{_DECIMAL}[,;+ ]+{_DECIMAL}",
        rf"{_DECIMAL}[,/~_;+ ]+{_DECIMAL}",
    )
]
_LINK = re.compile(r"https?://|www\.|geo:", re.IGNORECASE)
_LABELS = re.compile(
    r"(?<![a-z])(?:lat(?:itude)?|lon(?:g|gitude)?|lng|point|gps|[xy])(?![a-z])\.?\"?\s*[:=]?"
    r"|[()\[\]{}]",
    re.IGNORECASE,
)
_DIVIDER = re.compile(r"[\s,;/]+|(?<=[NSEW])(?=\d)|(?<=[\d'\"°])(?=[NSEW-])", re.IGNORECASE)
# Whole degrees alone are too coarse for a house, and 40 N 100 W is an address in Utah.
_PRECISE = re.compile(r"\d[.,]\d\d|\d\s*[°º˚d:\s]\s*\d|\d-\d+-\d", re.IGNORECASE)
_ALTITUDE = re.compile(rf"^({_DECIMAL}[,\s]+{_DECIMAL})[,\s]+-?[\d.]+ ?(?:m|ft|z)?$")
_LONGEST = 80  # characters


def find_position(district: District, text: str) -> Result | None:
    """Returns the position that the text gives, or None if it gives none.

    The two may come in either order, and a minus may be left out: the reading that is nearest
    the roads is taken. One that is far from them all is only a notice.
    """
    if not (readings := list(_readings(text))):
        return None
    points = shapely.points(district.plane.project(np.array(readings)))
    bounds = district.shared("bounds", lambda: shapely.total_bounds(_road_shapes(district)))
    distances = np.nan_to_num(shapely.distance(points, shapely.box(*bounds)), nan=np.inf)
    is_near = distances.min() <= _FAR
    lon, lat = readings[best := int(distances.argmin()) if is_near else 0]
    title = f"{lat:.6f}, {lon:.6f}"
    if is_near:
        description = tr("Latitude and longitude. Mark it, to give it a number")
        return Result(Subject.POSITION, Closeness.EXACT, title, description, points[best])
    description = tr("This latitude and longitude is more than {distance} from the roads.")
    distance = long_length_text(_FAR, district.standard.numbering.unit)
    return Result(Subject.NOTICE, Closeness.NEAREST, title, description.format(distance=distance))


def _road_shapes(district: District) -> list[BaseGeometry]:
    """Returns the centrelines or, while there are none, the centre of the plane."""
    return [*filter(None, district.segments.column("shape"))] or [shapely.Point(0, 0)]


def _readings(text: str) -> Iterator[tuple[float, float]]:
    """Yields each longitude and latitude that the text may mean, the plainest first."""
    for first, second in _halves(text):
        for latitude, longitude in ((first, second), (second, first)):
            with suppress(AddressingError):
                lats, lons = _signs(latitude, True), _signs(longitude, False)
                yield from ((lon, lat) for lat in lats for lon in lons)


def _halves(text: str) -> list[tuple[str, str]]:
    """Returns each way to part the text into two coordinates."""
    if _LINK.search(text):
        matches = (pattern.search(unquote(text)) for pattern in _IN_LINK)
        return [(match[1], match[2]) for match in matches if match][:1]
    text = _ALTITUDE.sub(r"\1", _LABELS.sub(" ", text).strip(' \t\n,;"'))
    if len(text) > _LONGEST:
        return []
    halves = ((text[: at.start()], text[at.end() :]) for at in _DIVIDER.finditer(text))
    return [(a.strip(' "'), b.strip(' "')) for a, b in halves if all(map(_PRECISE.search, (a, b)))]


def _signs(text: str, is_latitude: bool) -> list[float]:
    """Returns the degrees, and their negative too if the text gives no sign or hemisphere."""
    degrees = read_degrees(text, is_latitude)
    is_signed = degrees < 0 or re.search("[+NE]", text.upper().replace("DEG", ""))
    return [degrees] if is_signed else [degrees, -degrees]
