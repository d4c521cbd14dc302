"""The sign schedule: each intersection's blades, and the houses that need a number at the road."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ..district.district import District
from ..language import tr
from ..model.features import SIDES, stored_parts
from ..names.keys import name_key
from ..names.places import community_key
from ..network.classes import RoadClass, class_of
from ..numbering.conventions import unit_of
from ..standards.spelling import standard_parts
from ..units import METRES_IN, unit_suffix
from .conversion_roll import address_order
from .document import Grid
from .intersections import clusters, contacts
from .source_data import in_alphabetical_order, natural_key

RIGHT_OF_WAY = 15.0  # metres: about three rods, the usual width of a town way
_ONE_POST = 20.0  # metres
_UNSIGNED = (RoadClass.FREEWAY, RoadClass.RAMP, RoadClass.SHORELINE)


def blades(district: District) -> tuple[Grid, Grid]:
    """Returns a row for each intersection, and the number of blades to order of each name."""
    met = [c for c in contacts(district) if not any(class_of(s) in _UNSIGNED for s in c.segments)]
    posts = []
    for group in clusters([contact.xy for contact in met], _ONE_POST):
        names: dict[str, str] = {}
        for segment in (segment for row in group for segment in met[row].segments):
            for name in filter(None, map(segment.name_on, SIDES)):
                parts = stored_parts(segment) if name == segment.name else None
                spelt = standard_parts(name, district.standard, parts).text.upper()
                names.setdefault(name_key(name), spelt)
        lon, lat = district.plane.lonlat(*np.mean([met[row].xy for row in group], axis=0))
        is_doubtful = all(met[row].is_crossing for row in group)
        note = tr("The roads cross here. No sign is needed on a bridge.") if is_doubtful else ""
        posts.append((sorted(names.values(), key=natural_key), round(lat, 5), round(lon, 5), note))
    posts.sort(key=lambda post: (natural_key(" ".join(post[0])), post[1:]))
    header = (tr("Post"), tr("Blades"), tr("Count"), tr("Latitude"), tr("Longitude"), tr("Note"))
    rows = [
        (number, " / ".join(legends), len(legends), *rest)
        for number, (legends, *rest) in enumerate(posts, 1)
    ]
    counts = Counter(legend for post in posts for legend in post[0])
    order = sorted(counts.items(), key=lambda item: natural_key(item[0]))
    return Grid(header, rows), Grid((tr("Blade"), tr("Count")), order)


def set_back(district: District, right_of_way: float = RIGHT_OF_WAY) -> Grid:
    """Returns the addresses further from the right of way's edge than the standard allows."""
    unit, limit = unit_of(district), district.standard.sites.posted_at_road_metres
    found: dict[tuple[str, str, str], tuple[str, float]] = {}
    for road in in_alphabetical_order(district.network):
        road_sites = district.road_sites(road)
        distances = (road.line.locate(road_sites.xy).offset - right_of_way / 2).tolist()
        pairs = sorted(zip(road_sites.sites, distances), key=lambda pair: address_order(pair[0]))
        for site, distance in pairs:
            # All the units of an address share one post.
            key = site.name, community_key(site.community), site.civic_number
            if site.civic_number and distance > max(limit, found.get(key, ("", 0))[1]):
                found[key] = f"{site.civic_number} {site.name}", distance
    back = tr("Set back ({unit})").format(unit=unit_suffix(unit).strip())
    rows = [(address, round(distance / METRES_IN[unit])) for address, distance in found.values()]
    return Grid((tr("Address"), back), rows)
