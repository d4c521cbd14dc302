"""An office's own PostGIS tables, which are no address book."""

from dataclasses import replace

import pytest
from qgis.core import (
    QgsVectorLayer,
)

from civic_addressing.core.errors import AddressingError
from civic_addressing.core.layers.project.layer_guessing import guess_settings
from civic_addressing.core.layers.reading.postgis_reader import read_columns
from civic_addressing.core.layers.reading.reader import read_table
from civic_addressing.core.model.features import Kind
from civic_addressing.core.progress import no_progress

from support.workspaces import change, open_workspace


def own_tables(team, key_type, keys):
    """Plain PostGIS layers, which are no address book."""
    team.move()
    team.project.clear()
    team.sql(
        f"""CREATE TABLE streets AS SELECT fid, geom, road_name FROM roads;
        CREATE TABLE "Si""tes $1" AS SELECT (ARRAY{keys})[fid]::{key_type} AS fid,
            ST_Force3D(geom)::geometry(PointZ, 26919) AS geom, civic_number::numeric AS "House Num",
            road_name::char(20), nullif('é"' || fid, 'é"2') AS unit FROM addresses;
        ALTER TABLE streets ADD PRIMARY KEY (fid); ALTER TABLE "Si""tes $1" ADD PRIMARY KEY (fid);
        UPDATE "Si""tes $1" SET geom = NULL WHERE "House Num" = 39"""
    )
    for table in ("streets", 'Si\\"tes $1'):
        uri = f'{team.server.uri()} key=fid table="{team.schema}"."{table}" (geom)'
        team.project.addMapLayer(QgsVectorLayer(uri, table, "postgres"))
    team.offices.append(open_workspace(guess_settings(team.project)))
    return team.offices[-1]


@pytest.mark.parametrize(
    ("key_type", "keys", "is_whole"),
    [("integer", [70, 5, 9], True), ("integer", [70, -5, 9], False), ("bigint", [70, 5, 9], False)],
)
def test_a_table_read_in_columns_is_as_qgis_reads_it(team, key_type, keys, is_whole):
    office = own_tables(team, key_type, keys)
    source, projector = office.source(Kind.SITES), office.projector(Kind.SITES)
    assert is_whole == bool(source.table and read_columns(source.table, ["unit"], 3, no_progress))
    slowly = read_table(replace(source, table=None), projector)
    assert repr(sorted(office.district.sites)) == repr(sorted(slowly))
    assert {s.address for s in slowly} == {'19 Pine Rd, é"1', "39 Pine Rd", '99 Pine Rd, é"3'}


def test_points_read_in_columns_get_their_own_numbers(team, run, tmp_path):
    office = own_tables(team, "integer", [70, 5, 9])
    given = {"ROADS": office.layer(Kind.ROADS), "POINTS": office.layer(Kind.SITES)}
    run("number", **given, STANDARD="nova-scotia", OUTPUT=tmp_path / "out.geojson")
    rows = QgsVectorLayer(str(tmp_path / "out.geojson")).getFeatures()
    far = {row["House Num"]: round(row["civic_dist"]) for row in rows if row.hasGeometry()}
    assert far == {19: 100, 99: 500}


def test_a_filter_is_not_read_past_where_qgis_numbers_the_rows_itself(team):
    office = own_tables(team, "bigint", [70, 5, 9])
    layer = office.layer(Kind.SITES)
    office.close()
    assert layer.setSubsetString('"House Num" > 50')
    with pytest.raises(AddressingError, match="cannot be read"):
        open_workspace(office.settings)


def test_a_save_is_not_finished_where_qgis_numbers_the_rows_itself(team):
    office = own_tables(team, "bigint", [70, 5, 9])
    office.close()
    team.offices.append(
        office := open_workspace(replace(office.settings, book=str(team.folder / "c.gpkg")))
    )
    change(office, 19, number=21)
    journal, left = team.folder / "c.gpkg.saving", []
    office.layer(Kind.SITES).beforeCommitChanges.connect(lambda: left.append(journal.read_bytes()))
    office.save()
    journal.write_bytes(left[0])
    with pytest.raises(AddressingError, match="cannot be found again"):
        open_workspace(office.settings)
