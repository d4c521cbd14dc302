"""The lie of the land: water, the railway, the boundaries and the roads."""

from __future__ import annotations

from itertools import pairwise
from typing import Any

import numpy as np
import shapely
from shapely.ops import substring

BOUNDARY = 1200  # Alder lies west of this, and Birchfield east


def curve(*points: Any) -> Any:
    """A Catmull-Rom spline through the points."""
    p = np.array([points[0], *points, points[-1]], float)
    t = np.linspace(0, 1, 9)[:-1, None]
    arcs = [
        0.5
        * (
            2 * b
            + (c - a) * t
            + (2 * a - 5 * b + 4 * c - d) * t**2
            + (3 * b - a - 3 * c + d) * t**3
        )
        for a, b, c, d in zip(p, p[1:], p[2:], p[3:])
    ]
    return shapely.LineString([*np.vstack(arcs), p[-1]])


def blob(
    x: float, y: float, wide: float, tall: float, roughness: float = 0, start: float = 0
) -> Any:
    """A closed line round a centre, beginning at the angle `start`."""
    angle = np.radians(start) + np.linspace(0, 2 * np.pi, 49)[:-1]
    radius = 1 + roughness * (np.sin(3 * angle + 1) + 0.6 * np.sin(5 * angle + x))
    ring = np.column_stack([x + wide * radius * np.cos(angle), y + tall * radius * np.sin(angle)])
    return shapely.LineString([*ring, ring[0]])


def on(line: Any, x: float, y: float) -> tuple[float, float]:
    return line.interpolate(line.project(shapely.Point(x, y))).coords[0]


def straight(*points: Any) -> Any:
    return shapely.LineString(points)


ISLAND = blob(-1130, 800, 105, 140, 0.08)
LAKE = shapely.Polygon(blob(-1120, 790, 340, 420, 0.09).coords, [ISLAND.coords])
RIVER = curve((-1100, 420), (-1060, 220), (-1130, 40), (-1080, -200), (-1190, -480), (-1120, -900))
RAILWAY = curve((-1700, -640), (-800, -560), (100, -620), (700, -640), (1100, -950))
ZONES = [
    ("Alder", "101", "04901", shapely.box(-1800, 240, BOUNDARY, 1600)),
    ("Alder", "102", "04901", shapely.box(-1800, -1100, BOUNDARY, 240)),
    ("Birchfield", "201", "04902", shapely.box(BOUNDARY, -1100, 2400, 1600)),
]


def roads() -> list[tuple[Any, dict[str, str]]]:
    """Whole roads, each with its values by role."""
    west = curve((-1750, -230), (-1450, -60), (-1100, -70), (-820, -10), (-642, 0))
    east = shapely.line_merge(
        straight((-598, 0), (480, 0)).union(
            curve((480, 0), (800, 50), (1200, 20), (1700, 130), (2350, 60))
        )
    )
    pine = curve(
        on(east, 760, 45),
        (800, 260),
        (720, 470),
        (900, 700),
        (1200, 790),
        (1480, 1010),
        (1560, 1300),
        (1900, 1480),
    )
    lake = curve(
        (-620, 22),
        (-650, 240),
        (-690, 520),
        (-660, 850),
        (-760, 1180),
        (-1080, 1330),
        (-1420, 1250),
    )
    quarry = curve(on(west, -830, -10), (-790, -260), (-700, -500), (-730, -790))
    sawyer = curve(on(pine, 730, 500), (540, 640), (420, 860), (470, 1120), (330, 1400))
    county = curve(
        on(east, 1620, 115),
        (1600, 350),
        (1750, 560),
        (1980, 640),
        (2130, 860),
        on(pine, 1700, 1400),
    )
    named = [
        ("Valley Hwy", "arterial", west),
        ("Valley Hwy", "arterial", blob(-620, 0, 22, 22)),
        ("Valley Hwy", "arterial", east),
        ("Pine Rd", "collector", pine),
        ("Lakeshore Rd", "collector", lake),
        ("Church St", "local", straight((-300, -160), (-300, 320))),
        ("School St", "local", straight((-100, -210), (-100, 320))),
        ("Foundry St", "local", straight((100, -160), (100, 320))),
        ("Depot St", "local", straight((300, -160), (300, 320))),
        ("Water St", "local", straight((-300, -160), (300, -160))),
        ("Elm St", "local", straight((-300, 160), (300, 160))),
        ("Maple St", "local", straight((-300, 320), (300, 320))),
        ("Orchard Cres", "local", curve((-250, 320), (-245, 440), (-140, 510), (-35, 440), (-30, 320))),
        ("Robin Ct", "local", straight((200, 320), (200, 500))),
        ("Robin Ct", "local", blob(200, 516, 16, 16, start=-90)),
        ("Meadow Cir", "local", blob(-100, -330, 150, 120, start=90)),
        ("Union Blvd", "collector", straight(on(east, 520, 0), (520, -40))),
        ("Union Blvd", "collector", straight((520, -40), (509, -65), (509, -395), (520, -420))),
        ("Union Blvd", "collector", straight((520, -420), (531, -395), (531, -65), (520, -40))),
        ("Union Blvd", "collector", straight((520, -420), (520, -500))),
        ("Quarry Rd", "local", quarry),
        ("Granite Ln", "private", curve((-980, -830), (-730, -790), (-430, -850))),
        ("Sawyer Rd", "local", sawyer),
        ("Sawyer Rd", "local", curve(on(sawyer, 420, 860), (250, 930), (90, 1080))),
        ("Stagecoach Rd", "local", substring(county, 0, 560)),
        ("Stagecoach Rd", "local", substring(county, 800, county.length)),
        ("Heron Way", "local", curve(on(lake, -680, 640), (-520, 690), (-330, 790))),
        ("Ledge Trl", "trail", curve((-1420, 1250), (-1580, 1120), (-1560, 900), (-1680, 640))),
        ("Prairie Rd", "local", straight(on(east, 1800, 130), (1800, -900))),
        ("Windmill Rd", "local", curve((1800, -400), (1950, -300), (2100, -470), (2300, -400))),
        ("Harvest Rd", "local", straight((BOUNDARY, -700), (2300, -700))),
        ("Goat Island", "shoreline", ISLAND),
        ("Juniper Ln", "local", curve(on(lake, -720, 1100), (-520, 1150), (-330, 1290), (-120, 1270))),
        ("Tannery Rd", "local", curve(on(east, 930, 45), (950, -160), (870, -350), (890, -540))),
        ("", "track", curve(on(pine, 1000, 740), (1010, 950), (900, 1130))),
    ]  # fmt: skip
    found = [(shape, {"name": name, "road_class": kind}) for name, kind, shape in named]
    # It runs down the town line, and each town has its own name for it.
    sides = {
        "name": "Herrick Rd",
        "left_name": "Windham Rd",
        "right_name": "Herrick Rd",
        "road_class": "local",
    }
    return [*found, (straight((BOUNDARY, 20), (BOUNDARY, -700)), sides)]


def segments() -> list[tuple[Any, dict[str, str]]]:
    """The roads, split where they meet each other or a zone's edge, with each side's values."""
    whole = roads()
    edges = shapely.union_all([zone.boundary for *_, zone in ZONES])
    found = []
    for shape, values in whole:
        others = [other for other, _ in whole if other is not shape]
        contacts = [
            p
            for other in others
            for p in shapely.points(shapely.get_coordinates(other)[[0, -1]])
            if p.distance(shape) < 0.5
        ]
        crossings = shapely.get_parts([shape.intersection(other) for other in (*others, edges)])
        contacts += [point for point in crossings if point.geom_type == "Point"]
        cuts = [0.0]
        for cut in sorted(shape.project(point) for point in contacts):
            if cuts[-1] + 1 < cut < shape.length - 1:
                cuts.append(cut)
        for start, end in pairwise([*cuts, shape.length]):
            piece = substring(shape, start, end)
            found.append((piece, values | _side_values(piece)))
    return found


def beside(line: Any, along: float, left: float) -> np.ndarray:
    """The point so far along a line and so far to its left."""
    here, back, ahead = (
        np.array(line.interpolate(max(0, along + d)).coords[0]) for d in (0, -2, 2)
    )
    east, north = (ahead - back) / np.hypot(*(ahead - back))
    return here + left * np.array([-north, east])


def _side_values(piece: Any) -> dict[str, str]:
    values = {}
    for side, left in (("left", 3), ("right", -3)):
        point = shapely.Point(beside(piece, piece.length / 2, left))
        community, esn, postcode, _ = next(zone for zone in ZONES if zone[3].covers(point))
        values |= {f"{side}_community": community, f"{side}_esn": esn, f"{side}_postcode": postcode}
    return values
