"""A failed synchronisation leaves a crew's edits in a copy of field.gpkg, which is read too."""

import shutil
from contextlib import contextmanager

import pytest
from osgeo import ogr

from civic_addressing.core.records.field_work import RoadSign

from support.field_packages import (
    HOUSES,
    assert_nothing_left_to_import,
    export_package,
    import_package,
    phone,
)
from support.field_work import addresses, open_town

MERGIN = "field (conflicted copy, ann v3).gpkg"


@pytest.fixture
def crew(gui, tmp_path):
    open_town(gui, tmp_path, HOUSES)
    return export_package(gui, tmp_path / "out" / "Crew A")


@contextmanager
def failed_sync(folder, name=MERGIN):
    """The phone's edits end up in a copy, and field.gpkg is the server's again."""
    on_server = (folder / "field.gpkg").read_bytes()
    with phone(folder) as device:
        yield device
    (folder / "field.gpkg").rename(folder / name)
    (folder / "field.gpkg").write_bytes(on_server)


@pytest.mark.parametrize("name", [MERGIN, "field.sync-conflict-20260501-091500-ABC.gpkg"])
def test_the_edits_in_both_files_come_back_once(gui, crew, name):
    with phone(crew) as device:
        device.add((300, 20))
    with failed_sync(crew, name) as device:
        device.add((400, 20))
        device.change(19, number="21")
    with phone(crew) as device:
        device.add((700, 20))
    assert import_package(gui, crew.parent)[0] == []
    numbers = sorted(site.number for site in gui.office.district.sites)
    assert numbers == [21, 39, 59, 79, 99, 139]
    assert_nothing_left_to_import(gui, crew)


@pytest.mark.parametrize("together", [True, False])
def test_a_building_that_was_recorded_again_is_asked_about(gui, crew, together):
    with failed_sync(crew) as device:
        device.add((400, 20))
    if not together:
        import_package(gui, crew)
    with phone(crew) as device:
        device.add((402, 23))
    asked, _ = import_package(gui, crew, "The same building")
    assert len(asked) == 1 and len(gui.office.district.sites) == 4


def test_a_unit_in_the_copy_keeps_its_buildings_number(gui, crew):
    with phone(crew) as device:
        device.add((400, 20), unit="Apt 1")
    with failed_sync(crew) as device:
        device.add((402, 24), unit="Apt 2", number="79")
    assert import_package(gui, crew)[0] == []
    assert addresses(gui).keys() >= {"79 Pine Rd, Apt 1", "79 Pine Rd, Apt 2"}


@pytest.mark.parametrize("later", [MERGIN, "field.gpkg"])
def test_the_later_version_of_a_sign_is_kept(gui, crew, later):
    with phone(crew) as device:
        device.add((595, 6), device.signs, legend="OAK")
    shutil.copy(crew / "field.gpkg", crew / MERGIN)
    with ogr.Open(str(crew / later), 1) as dataset:
        dataset.ExecuteSQL("UPDATE signs SET legend = 'OAK LN', recorded = '2999-01-01T09:00:00'")
    import_package(gui, crew)
    assert [sign.legend for sign in gui.office.district.book.all(RoadSign)] == ["OAK LN"]


def test_another_geopackage_is_left_alone_and_a_damaged_copy_is_named(gui, crew):
    shutil.copy(crew / "base.gpkg", crew / "field notes.gpkg")
    assert_nothing_left_to_import(gui, crew)
    (crew / MERGIN).write_bytes((crew / "field.gpkg").read_bytes()[:9000])
    assert MERGIN in import_package(gui, crew)[1]


def test_removing_a_copy_that_was_brought_back_deletes_nothing(gui, crew):
    with failed_sync(crew) as device:
        device.add((400, 20))
        device.add((595, 6), device.signs, legend="OAK")
    import_package(gui, crew)
    (crew / MERGIN).unlink()
    assert_nothing_left_to_import(gui, crew)


def test_what_is_deleted_on_the_phone_after_it_came_back_is_asked_about(gui, crew):
    with phone(crew) as device:
        device.add((400, 20))
        device.add((595, 6), device.signs, legend="OAK")
    import_package(gui, crew)
    with phone(crew) as device:
        assert device.sites.deleteFeature(device.find(79).id())
        assert device.signs.deleteFeatures(device.signs.allFeatureIds())
    asked, _ = import_package(gui, crew, "Retire it", "Take the crew's")
    assert len(asked) == 2 and "no longer has it" in asked[0][0]
    assert [s.number for s in gui.office.district.sites if s.status == "retired"] == [79]
    assert not gui.office.district.book.all(RoadSign)
    assert_nothing_left_to_import(gui, crew)
