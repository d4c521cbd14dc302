"""The layer alone says what is in force, in the office's own words, and which feature is which."""

import shutil
from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import QgsField, QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtCore import QMetaType
from shapely import Point

from civic_addressing.core.district.details import MissingFields
from civic_addressing.core.editing.addresses.units import add_units
from civic_addressing.core.errors import AddressingError, Cancelled
from civic_addressing.core.layers.project.layer_guessing import guess_settings
from civic_addressing.core.layers.workspace.adding_fields import USUAL_ROLES, add_fields
from civic_addressing.core.model.features import RETIRED, Kind
from civic_addressing.core.review import decisions
from civic_addressing.ui.common.widgets import choose

from support.arcgis_service import FeatureService
from support.layers import layer_file, rows_of
from support.outside_edits import SitesFile
from support.workspaces import (
    OLD,
    ROADS,
    add_house,
    assert_history_matches,
    change,
    edit_in_form,
    history_of,
    in_force,
    make_office,
    open_workspace,
    site_numbered,
)

SENDER = {"AGENCY": "example.org", "COUNTRY": "US", "STATE": "ME"}


@pytest.fixture
def roads(project, tmp_path):
    return project.addMapLayer(
        layer_file(tmp_path / "roads.gpkg", "LineString", {"road_name": str}, ROADS)
    )


@pytest.fixture
def sites(project, tmp_path, roads):
    """Makes the address layer: 19, 39, 59 and so on, with these statuses."""

    def make(*statuses, name="sites.gpkg"):
        rows = [(Point(100 * n, 20), 20 * n - 1, "Pine Rd", s) for n, s in enumerate(statuses, 1)]
        fields = {"house_num": int, "road_name": str, "status": str}
        return project.addMapLayer(layer_file(tmp_path / name, "Point", fields, rows))

    return make


@pytest.fixture
def delivered(run, tmp_path, roads):
    def export(addresses, **more):
        run(
            "exportnena",
            ROADS=roads,
            ADDRESSES=addresses,
            **SENDER,
            **more,
            OUTPUT=tmp_path / "n.gpkg",
        )
        rows = rows_of(f"{tmp_path}/n.gpkg|layername=SiteStructureAddressPoint")
        return sorted(row["Add_Number"] for row in rows)

    return export


def guessed(project):
    return open_workspace(replace(guess_settings(project), standard={"extends": "nova-scotia"}))


def retire(office, number):
    office.apply(decisions.retire(office.district, [site_numbered(office, number)], "Al"))


def set_up(gui):
    gui.press("Use these layers")
    gui.wait(lambda: gui.office.is_ready)
    return gui.office.workspace


@pytest.mark.parametrize("word", ["Retired", "DEMOLISHED", "Inactive", " inactive", "Pending"])
@pytest.mark.parametrize("others", ["Active", "Verified", None])
def test_a_usual_word_keeps_an_address_out_of_a_delivery(sites, delivered, word, others):
    assert delivered(sites(others, word, others, others)) == [19, 59, 79]


def test_the_last_rows_count_as_the_first_do(sites, project):
    sites(*[None] * 3100, "Torn down", "Standing")
    assert guess_settings(project).fields["sites"]["status"] == "status"


@pytest.mark.parametrize("words", [("Public", "Private"), ("M", "U")])
def test_a_status_of_another_kind_is_left_alone(sites, delivered, project, words):
    assert delivered(sites(*words)) == [19, 39]
    office = guessed(project)
    add_fields(office, USUAL_ROLES)
    retire(office, 39)
    office.save()
    assert SitesFile(office).rows("status", "civic_stat") == [
        (19, words[0], "in effect"),
        (39, words[1], RETIRED),
    ]
    office.close()


def test_an_algorithm_stops_at_an_unknown_word_and_takes_its_meaning(sites, delivered):
    layer = sites("Active", "Torn down", "Active")
    with pytest.raises(QgsProcessingException, match=r"status “Torn down”.*STATUSES"):
        delivered(layer)
    assert delivered(layer, STATUSES="torn down = Retired") == [19, 59]
    with pytest.raises(QgsProcessingException, match="Cannot read “Torn down=gone” in STATUSES"):
        delivered(layer, STATUSES="Torn down=gone")


def test_set_up_asks_once_past_a_filter_and_algorithms_see_the_answer(
    gui, sites, delivered, project, tmp_path
):
    sites("Active", "Torn down", "Active").setSubsetString("status = 'Active'")
    gui.press("Assign")
    gui.press("Use these layers")
    assert "Choose what the status “Torn down” means" in gui.dialog().problem.text()
    choose(gui.dialog().statuses[Kind.SITES].boxes["Torn down"], RETIRED)
    assert in_force(set_up(gui)) == ["19 Pine Rd", "59 Pine Rd"]
    project.writeEntry("CivicAddressing", "settings", "")
    assert delivered(str(tmp_path / "sites.gpkg")) == [19, 59]


def test_the_offices_own_words_are_written(sites, project):
    sites("ACTIVE", "DEMOLISHED", "Verified", "ACTIVE")
    office = guessed(project)
    add_fields(office, USUAL_ROLES)
    add_house(office, 800)
    retire(office, 19)
    change(office, 59, name="Fir Rd")
    office.apply(decisions.reinstate(office.district, [site_numbered(office, 39)], "Al"))
    office.save()
    assert SitesFile(office).rows("status") == [
        (19, "DEMOLISHED"), (39, "ACTIVE"), (59, "Verified"), (79, "ACTIVE"), (159, "ACTIVE"),
    ]  # fmt: skip
    office.close()


def test_typing_another_word_brings_no_retired_address_back(sites, project, delivered):
    layer = sites("Active", "Retired", "Active", "Active", "Active")
    office = guessed(project)
    for number in (19, 59, 79):
        edit_in_form(office, Kind.SITES, site_numbered(office, number).fid, "status", "Verified")
    office.save()
    office.close()
    assert delivered(layer) == [19, 59, 79, 99]


def test_a_copy_without_its_book_stops_the_plugin_and_still_tells_the_truth(
    gui, project, tmp_path, run
):
    office = open_workspace(make_office(tmp_path, "shapefiles", review=True))
    retire(office, 39)
    add_house(office, 400)
    office.save()
    office.close()
    project.clear()
    (book := Path(office.settings.book)).unlink()
    project.read(str(tmp_path / "office.qgs"))
    assert not gui.office.has_workspace and f"{book} is missing" in gui.iface.messages()
    layers = {
        "ROADS": project.mapLayersByName("roads")[0],
        "ADDRESSES": project.mapLayersByName("sites")[0],
    }
    with pytest.raises(QgsProcessingException, match="is missing"):
        run("check", **layers)
    assert not book.exists()
    gui.press("Settings…")
    assert gui.dialog().no_book.isVisible()
    gui.press("OK")
    gui.wait(lambda: gui.office.is_ready)
    assert in_force(gui.office.workspace) == ["19 Pine Rd", "99 Pine Rd"]


def test_a_book_that_goes_missing_is_not_made_again_by_a_save(project, tmp_path):
    office = open_workspace(make_office(tmp_path, "shapefiles"))
    add_house(office, 400)
    Path(office.settings.book).unlink()
    with pytest.raises(AddressingError, match="is missing"):
        office.save()
    assert not Path(office.settings.book).exists() and SitesFile(office).rows() == [19, 39, 99]
    office.close()


def test_a_renamed_shapefile_delivers_nothing_retired(project, tmp_path, run):
    office = open_workspace(make_office(tmp_path, "shapefiles"))
    retire(office, 39)
    office.save()
    office.close()
    (copy := tmp_path / "copy").mkdir()
    for part in tmp_path.glob("*.[sdpc][hbrp]?"):
        shutil.copy(part, copy / part.name.replace("sites", "points"))
    project.clear()
    run(
        "exportnena",
        ROADS=copy / "roads.shp",
        ADDRESSES=copy / "points.shp",
        **SENDER,
        OUTPUT=copy / "n.gpkg",
    )
    rows = rows_of(f"{copy}/n.gpkg|layername=SiteStructureAddressPoint")
    assert [row["Add_Number"] for row in rows] == [19, 99]


def test_each_town_in_one_geopackage_has_a_book_of_its_own(project, tmp_path, roads, delivered):
    fields = {"site_id": int, "house_num": int, "road_name": str}
    for town, y in (("alder", 20), ("birch", 30_000)):
        layer_file(tmp_path / f"{town}.gpkg", "Point", fields, [(Point(200, y), 1, 39, "Pine Rd")])
        mode = "update" if town == "birch" else None
        gdal.VectorTranslate(
            str(tmp_path / "towns.gpkg"), str(tmp_path / f"{town}.gpkg"), accessMode=mode
        ).Close()
    books = []
    for town in ("alder", "birch"):
        layer = project.addMapLayer(
            QgsVectorLayer(f"{tmp_path}/towns.gpkg|layername={town}", "sites")
        )
        office = guessed(project)
        books.append(Path(office.settings.book).name)
        if town == "alder":
            add_fields(office, USUAL_ROLES)
            later = date.today() + timedelta(9)
            office.apply(
                decisions.retire(office.district, [site_numbered(office, 39)], "Al", later)
            )
            office.save()
            assert delivered(f"{tmp_path}/towns.gpkg|layername=birch") == [39]
        else:
            assert in_force(office, later) == ["39 Pine Rd"] and history_of(office) == []
        office.close()
        project.removeMapLayer(layer)
    assert books == ["towns.civic.gpkg", "towns.birch.civic.gpkg"]


def test_a_virtual_field_is_not_taken_for_the_id(sites, project):
    layer = sites(None, None)
    layer.addExpressionField("uuid()", QgsField("uuid", QMetaType.Type.QString))
    office = guessed(project)
    with pytest.raises(MissingFields, match=r"addresses \(unique ID\)"):
        retire(office, 39)
    add_fields(office, USUAL_ROLES)
    retire(office, 39)
    office.save()
    office.load(in_background=False)
    assert office.roles(Kind.SITES)["uid"] == "civic_uuid" and in_force(office) == ["19 Pine Rd"]
    office.close()


def test_the_history_names_the_id_that_an_arcgis_server_gave(project, roads):
    rows = [(Point(100, 20), 19, "Pine Rd")]
    with FeatureService({"house_num": int, "road_name": str}, rows) as service:
        project.addMapLayer(service.layer())
        office = guessed(project)
        invented = add_house(office, 400).uid
        office.save()
        ((entry,),) = assert_history_matches(office)
        assert invented != entry.uid == site_numbered(office, 79).uid and not entry.is_outside
        assert entry.uid in str(service.features)
        office.close()


def test_a_decision_is_refused_for_an_id_that_two_rows_have(project, tmp_path):
    office = open_workspace(make_office(tmp_path, "geopackages"))
    SitesFile(office).sql("UPDATE sites SET uuid = 'same' WHERE house_num < 50")
    office.catch_up()
    with pytest.raises(AddressingError, match="19 Pine Rd and 39 Pine Rd have the same unique ID"):
        retire(office, 39)
    office.close()


@pytest.mark.parametrize("suffix", ["shp", "gpkg", "geojson"])
def test_set_up_adds_the_fields_in_its_one_confirmation(gui, project, tmp_path, roads, suffix):
    rows = [(Point(x, 20), x // 5 - 1, "Pine Rd") for x in (100, 200, 500)]
    path = tmp_path / f"sites.{suffix}"
    project.addMapLayer(layer_file(path, "Point", {"house_num": int, "road_name": str}, rows))
    gui.press("Assign")
    assert gui.dialog().add_fields[Kind.SITES].text().endswith("unique ID, status, unit")
    office = set_up(gui)
    saved = rows_of(path)
    assert len({row["uuid"] for row in saved}) == 3 and not office.has_unsaved
    assert {(row["status"], row["unit"]) for row in saved} == {("in effect", None)}
    assert history_of(office) == [] and not gui.dialogs()
    add_house(office, 400)
    office.save()
    assert rows_of(path)[-1]["status"] == "in effect"


def test_an_action_that_needs_a_declined_field_offers_it_before_its_form(gui, project, tmp_path):
    gui.office.set_up(make_office(tmp_path, "bare shapefiles"), False)
    office = gui.office.workspace
    gui.canvas.setDestinationCrs(project.crs())
    change(office, 19, number=21)
    site = site_numbered(office, 39)
    gui.look_at((site.x, site.y))
    gui.choose("Retire…", (site.x, site.y))
    assert not gui.dialogs() and "addresses (unique ID, status)" in gui.iface.messages()
    gui.press("Add the fields", gui.iface.messageBar())
    gui.press("Retire")
    office.save()
    assert SitesFile(office).rows("status") == [(21, "in effect"), (39, RETIRED), (99, "in effect")]


def test_without_the_fields_nothing_is_kept_behind_the_layers_back(project, tmp_path):
    office = open_workspace(make_office(tmp_path, "bare shapefiles"))
    with pytest.raises(MissingFields, match="unit"):
        office.apply(
            add_units(office.district, site_numbered(office, 19), [("1", 1), ("1", 2)], "Apt")
        )
    with pytest.raises(MissingFields, match="unique ID"):
        change(office, 19, building_name="Mill")
    with pytest.raises(MissingFields, match="roads"):
        office.setup.set_review(True)
    assert in_force(office) == OLD and not office.has_unsaved
    office.close()


def test_adding_the_fields_can_be_cancelled_and_done_again(project, tmp_path):
    office = open_workspace(make_office(tmp_path, "bare geopackages"))

    def cancel_at_the_roads(share):
        if share >= 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        add_fields(office, USUAL_ROLES, cancel_at_the_roads)
    add_fields(office, USUAL_ROLES)
    assert office.layer(Kind.SITES).fields().names()[-4:] == ["remark", "uuid", "status", "unit"]
    assert all(office.district.segments.column("uid")) and history_of(office) == []
    office.close()
