"""The town as a District: numbered by the plugin's own engine, under the office's rules."""

from __future__ import annotations

import uuid
from functools import cache
from typing import Any

import shapely

from civic_addressing.core.district import District
from civic_addressing.core.editing.assign import addressed
from civic_addressing.core.model import SIDES, Driveway, Kind, Segment, Site, Zone, side_role
from civic_addressing.core.names.parts import split_name
from civic_addressing.core.network.plane import Plane
from civic_addressing.core.numbering.proposals import propose
from civic_addressing.core.numbering.ranges import ranges_of
from civic_addressing.core.numbering.rules import Rule
from civic_addressing.core.records import Book
from civic_addressing.core.site_types import takes_address
from civic_addressing.core.standards.loader import built_in
from civic_addressing.core.table import Table
from civic_addressing.core.units import FOOT

from . import land
from .buildings import Building, buildings

STANDARD = "maine"
PLANE = Plane(-69, 45)  # as the plugin will centre it, so that the town's metres are the plane's


def uid(*parts: Any) -> str:
    return str(uuid.uuid5(uuid.NAMESPACE_OID, repr(parts)))


@cache
def town() -> tuple[District, list[Building]]:
    """Do not change the result: it is shared. Work on a `copy()`."""
    built = buildings()
    district = District(
        built_in(STANDARD),
        PLANE,
        Table.of(Segment, (_segment(fid, *each) for fid, each in enumerate(land.segments(), 1))),
        Table.of(Site, []),
        Table.of(Zone, (_zone(fid, *each) for fid, each in enumerate(land.ZONES, 1))),
        Table.of(
            Driveway,
            (
                Driveway(i, b.driveway, uid("drive", i))
                for i, b in enumerate(built, 1)
                if b.driveway
            ),
        ),
        Book(_rules()),
    )
    sites = [_site(fid, building) for fid, building in enumerate(built, 1)]
    written = []
    for site, building, proposal in zip(sites, built, propose(district, Table.of(Site, sites))):
        if not takes_address(district.standard, site):
            written.append(site._replace(addressable="0"))
        elif building.has_point and building.is_numbered and proposal.number:
            written.append(addressed(district, site, proposal))
        elif building.has_point:
            written.append(site)
    # Heron Way is new: it has neither ranges nor addresses yet.
    ranges = ranges_of(district, (road for road in district.network if road.name != "Heron Way"))
    district.update(Kind.ROADS, [_ranged(segment, ranges) for segment in district.segments])
    district.update(Kind.SITES, written)
    return district, built


def parcel_id(index: int) -> str:
    return f"{index // 40 + 1:02}-{index % 40 + 1:02}"


def _rules() -> list[Rule]:
    def at(prefix: str, xy: Any) -> dict[str, float]:
        return dict(zip((f"{prefix}_lon", f"{prefix}_lat"), PLANE.lonlat(*xy)))

    roads = {values["name"]: shape for shape, values in land.roads()}
    highway, pine = roads["Valley Hwy"], roads["Pine Rd"]
    village = (
        "Church St",
        "School St",
        "Foundry St",
        "Depot St",
        "Water St",
        "Orchard Cres",
        "Robin Ct",
        "Meadow Cir",
    )
    rules = [
        *({"road": name, "interval": 25 * FOOT} for name in village),
        *({"road": name, "method": "blocks", "start": 100} for name in ("Elm St", "Maple St")),
        *(
            {"road": name, "method": "grid", "interval": 10.56 * FOOT}
            for name in ("Prairie Rd", "Windmill Rd", "Harvest Rd")
        ),
        {"community": "Alder", **at("origin", (-20, -20))},
        {"community": "Birchfield", **at("origin", (land.BOUNDARY, 140))},
        {"road": "Valley Hwy", "interval": 25 * FOOT, **at("at", (-300, 0)), **at("to", (300, 0))},
        {
            "road": "Valley Hwy",
            "carry_on": True,
            **at("at", (land.BOUNDARY, 20)),
            **at("to", highway.coords[-1]),
        },
        {
            "road": "Pine Rd",
            "start": 1,
            **at("at", (land.BOUNDARY, 790)),
            **at("to", pine.coords[-1]),
        },
    ]
    return [Rule(uid("rule", index), **rule) for index, rule in enumerate(rules)]


def _segment(fid: int, shape: Any, values: dict[str, str]) -> Segment:
    # Real layers are drawn every which way.
    if fid % 3 == 0 and not values.get("left_name"):
        shape = shapely.reverse(shape)
        swap = {"left": "right", "right": "left"}
        values = {
            "_".join(swap.get(word, word) for word in role.split("_")): v
            for role, v in values.items()
        }
    return Segment(
        fid, shape, uid("segment", fid), **values, **split_name(values["name"])._asdict()
    )


def _zone(fid: int, community: str, esn: str, postcode: str, shape: Any) -> Zone:
    agencies = (f"{community} Fire", "County Sheriff", "Valley Ambulance")
    return Zone(fid, shape, uid("zone", fid), esn, community, postcode, *agencies)


def _site(fid: int, building: Building) -> Site:
    values = dict(building.values)
    if access := values.pop("access", None):
        values["access_lon"], values["access_lat"] = PLANE.lonlat(*access)
    if building.footprint:
        values["parcel"] = parcel_id(fid)
    return Site(fid, *map(float, building.xy), uid("site", fid), **values)


def _ranged(segment: Segment, ranges: Any) -> Segment:
    values = {}
    for side in SIDES:
        ends = ranges.get((segment.fid, side), (None, None))
        values |= {side_role(side, "from"): ends[0], side_role(side, "to"): ends[1]}
    return segment._replace(**values)
