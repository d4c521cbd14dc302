"""Made-up data at the size of a province, and in awkward shapes."""

from __future__ import annotations

from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import shapely
from osgeo import ogr, osr

ogr.UseExceptions()
EPSG, WEST, SOUTH = 2961, 330_000.0, 4_880_000.0
_HOUSES, _SEGMENTS, _EDGES = 50, 10, 12  # to a road, a road and a segment
_SOUNDS = "al ben cor dal ev fen gar hol ing jas kel lor mab nor os pem quin rud sel tav".split()
_TYPES = {"U": ogr.OFTString, "i": ogr.OFTInteger}


class Place(NamedTuple):
    roads: Any
    addresses: Any
    points: Any  # the addresses' positions alone


def names(count: int) -> np.ndarray:
    """All different."""
    picks = np.random.default_rng(7).choice(len(_SOUNDS) ** 4, count, replace=False)
    digits = np.stack(np.unravel_index(picks, (len(_SOUNDS),) * 4), axis=1)
    return np.array(["".join(_SOUNDS[d] for d in row).title() + " Rd" for row in digits])


def province(folder: Path, points: int) -> Place:
    """Bending roads of 3 km, each a dead end off a highway, with fifty houses."""
    count = points // _HOUSES
    chance, across = np.random.default_rng(points), max(1, round(count**0.5 / 2.5))
    column, row = np.arange(count) % across, np.arange(count) // across
    along = np.linspace(0, 3000, _SEGMENTS * _EDGES + 1)
    bends = np.sin(along / chance.uniform(200, 500, (count, 1))) * chance.uniform(
        -99, 99, (count, 1)
    )
    lines = np.stack(
        [WEST + 3300 * column[:, None] + along, SOUTH + 500 * row[:, None] + bends], axis=-1
    )
    towns = np.char.add("Town ", (np.arange(count) // 250).astype(str))
    roads, houses = _settled(lines, _SEGMENTS, _HOUSES, names(count), towns)
    joints = lines[:, 0]
    highway = np.flatnonzero(np.arange(count) + across < count)
    extra = {
        "road_name": np.char.add("Highway ", (column[highway] + 1).astype(str)),
        "community": towns[highway],
        **dict.fromkeys(("l_from", "l_to", "r_from", "r_to"), np.zeros(len(highway), int)),
        "shape": shapely.linestrings(np.stack([joints[highway], joints[highway + across]], 1)),
    }
    return _saved(folder, {key: np.concatenate([roads[key], extra[key]]) for key in roads}, houses)


def long_road(folder: Path, segments: int, edges: int, houses: int) -> Place:
    """One road of 250 km."""
    along = np.linspace(0, 250_000, segments * edges + 1)
    line = np.column_stack([WEST + along, SOUTH + 150 * np.sin(along / 700)])
    return _saved(folder, *_settled(line[None], segments, houses, names(1), np.array(["Town"])))


def names_in_one_town(folder: Path, count: int) -> Place:
    """Short streets, with five houses each."""
    column, row = np.divmod(np.arange(count)[:, None], 200)
    lines = np.stack(np.broadcast_arrays(
        WEST + 400 * column + np.linspace(0, 300, 3), SOUTH + 200.0 * row
    ), axis=-1)  # fmt: skip
    return _saved(folder, *_settled(lines, 1, 5, names(count), np.full(count, "Town")))


def tower(folder: Path, units: int) -> Place:
    """A small town, in which one address has all these units on one spot."""
    lines = np.stack(np.broadcast_arrays(
        WEST + np.linspace(0, 3000, 121), SOUTH + 500 * np.arange(10)[:, None]
    ), axis=-1)  # fmt: skip
    roads, houses = _settled(lines, 10, _HOUSES, names(10), np.full(10, "Town"))
    rows = np.concatenate([np.arange(10 * _HOUSES), np.full(units, _HOUSES // 2)])
    houses = {key: values[rows] for key, values in houses.items()}
    houses["unit"] = np.array([""] * 10 * _HOUSES + [f"Apt {n + 1}" for n in range(units)])
    return _saved(folder, roads, houses)


def _settled(
    lines: np.ndarray, segments: int, houses: int, called: np.ndarray, towns: np.ndarray
) -> tuple[dict[str, Any], dict[str, Any]]:
    """Ranged segments and numbered houses at 10 m, odd on the left. One in 100 is mistyped."""
    count, edges = len(lines), (lines.shape[1] - 1) // segments
    chance, steps = np.random.default_rng(count), np.diff(lines, axis=1)
    sizes = np.hypot(steps[..., 0], steps[..., 1])
    measures = np.pad(sizes.cumsum(axis=1), ((0, 0), (1, 0)))
    cuts = 2 * np.round(measures[:, ::edges] / 10).astype(int)
    vertices = np.arange(segments)[:, None] * edges + np.arange(edges + 1)
    low, high = cuts[:, :-1].ravel(), cuts[:, 1:].ravel()
    roads = {
        "road_name": called.repeat(segments), "community": towns.repeat(segments),
        "l_from": low + 1, "l_to": high - 1, "r_from": low + 2, "r_to": high,
        "shape": shapely.linestrings(lines[:, vertices].reshape(-1, edges + 1, 2)),
    }  # fmt: skip

    road = np.arange(count).repeat(houses)
    share = (np.tile(np.arange(houses), count) + chance.uniform(0.2, 0.8, len(road))) / houses
    part, edge = np.modf(share * sizes.shape[1])
    edge, hand = edge.astype(int), chance.choice([1, -1], len(road))
    step, size = steps[road, edge], sizes[road, edge]
    aside = step[:, ::-1] * (-1, 1) * (hand * chance.uniform(12, 70, len(road)) / size)[:, None]
    slots = np.maximum(1, np.round((measures[road, edge] + part * size) / 10)).astype(int)
    numbers = 2 * slots - (hand > 0) + (np.arange(len(road)) % 100 == 37)
    return roads, {
        "house_num": numbers, "road_name": called[road], "community": towns[road],
        "shape": shapely.points(lines[road, edge] + step * part[:, None] + aside),
    }  # fmt: skip


def _saved(folder: Path, roads: dict[str, Any], houses: dict[str, Any]) -> Place:
    folder.mkdir(parents=True, exist_ok=True)
    bare = {"site": np.arange(len(houses["shape"])), "shape": houses["shape"]}
    place = Place(*(folder / f"{name}.gpkg" for name in Place._fields))
    for path, columns in zip(place, (roads, houses, bare)):
        _write(path, dict(columns))
    return place


def _write(path: Path, columns: dict[str, Any]) -> None:
    shapes = columns.pop("shape")
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(EPSG)
    kind = ogr.wkbLineString if shapely.get_type_id(shapes[0]) else ogr.wkbPoint
    with ogr.GetDriverByName("GPKG").CreateDataSource(str(path)) as dataset:
        layer = dataset.CreateLayer(path.stem, crs, kind)
        for name, values in columns.items():
            layer.CreateField(ogr.FieldDefn(name, _TYPES[values.dtype.kind]))
        definition = layer.GetLayerDefn()
        layer.StartTransaction()
        for wkb, *values in zip(shapely.to_wkb(shapes), *(v.tolist() for v in columns.values())):
            feature = ogr.Feature(definition)
            feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(wkb))
            for index, value in enumerate(values):
                feature.SetField(index, value)
            layer.CreateFeature(feature)
        layer.CommitTransaction()
