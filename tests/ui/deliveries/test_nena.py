"""The NENA export, from the menu."""

import pytest
import shapely
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import Qt

from civic_addressing.core.editing.addresses.units import add_units
from civic_addressing.core.editing.roads.new_road import NewRoad, add_roads
from civic_addressing.core.exchange.nena import model
from civic_addressing.core.exchange.nena.sender import Sender
from civic_addressing.core.exchange.nena.submission import COLUMNS
from civic_addressing.core.progress import no_progress
from civic_addressing.ui.deliveries.layer_readers import originals_reader

from support.districts import house
from support.exports import stored_rows
from support.layers import layer_file, open_layers
from support.nena import PINE, ROADS, SITES, export, prepare_nena
from support.workspaces import add_house, site_numbered, to_workspace_plane


def test_the_menu_exports_the_town(town_gui, tmp_path):
    town_gui.choose("NENA")
    dialog = town_gui.dialog()
    town_gui.press("Export")
    assert "domain name" in dialog.problem.text()
    town_gui.key("example.org", dialog.asked["agency"])
    dialog.asked["state"].setText("on")
    assert dialog.asked["country"].currentData() == "CA"
    dialog.asked["state"].clear()
    town_gui.key("me", dialog.asked["state"])
    town_gui.press("Export")
    town_gui.wait(dialog.table.isVisible)
    town_gui.press("Continue anyway")
    town_gui.wait(lambda: not town_gui.dialogs())
    points = stored_rows(tmp_path / "ng911.gpkg", SITES)
    uids = set(town_gui.office.district.sites.column("uid"))
    assert len(points) > 50 and {point["NGUID"].split(":")[5] for point in points} <= uids


@pytest.mark.parametrize("version", ["3", "2"])
def test_what_is_added_to_nenas_own_layers_is_saved_and_delivered(gui, tmp_path, version):
    path, out = tmp_path / "first.gpkg", tmp_path / "second.gpkg"
    export(
        path,
        [PINE],
        [house(19, 100, 20, "N Pine Rd", unit="Apt 1")],
        version,
        sender={"county": "York"},
    )
    layers = [QgsVectorLayer(f"{path}|layername={name}", name, "ogr") for name in (ROADS, SITES)]
    office = open_layers(gui, *layers)
    add_house(office, 400)
    office.apply(add_units(office.district, site_numbered(office, 19), [("1", 2)], "Ste"))
    lane = shapely.LineString(
        [to_workspace_plane(office, 250, 0), to_workspace_plane(office, 250, -300)]
    )
    office.apply(add_roads(office.district, [NewRoad(lane, "Oak Ln")]))
    for _ in ("unsaved", "saved"):
        read = originals_reader(office, COLUMNS, model.CRS)(office.district, no_progress)
        prepare_nena(read, Sender("example.org", "US", "ME")).write(out, no_progress)
        assert {(r["Add_Number"], r["LSt_Name"], r.get("UnitValue")) for r in stored_rows(out, SITES)} == {
            (19, "PINE", "1"), (19, "PINE", "2"), (79, "PINE", None),
        }  # fmt: skip
        office.save()
    for name in (ROADS, SITES):
        assert [row["DiscrpAgID"] for row in stored_rows(path, name)] == ["example.org"] * 3


def test_agencies_are_entered_once_and_reach_a_zipped_geodatabase(town_gui, tmp_path):
    gui, rows = town_gui, [(shapely.box(0, 0, 900, 900), "County 911")]
    psaps = layer_file(tmp_path / "psaps.gpkg", "Polygon", {"agency": str}, rows)
    gui.office.project.addMapLayer(psaps)
    gui.choose("NENA")
    dialog = gui.dialog()
    dialog.asked["agency"].setText("example.org")
    dialog.asked["state"].setText("ME")
    dialog.asked["psap"].setLayer(psaps)
    dialog.format.setCurrentText("File geodatabase, zipped")
    gui.press("Emergency agencies…", dialog)
    [agencies] = (other for other in gui.dialogs() if other is not dialog)
    [cell] = agencies.tables.agencies.findItems("County 911", Qt.MatchFlag.MatchExactly)
    agencies.tables.agencies.item(cell.row(), 4).setText("psap@example.org")
    gui.press("OK", agencies)
    assert "must be like sip:" in agencies.problem.text()
    agencies.tables.agencies.item(cell.row(), 4).setText("sip:psap@example.org")
    gui.press("OK", agencies)
    gui.press("Export", dialog)
    gui.wait(dialog.table.isVisible)
    gui.press("Continue anyway", dialog)
    gui.wait(lambda: not gui.dialogs())
    [row] = stored_rows(tmp_path / "ng911.gdb.zip", "PsapPolygon")
    assert (row["DsplayName"], row["ServiceURI"]) == ("County 911", "sip:psap@example.org")
    gui.choose("NENA")
    assert gui.dialog().asked["psap"].chosen is psaps
    assert gui.dialog().format.currentData() == ".gdb.zip"
    gui.dialog().reject()
