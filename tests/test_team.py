"""Several editors, on a real PostGIS server."""

from datetime import date

import pytest
from deliveries import stored
from ledgers import (
    HOUSES,
    OLD,
    ROADS,
    STORES,
    add_house,
    change,
    in_force,
    make_office,
    numbered,
    opened,
    segment_of,
    spot,
    started,
    story,
    type_in,
)
from qgis.core import (
    QgsApplication,
    QgsLineString,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProviderRegistry,
)
from shapely import LineString, Point, box

from civic_addressing.core.documents.owner_letters import last_adoption
from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.errors import AddressingError, Cancelled
from civic_addressing.core.language import use_language
from civic_addressing.core.layers.postgis.database import Database
from civic_addressing.core.layers.project.settings import Settings
from civic_addressing.core.layers.workspace.postgis_migration import Move, add_shared_layers
from civic_addressing.core.maintenance.boundaries import Transfer, transfer
from civic_addressing.core.model.features import PROPOSED, Kind
from civic_addressing.core.progress import unwatched
from civic_addressing.core.records.addresses import FormerAddress
from civic_addressing.core.review import decisions
from civic_addressing.core.review.approval import proposed_features
from civic_addressing.core.review.exceptions import open_findings
from civic_addressing.core.review.history import all_entries
from civic_addressing.core.review.in_force import official


@pytest.fixture
def connection(server):
    """Names a login's connection in QGIS, as its Data Source Manager does."""
    provider = QgsProviderRegistry.instance().providerMetadata("postgres")

    def save(login):
        options = {"saveUsername": True, "savePassword": True}
        provider.saveConnection(provider.createConnection(server.uri(login), options), "office")

    yield save
    provider.deleteConnection("office")


def approve_all(office):
    waiting = proposed_features(office.district)
    office.apply(decisions.approve(office.district, waiting, office.who, date.today()))


@pytest.mark.parametrize("store", STORES)
def test_moving_takes_everything_and_leaves_no_password(hands, team, connection, tmp_path, store):
    connection("owner")
    houses = [*HOUSES, (Point(900, 20), 99, "Pine Rd")]
    hands.office.set_up(make_office(tmp_path, store, review=True, houses=houses), False)
    change(hands.office.workspace, 19, number=21, building_name="Mill")
    hands.choose("Move to PostGIS")
    hands.dialog().schema.setText(team.schema)
    hands.press("Move")
    assert hands.dialog().problem.text() == "Save or discard the edits first."
    hands.office.save()
    before = all_entries(hands.office.district)
    hands.press("Move")
    hands.settle()
    assert "is in PostGIS" in hands.iface.messages()
    hands.wait(lambda: hands.office.is_ready)
    office = hands.office.workspace
    assert office.is_shared and all_entries(office.district) == before != []
    assert in_force(office) == [*OLD, "99 Pine Rd"] and numbered(office, 21).building_name == "Mill"
    assert [former.number for former in office.district.book.all(FormerAddress)] == [19]
    assert "duplicate-address" in {finding.code for finding in open_findings(office.district)}
    assert ("remark" in office.layer(Kind.SITES).fields().names()) == (store == "shapefiles")
    hands.office.project.write()
    assert team.server.password not in (tmp_path / "office.qgs").read_text()


def test_a_cancelled_move_leaves_nothing_and_no_schema_is_written_over(team):
    def cancel(share):
        if share > 0.3:
            raise Cancelled

    with pytest.raises(Cancelled):
        team.move(cancel)
    assert team.sql(f"SELECT 1 FROM pg_namespace WHERE nspname = '{team.schema}'") == []
    office = team.offices[0]
    move = Move(office, Database(team.server.uri(), "public"), "civic_editors", "civic_approvers")
    with pytest.raises(AddressingError, match="exists already"):
        move.run(office.district, unwatched)


@pytest.mark.parametrize("with_qgis_own_button", [False, True])
def test_the_second_editor_is_told_who_and_offered_the_next_number(
    hands, team, connection, with_qgis_own_button
):
    team.move()
    connection("bob")
    hands.choose("Join a PostGIS")
    hands.dialog().schema.setText(team.schema)
    hands.press("Join")
    hands.wait(lambda: hands.office.is_ready)
    ann, bob = team.join("ann"), hands.office.workspace
    add_house(bob, 400, 60)
    add_house(bob, 800)
    change(bob, 19, building_name="Mill")
    add_house(ann, 400)
    ann.save()
    assert not (
        bob.layer(Kind.SITES).commitChanges() if with_qgis_own_button else hands.office.save()
    )
    assert team.numbers() == [19, 39, 79, 99]
    assert team.sql("SELECT 1 FROM addresses WHERE building_name = 'Mill'") == []
    hands.settle()
    dialog = hands.dialog()
    assert "ann has taken 79 Pine Rd." in dialog.notes.text()
    assert [row[:2] for row in dialog.plan.comparisons] == [("79 Pine Rd", "81 Pine Rd")]
    hands.press("Renumber and save")
    assert team.numbers() == [19, 39, 79, 81, 99, 159] and not bob.has_unsaved
    assert sorted((e.who, e.new_label) for e in all_entries(bob.district)) == [
        ("ann", "79 Pine Rd"), ("bob", "159 Pine Rd"), ("bob", "19 Pine Rd"), ("bob", "81 Pine Rd"),
    ]  # fmt: skip
    assert not bob.district.book.all(FormerAddress)


def test_an_approver_may_save_duplicates_from_old_data(hands, team):
    team.move()
    database = Database(team.server.uri("chief"), team.schema)
    hands.office.set_up(add_shared_layers(team.project, database, Settings()), False)
    add_house(hands.office.workspace, 300, text="39")
    assert not hands.office.save()
    assert "39 Pine Rd is in use already." in hands.dialog().notes.text()
    hands.press("Save as duplicates")
    assert team.numbers() == [19, 39, 39, 99]
    assert "duplicate-address" in {f.code for f in open_findings(hands.office.district)}


def test_editors_see_each_others_saves_and_an_approver_decides(hands, team):
    team.move()
    ann, chief = team.join("ann"), team.join("chief")
    assert (ann.reviews, ann.may_approve, chief.may_approve) == (True, False, True)
    type_in(ann, Kind.SITES, numbered(ann, 19).fid, "number", 21)
    add_house(ann, 400)
    with pytest.raises(AddressingError, match="may not approve"):
        approve_all(ann)
    assert ann.layer(Kind.SITES).commitChanges()
    hands.wait(lambda: len(proposed_features(chief.district)) == 2, 20)
    assert in_force(chief) == in_force(ann) == OLD
    approve_all(chief)
    chief.save()
    hands.wait(lambda: not proposed_features(ann.district), 20)
    assert in_force(ann) == ["21 Pine Rd", "39 Pine Rd", "79 Pine Rd", "99 Pine Rd"]
    assert [(e.who, e.action) for e in all_entries(ann.district)] == [
        *[("ann", PROPOSED)] * 2, *[("chief", "approved")] * 2,
    ]  # fmt: skip


def test_the_algorithms_read_and_write_the_book_that_holds_the_layers(hands, run, team, tmp_path):
    team.move()
    ann, chief = team.join("ann"), team.join("chief")
    change(chief, 99, number=101)
    chief.save()
    change(ann, 19, number=21)
    add_house(ann, 400)
    ann.save()
    given = {"ROADS": ann.layer(Kind.ROADS), "ADDRESSES": ann.layer(Kind.SITES).source()}
    sender = {"AGENCY": "example.org", "COUNTRY": "US", "STATE": "ME"}
    for old_file in ({}, {"BOOK": tmp_path / "book.gpkg"}):
        log = run("exportnena", **given, **sender, **old_file, OUTPUT=tmp_path / "ng.gpkg")["log"]
        rows = stored(tmp_path / "ng.gpkg", "SiteStructureAddressPoint")
        assert sorted(row["Add_Number"] for row in rows) == [19, 39, 101]
        assert ("in place of" in log) == bool(old_file) and team.server.password not in log
    for reported in (True, False):
        run("changereport", **given, RECORD=True, OUTPUT=tmp_path / "changes.html")
        assert ("101 Pine Rd" in (tmp_path / "changes.html").read_text()) == reported
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    context.setProject(team.project)
    adoption = QgsApplication.processingRegistry().algorithmById("civic:adoption")
    answers = {"ROADS": given["ROADS"].id(), "POSTMASTER": "Pat"}
    task = QgsProcessingAlgRunnerTask(adoption, answers, context, feedback)
    QgsApplication.taskManager().addTask(task)
    hands.settle()
    assert hands.wait(lambda: last_adoption(chief.district), 20).postmaster == "Pat"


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
    assert {s.name for s in official(chief.district).segments} == {"Pine Rd", "Valley Hwy"}
    assert story(chief) == [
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
    area = box(*spot(ann, 150, -900), *spot(ann, 9000, 900))
    ann.apply(transfer(ann.district, Transfer(area, {"esn": "2"}), "ann", None))
    ann.save()
    chief = team.join("chief")
    assert official(chief.district).segments.column("left_esn") == [""] * 3
    approve_all(chief)
    assert sorted(official(chief.district).segments.column("left_esn")) == ["", "", "2"]


def test_an_editor_splits_a_road_whose_new_name_waits(team):
    team.move()
    ann = team.join("ann")
    rename = Edit(Kind.ROADS, segment_of(ann, "Pine Rd").fid, {"name": "Fir Rd"})
    ann.apply(Plan("Rename", (rename,)))
    ann.save()
    layer, projector = ann.layer(Kind.ROADS), ann.projector(Kind.ROADS)
    for line in ([(1000, -50), (1000, 50)], [(-50, 700), (50, 700)]):
        layer.splitFeatures(
            QgsLineString([projector.point(spot(ann, *xy)) for xy in line]), False, False
        )
    ann.save()
    district = team.join("chief").district
    assert (
        sorted(official(district).segments.column("name")) == ["Pine Rd"] * 2 + ["Valley Hwy"] * 2
    )
    assert [segment.name for segment in proposed_features(district)] == ["Fir Rd"] * 2


@pytest.mark.parametrize(
    ("part", "edits_on"), [("request", False), ("answer", False), ("answer", True)]
)
def test_a_connection_dropped_during_a_save_loses_nothing_and_leaves_no_half(team, part, edits_on):
    team.move()
    with started("cable.py", team.server.port) as cable:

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
        started("team_editor.py", team.server.uri(f"editor{n}"), team.schema, 100) for n in range(8)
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
        ann.apply(Plan("", (Edit(Kind.SITES, numbered(ann, 99).fid, {"number": 101}),)))


def test_moving_into_a_database_that_lacks_postgis(team, monkeypatch):
    """With no password in the URI, as with .pgpass, the layers share the move's connections."""
    team.server.sql("CREATE DATABASE fresh")
    monkeypatch.setenv("PGPASSWORD", team.server.password)
    database = Database(f"dbname='fresh' host=127.0.0.1 port={team.server.port} user='owner'", "a")
    team.offices.append(office := opened(make_office(team.folder)))
    Move(office, database, "civic_editors", "civic_approvers").run(office.district, unwatched)
    team.offices.append(shared := opened(add_shared_layers(team.project, database, Settings())))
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
        type_in(ann, Kind.SITES, numbered(ann, 19).fid, "status", "retired")
        with pytest.raises(AddressingError, match="Refusé"):
            ann.save()
    finally:
        use_language({})
