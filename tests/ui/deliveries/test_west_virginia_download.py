"""A West Virginia download is opened, edited and sent back."""

import shutil
from datetime import date, timedelta

import pytest
import shapely
from osgeo import ogr
from qgis.core import QgsGeometry, QgsLineString, QgsPointXY, QgsProcessingException, QgsVectorLayer
from shapely.ops import substring

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.exchange.west_virginia.tables import LAYOUTS
from civic_addressing.core.formats.datasets import writing
from civic_addressing.core.formats.tables import Layout, Row, fields, spatial_reference, write_table
from civic_addressing.core.model.features import Kind
from civic_addressing.core.progress import no_progress

from support.exports import open_dataset, stored_rows
from support.layers import open_layers
from support.pdf_text import pages_of

X, Y, THEN, TODAY = 445_000, 4_245_000, "2008-09-01", date.today().strftime("%Y/%m/%d")


def line(*points):
    return shapely.LineString([(X + x, Y + y) for x, y in points])


def street(key, name, label, shape, low, **more):
    ends = {"L_FROM_ADD": low, "L_TO_ADD": low + 98, "R_FROM_ADD": low + 1, "R_TO_ADD": low + 99}
    usual = {"L_CNTY_ID": 54039, "R_CNTY_ID": 54039, "CONFIRMED": 1, "UPDATED": THEN, "MSAG_LLC": 7}
    return Row({"STREET_ID": key, "LABEL_ID": name, "LABEL": label, **ends, **usual, **more}, shape)


def structure(key, number, x, y, on, **more):
    usual = {"CNTY_ID": 54039, "ADDRESSABL": 1, "CONFIRMED": 1, "UPDATED": THEN, "DISTANCE_A": 5}
    own = {"ADDRESS_NU": number, "ADDR_LABEL": str(number), "SIDE": "L" if y > 0 else "R"}
    return Row(
        {"SITE_ID": key, "STREET_ID": on, **own, **usual, **more}, shapely.Point(X + x, Y + y)
    )


TABLES = {
    "STREET": [
        street(11, 1, "PINE RD", line((0, 0), (500, 0)), 1, SURFACE_TY=2, COMMENTS="Côté" + "." * 248, LEFT_IS_OD=1, L_POST_ID=3, L_ZIP="25301"),
        street(12, 1, "CR 21", line((500, 0), (1000, 0)), 101, STREET_TYP=18, ROUTE_NUMB="21"),
        street(13, 2, "OAK AV", line((0, 300), (0, 0)), 1, FLIP_FLAG="F"),
        street(14, 3, "ELM ST", line((500, 0), (500, 300)), 1),
        street(15, 3, "ELM ST", line((500, 300), (500, 600)), 101, DELREC="D"),
    ],
    "STREET_NAME": [
        Row({"NAME_ID": key, "NAME": name, "SUFFIX_TYP": kind, "UPDATED": THEN})
        for key, name, kind in ((1, "PINE", "RD"), (2, "OAK", "AV"), (3, "ELM", "ST"), (4, "FIR", "LN"))
    ],
    "STREET_NAME_JOIN": [
        Row({"NAME_ID": name, "STREET_ID": key, "NAME_ORDER": order, "UPDATED": THEN})
        for name, key, order in ((1, 11, "P"), (4, 11, "S"), (1, 12, "P"), (2, 13, "P"), (3, 14, "P"), (3, 15, "P"))
    ],
    "SITE": [
        structure(21, 19, 100, 20, 11, ADDR_LABEL="19 ½", SITE_TYPE="R1", PHOTO=1, MSAG_LLC=7),
        structure(22, 80, 400, -20, 11, ZIP="25301", ZIPP4="0012", POST_ID=3),
        structure(23, 151, 750, 20, 12, CONFIRMED=0),
        structure(24, 161, 800, 20, 12),
        structure(25, 5, 3000, 20, 999, DELREC="D"),
    ],
    "UNIT": [Row({"UNIT_ID": 31, "SITE_ID": 23, "UNIT_NUM": "A", "UPDATED": THEN})],
    "OLD_ADDRESS": [Row({"OLDADD_ID": 41, "SITE_ID": 21, "BOX": "A215", "PHONE_NUM": 3045550100, "SOURCE": "E"})],
    "SITE_PICTURE": [Row({"PICTURE_ID": 51, "SITE_ID": 21, "FILE_NAME": "21.jpg"})],
    "EMERGENCY_ZONE": [Row({"ESN": 12, "ESA_FIRE": 61, "ESA_PSAP": 62, "CNTY_ID": 54039}, shapely.box(X - 99, Y - 99, X + 2000, Y + 999))],
    "AGENCY": [Row({"AGENCY_ID": 61, "AGENCY_NAM": "Alder Fire", "AGENCY_TYP": 2})],
    "UNNAMED_ROAD": [Row({"UNROAD_ID": 71, "UNROAD_TYP": 14, "CNTY_ID": 54039}, line((9, 0), (9, -80)))],
    "MSAG_LLC": [Row({"MSAG_ID": 7, "LLC_NAME": "ALDER"})],
}  # fmt: skip


@pytest.fixture
def download(tmp_path):
    (folder := tmp_path / "download").mkdir()
    layouts = LAYOUTS | {"MSAG_LLC": Layout("MSAG_LLC", fields("MSAG_ID:N10 LLC_NAME:C30"))}
    with (
        writing(folder),
        ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(str(folder)) as out,
    ):
        for name, rows in TABLES.items():
            write_table(
                out,
                layouts[name],
                rows,
                spatial_reference("EPSG:26917"),
                ["ENCODING=UTF-8"],
                no_progress,
            )
    (folder / "21.jpg").write_bytes(b"picture")
    return folder


def tables(folder):
    files = {name: folder / f"{name}.shp" for name in TABLES}
    return {n: stored_rows(f if f.exists() else f.with_suffix(".dbf")) for n, f in files.items()}


def by_id(rows, key, *names):
    return {row[key]: tuple(row.get(name) for name in names) for row in rows}


def in_order(found):
    return {
        name: sorted(rows, key=lambda row: sorted(map(str, row.items())))
        for name, rows in found.items()
    }


def send(run, source, folder, **more):
    names = {
        "ROADS": "STREET",
        "ADDRESSES": "SITE",
        "ZONES": "EMERGENCY_ZONE",
        "DRIVEWAYS": "UNNAMED_ROAD",
    }
    form = "{0}/{1}.shp" if source.is_dir() else "{0}|layername={1}"
    layers = {key: form.format(source, name) for key, name in names.items()}
    run("exportwv", **(layers | more), COUNTY="Kanawha", OUTPUT=folder)
    return tables(folder)


def test_a_download_survives_import_and_export_unchanged(run, download, tmp_path):
    archive = shutil.make_archive(tmp_path / "county", "zip", tmp_path, "download")
    run("importwv", INPUT=archive, OUTPUT=(copy := tmp_path / "county.gpkg"))
    assert in_order(send(run, copy, tmp_path / "back")) == in_order(tables(download))
    assert (tmp_path / "back/PHOTOS/21.jpg").read_bytes() == b"picture"
    with pytest.raises(QgsProcessingException, match="exists already"):
        run("importwv", INPUT=archive, OUTPUT=copy)


def test_a_delivery_survives_import_and_export_unchanged(town_gui, run, tmp_path):
    layers = town_gui.office.workspace.layers
    own = dict(zip(("ROADS", "ADDRESSES", "ZONES", "DRIVEWAYS"), map(layers.get, Kind)))
    run("exportwv", **own, COUNTY="54039", OUTPUT=(first := tmp_path / "first"))
    run("importwv", INPUT=first / "STREET.shp", OUTPUT=(copy := tmp_path / "copy.gpkg"))
    before = in_order(tables(first))
    assert len(before["SITE"]) > 50
    assert in_order(send(run, copy, tmp_path / "second")) == before


def test_shapefiles_edited_in_place_keep_their_ids(run, download, tmp_path):
    with open_dataset(download / "STREET.shp", update=True) as dataset:
        layer = dataset.GetLayer(0)
        renamed, whole = layer.GetFeature(3), layer.GetFeature(0)
        renamed["LABEL"] = "Ash Lane"
        layer.SetFeature(renamed)
        for store, ends in ((layer.SetFeature, (0, 250)), (layer.CreateFeature, (250, 500))):
            whole.SetGeometry(ogr.CreateGeometryFromWkt(line((ends[0], 0), (ends[1], 0)).wkt))
            store(whole)
    back = send(run, download, tmp_path / "back")
    assert by_id(back["STREET"], "STREET_ID", "LABEL_ID", "SPLIT_FLAG", "FLIP_FLAG", "DELREC") == {
        11: (1, "S", None, None), -1: (1, "S", None, None), 12: (-1, None, None, None),
        13: (2, None, "F", None), 14: (-2, None, None, None), 15: (3, None, None, "D"),
    }  # fmt: skip
    assert by_id(back["SITE"], "SITE_ID", "STREET_ID")[22] == (-1,)
    assert back["STREET_NAME"][:4] == tables(download)["STREET_NAME"]
    with pytest.raises(QgsProcessingException, match="one of the files being read"):
        send(run, download, download)


def test_a_filtered_layer_deletes_nothing(run, download, tmp_path):
    run("importwv", INPUT=download / "SITE.shp", OUTPUT=(copy := tmp_path / "county.gpkg"))
    sites = QgsVectorLayer(f"{copy}|layername=SITE", "SITE")
    sites.setSubsetString("SITE_ID = 21")
    back = send(run, copy, tmp_path / "back", ADDRESSES=sites)
    assert by_id(back["SITE"], "SITE_ID", "DELREC") == {21: (None,)}


def test_what_is_no_download_is_refused(run, tmp_path):
    (file := tmp_path / "notes.zip").write_text("notes")
    for source, words in ((file, "Cannot read"), (tmp_path, "no STREET_NAME")):
        with pytest.raises(QgsProcessingException, match=words):
            run("importwv", INPUT=source, OUTPUT=tmp_path / "county.gpkg")
    assert not (tmp_path / "county.gpkg").exists()


def test_opened_edited_and_sent_back_in_the_window(gui, download, tmp_path):
    gui.choose("Open a West Virginia download")
    gui.dialog().source.setFilePath(str(download / "STREET.shp"))
    gui.dialog().path.setFilePath(str(tmp_path / "county.gpkg"))
    gui.press("Open")
    gui.wait(lambda: gui.office.is_ready)
    workspace = gui.office.workspace
    place, streets, sites = workspace.district, *map(workspace.layer, (Kind.ROADS, Kind.SITES))
    fids = {int(each.uid): each.fid for each in (*place.segments, *place.sites)}
    assert (place.sites[fids[21]].address, place.sites[fids[21]].community) == (
        "19½ PINE RD",
        "ALDER",
    )
    assert place.segments[fids[13]].range_on("L") == (99, 1)

    gui.canvas.setDestinationCrs(streets.crs())
    gui.press("Assign")
    spot = gui.office.map.projector.xy(QgsPointXY(X + 900, Y - 20))
    gui.look_at(spot)
    gui.settle()
    gui.click(spot)
    turned = {"left_from": 100, "left_to": 2, "right_from": 99, "right_to": 1}
    edits = (
        Edit(Kind.ROADS, fids[14], {"name": "Fir Ln", **turned}),
        Edit(Kind.ROADS, fids[15], {"status": "in effect"}),
        Edit(Kind.SITES, fids[23], {"status": "retired"}),
    )
    workspace.apply(Plan("Edit", edits))
    sites.deleteFeature(fids[24])
    streets.selectByIds([fids[11]])
    streets.splitFeatures(QgsLineString([X + 250] * 2, [Y - 9, Y + 9]), False, False)
    streets.changeGeometry(fids[13], QgsGeometry.fromWkt(line((0, 0), (0, 300)).wkt))
    workspace.sync()
    workspace.apply(
        Plan(
            "Flip",
            (
                Edit(
                    Kind.ROADS,
                    fids[13],
                    {"left_from": 2, "left_to": 100, "right_from": 1, "right_to": 99},
                ),
            ),
        )
    )
    workspace.save()

    gui.choose("West Virginia's delivery")
    dialog = gui.dialog()
    dialog.asked["path"].setFilePath(str(tmp_path / "back"))
    gui.press("Export")
    gui.wait(lambda: dialog.table.isVisible() or dialog.problem.text())
    assert "SITE 24" in [each.subject for each in dialog.prepared.omissions]
    gui.press("Continue anyway")
    gui.wait(lambda: not gui.dialogs())

    back = tables(tmp_path / "back")
    names = "LABEL_ID L_FROM_ADD FLIP_FLAG SPLIT_FLAG DELREC UPDATED".split()
    assert by_id(back["STREET"], "STREET_ID", *names) == {
        11: (1, 1, None, "S", None, TODAY),
        -1: (1, 1, None, "S", None, TODAY),
        12: (1, 101, None, None, None, "2008/09/01"),
        13: (2, 2, None, None, None, TODAY),
        14: (4, 2, "F", None, None, TODAY),
        15: (3, 101, None, None, None, TODAY),
    }
    assert back["STREET_NAME"] == tables(download)["STREET_NAME"]
    joins = {
        (j["STREET_ID"], j["NAME_ID"]): (j["NAME_ORDER"], j.get("HISTORIC"))
        for j in back["STREET_NAME_JOIN"]
    }
    assert (joins[14, 3], joins[14, 4], joins[-1, 4]) == (("S", 1), ("P", 0), ("S", None))
    found = by_id(back["SITE"], "SITE_ID", "STREET_ID", "SIDE", "DELREC", "MSAG_LLC")
    assert {found.pop(21)[0], found.pop(22)[0]} == {11, -1}
    assert found == {
        23: (12, "L", "D", None), 24: (12, "L", "D", None), 25: (999, "L", "D", None),
        -1: (12, "R", None, 7),
    }  # fmt: skip
    assert by_id(back["UNIT"], "UNIT_ID", "SITE_ID", "DELREC") == {31: (23, "D"), -1: (-1, None)}


def add_units(path, *rows):
    with open_dataset(path, update=True) as dataset:
        for row in rows:
            dataset.ExecuteSQL(
                f"INSERT INTO UNIT (UNIT_ID, SITE_ID, UNIT_NUM, DELREC) VALUES {row}"
            )


@pytest.fixture
def in_place(gui, download):
    layers = [QgsVectorLayer(str(download / f"{name}.shp"), name) for name in ("STREET", "SITE")]
    return open_layers(gui, *layers, standard="west-virginia")


def test_the_units_of_the_table_reach_nena_and_the_papers(run, download, tmp_path):
    run("importwv", INPUT=download / "SITE.shp", OUTPUT=(copy := tmp_path / "county.gpkg"))
    add_units(copy, (32, 23, "B", ""), (33, 23, "C", "D"), (34, 23, "", ""), (35, 25, "Z", ""))
    given = {"ROADS": f"{copy}|layername=STREET", "ADDRESSES": f"{copy}|layername=SITE"}
    run("exportnena", **given, AGENCY="a.org", COUNTRY="US", STATE="WV", OUTPUT=tmp_path / "n.gpkg")
    with open_dataset(tmp_path / "n.gpkg") as dataset:
        points = dataset.GetLayerByName("SiteStructureAddressPoint")
        units = {
            p["NGUID"].split(":")[-2]: (p["Add_Number"], p["UnitValue"])
            for p in points
            if p["UnitValue"]
        }
    assert units == {"23-A": (151, "A"), "23-B": (151, "B")}

    day = (date.today() + timedelta(90)).isoformat()
    run("letters", **given, EFFECTIVE=day, RESIDENTS=True, OUTPUT=tmp_path / "letters.pdf")
    first, second = (page for page in pages_of(tmp_path / "letters.pdf") if "151" in page)
    assert "Unit A" in first and "Unit B" in second
    run("conversion", **given, SHEETS="csv", OUTPUT=tmp_path / "package")
    listed = (tmp_path / "package/2-old-to-new-addresses.csv").read_text("utf-8-sig")
    assert listed.count("151 ") == 3


def test_the_nena_dialog_sends_the_units_of_shapefiles(gui, in_place, tmp_path):
    gui.choose("NENA")
    dialog = gui.dialog()
    dialog.asked["agency"].setText("a.org")
    dialog.asked["state"].setText("WV")
    dialog.asked["path"].setFilePath(str(tmp_path / "n.gpkg"))
    gui.press("Export")
    gui.wait(lambda: dialog.table.isVisible() or dialog.problem.text())
    gui.press("Continue anyway")
    gui.wait(lambda: not gui.dialogs())
    points = stored_rows(tmp_path / "n.gpkg", "SiteStructureAddressPoint")
    assert [(p["Add_Number"], p["UnitValue"]) for p in points if p.get("UnitValue")] == [(151, "A")]


def test_deletions_and_splits_in_the_downloaded_shapefiles_are_flagged(
    gui, run, in_place, download, tmp_path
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
    new = min(row["STREET_ID"] for row in stored_rows(download / "STREET.shp"))
    back = send(run, download, tmp_path / "back")
    assert by_id(back["STREET"], "STREET_ID", "SPLIT_FLAG", "DELREC") == {
        11: ("S", None), new: ("S", None), 12: (None, None),
        13: (None, None), 14: (None, "D"), 15: (None, "D"),
    }  # fmt: skip
    assert by_id(back["SITE"], "SITE_ID", "DELREC", "ADDRESS_NU")[23] == ("D", 151)
    assert by_id(back["UNIT"], "UNIT_ID", "DELREC") == {31: ("D",)}
