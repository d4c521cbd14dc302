"""What a West Virginia download keeps outside its layers: units, and the state's own version."""

from datetime import date, timedelta

import pytest
import test_state_download
from builders import open_layers
from deliveries import opened, stored
from printed import pages_of
from qgis.core import QgsVectorLayer
from shapely.ops import substring
from test_state_download import by_id, send

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.model.features import Kind

download = test_state_download.download


def add_units(path, *rows):
    with opened(path, update=True) as dataset:
        for row in rows:
            dataset.ExecuteSQL(
                f"INSERT INTO UNIT (UNIT_ID, SITE_ID, UNIT_NUM, DELREC) VALUES {row}"
            )


def test_the_units_of_the_table_reach_nena_and_the_papers(run, download, tmp_path):
    run("importwv", INPUT=download / "SITE.shp", OUTPUT=(copy := tmp_path / "county.gpkg"))
    add_units(copy, (32, 23, "B", ""), (33, 23, "C", "D"), (34, 23, "", ""), (35, 25, "Z", ""))
    given = {"ROADS": f"{copy}|layername=STREET", "ADDRESSES": f"{copy}|layername=SITE"}
    run("exportnena", **given, AGENCY="a.org", COUNTRY="US", STATE="WV", OUTPUT=tmp_path / "n.gpkg")
    with opened(tmp_path / "n.gpkg") as dataset:
        points = dataset.GetLayerByName("SiteStructureAddressPoint")
        units = {
            p["NGUID"].split(":")[-2]: (p["Add_Number"], p["Unit"]) for p in points if p["Unit"]
        }
    assert units == {"23-A": (151, "A"), "23-B": (151, "B")}

    day = (date.today() + timedelta(90)).isoformat()
    run("letters", **given, EFFECTIVE=day, RESIDENTS=True, OUTPUT=tmp_path / "letters.pdf")
    (letter,) = (page for page in pages_of(tmp_path / "letters.pdf") if "151" in page)
    assert "Its units are A, B." in letter
    run("conversion", **given, SHEETS="csv", OUTPUT=tmp_path / "package")
    listed = (tmp_path / "package/2-old-to-new-addresses.csv").read_text("utf-8-sig")
    assert listed.count("151 ") == 3


@pytest.fixture
def in_place(hands, download):
    layers = [QgsVectorLayer(str(download / f"{name}.shp"), name) for name in ("STREET", "SITE")]
    return open_layers(hands, *layers, standard="west-virginia")


def test_the_nena_dialog_sends_the_units_of_shapefiles(hands, in_place, tmp_path):
    hands.choose("NENA")
    dialog = hands.dialog()
    dialog.asked["agency"].setText("a.org")
    dialog.asked["state"].setText("WV")
    dialog.asked["path"].setFilePath(str(tmp_path / "n.gpkg"))
    hands.press("Export")
    hands.wait(lambda: dialog.table.isVisible() or dialog.problem.text())
    hands.press("Go ahead")
    hands.wait(lambda: not hands.dialogs())
    points = stored(tmp_path / "n.gpkg", "SiteStructureAddressPoint")
    assert [(p["Add_Number"], p["Unit"]) for p in points if p.get("Unit")] == [(151, "A")]


def test_deletions_and_splits_in_the_downloaded_shapefiles_are_flagged(
    hands, run, in_place, download, tmp_path
):
    place = in_place.district
    fids = {int(each.uid): each.fid for each in (*place.segments, *place.sites)}
    pine = place.segments[fids[11]].shape
    west, east = (substring(pine, *ends, normalized=True) for ends in ((0, 0.5), (0.5, 1)))
    edits = (
        Edit(Kind.SITES, fids[23], {}, remove=True),
        Edit(Kind.ROADS, fids[14], {}, remove=True),
        Edit(Kind.ROADS, fids[11], {}, west),
        Edit(Kind.ROADS, None, {"name": "Pine Rd"}, east),
    )
    in_place.apply(Plan("Edit", edits))
    in_place.save()
    new = min(row["STREET_ID"] for row in stored(download / "STREET.shp"))
    back = send(run, download, tmp_path / "back")
    assert by_id(back["STREET"], "STREET_ID", "SPLIT_FLAG", "DELREC") == {
        11: ("S", None), new: ("S", None), 12: (None, None),
        13: (None, None), 14: (None, "D"), 15: (None, "D"),
    }  # fmt: skip
    assert by_id(back["SITE"], "SITE_ID", "DELREC", "ADDRESS_NU")[23] == ("D", 151)
    assert by_id(back["UNIT"], "UNIT_ID", "DELREC") == {31: ("D",)}
