"""Several editors, on a real PostGIS server."""

from dataclasses import replace

import pytest
from qgis.core import QgsLineString
from shapely import LineString, box

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.errors import AddressingError, Cancelled
from civic_addressing.core.language import use_language
from civic_addressing.core.layers.postgis.database import Database
from civic_addressing.core.layers.project.settings import Settings
from civic_addressing.core.layers.workspace.postgis_migration import (
    PostgisMigration,
    add_shared_layers,
)
from civic_addressing.core.maintenance.boundaries import Transfer, transfer
from civic_addressing.core.model.features import PROPOSED, Kind
from civic_addressing.core.progress import no_progress
from civic_addressing.core.records.road_naming import RoadNaming
from civic_addressing.core.review.history import all_entries
from civic_addressing.core.review.in_force import district_in_force

from support.districts import proposed_features
from support.processes import start_script
from support.shared_book import approve_all
from support.workspaces import (
    OLD,
    ROADS,
    add_house,
    change,
    edit_in_form,
    history_of,
    in_force,
    make_office,
    open_workspace,
    segment_of,
    site_numbered,
    to_workspace_plane,
)


def test_a_cancelled_move_leaves_nothing_and_no_schema_is_written_over(team):
    def cancel(share):
        if share > 0.3:
            raise Cancelled

    with pytest.raises(Cancelled):
        team.move(cancel)
    assert team.sql(f"SELECT 1 FROM pg_namespace WHERE nspname = '{team.schema}'") == []
    office = team.offices[0]
    move = PostgisMigration(
        office, Database(team.server.uri(), "public"), "civic_editors", "civic_approvers"
    )
    with pytest.raises(AddressingError, match="exists already"):
        move.run(office.district, no_progress)


def test_nothing_is_approved_or_written_over_unawares(team):
    team.move()
    ann = team.join("ann")
    add_house(ann, 400)
    ann.save()
    chief = team.join("chief")
    approve_all(chief)
    change(ann, 79, number=77)
    ann.save()
    with pytest.raises(AddressingError, match="ann changed 77 Pine Rd while you were editing"):
        chief.save()
    assert team.sql("SELECT status FROM addresses WHERE civic_number = 77") == [PROPOSED]


def test_an_editors_role_cannot_approve_even_through_sql(team):
    team.move()
    team.sql(
        """UPDATE addresses SET civic_number = 21 WHERE civic_number = 19;
        INSERT INTO addresses (civic_number, road_name) VALUES (79, 'Pine Rd');
        UPDATE roads SET road_name = 'Fir Rd' WHERE road_name = 'Pine Rd'""",
        "ann",
    )
    for statement in (
        "UPDATE addresses SET status = 'approved' WHERE civic_number = 79",
        "UPDATE addresses SET status = NULL WHERE civic_number = 21",
        "UPDATE addresses SET status = 'retired' WHERE civic_number = 39",
        "UPDATE roads SET status = 'In effect'",
        "INSERT INTO addresses (civic_number, road_name, status) VALUES (5, 'Pine Rd', 'in effect')",
        "DELETE FROM addresses WHERE civic_number = 21",
        "DELETE FROM roads",
        "UPDATE civic_standings SET versions = '[]'",
        "DELETE FROM civic_history",
    ):
        with pytest.raises(RuntimeError, match=r"may not|permission denied"):
            team.sql(statement, "ann")
    chief = team.join("chief")
    assert in_force(chief) == OLD and len(proposed_features(chief.district)) == 3
    assert {s.name for s in district_in_force(chief.district).segments} == {"Pine Rd", "Valley Hwy"}
    assert history_of(chief) == [
        (PROPOSED, "19 Pine Rd", "21 Pine Rd"), (PROPOSED, "", "79 Pine Rd"), (PROPOSED, "Pine Rd", "Fir Rd"),
    ]  # fmt: skip
    assert {entry.who for entry in all_entries(chief.district)} == {"ann"}


def test_the_database_refuses_a_duplicate_but_not_an_exchange_or_old_data(team):
    team.move()
    twin = "INSERT INTO addresses (civic_number, road_name) VALUES (79, 'PINE RD')"
    team.sql(twin, "ann")
    with pytest.raises(RuntimeError, match="79 PINE RD is taken by ann"):
        team.sql(twin, "bob")
    team.sql(
        "UPDATE addresses SET civic_number = 58 - civic_number WHERE civic_number < 40", "chief"
    )
    team.sql(f"SET civic.old_data = on; {twin}", "chief")
    assert team.numbers() == [19, 39, 79, 79, 99]


def test_a_login_with_no_role_cannot_join_and_a_newer_format_is_refused(team):
    team.move()
    with pytest.raises(AddressingError):
        team.join("guest")
    ann = team.join("ann")
    add_house(ann, 400)
    team.sql("UPDATE civic_meta SET format = 99")
    for attempt in (ann.save, lambda: team.join("bob")):
        with pytest.raises(AddressingError, match="newer version"):
            attempt()
    assert team.numbers() == [19, 39, 99]


def test_an_editors_annexation_waits_on_the_piece_that_it_cuts_off(team):
    team.move()
    ann = team.join("ann")
    area = box(*to_workspace_plane(ann, 150, -900), *to_workspace_plane(ann, 9000, 900))
    ann.apply(transfer(ann.district, Transfer(area, {"esn": "2"}), "ann", None))
    ann.save()
    chief = team.join("chief")
    assert district_in_force(chief.district).segments.column("left_esn") == [""] * 3
    approve_all(chief)
    assert sorted(district_in_force(chief.district).segments.column("left_esn")) == ["", "", "2"]


def test_an_editor_splits_a_road_whose_new_name_waits(team):
    team.move()
    ann = team.join("ann")
    rename = Edit(Kind.ROADS, segment_of(ann, "Pine Rd").fid, {"name": "Fir Rd"})
    ann.apply(Plan("Rename", (rename,)))
    ann.save()
    layer, projector = ann.layer(Kind.ROADS), ann.projector(Kind.ROADS)
    for line in ([(1000, -50), (1000, 50)], [(-50, 700), (50, 700)]):
        layer.splitFeatures(
            QgsLineString([projector.point(to_workspace_plane(ann, *xy)) for xy in line]),
            False,
            False,
        )
    ann.save()
    district = team.join("chief").district
    assert (
        sorted(district_in_force(district).segments.column("name"))
        == ["Pine Rd"] * 2 + ["Valley Hwy"] * 2
    )
    assert [segment.name for segment in proposed_features(district)] == ["Fir Rd"] * 2


@pytest.mark.parametrize(
    ("part", "edits_on"), [("request", False), ("answer", False), ("answer", True)]
)
def test_a_connection_dropped_during_a_save_loses_nothing_and_leaves_no_half(team, part, edits_on):
    team.move()
    with start_script("scripts/failing_proxy.py", team.server.port) as cable:

        def order(text):
            print(text, file=cable.stdin)
            cable.stdout.readline()

        chief = team.join("chief", int(cable.stdout.readline()))
        add_house(chief, 400)
        change(chief, 19, number=21)
        chief.apply(
            Plan(
                "Class",
                (Edit(Kind.ROADS, segment_of(chief, "Pine Rd").fid, {"road_class": "local"}),),
            )
        )
        order(part)
        with pytest.raises(AddressingError, match="Your edits are kept"):
            chief.save()
        counts = """SELECT count(*) FROM civic_history UNION ALL SELECT count(road_class) FROM roads
            UNION ALL SELECT count(*) FROM addresses WHERE civic_number IN (21, 77, 79)"""
        assert team.sql(counts) == (["3", "1", "2"] if part == "answer" else ["0"] * 3)
        assert chief.has_unsaved
        order("mend")
        if edits_on:
            change(chief, 79, number=77)
        chief.save()
        assert team.sql(counts) == [str(3 + edits_on), "1", "2"] and not chief.has_unsaved
        assert (
            sorted(chief.district.sites.column("number"))
            == team.numbers()
            == [21, 39, 79 - 2 * edits_on, 99]
        )


def test_eight_editors_at_once_make_800_addresses_and_no_duplicate(team):
    roads = [
        ROADS[0],
        *((LineString([(0, y), (12_000, y)]), n) for y, n in ((0, "Pine Rd"), (1000, "Oak Rd"))),
    ]
    team.move(roads=roads, houses=[])
    for number in range(8):
        team.server.add_login(f"editor{number}", "civic_editors")
    editors = [
        start_script(
            "scripts/concurrent_editor.py", team.server.uri(f"editor{n}"), team.schema, 100
        )
        for n in range(8)
    ]
    try:
        assert [editor.stdout.readline() for editor in editors] == ["ready\n"] * 8
        for editor in editors:
            print(file=editor.stdin)
        refusals = [int(editor.communicate(timeout=600)[0]) for editor in editors]
    finally:
        for editor in editors:
            editor.kill()
    assert sum(refusals) >= 7
    assert team.sql(
        "SELECT count(*), count(DISTINCT (civic_number, road_name)) FROM addresses"
    ) == ["800|800"]
    assert team.sql("SELECT count(DISTINCT uid) FROM civic_history GROUP BY who") == ["100"] * 8


def test_a_filter_hides_no_number_from_the_engine(team):
    team.move()
    ann = team.join("ann")
    assert ann.layer(Kind.SITES).setSubsetString(f"{ann.roles(Kind.SITES)['number']} < 50")
    ann.load(in_background=False)
    add_house(ann, 700)
    ann.save()
    assert sorted(ann.district.sites.column("number")) == [19, 39, 99, 139]
    with pytest.raises(AddressingError, match="Clear the filter"):
        ann.apply(Plan("", (Edit(Kind.SITES, site_numbered(ann, 99).fid, {"number": 101}),)))


def test_moving_into_a_database_that_lacks_postgis(team, monkeypatch):
    """With no password in the URI, as with .pgpass, the layers share the move's connections."""
    team.server.sql("CREATE DATABASE fresh")
    monkeypatch.setenv("PGPASSWORD", team.server.password)
    database = Database(f"dbname='fresh' host=127.0.0.1 port={team.server.port} user='owner'", "a")
    team.offices.append(office := open_workspace(make_office(team.folder)))
    PostgisMigration(office, database, "civic_editors", "civic_approvers").run(
        office.district, no_progress
    )
    team.offices.append(
        shared := open_workspace(add_shared_layers(team.project, database, Settings()))
    )
    assert len(list(shared.layer(Kind.SITES).getFeatures())) == 3


def test_the_servers_refusals_are_in_the_users_language(team):
    team.move()
    ann = team.join("ann")
    refusals = {
        "{name} has been approved, and your database role may not delete it.": "{name} reste.",
        "Your database role may propose changes, but may not approve or retire.": "Refusé.",
    }
    use_language(refusals)
    try:
        roads = ann.layer(Kind.ROADS)
        assert roads.startEditing() and roads.deleteFeature(segment_of(ann, "Pine Rd").fid)
        with pytest.raises(AddressingError, match="Pine Rd reste"):
            ann.save()
        roads.rollBack()
        edit_in_form(ann, Kind.SITES, site_numbered(ann, 19).fid, "status", "retired")
        with pytest.raises(AddressingError, match="Refusé"):
            ann.save()
    finally:
        use_language({})


@pytest.mark.parametrize("has_heard", [True, False])
def test_a_colleagues_change_to_a_case_is_not_replaced_unawares(team, has_heard):
    team.move()
    ann, bob, case = team.join("ann"), team.join("bob"), RoadNaming(number=1)
    ann.apply(Plan("Open", put=(case,)))
    ann.save()
    bob.saver.catch_up()
    for office, motion in ((bob, "Bob's"), (ann, "Ann's")):
        office.apply(Plan("Decide", put=(replace(case, motion=motion),)))
    ann.save()
    if has_heard:
        bob.saver.catch_up()
    with pytest.raises(AddressingError, match="ann changed Road naming 1 while you were editing"):
        bob.save()
    assert [each.motion for each in ann.database.read(RoadNaming)] == ["Ann's"]
    bob.save()
    assert [each.motion for each in ann.database.read(RoadNaming)] == ["Bob's"]
