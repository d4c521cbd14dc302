"""Settings and books that are newer, damaged, moved or changed."""

import sqlite3
from contextlib import closing

import pytest

from civic_addressing.core.errors import AddressingError
from civic_addressing.core.layers.project.settings import read_settings

from support.workspaces import STORES, change, history_of, make_office, open_workspace


@pytest.mark.parametrize("store", STORES)
def test_a_newer_book_is_refused_untouched(gui, project, tmp_path, store):
    office = open_workspace(make_office(tmp_path, store))
    change(office, 19, number=21)
    office.save()
    office.close()
    path = tmp_path / office.settings.book
    project.clear()
    with closing(sqlite3.connect(path)) as file, file:
        file.execute("UPDATE civic_meta SET format = format + 1")
        before = list(file.iterdump())
    project.read(str(tmp_path / "office.qgs"))
    assert not gui.office.has_workspace and "newer version" in gui.iface.messages()
    project.clear()
    with closing(sqlite3.connect(path)) as file:
        assert list(file.iterdump()) == before


@pytest.mark.parametrize(
    ("stored", "reason"),
    [
        ('{"format": 99, "more": 1}', "newer version"),
        ("{", "damaged"),
        ('{"format": 1, "layers": 3}', "damaged"),
        ('{"format": 1, "layers": {"rivers": "a"}}', "damaged"),
    ],
)
def test_newer_or_damaged_settings_are_refused_untouched(gui, project, tmp_path, stored, reason):
    settings = make_office(tmp_path)
    project.writeEntry("CivicAddressing", "settings", stored)
    gui.press("Assign")
    assert not gui.office.has_workspace and reason in gui.iface.messages()
    with pytest.raises(AddressingError, match=reason):
        gui.office.set_up(settings)
    assert project.readEntry("CivicAddressing", "settings")[0] == stored


def test_a_project_saved_in_another_folder_keeps_its_book(project, tmp_path):
    office = open_workspace(make_office(tmp_path, "shapefiles"))
    change(office, 19, number=21)
    office.save()
    (tmp_path / "projects").mkdir()
    assert project.write(str(tmp_path / "projects/office.qgz"))
    office.close()
    assert project.read(str(tmp_path / "projects/office.qgz"))
    office = open_workspace(read_settings(project))
    assert history_of(office) == [("changed", "19 Pine Rd", "21 Pine Rd")]
    office.close()


def test_history_that_waits_outlasts_a_change_of_settings(project, tmp_path):
    office = open_workspace(make_office(tmp_path, "shapefiles"))
    change(office, 19, number=21)
    office.save()
    with closing(sqlite3.connect(office.settings.book)) as file:
        file.execute(
            "CREATE TRIGGER full BEFORE INSERT ON civic_history BEGIN SELECT RAISE(FAIL, 'full'); END"
        )
        change(office, 39, number=41)
        with pytest.raises(AddressingError):
            office.save()
        file.execute("DROP TRIGGER full")
    change(office, 99, number=101)
    office.close()
    office = open_workspace(office.settings)
    office.save()
    assert [new for _, _, new in history_of(office)] == ["21 Pine Rd", "41 Pine Rd", "101 Pine Rd"]
    office.close()
