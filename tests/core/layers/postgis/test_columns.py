"""An office's own columns and geometry types change nothing in how a PostGIS book behaves."""

import json
import re
from dataclasses import replace
from pathlib import Path

import pytest
from qgis.core import QgsLineString

from civic_addressing.core.editing.roads.renaming import rename_road
from civic_addressing.core.editing.segments.flipping import flip_segments
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.layers import postgis
from civic_addressing.core.layers.postgis.database import Database
from civic_addressing.core.layers.project.settings import Settings
from civic_addressing.core.layers.workspace.postgis_migration import PostgisMigration
from civic_addressing.core.model.features import Kind
from civic_addressing.core.progress import no_progress
from civic_addressing.core.review.history import all_entries
from civic_addressing.core.review.in_force import district_in_force

from support.layers import layer_file
from support.workspaces import (
    HOUSES,
    OLD,
    ROADS,
    add_house,
    in_force,
    make_office,
    open_workspace,
    segment_of,
    to_workspace_plane,
)

AWKWARD = [
    *"site feature line other mine r c name number uid lon lat shape owner_name post_office".split(),
    *("xmin", "ctid", "GEOM2", 'a "b"', "100%", "Mixed Case", "é" * 40, "é" * 40 + "2"),
]


def move(team, columns=(), geometry="LineString"):
    """Layers of the office's own, in which each of `columns` holds its own name."""
    own = dict.fromkeys(columns, str)
    lines, points = ([(*row, *own) for row in rows] for rows in (ROADS, HOUSES))
    roads = layer_file(team.folder / "roads.gpkg", geometry, {"st": str, **own}, lines)
    sites = layer_file(team.folder / "sites.gpkg", "Point", {"no": int, "st": str, **own}, points)
    team.project.addMapLayers([roads, sites])
    settings = Settings(
        {"extends": "nova-scotia"},
        {"roads": roads.id(), "sites": sites.id()},
        {"roads": {"name": "st"}, "sites": {"number": "no", "name": "st"}},
    )
    team.offices.append(
        office := open_workspace(replace(settings, book=str(team.folder / "book.gpkg")))
    )
    team.move_office(office)


def work_as_an_editor(team):
    with pytest.raises(RuntimeError, match="39 Pine Rd is taken"):
        team.sql("INSERT INTO addresses (civic_number, road_name) VALUES (39, 'Pine Rd')", "bob")
    ann = team.join("ann")
    add_house(ann, 300, text="39")
    with pytest.raises(AddressingError, match="39 Pine Rd is in use already"):
        ann.save()
    ann.layer(Kind.SITES).rollBack()
    cut = [ann.projector(Kind.ROADS).point(to_workspace_plane(ann, 1000, y)) for y in (-50, 50)]
    ann.layer(Kind.ROADS).startEditing()
    ann.layer(Kind.ROADS).splitFeatures(QgsLineString(cut), False, False)
    ann.save()
    ann.apply(flip_segments(ann.district, [segment_of(ann, "Valley Hwy").fid]))
    ann.apply(rename_road(ann.district, ann.district.roads_called("Pine Rd")[0], "Fir Rd"))
    ann.save()
    team.sql("UPDATE addresses SET civic_number = 21 WHERE civic_number = 19", "bob")
    team.sql("UPDATE roads SET geom = ST_Reverse(geom) WHERE road_name = 'Valley Hwy'", "bob")
    chief = team.join("chief")
    assert in_force(chief) == OLD
    names = district_in_force(chief.district).segments.column("name")
    assert sorted(names) == ["Pine Rd", "Pine Rd", "Valley Hwy"]
    assert ("19 Fir Rd", "21 Fir Rd") in [
        (e.old_label, e.new_label) for e in all_entries(chief.district)
    ]
    return chief


def test_columns_of_any_name_are_moved(team):
    move(team, AWKWARD)
    chief = work_as_an_editor(team)
    for kind in (Kind.ROADS, Kind.SITES):
        for feature in chief.layer(kind).getFeatures():
            assert set(AWKWARD) <= {v for v in feature.attributes() if isinstance(v, str)}


def test_a_column_may_be_named_after_any_word_in_the_rules(team):
    move(team)
    scripts = "".join(path.read_text() for path in Path(postgis.__file__).parent.glob("*.sql"))
    words = set(re.findall(r"\b[a-z][a-z_]*\b", re.sub("--.*", "", scripts)))
    added = ", ".join(f"ADD IF NOT EXISTS \"{word}\" text DEFAULT 'x'" for word in sorted(words))
    team.sql(f"ALTER TABLE addresses {added}; ALTER TABLE roads {added}")
    work_as_an_editor(team)


def test_an_edit_in_sql_to_an_offices_own_column_is_history_and_no_change_of_address(team):
    move(team, ["number", "name"])
    team.sql("UPDATE addresses SET number = '7' WHERE civic_number = 19", "ann")
    chief = team.join("chief")
    (entry,) = all_entries(chief.district)
    assert (entry.action, entry.old_label, entry.new_label) == ("changed", *["19 Pine Rd"] * 2)
    assert json.loads(entry.other_fields) == {"number": ["number", "7"]}


@pytest.mark.parametrize("geometry", ["CompoundCurve", "MultiCurve", "MultiCurveZ", "LineStringZM"])
def test_roads_of_any_line_type_can_be_edited(team, geometry):
    move(team, geometry=geometry)
    work_as_an_editor(team)


def test_a_road_with_an_arc_can_be_added_in_sql_and_keeps_it(team):
    move(team, geometry="MultiCurve")
    arc = "MULTICURVE(CIRCULARSTRING(500000 4983000,500050 4983050,500100 4983000))"
    team.sql(f"INSERT INTO roads (road_name, geom) VALUES ('Arc Ln', 'SRID=26919;{arc}')", "ann")
    chief = team.join("chief")
    chief.apply(rename_road(chief.district, chief.district.roads_called("Arc Ln")[0], "Bow Ln"))
    chief.save()
    assert team.sql("SELECT ST_AsText(geom) FROM roads WHERE road_name = 'Bow Ln'") == [arc]


@pytest.mark.parametrize("text", ["plain", "%1 %2 é", "x" * 100_000], ids=len)
def test_an_error_shows_its_cause_and_not_the_script(team, text):
    database = Database(team.server.uri(), team.schema)
    with pytest.raises(AddressingError) as raised:
        database.run(f"SELECT '{text}';\nSELECT missing FROM pg_class;\n")
    assert str(raised.value).endswith('column "missing" does not exist')
    assert "SELECT" not in str(raised.value)


def test_a_field_that_the_database_does_not_know_does_no_harm(team):
    team.move()
    database = Database(team.server.uri(), team.schema)
    names = ("civic_history", "civic_standings", "civic_rules")
    database.call("civic_store", [[name, "k", {"key": "k", "novelty": True}] for name in names])
    assert team.sql("SELECT count(*) FROM civic_book WHERE key = 'k'") == ["3"]


@pytest.mark.parametrize("encoding", ["LATIN1", "SQL_ASCII"])
def test_a_database_of_another_encoding_refuses_duplicates_too(team, encoding):
    name = encoding.lower()
    team.server.sql(f"CREATE DATABASE {name} ENCODING '{encoding}' TEMPLATE template0")
    database = Database(team.server.uri().replace("'postgres'", f"'{name}'"), "town")
    team.offices.append(office := open_workspace(make_office(team.folder)))
    PostgisMigration(office, database, "civic_editors", "civic_approvers").run(
        office.district, no_progress
    )
    insert = "INSERT INTO town.addresses (civic_number, road_name, unit) VALUES (1, '{}', '{}')"
    database.run(insert.format("Côte Rd", "Apt. 3b"))
    with pytest.raises(AddressingError, match="is taken"):
        database.run(insert.format("Côte Road", "#3B"))
