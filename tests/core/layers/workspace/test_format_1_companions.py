"""The IDs, statuses and units that a companion of format 1 holds move into the layer's own fields."""

import json
import shutil
import sqlite3
from contextlib import closing
from dataclasses import asdict, replace

import pytest
from plugin_package import ROOT
from shapely import Point

from civic_addressing.core.district.details import MissingFields
from civic_addressing.core.layers.project.layer_guessing import guess_settings
from civic_addressing.core.layers.project.settings import read_settings
from civic_addressing.core.layers.workspace.adding_fields import add_fields
from civic_addressing.core.model.features import Kind
from civic_addressing.core.records.book_file import BookFile
from civic_addressing.core.records.layers import FeatureDetails

from support.districts import PLANE
from support.layers import layer_file, rows_of
from support.outside_edits import SitesFile
from support.workspaces import (
    ROADS,
    add_house,
    change,
    edit_in_form,
    history_of,
    in_force,
    open_workspace,
    site_numbered,
)

IN_FORCE = ["19 Pine Rd", "79 Pine Rd", "99 Pine Rd"]
MOVED = [(21, "proposed"), (39, "retired"), (79, "in effect"), (99, "in effect")]


@pytest.fixture
def released(tmp_path):
    """The folder of the released sample whose layers are shapefiles with a companion."""
    shutil.unpack_archive(ROOT / "tests/formats/1.zip", tmp_path)
    return tmp_path / "shapefiles"


def exported(run, folder, roads, addresses):
    sender = {"AGENCY": "example.org", "COUNTRY": "US", "STATE": "ME"}
    run("exportnena", ROADS=roads, ADDRESSES=addresses, **sender, OUTPUT=folder / "nena.gpkg")
    rows = rows_of(f"{folder}/nena.gpkg|layername=SiteStructureAddressPoint")
    return {row["Add_Number"]: row["NGUID"] for row in rows}


def test_the_window_offers_the_move_and_deliveries_are_the_same_after_it(
    gui, project, released, run
):
    paths = released / "roads.shp", released / "sites.shp"
    before = exported(run, released, *paths)
    project.read(str(released / "office.qgs"))
    gui.wait(lambda: gui.office.is_ready)
    told = history_of(gui.office.workspace)
    assert in_force(gui.office.workspace) == IN_FORCE
    assert "addresses (unique ID, status)" in gui.iface.messages()
    gui.press("Add the fields", gui.iface.messageBar())
    office = gui.office.workspace
    assert SitesFile(office).rows("status") == MOVED and history_of(office) == told
    assert in_force(office) == IN_FORCE and site_numbered(office, 21).building_name == "Mill"
    (details,) = BookFile(office.settings.book).read(FeatureDetails)
    assert (details.label, json.loads(details.values)) == ("", {"building_name": "Mill"})
    after = exported(run, released, *paths)
    assert after == before | {99: after[99]}  # it had no ID, and was known by its position
    with closing(sqlite3.connect(office.settings.book)) as book:
        assert book.execute("SELECT format FROM civic_meta").fetchall() == [(2,)]


def test_the_move_holds_though_the_project_is_not_saved(project, released):
    for is_first in (True, False):
        project.read(str(released / "office.qgs"))
        office = open_workspace(read_settings(project))
        if is_first:
            add_fields(office, {Kind.SITES: ()})
        assert in_force(office) == IN_FORCE and office.roles(Kind.SITES)["status"] == "status"
        office.close()
        project.clear()


def test_until_the_move_nothing_is_saved_and_no_edit_is_lost(project, released):
    project.read(str(released / "office.qgs"))
    office = open_workspace(read_settings(project))
    with pytest.raises(MissingFields):
        add_house(office, 800)
    edit_in_form(office, Kind.SITES, site_numbered(office, 39).fid, "number", 41)
    with pytest.raises(MissingFields) as refusal:
        office.save()
    add_fields(office, refusal.value.roles)
    office.save()
    assert (41, "retired") in SitesFile(office).rows("status") and in_force(office) == IN_FORCE
    office.close()


def format_1_office(project, folder, fields, rows, label, xy, **values):
    """An office whose companion holds these values for the feature with this address and place."""
    project.addMapLayer(layer_file(folder / "roads.gpkg", "LineString", {"road_name": str}, ROADS))
    project.addMapLayer(layer_file(folder / "sites.gpkg", "Point", fields, rows))
    settings = replace(guess_settings(project), standard={"extends": "nova-scotia"})
    settings.fields["sites"].pop("status", None)
    project.writeEntry("CivicAddressing", "settings", json.dumps({"format": 1, **asdict(settings)}))
    details = FeatureDetails("sites:a", "sites", "a", label, *PLANE.lonlat(*xy), json.dumps(values))
    BookFile(settings.book).write({(FeatureDetails, details.key): details})
    return open_workspace(read_settings(project))


def test_another_towns_house_does_not_take_the_place_of_a_deleted_one(project, tmp_path):
    fields, rows = {"house_num": int, "road_name": str}, [(Point(200, 30_000), 39, "Pine Rd")]
    office = format_1_office(
        project, tmp_path, fields, rows, "39 Pine Rd", (200, 20), status="retired"
    )
    assert in_force(office) == ["39 Pine Rd"]
    office.close()


def test_a_unit_moves_too(project, tmp_path):
    fields, rows = {"house_num": int, "road_name": str}, [(Point(200, 20), 39, "Pine Rd")]
    values = {"building": "Tower B", "unit": "Apt 2", "floor": "1"}
    office = format_1_office(
        project, tmp_path, fields, rows, "39 Pine Rd, Tower B Apt 2", (200, 20), **values
    )
    add_fields(office, {Kind.SITES: ()})
    assert SitesFile(office).rows("uuid", "building", "unit") == [(39, "a", "Tower B", "Apt 2")]
    assert change(office, 39, number=41).floor == "1"
    office.close()


def test_a_status_field_that_was_passed_over_is_used_and_put_right(project, tmp_path):
    fields = {"house_num": int, "road_name": str, "status": str}
    statuses = ((100, "Active"), (200, "Active"), (300, "Inactive"))
    rows = [(Point(x, 20), x // 5 - 1, "Pine Rd", status) for x, status in statuses]
    office = format_1_office(
        project, tmp_path, fields, rows, "39 Pine Rd", (200, 20), status="retired"
    )
    assert in_force(office) == ["19 Pine Rd"]
    add_fields(office, {Kind.SITES: ()})
    assert SitesFile(office).rows("status") == [(19, "Active"), (39, "Inactive"), (59, "Inactive")]
    assert history_of(office) == []
    office.close()
