"""A conversion's sign schedule: each intersection, and the houses that need a number at the road."""

from __future__ import annotations

from ..district.district import District
from ..language import tr
from ..numbering.conventions import unit_of
from ..standards.posting import Posting
from ..units import METRES_IN, unit_suffix
from .document import Grid
from .posting.blades import signed_intersections
from .posting.plates import building_setback
from .posting.stages import number_items

RIGHT_OF_WAY = Posting().width_metres  # about three rods, the usual width of a town way


def intersections(district: District) -> Grid:
    """Returns a row for each intersection, with the number of blades that it needs in all."""
    rows = []
    for number, each in enumerate(signed_intersections(district), 1):
        lon, lat = district.plane.lonlat(*each.xy)
        count = each.posts * len(each.blades)
        rows.append((number, each.title, count, round(lat, 5), round(lon, 5), each.note))
    return Grid(
        (tr("Post"), tr("Blades"), tr("Count"), tr("Latitude"), tr("Longitude"), tr("Note")), rows
    )


def set_back(district: District, right_of_way: float = RIGHT_OF_WAY) -> Grid:
    """Returns the buildings that are so far from their road that the number is posted there."""
    unit, limit = unit_of(district), district.standard.sites.posted_at_road_metres
    rows = [
        (item.place, round(metres / METRES_IN[unit]))
        for item in number_items(district, district.sites)
        if (metres := building_setback(district, item.sites, right_of_way) or 0) > limit
    ]
    back = tr("Set back ({unit})").format(unit=unit_suffix(unit).strip())
    return Grid((tr("Address"), back), rows)
