"""Two people, each with a QGIS of their own, on the same files."""

import sqlite3
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import pytest
from shapely import Point

from civic_addressing.core.editing.plan import Plan
from civic_addressing.core.errors import AddressingError, FixableError
from civic_addressing.core.layers.project.layer_guessing import guess_settings
from civic_addressing.core.layers.project.settings import write_settings
from civic_addressing.core.layers.workspace.workspace import Workspace
from civic_addressing.core.model.features import RETIRED, Kind
from civic_addressing.core.model.revisions import OutOfDate
from civic_addressing.core.records.book import writes_of
from civic_addressing.core.records.book_file import BookFile
from civic_addressing.core.records.road_naming import RoadNaming
from civic_addressing.core.review import decisions
from civic_addressing.core.tracking.duplicate_addresses import AddressTaken, next_numbers

from support.layers import layer_file
from support.outside_edits import SitesFile
from support.workspaces import (
    ROADS,
    add_house,
    assert_history_matches,
    change,
    edit_in_form,
    history_of,
    in_force,
    make_office,
    open_workspace,
    segment_of,
    site_numbered,
)

EVERY_STORE = ("book", "shapefiles", "geopackages", "bare shapefiles", "bare geopackages")


@pytest.fixture
def both(colleague, project, tmp_path):
    """Opens one office here and in the colleague's QGIS."""
    offices = []

    def open_both(store=None, settings=None, **options):
        offices.append(open_workspace(settings or make_office(tmp_path, store, **options)))
        assert not colleague.open(project.fileName())
        return offices[0], colleague

    yield open_both
    colleague.close()
    offices[0].close()


@pytest.mark.parametrize("store", ["bare shapefiles", "shapefiles"])
@pytest.mark.parametrize("edits_first", [True, False])
def test_an_edit_stays_on_its_house_when_a_colleague_deletes_an_earlier_row(
    both, store, edits_first
):
    office, bea = both(store)
    fid = site_numbered(office, 39).fid
    if edits_first:
        change(office, 39, number=41)
    assert not (bea.delete(19) or bea.save() or bea.close())
    if not edits_first:  # in a form, before the plugin has looked at the file again
        edit_in_form(office, Kind.SITES, fid, "number", 41)
        with pytest.raises(AddressingError, match="taken to be of 39 Pine Rd"):
            office.save()
    office.save()
    assert SitesFile(office).rows() == [41, 99]
    assert history_of(office) == [
        ("deleted", "19 Pine Rd", ""),
        ("changed", "39 Pine Rd", "41 Pine Rd"),
    ]


def test_a_plan_from_before_the_colleagues_save_is_refused(both):
    office, bea = both("bare shapefiles")
    assert not (bea.delete(19) or bea.save())
    with pytest.raises(OutOfDate):
        change(office, 39, number=41)
    change(office, 39, number=41)
    office.save()
    assert SitesFile(office).rows() == [41, 99]


def test_edits_that_were_moved_are_undone_as_one_with_their_records(both):
    office, bea = both("shapefiles")
    office.apply(decisions.retire(office.district, [site_numbered(office, 99)], "Al"))
    add_house(office, 800)
    assert not (bea.delete(19) or bea.save())
    office.catch_up()
    assert in_force(office) == ["159 Pine Rd", "39 Pine Rd"]
    office.layer(Kind.SITES).undoStack().undo()
    office.sync()
    assert in_force(office) == ["39 Pine Rd", "99 Pine Rd"] and not office.has_unsaved
    office.save()
    assert history_of(office) == [("deleted", "19 Pine Rd", "")]


@pytest.mark.parametrize("store", EVERY_STORE)
def test_a_click_sees_the_number_that_a_colleague_has_just_saved(both, store):
    office, bea = both(store)
    assert not (bea.assign(400) or bea.save())
    assert add_house(office, 402, 60).number == 81
    office.save()
    assert SitesFile(office).rows() == [19, 39, 79, 81, 99]
    assert [action for action, *_ in history_of(office)] == ["added", "added"]


@pytest.mark.parametrize("store", EVERY_STORE)
def test_the_second_to_save_a_number_is_told_who_has_it_and_takes_the_next(both, store):
    office, bea = both(store)
    assert add_house(office, 402, 60).number == 79
    assert not (bea.assign(400) or bea.save())
    with pytest.raises(AddressTaken, match="Bea has taken 79 Pine Rd") as refusal:
        office.save()
    assert SitesFile(office).rows() == [19, 39, 79, 99]
    office.apply(next_numbers(office.district, refusal.value.duplicates))
    office.save()
    assert SitesFile(office).rows() == [19, 39, 79, 81, 99]


def test_two_new_rows_never_share_a_numeric_id(both, project, tmp_path):
    fields = {"site_id": int, "house_num": int, "road_name": str, "status": str}
    rows = [(Point(100, 20), 1, 19, "Pine Rd", "Active")]
    project.addMapLayer(
        layer_file(tmp_path / "roads.gpkg", "LineString", {"road_name": str}, ROADS)
    )
    project.addMapLayer(layer_file(tmp_path / "sites.gpkg", "Point", fields, rows))
    settings = guess_settings(project)
    settings.standard["extends"] = "nova-scotia"
    write_settings(project, settings)
    project.write(str(tmp_path / "office.qgs"))
    office, bea = both(settings=settings)
    mine = add_house(office, 800)
    office.apply(decisions.retire(office.district, [mine], "Al"))
    assert mine.uid == "-1" and not (bea.assign(400) or bea.save())
    office.save()
    expected = [(19, 1, "Active"), (79, -1, "Active"), (159, -2, "Retired")]
    assert SitesFile(office).rows("site_id", "status") == expected
    assert in_force(office) == ["19 Pine Rd", "79 Pine Rd"]
    assert [own[-1].action for own in assert_history_matches(office)] == ["added", RETIRED]


@pytest.mark.parametrize("store", EVERY_STORE)
def test_a_row_that_both_have_changed_is_refused_once(both, store):
    office, bea = both(store)
    change(office, 39, number=41)
    assert not (bea.change(39, {"name": "Fir Rd"}) or bea.save())
    with pytest.raises(AddressingError, match="Bea changed 41 Fir Rd while you were editing it"):
        office.save()
    office.save()
    assert (41, "Fir Rd") in SitesFile(office).rows("road_name")
    assert history_of(office)[-1] == ("changed", "39 Fir Rd", "41 Fir Rd")


@pytest.mark.parametrize("store", ["book", "shapefiles"])
def test_so_is_a_case(project, tmp_path, store):
    office, case = open_workspace(make_office(tmp_path, store)), RoadNaming(number=1)
    file = BookFile(office.record_buffer.store.path)
    office.apply(Plan("Open", put=(case,)))
    office.save()
    office.apply(Plan("Decide", put=(replace(case, motion="Mine"),)))
    file.write(writes_of([replace(case, motion="Theirs")]))
    with pytest.raises(AddressingError, match="changed Road naming 1 while you were editing it"):
        office.save()
    assert [each.motion for each in file.read(RoadNaming)] == ["Theirs"]
    office.save()
    assert [each.motion for each in file.read(RoadNaming)] == ["Mine"]
    office.close()


def test_so_is_a_field_with_no_role(both):
    office, bea = both("geopackages")
    edit_in_form(office, Kind.SITES, site_numbered(office, 39).fid, "remark", "Dog")
    office.sync()
    assert not (bea.type_in(39, "remark", "Locked gate") or bea.save())
    with pytest.raises(AddressingError, match="Bea changed 39 Pine Rd"):
        office.save()
    assert (39, "Locked gate") in SitesFile(office).rows("remark")


@pytest.mark.parametrize("store", EVERY_STORE)
def test_an_edit_of_a_house_that_a_colleague_deleted_lands_on_no_other(both, store):
    office, bea = both(store)
    change(office, 39, number=41)
    change(office, 19, number=21)
    assert not (bea.delete(39) or bea.save())
    with pytest.raises(AddressingError, match="Bea deleted or replaced 39 Pine Rd"):
        office.save()
    office.save()
    assert SitesFile(office).rows() == [21, 99]


def test_fields_that_a_colleague_adds_are_used_here_too(both):
    office, bea = both("bare geopackages")
    change(office, 19, number=21)
    assert not (bea.add_fields() or bea.retire(39) or bea.save())
    office.catch_up()
    assert in_force(office) == ["21 Pine Rd", "99 Pine Rd"]


def test_review_that_one_turns_on_holds_for_the_other(both):
    office, bea = both("geopackages")
    office.setup.set_review(True)
    assert not (bea.assign(400) or bea.save())
    assert (79, "proposed") in SitesFile(office).rows("status")


def test_a_lock_from_another_computer_is_named_and_can_be_cleared(project, tmp_path):
    office = open_workspace(make_office(tmp_path, "geopackages"))
    (lock := Path(f"{office.settings.book}.lock")).write_text("4242\nqgis\nFRONT-DESK\n")
    add_house(office, 400)
    with pytest.raises(FixableError, match="FRONT-DESK") as refusal:
        office.save()
    assert SitesFile(office).rows() == [19, 39, 99]
    refusal.value.remedy()
    office.save()
    assert SitesFile(office).rows() == [19, 39, 79, 99] and not lock.exists()
    office.close()


def test_the_fields_that_were_last_chosen_hold_for_both(both, project):
    office, bea = both("geopackages")
    fields = {
        **office.settings.fields,
        "sites": {**office.roles(Kind.SITES), "community": "remark"},
    }
    office.close()
    chosen = Workspace(project, replace(office.settings, fields=fields), is_chosen=True)
    chosen.load(in_background=False)
    assert not (bea.change(39, {"community": "Alder"}) or bea.save())
    chosen.catch_up()
    assert site_numbered(chosen, 39).community == "Alder" and len(history_of(chosen)) == 1
    chosen.close()


def test_a_filter_that_only_one_heeds_makes_no_false_history(both, project):
    office, bea = both("geopackages", review=True)
    office.close()
    assert office.layer(Kind.SITES).setSubsetString("house_num < 90")
    office = open_workspace(replace(office.settings, filters={"sites": "house_num < 90"}))
    assert not (bea.change(99, {"number": 101}) or bea.save())
    for _ in range(2):
        office.catch_up()
        assert not bea.look()
    written = Path(office.settings.book).stat().st_mtime_ns
    office.catch_up()
    assert not bea.look() and Path(office.settings.book).stat().st_mtime_ns == written
    assert history_of(office) == [("proposed", "99 Pine Rd", "101 Pine Rd")]
    office.close()


def test_closing_a_shapefile_keeps_the_rows_that_a_colleague_has_added(both):
    office, bea = both("shapefiles")
    add_house(office, 400)
    office.save()
    assert not (bea.assign(800) or bea.save())
    office.layer(Kind.SITES).rollBack()
    office.sync()
    assert SitesFile(office).rows() == [19, 39, 79, 99, 159]


def test_a_number_that_was_taken_while_it_was_undone_is_refused(both):
    office, bea = both("geopackages")
    add_house(office, 402, 60)
    office.layer(Kind.SITES).undoStack().undo()
    office.sync()
    assert not (bea.assign(400) or bea.save())
    office.catch_up()
    office.layer(Kind.SITES).undoStack().redo()
    office.sync()
    with pytest.raises(AddressTaken, match="Bea has taken 79 Pine Rd"):
        office.save()


def test_a_number_that_a_colleague_gave_and_retired_is_refused(both):
    office, bea = both("geopackages")
    add_house(office, 402, 60)
    assert not (bea.assign(400) or bea.save() or bea.retire(79) or bea.save())
    with pytest.raises(AddressTaken, match="79 Pine Rd"):
        office.save()


def test_a_conflict_outlasts_a_change_of_settings(gui, colleague, project, tmp_path):
    gui.office.set_up(make_office(tmp_path, "geopackages"), False)
    assert not colleague.open(project.fileName())
    add_house(gui.office.workspace, 402, 60)
    assert not (colleague.assign(400) or colleague.save() or colleague.close())
    gui.office.set_up(gui.office.workspace.settings, False)
    with pytest.raises(AddressTaken, match="Bea has taken 79 Pine Rd"):
        gui.office.workspace.save()


def test_edits_that_were_moved_are_still_discarded_layer_by_layer(both):
    office, bea = both("shapefiles")
    edit_in_form(office, Kind.ROADS, segment_of(office, "Valley Hwy").fid, "name", "River Hwy")
    change(office, 39, number=41)
    assert not (bea.delete(19) or bea.save())
    office.catch_up()
    office.layer(Kind.SITES).rollBack()
    office.sync()
    assert segment_of(office, "River Hwy") and in_force(office) == ["39 Pine Rd", "99 Pine Rd"]


def test_a_new_row_gets_the_fields_that_a_colleague_has_added(both):
    office, bea = both("bare geopackages")
    add_house(office, 400)
    assert not (bea.add_fields() or bea.save())
    office.catch_up()
    add_house(office, 800)
    office.save()
    rows = SitesFile(office).rows("uuid", "status")
    assert [(number, status) for number, _, status in rows] == [
        (number, "in effect") for number in (19, 39, 79, 99, 159)
    ]
    assert len({uid for _, uid, _ in rows} - {None}) == 5


def test_a_colleague_does_not_finish_a_save_that_is_still_open_here(both, tmp_path):
    office, bea = both("book")

    def run_sql(statement):
        with closing(sqlite3.connect(tmp_path / "book.gpkg")) as file:
            file.execute(statement)

    run_sql("CREATE UNIQUE INDEX own ON addresses (lower(building_name))")
    office.catch_up()
    change(office, 19, number=21, building_name="Mill")
    add_house(office, 400)
    change(office, 79, building_name="Mill")
    with pytest.raises(AddressingError, match="could not be saved"):
        office.save()
    run_sql("DROP INDEX own")
    assert "Another QGIS is saving" in bea.look()
    office.save()
    assert SitesFile(office).rows() == [21, 39, 79, 99] and not bea.look()


def test_a_lock_that_stays_does_not_keep_changes_from_being_read(both):
    office, bea = both("shapefiles")
    assert not (bea.delete(19) or bea.save())
    Path(f"{office.settings.book}.lock").write_text("4242\nqgis\nFRONT-DESK\n")
    for _ in range(12):
        office.refresher.look()
    assert in_force(office) == ["39 Pine Rd", "99 Pine Rd"]


def test_the_selection_passes_to_no_other_house_when_rows_move(both):
    office, bea = both("shapefiles")
    layer = office.layer(Kind.SITES)
    layer.selectByIds([site_numbered(office, 19).fid, site_numbered(office, 39).fid])
    assert not (bea.delete(19) or bea.save())
    office.catch_up()
    assert not layer.selectedFeatureIds()
