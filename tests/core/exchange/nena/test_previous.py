"""Ids and dates from one export to the next, in every format."""

import zipfile
from datetime import datetime

import pytest
import shapely

from civic_addressing.core.errors import AddressingError
from civic_addressing.core.exchange.nena import layers, model
from civic_addressing.core.exchange.nena.previous import earlier_rows, require_submission
from civic_addressing.core.exchange.nena.sender import Sender
from civic_addressing.core.exchange.nena.submission import Options
from civic_addressing.core.model.features import Zone
from civic_addressing.core.progress import no_progress

from support.districts import district, house, ranged
from support.exports import original_values
from support.nena import prepare_nena

ZONE = Zone(
    0, shapely.Point(0, 0).buffer(900).difference(shapely.box(0, 50, 90, 90)), fire="Alder Fire"
)


@pytest.fixture
def export_in(monkeypatch):
    """Exports as if in some year. Returns each layer's years of DateUpdate, by NGUID."""

    def run(year, path, name="Pine Rd", numbers=(1, 3, 5, 5), version="2", previous=None):
        class Clock(datetime):
            @classmethod
            def now(cls, zone=None):
                return datetime(year, 6, 1, tzinfo=zone)

        monkeypatch.setattr(layers, "datetime", Clock)
        roads = [ranged(name, (0, 0), (500, 0), 1, 100, alias="Route 9")]
        place = district(roads, [house(n, 30, 9, name) for n in numbers], zones=[ZONE])
        sender, options = (
            Sender("a.org", "US", "ME", version=version),
            Options(previous=previous or path),
        )
        prepare_nena(original_values(place, 4326), sender, options).write(path, no_progress)
        return {
            nguid: int(row.values["DateUpdate"][:4])
            for layer in model.INDICATORS
            for nguid, row in earlier_rows(path, layer).items()
        }

    return run


@pytest.mark.parametrize("version", ["3", "2"])
@pytest.mark.parametrize("name", ["a.gpkg", "a.gdb", "a.gpkg.zip", "a.gdb.zip", "a.zip"])
def test_an_unchanged_row_keeps_its_id_and_date(tmp_path, export_in, name, version):
    path = tmp_path / name
    first = export_in(2020, path, version=version)
    assert len(first) == (8 if version == "2" else 7) and set(first.values()) == {2020}
    assert export_in(2021, path, "PINE ROAD", version=version) == first
    changed = export_in(2022, path, numbers=(1, 7, 5, 5), version=version)
    assert changed.keys() == first.keys() and sorted(changed.values())[-2:] == [2020, 2022]
    assert [file.name for file in tmp_path.iterdir()] == [name]


def test_stacked_points_keep_their_ids_when_respelt_or_renamed(tmp_path, export_in):
    first = export_in(2020, tmp_path / "a.gpkg")
    assert export_in(2020, tmp_path / "b.gpkg", "PINE ROAD") == first
    renamed = export_in(2021, tmp_path / "c.gdb", "Oak St", previous=tmp_path / "a.gpkg")
    assert renamed.keys() == first.keys()


def test_a_zip_holds_the_geodatabase_under_its_own_name(tmp_path, export_in):
    export_in(2020, tmp_path / "county.gdb.zip")
    with zipfile.ZipFile(tmp_path / "county.gdb.zip") as archive:
        assert {name.partition("/")[0] for name in archive.namelist()} == {"county.gdb"}


def test_a_folder_that_is_not_an_export_is_neither_replaced_nor_read(tmp_path, export_in):
    (folder := tmp_path / "own.gdb").mkdir()
    (folder / "notes.txt").write_text("mine")
    with pytest.raises(AddressingError, match="not made by this export"):
        export_in(2020, folder)
    with pytest.raises(AddressingError, match="not a NENA export"):
        require_submission(folder)
    assert [file.name for file in folder.iterdir()] == ["notes.txt"]
