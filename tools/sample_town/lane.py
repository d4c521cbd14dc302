"""A shared driveway that needs a name, off Prairie Rd: five houses, and four owners."""

from __future__ import annotations

from typing import Any

import shapely

from civic_addressing.core.district.district import District
from civic_addressing.core.editing.addresses.assign import addressed
from civic_addressing.core.model.features import Driveway, Kind, Site
from civic_addressing.core.model.table import Table
from civic_addressing.core.numbering.proposals import propose

from . import land
from .town import uid

_ROAD = next(shape for shape, values in land.roads() if values["name"] == "Prairie Rd")
LINE = land.curve(land.on(_ROAD, 1800, -560), (1680, -545), (1560, -570), (1440, -540))
# Each house: metres along the driveway and to its left, its owner, and where their mail goes.
_HOUSES = (
    (110, 32, "Ada Thibodeau", "PO Box 41\nBirchfield ME 04902"),
    (170, -34, "Omar Haddad", "PO Box 118\nBirchfield ME 04902"),
    (235, 30, "June Pelletier", "9 Harbor St\nPortland ME 04101"),
    (295, -30, "Ada Thibodeau", "PO Box 41\nBirchfield ME 04902"),
    (350, 33, "Wei Lin", "PO Box 7\nBirchfield ME 04902"),
)
_POINTS = [shapely.Point(land.beside(LINE, along, left)) for along, left, *_ in _HOUSES]
FOOTPRINTS = [point.buffer(5, cap_style="square") for point in _POINTS]
LOTS: list[tuple[Any, list[str]]] = [
    (point.buffer(26, cap_style="square"), [f"30-0{number}", owner, mailing])
    for number, (point, (*_, owner, mailing)) in enumerate(zip(_POINTS, _HOUSES), 1)
]


def with_lane(district: District) -> District:
    """Returns a copy of the town with the driveway, and its houses numbered at its entrance."""
    district = district.copy()
    spurs = [shapely.LineString([LINE.interpolate(h[0]), p]) for h, p in zip(_HOUSES, _POINTS)]
    first = max(district.driveways.column("fid")) + 1
    drives = (Driveway(fid, s, uid("drive", fid)) for fid, s in enumerate([LINE, *spurs], first))
    district.update(Kind.DRIVEWAYS, drives)
    lon, lat = district.plane.lonlat(*LINE.coords[0])
    sites = [
        Site(fid, point.x, point.y, uid("site", fid), site_type="house", parcel=lot[1][0])
        for fid, (point, lot) in enumerate(
            zip(_POINTS, LOTS), max(district.sites.column("fid")) + 1
        )
    ]
    sites = [site._replace(access_lon=lon, access_lat=lat) for site in sites]
    proposals = propose(district, Table.of(Site, sites))
    district.update(Kind.SITES, [addressed(district, *pair) for pair in zip(sites, proposals)])
    return district
