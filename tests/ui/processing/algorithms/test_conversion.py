"""The algorithms that write the conversion package and the letters."""

import csv
from datetime import date, timedelta

import pytest
import shapely
from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QDate

from civic_addressing.core.documents.document import PAPERS
from civic_addressing.core.records.book_file import BookFile
from civic_addressing.core.records.roads import Alias

from support.layers import layer_file, rows_of
from support.pdf_text import pages_of, text_in

TODAY = date.today()
LATER = TODAY + timedelta(90)


@pytest.fixture
def inputs(tmp_path):
    line = shapely.LineString([(0, 0), (1524, 0)])
    sites = [
        (shapely.Point(100 * n, 30), n, "Pine Rd", s) for n, s in enumerate(("", "", "proposed"), 1)
    ]
    lots = [
        (shapely.box(80, 10, 120, 60), "4-1", "=Cole <b>", "RR 2 Box 9", "04001", "555-0100"),
        (shapely.box(180, 10, 220, 60), "4-2", "Dow", "RR 1 Box 70", "04001", "555-0101"),
    ]
    fields = dict.fromkeys(("MAP_LOT", "OWNER1", "MAIL_ADDR", "MAIL_ZIP", "PHONE"), str)
    columns = {"number": int, "road": str, "status": str}
    return {
        "ROADS": layer_file(tmp_path / "r.gpkg", "LineString", {"name": str}, [(line, "Pine Rd")]),
        "ADDRESSES": layer_file(tmp_path / "a.gpkg", "Point", columns, sites),
        "PARCELS": layer_file(tmp_path / "p.gpkg", "Polygon", fields, lots, "EPSG:4326"),
        "STANDARD": "maine",
        "TOWN": "Town of Alder",
    }


def test_the_package_is_one_folder(run, inputs, tmp_path):
    folder = tmp_path / "out"
    assert run("conversion", **inputs, OUTPUT=folder)["LEFT_OUT"] == 1
    printed = {path.stem: " ".join(pages_of(path)) for path in folder.glob("*.pdf")}
    assert len(printed) == 8 and not any("555-01" in text for text in printed.values())
    assert "official, complete and final" in printed["1-cover-letter"]
    named = {name for name, text in printed.items() if "=Cole <b>" in text}
    assert named == {"2-old-to-new-addresses", "addresses-by-owner", "owners-by-road"}
    assert [list(row.values())[:5] for row in rows_of(folder / "2-old-to-new-addresses.xlsx")][
        -2:
    ] == [
        ["RR 1 Box 70", "2 Pine Rd", "Dow", "4-2", "RR 1 Box 70, 04001"],
        ["RR 2 Box 9", "1 Pine Rd", "=Cole <b>", "4-1", "RR 2 Box 9, 04001"],
    ]

    run("conversion", **inputs, PROPOSED=True, SHEETS="csv", OUTPUT=folder)
    assert all("DRAFT" in page for path in folder.glob("*.pdf") for page in pages_of(path))
    assert "complete and final" not in pages_of(folder / "1-cover-letter.pdf")[0]
    assert not list(folder.glob("*.xlsx"))
    with (folder / "owners-by-road-DRAFT.csv").open(encoding="utf-8-sig") as file:
        assert [row[3] for row in csv.reader(file)] == ["Owner", "'=Cole <b>", "Dow", ""]


def test_letters_wait_for_the_postmaster(run, inputs, tmp_path):
    pdf, book = tmp_path / "letters.pdf", str(tmp_path / "a.civic.gpkg")
    BookFile(book).write({(Alias, "a"): Alias("a", "Pine Rd", name="Route 9")})
    given = {**inputs, "EFFECTIVE": QDate(LATER), "BOOK": book, "OUTPUT": pdf}
    assert "adoption of these addresses is not recorded" in run("letters", **given)["log"]
    run("adoption", BOOK=book, POSTMASTER="The Postmaster")
    assert "adoption" not in run("letters", **given, MAP=True)["log"]
    assert text_in(pdf, *PAPERS["letter"].window) == [
        "=Cole <b> RR 2 Box 9 04001",
        "Dow RR 1 Box 70 04001",
    ]
    first = pages_of(pdf)[0]
    assert f"{LATER.day}, {LATER.year}" in first and "1 Pine Rd" in first and "555" not in first
    assert "Days of notice: 0" in run("letters", **{**given, "EFFECTIVE": QDate(TODAY)})["log"]

    (wording := tmp_path / "wording.txt").write_bytes(
        "Bonjour {Owner}: {adress} é".encode("cp1252")
    )
    with pytest.raises(QgsProcessingException, match=r"\{adress\}.*\{address\}"):
        run("letters", **given, TEMPLATE=wording)
    assert len(pages_of(pdf)) == 2


@pytest.mark.parametrize("standard", ["maine", "west-virginia", "navajo-nation", "nova-scotia"])
def test_a_letter_with_its_map_fits_under_each_standard(run, inputs, tmp_path, standard):
    given = {
        **inputs,
        "STANDARD": standard,
        "STATE": "Maine",
        "COMMUNITY": "Alder",
        "POSTCODE": "04001",
    }
    path = tmp_path / "letters.pdf"
    run("letters", **given, EFFECTIVE=LATER.isoformat(), PHONE="555-0199", MAP=True, OUTPUT=path)
    pages = [page for page in pages_of(path) if page.strip()]
    assert len(pages) == 2 and "1 Pine Rd Alder, ME 04001" in pages[0] and "North is up" in pages[0]


def test_the_first_letter_the_labels_and_the_order(run, inputs, tmp_path):
    before = {name: inputs[name] for name in ("ROADS", "PARCELS", "TOWN")}
    run("firstletter", **before, OUTPUT=tmp_path / "first.pdf")
    assert sum("is about to give every road" in p for p in pages_of(tmp_path / "first.pdf")) == 2

    def rows(name, **parameters):
        layers = {key: inputs[key] for key in ("ROADS", "ADDRESSES", "STANDARD")}
        assert run(name, **layers, **parameters, OUTPUT=tmp_path / "out.csv")["LEFT_OUT"] == 1
        return list(csv.reader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))[1:]

    owners = rows("labels", TO="owners", PARCELS=inputs["PARCELS"])
    assert [row[0] for row in owners] == ["'=Cole <b>", "Dow"]
    assert [row[:4] for row in rows("orders")] == [
        ["At the road", n, "1", "4 inches"] for n in "12"
    ]
