"""A layer that is too large to read whole is recognised from a sample."""

import random

from shapely import LineString, Point

from civic_addressing.core.layers.project.layer_guessing import recognise
from civic_addressing.core.layers.reading import sampling
from civic_addressing.core.model.features import Kind

from support.layers import layer_file


def test_large_layers_in_no_order(project, tmp_path, monkeypatch):
    for name, value in (("_MOST_READ_WHOLE", 100), ("_RUNS", 4), ("_RUN", 10)):
        monkeypatch.setattr(sampling, name, value)
    monkeypatch.setattr(sampling, "_NEIGHBOURHOOD", 100)
    roads, houses = [], []
    for street in range(30):
        for block in range(5):
            x, y, name, low = 200 * block, 300 * street, f"Fir{street} Rd", 100 * block + 100
            roads.append(
                (LineString([(x, y), (x + 200, y)]), low + 98, name, low + 1, low, low + 99)
            )
            houses += [
                (Point(x + along, y + side), name, low + along // 2 + (side > 0))
                for along in (40, 100, 160)
                for side in (20, -20)
            ]
    for rows in (roads, houses):
        random.Random(0).shuffle(rows)
    fields = {"a": int, "b": str, "c": int, "d": int, "e": int}
    layers = {
        Kind.ROADS: layer_file(tmp_path / "r.gpkg", "LineString", fields, roads),
        Kind.SITES: layer_file(tmp_path / "p.gpkg", "Point", {"a": str, "b": int}, houses),
    }
    found = recognise(layers)
    ranges = {"left_from": "c", "left_to": "e", "right_from": "d", "right_to": "a"}
    assert found[Kind.ROADS].roles == {"name": "b", **ranges}
    assert found[Kind.SITES].roles == {"name": "a", "number": "b"}
    assert recognise(layers) == found
