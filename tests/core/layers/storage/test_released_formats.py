"""Files from every released format still open. tools/format_sample.py makes the samples."""

import json
import shutil

import pytest
from format_sample import every_kind_of_record
from plugin_package import ROOT

from civic_addressing.core.layers.project import settings
from civic_addressing.core.layers.workspace.adding_fields import add_fields
from civic_addressing.core.model.features import Kind
from civic_addressing.core.records import book_file
from civic_addressing.core.records.book import TABLE_NAMES

from support.workspaces import (
    add_house,
    assert_history_matches,
    history_of,
    in_force,
    open_workspace,
    site_numbered,
)

NEWEST = max(book_file.FORMAT, settings.FORMAT)


@pytest.fixture(params=range(1, NEWEST + 1))
def expected(request, tmp_path):
    shutil.unpack_archive(ROOT / f"tests/formats/{request.param}.zip", tmp_path)
    return json.loads((tmp_path / "expected.json").read_text())


def test_every_stored_record_is_read_with_every_value(expected, tmp_path):
    every_kind_of_record()
    file = book_file.BookFile(tmp_path / "records.gpkg")
    types = {name: record_type for record_type, name in TABLE_NAMES.items()}
    assert len(expected["records"]) > 10
    for name, key, values in expected["records"]:
        (record,) = file.read(types[name])
        assert record.key == key and values.items() <= vars(record).items()


def test_todays_records_can_all_be_written_into_an_older_file(expected, tmp_path):
    writes, file = every_kind_of_record(), book_file.BookFile(tmp_path / "records.gpkg")
    file.write(writes)
    assert [record for kind, _ in writes for record in file.read(kind)] == list(writes.values())


def test_a_stored_project_opens_and_can_be_worked_on(expected, project, tmp_path):
    for folder, then in expected["offices"].items():
        assert project.read(str(tmp_path / folder / "office.qgs"))
        office = open_workspace(settings.read_settings(project))
        assert office.settings.review and site_numbered(office, 21).building_name == "Mill"
        assert in_force(office) == then["in_force"] == ["19 Pine Rd", "79 Pine Rd", "99 Pine Rd"]
        assert history_of(office) == list(map(tuple, then["story"]))
        if office.unmoved(Kind.SITES).roles:
            add_fields(office, {Kind.SITES: (), Kind.ROADS: ("uid", "status")})
            assert in_force(office) == then["in_force"] and history_of(office) == list(
                map(tuple, then["story"])
            )
        add_house(office, 800)
        office.save()
        assert len(assert_history_matches(office)) == 4
        office.close()
        project.clear()
