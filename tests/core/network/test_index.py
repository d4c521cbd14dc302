"""The spatial index finds what measuring every line would."""

import numpy as np
import pytest
import shapely

from civic_addressing.core.network.index import ShapeIndex
from civic_addressing.core.network.line import plain_line


@pytest.mark.parametrize("as_coordinates", [True, False])
@pytest.mark.parametrize("edits", [0, 40, 2100])
def test_an_index_finds_what_measuring_everything_would(as_coordinates, edits):
    chance = np.random.default_rng(edits)
    xy = chance.uniform(-2000, 2000, (600, 2))
    model = dict(enumerate(shapely.points(xy)))
    xy[7], model[7] = np.nan, None
    index = ShapeIndex(list(model), xy if as_coordinates else list(model.values()))
    twin, everything = index.copy(), index.near(shapely.Point(0, 0), 1e9)
    moved = shapely.points(chance.uniform(-2000, 2000, (edits, 2)))
    changes = {fid: None if fid % 5 == 0 else point for fid, point in enumerate(moved, 580)}
    index.update(changes)
    model |= changes
    for shape, radius in (
        (shapely.Point(10, -128), 300),
        (shapely.LineString([(-3000, -900), (2500, 1700)]), 60),
        (shapely.box(0, 0, 900, 700), 0),
    ):
        apart = dict(zip(model, shapely.distance(shape, list(model.values()))))
        expected = sorted((fid for fid in model if apart[fid] <= radius), key=apart.get)
        assert expected
        assert index.near(shape, radius) == expected
    assert index.near(None, 10) == []
    assert len(everything) == 599
    assert twin.near(shapely.Point(0, 0), 1e9) == everything


def test_a_long_line_is_found_once_at_its_true_distance():
    x = np.linspace(0, 5000, 1000)
    waves = [shapely.linestrings(x, 50 * np.sin(x / 90) + y) for y in (0, 150, 900)]
    index = ShapeIndex([0, 1], waves[:2])
    index.update({2: shapely.multilinestrings(waves[2:])})
    for shape in (shapely.Point(4999, 60), waves[0]):
        _, fids, distances = index.pairs([shape], 2000)
        assert fids.tolist() == [0, 1, 2]
        assert distances == pytest.approx(shapely.distance(shape, waves))


def test_a_crowd_placed_again_on_a_long_line_stands_where_each_would_alone():
    along = np.linspace(0, 20_000, 3000)
    xy = np.column_stack([along, 300 * np.sin(along / 200)])
    points = np.random.default_rng(3).uniform((0, -400), (20_000, 400), (300, 2))
    alone = np.array([plain_line(xy).measure_of(point) for point in points])
    line = plain_line(xy)
    for rows in (slice(200), slice(200), slice(50, 300), slice(None, None, -1), slice(7, 8)):
        assert line.locate(points[rows]).measure == pytest.approx(alone[rows])
