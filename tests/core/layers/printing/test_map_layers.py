"""Map labels measured in the real font: all are there, and none touches another."""

import random
import re

import numpy as np
import pytest
import shapely
from shapely.affinity import rotate

from civic_addressing.core.documents import map_page
from civic_addressing.core.documents.atlas import MapOptions
from civic_addressing.core.documents.map_book import map_book
from civic_addressing.core.documents.range_map import range_map
from civic_addressing.core.layers.printing.map_layers import plane_crs, ruler
from civic_addressing.core.layers.projection import Projector

from support.districts import HIGHWAY, PINE, PLANE, district, house, ranged, road
from support.documents import texts


def overlaps(page):
    """From the font's own widths, apart from the grid on which the labels were placed."""
    boxes = []
    for mark in (mark for mark in page.marks if mark.size):
        lines, em = mark.text.split("\n"), mark.size * map_page.POINT
        across = max(ruler(line, mark.kind != map_page.RANGE) for line in lines) * em / 2
        up = (1.2 * len(lines) - 0.4) * em / 2
        x, y = page.frame.to_paper(mark.shape.coords[0])
        boxes.append(rotate(shapely.box(x - across, y - up, x + across, y + up), -mark.angle))
    first, second = shapely.STRtree(boxes).query(boxes, "intersects")
    leaders = [page.frame.to_paper(m.shape.coords) for m in page.marks if m.kind == map_page.LEADER]
    lines = shapely.linestrings(np.reshape(leaders, (-1, 2, 2)))
    struck = shapely.STRtree(boxes).query(lines, "intersects")[0]
    return int((first < second).sum()) + len(struck)


def village(seed):
    """A long road with a crowded stretch."""
    chance = random.Random(seed)
    xs = [chance.uniform(0, 5000) for _ in range(25)] + [chance.gauss(900, 25) for _ in range(45)]
    ys = [chance.choice((1, -1)) * chance.uniform(6, 40) for _ in xs]
    return [house(1001 + n, x, y) for n, (x, y) in enumerate(zip(sorted(xs), ys))]


@pytest.mark.parametrize(("seed", "paper"), [(1, "letter"), (2, "a4")])
def test_a_crowded_place_is_enlarged_until_every_number_shows(qgis_app, seed, paper):
    houses = village(seed)
    atlas = map_book(district([HIGHWAY, PINE], houses), MapOptions(paper, 12_000), ruler)
    printed = set(re.findall(r"\d+", " ".join(texts(atlas, map_page.NUMBER))))
    assert printed == {str(each.number) for each in houses}
    assert not atlas.omissions and not any(map(overlaps, atlas.pages))
    enlargements = [page.name for page in atlas.pages if not page.name.isdigit()]
    assert enlargements and set(texts(atlas, map_page.ENLARGEMENT)) == {
        f"See {n}" for n in enlargements
    }
    assert all(any(m.kind.endswith("road") for m in page.marks) for page in atlas.pages)
    sheets = [page.name for page in atlas.pages[1:] if page.name.isdigit()]
    assert sheets == [str(n + 1) for n in range(len(sheets))]
    assert {m.text for m in atlas.pages[0].marks if m.kind == map_page.SHEET and m.size} == set(
        sheets
    )


def test_a_number_stays_on_its_own_side_of_the_road(qgis_app):
    houses = [house(2 * n + 1, 8 * n, 7) for n in range(1, 40)]
    atlas = map_book(district([PINE], houses), MapOptions(), ruler)
    labels = [m for page in atlas.pages for m in page.marks if m.kind == map_page.NUMBER]
    assert len(labels) >= len(houses) and all(label.shape.y > 0 for label in labels)


def test_each_range_is_printed_on_its_own_side(qgis_app):
    roads = [ranged("Pine Rd", (x, 0), (x + 60, 0), x + 1, x + 60) for x in range(0, 600, 60)]
    roads += [road(f"Cross {x} St", (x, -80), (x, 80)) for x in range(60, 600, 60)]
    atlas = range_map(district(roads), MapOptions(), ruler)
    labels = {
        m.text: m.shape for page in atlas.pages for m in page.marks if m.kind == map_page.RANGE
    }
    assert len(labels) == 20 and not any(map(overlaps, atlas.pages))
    for text, point in labels.items():
        low = int(text.split("–")[0])
        assert (point.y > 0) == (low % 2 == 1) and low - 2 < point.x < low + 59


def test_the_layers_crs_is_the_plane(project):
    projector = Projector(plane_crs(PLANE), project.transformContext(), PLANE)
    xy = np.array([[30_000.0, -45_000.0]])
    assert projector.from_plane(xy) == pytest.approx(xy, abs=0.01)
