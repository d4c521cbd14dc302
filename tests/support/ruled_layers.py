"""A small town whose layers have columns that follow rules. Their names say nothing of that."""

import random
from dataclasses import replace

from qgis.core import QgsProject
from shapely import LineString, Point

from civic_addressing.core.layers.project.settings import Settings

from support.districts import PLANE
from support.layers import layer_file
from support.workspaces import open_workspace

NAMES = ["Pine Rd", "Juniper Ln", "Oak St", "Chestnut Ave"]  # 400 m apart, and running east
ROLES = {
    "roads": {"name": "road"},
    "sites": {"number": "num", "name": "road", "unit": "unit", "esn": "esn"},
}


def houses():
    """Yields each house's road, x, y and number."""
    for row, name in enumerate(NAMES):
        for x in range(100, 3000, 200):
            yield name, x, 400 * row + 20, x // 5 - 1


def address_file(path, **columns):
    """A column is a value, or a function of a dict that has at, road, num, esn, x, y, lon and lat."""
    rows = []
    for at, (road, x, y, num) in enumerate(houses()):
        esn, (lon, lat) = 17 if x < 1500 else 204, PLANE.lonlat(x, y)
        facts = {
            "at": at,
            "road": road,
            "num": num,
            "esn": esn,
            "x": x,
            "y": y,
            "lon": lon,
            "lat": lat,
        }
        values = [value(facts) if callable(value) else value for value in columns.values()]
        rows.append((Point(x, y), num, road, None, esn, *values))
    types = [next(type(v) for v in values if v is not None) for values in list(zip(*rows))[5:]]
    fields = {"num": int, "road": str, "unit": str, "esn": int, **dict(zip(columns, types))}
    return layer_file(path, "Point", fields, rows)


def road_file(path):
    """Each road is three segments of 1 km, with an id, a label, a length in feet, nodes and a road id."""
    fields = {"road": str, "r1": str, "r2": str, "r3": float, "r4": int, "r5": int, "r6": int}
    rows = []
    for row, name in enumerate(NAMES):
        base, kind = name.split()
        for at, (start, end) in enumerate([(0, 900), (900, 2000), (2000, 3000 + 50 * row)]):
            line, node = LineString([(start, 400 * row), (end, 400 * row)]), 10 * row + at + 1
            length = round(line.length / 0.3048, 1)
            key = f"{base[:5]}_{kind}_{at + 1}"
            rows.append((line, name, key, name.upper(), length, node, node + 1, 500 + row))
    return layer_file(path, "LineString", fields, rows)


def usual_columns():
    chance = random.Random(0)
    return {
        "c1": "ME",
        "c2": lambda h: f"{h['road'].upper()}, No. {h['num']} ({h['esn']})",
        "c3": lambda h: f"SITE-{1000 + h['at']:05}",
        "c4": lambda h: "Ward 1" if h["x"] < 1100 else "Ward 2",
        "c5": lambda h: f"{h['esn']:05}",
        "c6": lambda h: round(h["lat"], 6),
        "c7": lambda h: {17: "Alder Fire", 204: "Birch Rescue"}[h["esn"]],
        "c8": lambda h: 500 + NAMES.index(h["road"]),
        "c9": lambda h: f"Owner {chance.randrange(10**6)}",
    }


def open_town(folder, *others, suffix="gpkg", roles=(), **columns):
    """Returns a workspace on the town, with these address columns or else the usual ones."""
    roads = road_file(folder / f"roads.{suffix}")
    sites = address_file(folder / f"sites.{suffix}", **(columns or usual_columns()))
    QgsProject.instance().addMapLayers([roads, sites, *others])
    fields = {**ROLES, "sites": ROLES["sites"] | dict(roles)}
    settings = Settings(
        {"extends": "nova-scotia"}, {"roads": roads.id(), "sites": sites.id()}, fields
    )
    return open_workspace(replace(settings, book=str(folder / "town.civic.gpkg")))
