"""The database and the engine agree on which addresses are duplicates."""

import json

import pytest
from qgis.core import QgsProject

from civic_addressing.core.layers.storage.new_book import book_fields
from civic_addressing.core.model.features import Kind
from civic_addressing.core.names.keys import name_key

from support.districts import PLANE
from support.same_address_cases import ALIASES, CASES, ROADS, pair, written
from support.shared_book import Team
from support.workspaces import make_office, open_workspace

NAMES = """Pine Rd; PINE ROAD; N. Main St.; North Main Street; Main St N; E St; East St; N E St;
Avenue E; Ave. of Pines; St. John's Ave; Saint Johns Av; Dr Martin Luther King Jr Blvd; Mc Kay Ln;
First St; 01st St; Twenty-First Ave NW; Twenty Mile Rd; North-East Rd; Depot St Ext; Elm St Extended;
Lewis & Clark Trl; 5½ St; Mt View Conn; Oak Pr; Côte-des-Neiges; ch. du Lac Ouest; Rue Ste-Anne;
Avda del Sol; Calle Vista; US-5; US5 S; Old U.S. Hwy 5; I-95 NB; VT Rte 110; State Route No. 012 A;
Co Rd KK; County Road N; FSR 12; Pvt Rd 7; Route One; W SR 9 Bus; Tsé Łichíí Rd; Straße; -;
Long Pier; Long Pr Ext N; Fry Rd; Harpers Fry; Saint Rd; Port St Lucie Blvd; Main St Bridge Rd;
Elm St Cemetery Rd; Rue St-Pierre Nord-Est; N St James Pl; 5e Avenue Est; 12e Rue Ouest; 3e Rang O;
Main Street Sud; Oak Hill Est; W 2150 No.; So. Main St; No 100 E; No Name Ln; S Avenue E; N Ridge;
Forest Rd NE; Forest Rd N; Boulevard SE; Court N; Calle Verde Cv; Kennedy Expy IB; Concession Rd 4"""


@pytest.fixture(scope="module")
def book(server, qgis_app, tmp_path_factory):
    """Its numbers are text, as they are where an office has any such as 77-81."""
    team = Team(server, QgsProject.instance(), tmp_path_factory.mktemp("book"))
    office = open_workspace(
        make_office(team.folder, roads=[(r.shape, r.name) for r in ROADS], houses=[])
    )
    for alias in ALIASES:
        office.district.book.put(alias)
    team.move_office(office)
    office.close()
    QgsProject.instance().clear()
    team.sql(
        """ALTER TABLE addresses ALTER civic_number TYPE text;
        UPDATE roads SET alias = 'Old Stage Rd' WHERE road_name = 'Pine Rd'"""
    )
    return team


def insert(site):
    row = {name: getattr(site, role) or None for role, name in book_fields(Kind.SITES).items()}
    row["civic_number"] = site.number_text or site.number
    columns = ", ".join(name for name in row if row[name] is not None)
    lon, lat = PLANE.lonlat(site.x, site.y) if site.is_placed else ("NULL", "NULL")
    return f"""INSERT INTO addresses ({columns}, geom)
        SELECT {columns}, ST_Transform(ST_SetSRID(ST_MakePoint({lon}, {lat}), 4326), 26919)
        FROM jsonb_populate_record(NULL::addresses, $${json.dumps(row)}$$);"""


@pytest.mark.parametrize("step", [1, -1])
@pytest.mark.parametrize(("first", "second", "is_same"), CASES)
def test_in_the_database(book, first, second, is_same, step):
    rows = "".join(map(insert, pair(first, second)[::step]))
    try:
        book.sql(f"BEGIN; {rows} SET CONSTRAINTS ALL IMMEDIATE; ROLLBACK", "chief")
        refusal = ""
    except RuntimeError as error:
        refusal = str(error)
    assert "is taken" in refusal if is_same else not refusal


def test_a_road_name_has_one_key_in_both(book):
    names = [name.strip() for name in NAMES.split(";")]
    listed = f"jsonb_array_elements_text($${json.dumps(names)}$$)"
    keys = book.sql(f"SELECT civic_road_key(value) FROM {listed}")
    assert dict(zip(names, keys)) == {name: name_key(name) for name in names}


@pytest.mark.parametrize(
    ("first", "second", "number", "text"),
    [
        (written("112-30", 11230), written("112-50", 11250), 11230, "112-30"),
        (written("112-30", 112), {}, 112, "112-30"),
        ({"prefix": "112", "number": 9}, {}, 11209, "112-09"),
        (written("N12W4509", 4509), {}, 4509, "N12W4509"),
        (written("079", 79), {}, 79, "079"),
    ],
)
def test_the_history_has_the_number_that_the_engine_reads(book, first, second, number, text):
    rows = "".join(map(insert, pair(first, second)))
    query = (
        "SELECT civic_values('addresses', civic_fields(a.*), NULL) FROM addresses a ORDER BY fid"
    )
    found = book.sql(f"BEGIN; {rows} {query} LIMIT 1; ROLLBACK")
    values = json.loads(next(line for line in found if line.startswith("{")))
    assert (values["number"], values["number_text"]) == (number, text)
