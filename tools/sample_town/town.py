"""The town as a District: numbered by the plugin's own engine, under the office's rules."""

from __future__ import annotations

import uuid
from dataclasses import replace
from functools import cache
from typing import Any

import shapely

from civic_addressing.core.district.district import District
from civic_addressing.core.editing.addresses.assign import NEW, addressed, assign
from civic_addressing.core.editing.addresses.units import add_row, add_units, unit_numbers
from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.model.features import (
    SIDES,
    Driveway,
    Kind,
    Segment,
    Site,
    Zone,
    side_role,
)
from civic_addressing.core.model.site_types import takes_address
from civic_addressing.core.model.table import Table
from civic_addressing.core.names.parts import split_name
from civic_addressing.core.network.plane import Plane
from civic_addressing.core.numbering.proposals import propose
from civic_addressing.core.numbering.ranges import ranges_of
from civic_addressing.core.numbering.schemes import ring_origin
from civic_addressing.core.records.book import Book
from civic_addressing.core.records.numbering_rules import Rule
from civic_addressing.core.standards.loader import built_in
from civic_addressing.core.units import FOOT

from . import land
from .buildings import Building, buildings
from .faults import with_faults

STANDARD = "maine"
CORNER_LOT = shapely.Point(278, 138)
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
        ring_origin=ring_origin,
    )
    # Heron Way is new: it has neither ranges nor addresses yet.
    ranges = ranges_of(district, (road for road in district.network if road.name != "Heron Way"))
    district.update(Kind.ROADS, [_ranged(segment, ranges) for segment in district.segments])
    district.book.put(Rule(uid("rule", "range"), road="Union Blvd", method="range"))
    district.book_changed()
    sites = [_site(fid, building) for fid, building in enumerate(built, 1)]
    written = []
    for site, building, proposal in zip(sites, built, propose(district, Table.of(Site, sites))):
        if not takes_address(district.standard, site):
            written.append(site._replace(addressable="0"))
        elif building.has_point and building.is_numbered and proposal.number:
            written.append(addressed(district, site, proposal))
        elif building.has_point:
            written.append(site)
    district.update(Kind.SITES, written)
    return _in_order(with_faults(_with_doors(district))), built


def _with_doors(district: District) -> District:
    """The buildings that have more than one point."""

    def named(name: str) -> Site:
        return next(site for site in district.sites if site.building_name == name)

    for name, word, floors, each in (
        ("Elm Court Apartments", "Apt", 2, 3),
        ("Foundry Block", "Ste", 2, 2),
        ("Quarry View Park", "Lot", 1, 4),
    ):
        units = unit_numbers(district.standard, floors, each)
        district = district_after(district, add_units(district, named(name), units, word))
    lots = [site for site in district.sites if site.unit.startswith("Lot")]
    district.update(
        Kind.SITES,
        [
            s._replace(x=s.x + 16 + 14 * (i // 2), y=s.y + 22 * (i % 2) - 6)
            for i, s in enumerate(lots)
        ],
    )
    district = district_after(district, add_row(district, named("Alder Market"), 3))
    # The school has a second entrance, and the house on the corner is numbered on Elm St too.
    school, corner = named("Alder School"), district.index(Kind.SITES).near(CORNER_LOT, 5)[0]
    for twin, name, (east, north) in (
        (school, "School St", (10, 17)),
        (district.sites[corner], "Elm St", (0, 6)),
    ):
        kept = {role: getattr(twin, role) for role in ("site_type", "building_name", "parcel")}
        door = Site(NEW, twin.x + east, twin.y + north, **kept)
        on = {NEW: district.roads_called(name)[0]}
        district = district_after(
            district, assign(district, door, propose(district, Table.of(Site, [door]), on)[0])
        )
    return district


def _in_order(district: District) -> District:
    """The sites that plans added get ordinary fids, and ids that are the same in every run."""
    sites = list(district.sites)
    last = max(site.fid for site in sites)
    sites = [
        s if s.fid > 0 else s._replace(fid=last - s.fid, uid=uid("site", last - s.fid))
        for s in sites
    ]
    return replace(district, sites=Table.of(Site, sites))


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
