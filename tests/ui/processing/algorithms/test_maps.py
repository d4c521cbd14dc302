"""civic:addressmaps and civic:rangemap."""

import re

import pytest
import shapely
from qgis.core import QgsProcessingException
from shapely import LineString, Point

from support.districts import HIGHWAY
from support.layers import layer_file
from support.pdf_text import pages_of
from support.sample_roads import STRAYED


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
    cover, overview, sheet, index, checklist, form = pages_of(pdf)
    assert town in cover and re.search(r"Road index\s+4", cover) and "Page 3" in sheet
    assert "Overview" in overview and town in sheet and "O'Hara [%1+1%] Rd" in sheet
    assert "49" in sheet.split() and "76" not in sheet.split() and "DRAFT" not in sheet
    assert "Road index" in index and "Its name is right" in checklist and "Correction" in form
    assert set(re.findall(rb"MediaBox \[0 0 (\d+)\S* (\d+)", pdf.read_bytes())) == {
        (b"842", b"595"),
        (b"595", b"842"),
    }
    run("addressmaps", **layers, PROPOSED=True, OUTPUT=pdf)
    assert all("DRAFT" in page for page in pages_of(pdf)) and "76" in pages_of(pdf)[2].split()


def test_the_book_takes_parcels_and_a_background(run, layers, tmp_path):
    lot = shapely.box(200, 5, 330, 90)
    fields, pdf = {"parcel_id": str, "owner": str}, tmp_path / "book.pdf"
    parcels = layer_file(tmp_path / "lots.gpkg", "Polygon", fields, [(lot, "R4-12", "Ada Roy")])
    run("addressmaps", **layers, PARCELS=parcels, BACKGROUND=[parcels], OUTPUT=pdf)
    pages = pages_of(pdf)
    assert "Background:" in pages[0] and "R4-12" in pages[2] and "Ada" not in "".join(pages)
    assert pdf.read_bytes().count(b"/DCTDecode") == 2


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


def test_the_algorithms_on_a_layer_with_a_vertex_at_0_0(run, tmp_path):
    rows = [(HIGHWAY.shape, "Valley Hwy"), (LineString(STRAYED["in the middle"]), "Pine Rd")]
    given = {
        "ROADS": layer_file(tmp_path / "r.gpkg", "LineString", {"road_name": str}, rows),
        "ADDRESSES": layer_file(
            tmp_path / "p.gpkg",
            "Point",
            {"house_num": int, "road_name": str},
            [(Point(100, 20), 19, "Pine Rd")],
        ),
        "STANDARD": "nova-scotia",
    }
    found = run("check", **given)["layer"]
    (finding,) = (f for f in found.getFeatures() if f["code"] == "bad-geometry")
    assert finding["severity"] == "error" and "Pine Rd has a stray vertex" in finding["message"]
    for algorithm in ("addressmaps", "rangemap"):
        assert "stray vertex" in run(algorithm, **given, OUTPUT=tmp_path / "map.pdf")["log"]
        assert len(pages_of(tmp_path / "map.pdf")) < 12
