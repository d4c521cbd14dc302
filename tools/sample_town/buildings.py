"""What stands on the land: houses with their driveways and lots, and the special sites."""

from __future__ import annotations

import math
import random
from dataclasses import dataclass, field
from typing import Any

import shapely
from shapely import affinity

from . import land

_VILLAGE = shapely.box(-420, -500, 620, 600)
_NO_HOUSES = ("", "Ledge Trl", "Heron Way")


@dataclass
class Building:
    xy: tuple[float, float]
    values: dict[str, Any] = field(default_factory=dict)  # by role
    footprint: Any = None
    driveway: Any = None
    has_point: bool = True  # False for a new house that nobody has clicked yet
    is_numbered: bool = True


def buildings() -> list[Building]:
    chance, roads = random.Random(7), land.roads()
    found = _special({values["name"]: shape for shape, values in reversed(roads)})
    keep_off = shapely.union_all([land.RIVER, land.RAILWAY, land.LAKE, *subdivision_lots()])
    paved = shapely.union_all([shape for shape, _ in roads])
    for shape, values in roads:
        if values["name"] in _NO_HOUSES or shape.length < 140:
            continue
        for left in (1, -1):
            along = chance.uniform(25, 60)
            while along < shape.length - 12:
                in_village = _VILLAGE.contains(shape.interpolate(along))
                setback = chance.uniform(17, 23) if in_village else chance.uniform(24, 62)
                setback = 24 if shape is land.ISLAND else setback
                house = _house(shape, along, left * setback, chance)
                point = shapely.Point(house.xy)
                is_clear = keep_off.distance(point) > 14 and paved.distance(point) > setback - 1
                if is_clear and all(math.dist(house.xy, other.xy) > 27 for other in found):
                    house.has_point, house.is_numbered = (
                        chance.random() > 0.07,
                        chance.random() > 0.05,
                    )
                    house.driveway = None if shape is land.ISLAND else house.driveway
                    found.append(house)
                along += chance.uniform(36, 56) if in_village else chance.uniform(70, 240)
    return found


def subdivision_lots() -> list[Any]:
    """Along Heron Way, where nothing is built yet."""
    way = next(shape for shape, values in land.roads() if values["name"] == "Heron Way")
    return [
        shapely.Polygon(
            [
                land.beside(way, a + da, side * off)
                for da, off in ((0, 8), (58, 8), (58, 70), (0, 70))
            ]
        )
        for a in range(70, 330, 60)
        for side in (1, -1)
    ]


def _house(
    road: Any, along: float, left: float, chance: random.Random, size: float = 1
) -> Building:
    xy, front = land.beside(road, along, left), land.beside(road, along, 0)
    wide, deep = size * chance.uniform(5.5, 7.5), size * chance.uniform(4, 5)
    footprint = shapely.box(xy[0] - deep, xy[1] - wide, xy[0] + deep, xy[1] + wide)
    footprint = affinity.rotate(footprint, math.degrees(math.atan2(*(xy - front)[::-1])))
    bend = chance.uniform(-0.15, 0.15) * left
    driveway = land.curve(
        land.beside(road, along + bend, 0), land.beside(road, along + bend, left / 2), xy
    )
    return Building(tuple(xy), {"site_type": "house"}, footprint, driveway)


def _special(roads: dict[str, Any]) -> list[Building]:
    chance = random.Random(3)

    def built(
        road: str,
        x: float,
        y: float,
        left: float,
        kind: str = "house",
        size: float = 1,
        **values: Any,
    ) -> Building:
        house = _house(roads[road], roads[road].project(shapely.Point(x, y)), left, chance, size)
        house.values = {"site_type": kind, **values}
        return house

    def marked(xy: Any, kind: str, **values: Any) -> Building:
        return Building(tuple(xy), {"site_type": kind, **values})

    pine, trail = roads["Pine Rd"], roads["Ledge Trl"]
    behind = built("Pine Rd", 790, 200, 85)
    behind.is_numbered = False
    # It faces Pine Rd, but is reached only by a long driveway from further up.
    hidden = built("Pine Rd", 740, 420, -130)
    mouth = land.on(pine, 770, 570)
    hidden.driveway = land.curve(mouth, (850, 520), hidden.xy)
    hidden.values["access"] = mouth
    bulb = [(168, 505), (172, 540), (228, 541), (233, 503)]
    return [
        built("Pine Rd", 790, 200, 28), behind, hidden,
        built("Pine Rd", 1350, 880, 40, "farm"), built("Pine Rd", 1385, 915, 70, "barn", 1.6),
        built("Sawyer Rd", 450, 1000, -35), built("Sawyer Rd", 455, 1025, -55, "shed", 0.5),
        built("Elm St", 0, 160, 28, "apartments", 2.2, building_name="Elm Court Apartments"),
        built("Water St", 190, -160, -20, "duplex"), built("Water St", 203, -160, -20, "duplex"),
        built("School St", -100, 80, 45, "public", 3, building_name="Alder School"),
        built("Foundry St", 100, 70, -26, "offices", 2, building_name="Foundry Block"),
        built("Quarry Rd", -770, -330, 50, "mobile home park", 1.5, building_name="Quarry View Park"),
        built("Depot St", 300, 138, 22),
        built("Sawyer Rd", 580, 610, 30), built("Sawyer Rd", 580, 610, 75),
        built("Valley Hwy", -950, -40, 34, "strip mall", 2.4, building_name="Alder Market"),
        built("Prairie Rd", 1800, -150, 40, "house", status="retired"),
        *(Building(xy, {"site_type": "house"}, shapely.Point(xy).buffer(5.5, cap_style="square")) for xy in bulb),
        marked(land.RIVER.intersection(roads["Valley Hwy"]).coords[0], "bridge"),
        marked(land.RAILWAY.intersection(roads["Quarry Rd"]).coords[0], "rail crossing"),
        marked(pine.coords[0], "intersection", name="Valley Hwy"),
        *(marked(land.beside(trail, along, 0), "trail marker") for along in (250, 500)),
        *(marked(xy, "hydrant") for xy in ((-92, 8), (108, 168), (-292, 312))),
    ]  # fmt: skip
