"""The map book and the range map: every label is there, and none touches another."""

import random
import re
from collections import Counter
from concurrent.futures import ThreadPoolExecutor, wait
from threading import get_ident

import numpy as np
import pytest
import shapely
from builders import HIGHWAY, PINE, PLANE, district, house, layer_file, ranged, road, site
from printed import pages_of
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsLayoutExporter,
    QgsProcessingException,
    QgsProject,
)
from qgis.PyQt.QtGui import QColor
from shapely.affinity import rotate

from civic_addressing.core.documents import map_page
from civic_addressing.core.documents.atlas import MapOptions
from civic_addressing.core.documents.block_ranges import blocks_of, range_text, road_ranges
from civic_addressing.core.documents.document import Letterhead
from civic_addressing.core.documents.map_book import map_book
from civic_addressing.core.documents.range_map import range_map
from civic_addressing.core.errors import AddressingError, Cancelled
from civic_addressing.core.layers.printing.atlas_printing import Edition
from civic_addressing.core.layers.printing.documents import Stationery, prepare_map
from civic_addressing.core.layers.printing.map_layers import plane_crs, ruler
from civic_addressing.core.layers.printing.pdf_canvas import Press
from civic_addressing.core.layers.project.layer_guessing import guess_settings
from civic_addressing.core.layers.projection import Projector
from civic_addressing.core.progress import unwatched


def texts(atlas, kind):
    return Counter(m.text for page in atlas.pages for m in page.marks if m.kind == kind and m.size)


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


def test_points_at_one_spot_share_a_label_and_kinds_have_their_own_marks():
    sites = [
        house(12, 100, 20, unit="Apt 1", site_type="apartments"),
        house(12, 100, 20, unit="Apt 2", site_type="apartments"),
        house(14, 100.2, 20, site_type="apartments"),
        house(31, 300, -20, site_type="farm"),
        site(400, 30),
        site(500, 30, site_type="barn"),
    ]
    atlas = map_book(district([HIGHWAY, PINE], sites, "maine"), MapOptions())
    assert set(texts(atlas, map_page.NUMBER)) == {"12, 14", "31"}
    kinds = {mark.kind for page in atlas.pages for mark in page.marks}
    assert {"site:Apartment building", "site:Farm", "no number", "takes no address"} <= kinds
    assert {"tick", "arrow", "origin"} <= kinds


def test_proposed_and_unplaced_addresses_are_listed_not_dropped():
    sites = [house(1, 9, 19), house(3, 99, 19, status="proposed"), house(5, np.nan, np.nan)]
    place = district([PINE], [*sites, house(7, 199, 19, status="retired")])
    atlas = map_book(place, MapOptions())
    assert set(texts(atlas, map_page.NUMBER)) == {"1"}
    assert sorted(each.subject for each in atlas.omissions) == ["3 Pine Rd", "5 Pine Rd"]
    assert set(texts(map_book(place, MapOptions(with_proposed=True)), map_page.NEW_NUMBER)) == {"3"}


def test_an_area_limits_the_map_and_an_empty_one_is_refused():
    place = district([PINE], [house(1, 9, 19), house(901, 4500, 19)])
    atlas = map_book(place, MapOptions(within=shapely.box(-50, -50, 300, 50)))
    assert set(texts(atlas, map_page.NUMBER)) == {"1"} and len(atlas.pages) == 2
    with pytest.raises(AddressingError, match="no road and no address"):
        map_book(place, MapOptions(within=shapely.box(0, 900, 9, 999)))


def block_ranges(place):
    blocks, _ = blocks_of(place, road_ranges(place)[0])
    own = [b if b.xy[0, 0] < b.xy[-1, 0] else b.backwards() for b in blocks if "Pine Rd" in b.names]
    return [tuple(map(range_text, b.ranges)) for b in sorted(own, key=lambda b: b.xy[0, 0])]


def test_segments_join_between_intersections_whichever_way_they_are_drawn():
    backwards = road(
        "Pine Rd", (900, 0), (500, 0), left_from=200, left_to=102, right_from=199, right_to=101
    )
    roads = [
        ranged("Pine Rd", (0, 0), (500, 0), 1, 100),
        backwards,
        ranged("Pine Rd", (900, 0), (1400, 0), 201, 300),
        road("Elm St", (900, 0), (900, 300)),
        road("", (500, 0), (500, 300)),
    ]
    assert block_ranges(district(roads)) == [("1–199", "2–200"), ("201–299", "202–300")]


def test_a_range_is_divided_at_an_intersection_and_keeps_its_houses():
    roads = [ranged("Pine Rd", (0, 0), (1000, 0), 1, 200), road("Elm St", (400, 0), (400, 300))]
    assert block_ranges(district(roads)) == [("1–79", "2–80"), ("81–199", "82–200")]
    with_house = district(roads, [house(91, 380, 20)])
    assert block_ranges(with_house) == [("1–91", "2–80"), ("93–199", "82–200")]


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


def test_ranges_are_computed_only_where_they_are_needed():
    roads = [ranged("Elm St", (0, 50), (500, 50), 1, 100), road("Pine Rd", (0, 0), (400, 0))]
    ranges, omissions = road_ranges(district(roads))
    assert (2, "L") not in ranges and "no range" in omissions[0].reason
    assert road_ranges(district(roads[1:]))[0] == {(1, "L"): (1, 79), (1, "R"): (2, 80)}
    assert not road_ranges(district([road("Interstate 91 N", (0, 0), (400, 0))]))[0]


def test_a_computed_range_holds_a_house_beyond_the_roads_end():
    houses = [house(19, 100, 20), house(39, 200, 20), house(59, 300, 20), house(901, 410, 20)]
    ranges, _ = road_ranges(district([road("Pine Rd", (0, 0), (400, 0))], houses))
    assert max(ranges[1, "L"]) >= 901


def test_the_layers_crs_is_the_plane(project):
    projector = Projector(plane_crs(PLANE), project.transformContext(), PLANE)
    xy = np.array([[30_000.0, -45_000.0]])
    assert projector.from_plane(xy) == pytest.approx(xy, abs=0.01)


@pytest.fixture
def layers(tmp_path):
    line = shapely.LineString([(0, 0), (500, 0)])
    fields = {"number": int, "road": str, "status": str}
    name = "O'Hara [%1+1%] Rd"
    rows = [(shapely.Point(240, 20), 49, name, ""), (shapely.Point(380, -20), 76, name, "proposed")]
    return {
        "ROADS": layer_file(tmp_path / "roads.gpkg", "LineString", {"name": str}, [(line, name)]),
        "ADDRESSES": layer_file(tmp_path / "sites.gpkg", "Point", fields, rows),
        "STANDARD": "nova-scotia",
    }


def test_the_book_has_all_its_parts_as_text(run, layers, tmp_path):
    pdf, town = tmp_path / "book.pdf", "<b>Alder</b> [% 2*3 %]"
    assert run("addressmaps", **layers, TOWN=town, PAPER="a4", OUTPUT=pdf)["LEFT_OUT"] == 1
    overview, sheet, index, checklist, form = pages_of(pdf)
    assert "Overview" in overview and town in sheet and "O'Hara [%1+1%] Rd" in sheet
    assert "49" in sheet.split() and "76" not in sheet.split() and "DRAFT" not in sheet
    assert "Road index" in index and "Its name is right" in checklist and "Correction" in form
    assert set(re.findall(rb"MediaBox \[0 0 (\d+)\S* (\d+)", pdf.read_bytes())) == {
        (b"842", b"595"),
        (b"595", b"842"),
    }
    run("addressmaps", **layers, PROPOSED=True, OUTPUT=pdf)
    assert all("DRAFT" in page for page in pages_of(pdf)) and "76" in pages_of(pdf)[1].split()


def test_a_number_at_the_very_edge_reaches_the_paper(project, tmp_path):
    place, options = district([PINE], [house(1, 9, 19)]), MapOptions(scale=30_000)
    atlas = map_book(place, options, ruler)
    frame = atlas.pages[1].frame
    low = shapely.Point(frame.to_ground((50, 1.4)))
    atlas.pages[1].marks.append(map_page.Mark(map_page.NUMBER, low, "5656", 0, 7))
    Edition(atlas, place, Letterhead(), project).print(tmp_path / "edge.pdf", unwatched)
    assert "5656" in pages_of(tmp_path / "edge.pdf")[1]


def test_the_range_map_runs_as_an_algorithm(run, layers, tmp_path, project):
    run(
        "rangemap",
        ROADS=layers["ROADS"],
        STANDARD="nova-scotia",
        LAYOUT=True,
        OUTPUT=tmp_path / "r.pdf",
    )
    assert {"1–99", "2–100"} <= set(pages_of(tmp_path / "r.pdf")[1].split())
    assert [each.name() for each in project.layoutManager().layouts()] == ["Intersection range map"]
    with pytest.raises(QgsProcessingException, match=r"must end in \.pdf"):
        run("rangemap", ROADS=layers["ROADS"], STANDARD="maine", OUTPUT=tmp_path / "r.png")


def test_a_cancelled_map_leaves_the_last_one_whole(project, tmp_path):
    (pdf := tmp_path / "book.pdf").write_text("the last one")

    def cancel(share):
        if share > 0.3:
            raise Cancelled

    place = district([PINE], [house(1, 9, 19)])
    prepared = prepare_map(map_book, place, MapOptions(), Stationery.of({}, project), unwatched)
    with pytest.raises(Cancelled):
        prepared.write(pdf, cancel)
    assert pdf.read_text() == "the last one" and list(tmp_path.iterdir()) == [pdf]


def make_book(hands):
    hands.choose("Address map book")
    dialog = hands.dialog()
    dialog.asked["view"].click()
    hands.press("Make")
    hands.wait(lambda: not hands.dialogs() or dialog.prepared or dialog.problem.text())
    if hands.dialogs():
        hands.press("Go ahead")
    hands.wait(lambda: not hands.dialogs(), 30)


def test_the_layout_can_be_restyled_and_outlives_the_session(in_town, project, tmp_path):
    guessed = guess_settings(project).layers
    make_book(in_town)
    (layout,), count = project.layoutManager().layouts(), project.count()
    layout.itemById("subheading").setText("Our own words")
    (lines,) = project.mapLayersByName("Lines")
    rule = next(rule for rule in lines.renderer().rootRule().children() if rule.label() == "Road")
    rule.symbol().setColor(QColor("#123456"))

    make_book(in_town)
    assert "Our own words" in pages_of(tmp_path / "address-map-book.pdf")[1]
    assert project.count() == count and guess_settings(project).layers == guessed
    project.write()
    reopened = QgsProject()
    reopened.read(project.fileName())
    (layout,), (lines,) = reopened.layoutManager().layouts(), reopened.mapLayersByName("Lines")
    assert "#123456" in [r.symbol().color().name() for r in lines.renderer().rootRule().children()]
    assert layout.itemById("map").crs() != QgsCoordinateReferenceSystem()
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    QgsLayoutExporter.exportToPdf(layout.atlas(), str(tmp_path / "own.pdf"), settings)
    ours, own = (pages_of(tmp_path / name)[1] for name in ("address-map-book.pdf", "own.pdf"))
    assert sorted(own.split()) == sorted(ours.split()) and "Valley" in own


def test_closing_the_project_while_it_prints_is_quiet(in_town, project, tmp_path):
    in_town.choose("Intersection range map")
    dialog = in_town.dialog()
    in_town.press("Make")
    in_town.wait(lambda: dialog.prepared or list(tmp_path.glob(".civic-*")), 20)
    if dialog.accept_button.isEnabled():
        in_town.press("Go ahead")
    in_town.wait(lambda: list(tmp_path.glob(".civic-*/new/*.pdf")), 20)
    project.clear()
    in_town.settle()
    assert not list(tmp_path.glob("*.pdf")) and not list(tmp_path.glob(".civic-*"))


def test_a_task_sets_no_type_itself(qgis_app, project, tmp_path, monkeypatch):
    """A font that one thread loads and another lets go of can crash Qt."""
    threads, text = set(), Press.text
    monkeypatch.setattr(Press, "text", lambda *a, **k: (threads.add(get_ident()), text(*a, **k)))
    roads = [road(f"Pine {n} Rd", (0, 9 * n), (300, 9 * n)) for n in range(45)]
    stationery, pdf = Stationery.of({}, project), tmp_path / "book.pdf"
    prepared = prepare_map(map_book, district(roads), MapOptions(), stationery, unwatched)
    with ThreadPoolExecutor() as pool:
        writing = pool.submit(prepared.write, pdf, unwatched)
        while not wait([writing], 0.005).done:
            qgis_app.processEvents()
    writing.result()
    index = " ".join(pages_of(pdf)).partition("Road index")[2]
    assert threads == {get_ident()} and all(each.name in index for each in roads)


def test_no_sheet_is_spent_on_the_far_end_of_a_road_with_no_range():
    roads = [
        ranged("Pine Rd", (0, 0), (400, 0), 1, 80),
        road("Long Bridge", (200, 0), (200, -3000)),
    ]
    atlas = range_map(district(roads), MapOptions(scale=4000))
    assert all(any(m.kind == map_page.RANGE for m in page.marks) for page in atlas.pages[1:])
    assert texts(atlas, map_page.ROAD_NAME)["Long Bridge"] and len(atlas.pages) == 2
    roads.append(road("Far Ln", (200, -3000), (300, -3000)))
    atlas = range_map(district(roads), MapOptions(scale=4000))
    assert len(atlas.pages) == 3 and "Far Ln" in {mark.text for mark in atlas.pages[2].marks}
