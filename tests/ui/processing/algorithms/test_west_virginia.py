"""West Virginia's delivery takes what it can from an office's own columns."""

import pytest
from shapely import LineString, Point, box

from support.exports import stored_rows
from support.layers import layer_file


@pytest.fixture
def deliver(run, tmp_path):
    def layer(name, geometry, fields, *rows):
        columns = {field: int if field in ("number", "zip4") else str for field in fields.split()}
        return layer_file(tmp_path / f"{name}.gpkg", geometry, columns, rows)

    lines = [LineString([(0, y), (500, y)]) for y in (0, 200, 400)]
    given = {
        "ROADS": layer(
            "roads",
            "LineString",
            "name Surface Notes route_no last_edited_date",
            (lines[0], "Pine Rd", "Gravel", "Floods in spring", "21", "2021-03-04"),
            (lines[1], "Oak Ln", "2", None, None, None),
            (lines[2], None, None, "Gated", None, None),
        ),
        "ADDRESSES": layer(
            "sites",
            "Point",
            "number road unit zip4 county comments",
            (Point(50, 20), 31, "Pine Rd", None, 42, "Putnam", "On oxygen"),
            (Point(52, 20), 31, "Pine Rd", "Apt 1", 0, "Putnam", "Upstairs"),
        ),
        "ZONES": layer(
            "zones",
            "Polygon",
            "esn psap remarks",
            (box(0, -99, 600, 600), "12", "Metro 911", "East"),
        ),
    }

    def tables(**options):
        folder = tmp_path / "out"
        log = run("exportwv", **given, **options, COUNTY="Kanawha", OUTPUT=folder)["log"]
        names = ("STREET", "SITE", "UNIT", "EMERGENCY_ZONE", "AGENCY", "UNNAMED_ROAD")
        return log, *(stored_rows(folder / f"{name}.dbf") for name in names)

    return tables


def picked(row, names):
    return [row.get(name) for name in names.split()]


def test_own_columns_are_sent_and_what_is_not_is_listed(deliver):
    log, (pine, oak), [site], [unit], [zone], [agency], [unnamed] = deliver()
    assert picked(pine, "SURFACE_TY COMMENTS ROUTE_NUMB") == [2, "Floods in spring", "21"]
    assert str(pine["UPDATED"]).replace("/", "-") == "2021-03-04"
    assert not oak.get("SURFACE_TY") and "no SURFACE_TY for this value" in log
    assert picked(site, "ZIPP4 CNTY_ID COMMENTS") == ["0042", 54079, None]
    assert not unit.get("COMMENTS") and "Addresses with a comment: 2." in log
    assert picked(zone, "ESA_PSAP COMMENTS") == [agency["AGENCY_ID"], "East"]
    assert (agency["AGENCY_NAM"], unnamed["COMMENTS"]) == ("Metro 911", "Gated")


def test_comments_on_addresses_are_sent_on_request(deliver):
    _, _, [site], [unit], *_ = deliver(COMMENTS=True)
    assert (site["COMMENTS"], unit["COMMENTS"]) == ("On oxygen", "Upstairs")
