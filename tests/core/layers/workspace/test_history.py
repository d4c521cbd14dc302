"""What a save records, and what is in force, on real files."""

import gc
from dataclasses import replace
from datetime import date, datetime, timedelta
from itertools import pairwise

import pytest
from qgis.core import Qgis, QgsFeature, QgsLineString
from shapely import Point

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.layers.project.layer_guessing import guess_settings
from civic_addressing.core.layers.workspace.adding_fields import USUAL_ROLES, add_fields
from civic_addressing.core.model.features import APPROVED, IN_EFFECT, PROPOSED, RETIRED, Kind
from civic_addressing.core.records.addresses import FormerAddress
from civic_addressing.core.records.approval import Approval
from civic_addressing.core.review import decisions
from civic_addressing.core.review.approval import stage
from civic_addressing.core.review.exceptions import make_exceptions, open_findings_of
from civic_addressing.core.review.history import all_entries, entries_about
from civic_addressing.core.review.in_force import changes_in_force, district_in_force

from support.districts import proposed_features
from support.layers import layer_file, rows_of
from support.workspaces import (
    OLD,
    ROADS,
    STORES,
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

TODAY = date.today()
SOON, YESTERDAY = TODAY + timedelta(days=10), TODAY - timedelta(days=1)


@pytest.fixture(params=STORES)
def begin(request, project, tmp_path):
    """Opens the office. Called again, it reads everything afresh from the files."""
    made = []

    def open_office(review=False):
        if made:
            made[-1].close()
        made.append(open_workspace(made[-1].settings if made else make_office(tmp_path, request.param, review)))  # fmt: skip
        return made[-1]

    yield open_office
    made[-1].close()


def decide(workspace, decision, *features, **details):
    features = features or proposed_features(workspace.district)
    workspace.apply(decision(workspace.district, features, "Reviewer", **details))


def labels(changes):
    return [(c.old and c.old.address, c.new and c.new.address) for c in changes]


def test_a_lone_officers_address_is_in_effect_at_once_and_recorded_on_saving(begin):
    office = begin()
    assert stage(office.district, add_house(office, 400)) == IN_EFFECT
    assert history_of(office) == []
    office.save()
    office = begin()
    assert in_force(office) == sorted([*OLD, "79 Pine Rd"])
    (entry,) = entries_about(office.district, Kind.SITES, site_numbered(office, 79).uid)
    assert (entry.action, entry.who, entry.day) == ("added", office.who, TODAY)
    assert in_force(office, YESTERDAY) == OLD


def test_an_undone_or_discarded_edit_leaves_no_record(begin):
    office = begin(review=True)
    layer = office.layer(Kind.SITES)
    change(office, 19, number=21)
    gc.collect()
    layer.undoStack().undo()
    assert not office.district.book.all(Approval)
    office.save()
    add_house(office, 400)
    decide(office, decisions.retire, site_numbered(office, 39))
    layer.rollBack()
    office.save()
    office = begin()
    assert history_of(office) == [] and in_force(office) == OLD
    assert not proposed_features(office.district)


def test_an_edit_in_a_form_is_recorded_and_its_old_number_kept(begin):
    office = begin()
    edit_in_form(office, Kind.SITES, site_numbered(office, 19).fid, "number", 21)
    assert office.layer(Kind.SITES).commitChanges()
    office = begin()
    (entry,) = all_entries(office.district)
    assert (
        entry.differences.items() - {("full_address", (None, "21 Pine Rd"))}
        == {("number", (19, 21))}
        and entry.uid == site_numbered(office, 21).uid != ""
    )
    assert [former.number for former in office.district.book.all(FormerAddress)] == [19]
    assert add_house(office, 100).number != 19


@pytest.mark.parametrize("begin", ["shapefiles"], indirect=True)
def test_a_field_with_no_role_is_recorded_too(begin):
    office = begin(review=True)
    edit_in_form(office, Kind.SITES, site_numbered(office, 19).fid, "remark", "blue door")
    office.save()
    assert [e.other_fields for e in all_entries(office.district)] == ['{"remark": ["", "blue door"]}']  # fmt: skip
    assert not proposed_features(office.district)


def test_an_edit_made_before_the_layers_were_read_is_recorded(begin):
    office = begin()
    edit_in_form(office, Kind.SITES, site_numbered(office, 19).fid, "number", 21)
    office = begin()
    office.save()
    assert history_of(office) == [("changed", "19 Pine Rd", "21 Pine Rd")]


def test_a_pasted_copy_gets_an_identity_of_its_own(begin):
    office = begin()
    layer = office.layer(Kind.SITES)
    copy = QgsFeature(layer.getFeature(site_numbered(office, 19).fid))
    copy[office.roles(Kind.SITES)["number"]] = 17
    for index in layer.primaryKeyAttributes():
        copy[index] = None
    layer.startEditing()
    layer.addFeature(copy)
    office.save()
    assert site_numbered(office, 17).uid not in ("", site_numbered(office, 19).uid)


def test_proposed_then_approved_then_in_effect_then_retired(begin):
    office = begin(review=True)
    steps = [
        (lambda: add_house(office, 400), PROPOSED, False),
        (lambda: decide(office, decisions.approve, day=None), APPROVED, False),
        (lambda: decide(office, decisions.put_in_effect, site_numbered(office, 79), day=SOON), APPROVED, False),
        (lambda: decide(office, decisions.put_in_effect, site_numbered(office, 79), day=TODAY), IN_EFFECT, True),
        (lambda: decide(office, decisions.retire, site_numbered(office, 79), note="Fire"), RETIRED, False),
        (lambda: decide(office, decisions.reinstate, site_numbered(office, 79)), IN_EFFECT, True),
    ]  # fmt: skip
    for step, expected, is_official in steps:
        step()
        office.save()
        office = begin()
        assert stage(office.district, site_numbered(office, 79)) == expected
        assert ("79 Pine Rd" in in_force(office)) == is_official
    entries = all_entries(office.district)
    assert [e.action for e in entries] == [PROPOSED, APPROVED, IN_EFFECT, IN_EFFECT, RETIRED, "reinstated"]  # fmt: skip
    assert (entries[4].who, entries[4].note) == ("Reviewer", "Fire")
    assert labels(changes_in_force(office.district, TODAY)) == [(None, "79 Pine Rd")]


@pytest.mark.parametrize("by_form", [False, True])
def test_the_old_version_stays_in_force_until_a_change_is_approved(begin, by_form):
    office = begin(review=True)
    if by_form:
        edit_in_form(office, Kind.SITES, site_numbered(office, 19).fid, "number", 21)
    else:
        change(office, 19, number=21)
    assert in_force(office) == OLD
    office.save()
    office = begin()
    assert in_force(office) == OLD and site_numbered(office, 21).status == PROPOSED
    decide(office, decisions.approve, day=SOON)
    office.save()
    assert in_force(office) == OLD and in_force(office, SOON) == ["21 Pine Rd", *OLD[1:]]
    assert changes_in_force(office.district, TODAY) == []
    assert labels(changes_in_force(office.district, TODAY, SOON)) == [("19 Pine Rd", "21 Pine Rd")]


def test_rejecting_goes_back_to_the_approved_version(begin):
    office = begin(review=True)
    edit_in_form(office, Kind.SITES, site_numbered(office, 19).fid, "number", 21)
    add_house(office, 400)
    office.save()
    decide(office, decisions.reject, note="No")
    office.save()
    office = begin()
    assert in_force(office) == OLD and site_numbered(office, 79).status == RETIRED
    assert stage(office.district, site_numbered(office, 19)) == IN_EFFECT
    assert not office.district.book.all(FormerAddress)
    assert changes_in_force(office.district, TODAY) == []


def test_its_own_error_blocks_approval_until_it_is_excepted(begin):
    office = begin(review=True)
    twin, clean = add_house(office, 300, text="39"), add_house(office, 400)
    with pytest.raises(AddressingError, match="39 Pine Rd is already in use"):
        decide(office, decisions.approve, twin, day=TODAY)
    decide(office, decisions.approve, twin, clean, day=TODAY)
    assert [site.fid for site in proposed_features(office.district)] == [twin.fid]
    errors = open_findings_of(office.district, sites=[twin.fid])
    office.apply(make_exceptions(office.district, errors, "Two doors", "Reviewer"))
    decide(office, decisions.approve, day=TODAY)
    assert not proposed_features(office.district)


def test_a_renamed_road_keeps_its_old_name_in_force_and_holds_its_addresses_back(begin):
    office = begin(review=True)
    edits = [Edit(Kind.SITES, site.fid, {"name": "Fir Rd"}) for site in office.district.sites]
    edits.append(Edit(Kind.ROADS, segment_of(office, "Pine Rd").fid, {"name": "Fir Rd"}))
    office.apply(Plan("Rename", tuple(edits)))
    assert office.layer(Kind.ROADS).commitChanges() and not office.has_unsaved
    office = begin()
    assert {s.name for s in district_in_force(office.district).segments} == {
        "Pine Rd",
        "Valley Hwy",
    }
    with pytest.raises(AddressingError, match="Fir Rd is not approved yet"):
        decide(office, decisions.approve, site_numbered(office, 19), day=TODAY)
    decide(office, decisions.approve, day=TODAY)
    assert in_force(office) == ["19 Fir Rd", "39 Fir Rd", "99 Fir Rd"]


def test_a_retired_number_is_not_given_again_without_a_warning(begin):
    office = begin()
    decide(office, decisions.retire, site_numbered(office, 39))
    retired = site_numbered(office, 39)
    assert add_house(office, 200, 60).number != 39
    again = add_house(office, 200, 90, text="39")
    assert "reused-number" in {f.code for f in open_findings_of(office.district, sites=[again.fid])}
    with pytest.raises(AddressingError, match="given to another site"):
        decide(office, decisions.reinstate, retired)


def test_between_two_moments_each_change_is_listed_once(begin):
    office = begin()
    moments = [datetime.now().astimezone()]
    for step in (
        lambda: add_house(office, 400),
        lambda: change(office, 79, number=81),
        lambda: decide(office, decisions.retire, site_numbered(office, 19), day=YESTERDAY),
    ):
        step()
        office.save()
        moments.append(datetime.now().astimezone())
    found = [labels(changes_in_force(office.district, *pair)) for pair in pairwise(moments)]
    assert found == [[(None, "79 Pine Rd")], [("79 Pine Rd", "81 Pine Rd")], [("19 Pine Rd", None)]]
    assert labels(changes_in_force(office.district, moments[0])) == [("19 Pine Rd", None), (None, "81 Pine Rd")]  # fmt: skip


def test_a_dated_plan_takes_effect_on_its_day(begin):
    office = begin(review=True)
    plan = Plan("Annex", (Edit(Kind.SITES, site_numbered(office, 19).fid, {"number": 21}),))
    office.apply(decisions.approved_from(office.district, plan, "Officer", SOON))
    office.save()
    assert in_force(office) == OLD and "21 Pine Rd" in in_force(office, SOON)
    assert not proposed_features(office.district)


def test_a_conversion_that_came_as_plain_data_can_be_marked_as_proposed(begin):
    office = begin()
    decide(office, decisions.propose, *office.district.sites)
    office.save()
    office = begin()
    assert in_force(office) == []
    assert not changes_in_force(office.district, YESTERDAY)  # 9-1-1 is told of no retirement
    decide(office, decisions.approve, site_numbered(office, 19), day=TODAY)
    office.save()
    changes = changes_in_force(office.district, YESTERDAY)
    assert [(old, new.address) for _, old, new in changes] == [(None, "19 Pine Rd")]


def delete(office, number):
    layer = office.layer(Kind.SITES)
    layer.startEditing()
    layer.deleteFeature(site_numbered(office, number).fid)
    office.save()


def test_a_deleted_address_stays_on_record_and_can_be_put_back(begin):
    office = begin()
    change(office, 99, building_name="Mill")
    office.save()
    delete(office, 19)
    assert (
        site_numbered(office, 99).building_name == "Mill"
    )  # a shapefile has numbered its rows anew
    office = begin()
    assert in_force(office) == OLD[1:] and history_of(office)[-1] == ("deleted", "19 Pine Rd", "")
    assert [former.number for former in office.district.book.all(FormerAddress)] == [19]
    office.apply(decisions.put_back(office.district, all_entries(office.district)[-1]))
    office.save()
    assert in_force(office) == OLD
    entries = entries_about(office.district, Kind.SITES, site_numbered(office, 19).uid)
    assert [entry.action for entry in entries] == ["deleted", "added"]


def test_under_review_only_a_proposal_can_be_deleted(begin):
    office, notices = begin(review=True), []
    office.noticed.connect(notices.append)
    add_house(office, 400)
    office.save()
    delete(office, 19)
    delete(office, 79)
    assert "Not deleted: 19 Pine Rd" in notices[0]
    office = begin()
    assert sorted(site.address for site in office.district.sites) == OLD
    assert [action for action, *_ in history_of(office)] == [PROPOSED, "deleted"]


def test_a_road_split_by_qgis_needs_no_approval(begin):
    office = begin(review=True)
    layer, projector = office.layer(Kind.ROADS), office.projector(Kind.ROADS)
    layer.startEditing()
    blade = QgsLineString([projector.point(to_workspace_plane(office, 1000, y)) for y in (-50, 50)])
    layer.splitFeatures(blade, False, False)
    office.save()
    pieces = [s for s in district_in_force(begin().district).segments if s.name == "Pine Rd"]
    assert len({piece.uid for piece in pieces}) == 2


def test_two_sites_are_never_in_force_under_one_address(begin):
    office = begin(review=True)
    change(office, 39, number=41)
    mover = change(office, 19, number=39)
    with pytest.raises(AddressingError, match="39 Pine Rd is still in effect at another site"):
        decide(office, decisions.approve, mover, day=TODAY)
    decide(office, decisions.approve, day=SOON)
    with pytest.raises(AddressingError, match="still in effect"):
        decide(office, decisions.put_in_effect, site_numbered(office, 39), day=TODAY)
    assert in_force(office, SOON) == ["39 Pine Rd", "41 Pine Rd", "99 Pine Rd"]


@pytest.mark.parametrize("begin", ["shapefiles"], indirect=True)
@pytest.mark.parametrize("stops_at_once", [False, True])
def test_the_rows_of_a_repacked_shapefile_are_followed(begin, stops_at_once):
    office = begin()
    layer = office.layer(Kind.SITES)
    layer.startEditing()
    layer.deleteFeature(0)
    assert layer.commitChanges(stops_at_once)
    if not stops_at_once:
        add_house(office, 400)
        office.save()
        layer.rollBack()
    assert office.district.sites.column("fid") == [row.id() for row in layer.getFeatures()]
    change(office, 39, number=41)
    office.save()
    assert {"41 Pine Rd", "99 Pine Rd"} <= set(in_force(begin()))


@pytest.mark.parametrize("begin", ["book"], indirect=True)
def test_the_full_address_follows_a_number_typed_in_a_form(begin):
    office = begin()
    add_house(office, 400)
    office.save()
    edit_in_form(office, Kind.SITES, site_numbered(office, 79).fid, "number", 75)
    office.save()
    assert site_numbered(office, 75).full_address == "75 Pine Rd"


@pytest.mark.parametrize("mode", ["AutomaticGroups", "BufferedGroups"])
def test_a_transaction_mode_that_would_lose_the_history_is_named(project, tmp_path, mode):
    office, reasons = open_workspace(make_office(tmp_path)), []
    office.broken.connect(reasons.append)
    project.setTransactionMode(getattr(Qgis.TransactionMode, mode))
    try:
        assert not office.is_ready and "Local Edit Buffer" in str(reasons[0])
        with pytest.raises(AddressingError, match="Local Edit Buffer"):
            open_workspace(office.settings)
    finally:
        project.setTransactionMode(Qgis.TransactionMode.Disabled)


def test_an_address_that_was_retired_twice_is_not_reinstated_twice(begin):
    office = begin()
    office.apply(decisions.retire(office.district, [site_numbered(office, 19)], "Ann"))
    change(office, 39, number=19)
    both = [site for site in office.district.sites if site.number == 19]
    office.apply(decisions.retire(office.district, both, "Ann"))
    both = [site for site in office.district.sites if site.number == 19]
    with pytest.raises(AddressingError, match="19 Pine Rd has been given to another site"):
        decisions.reinstate(office.district, both, "Ann")
    office.apply(decisions.reinstate(office.district, both[:1], "Ann"))
    assert in_force(office) == ["19 Pine Rd", "99 Pine Rd"]


def test_an_address_is_not_reinstated_while_another_site_waits_to_leave_it(begin):
    office = begin(review=True)
    first, second = site_numbered(office, 19).fid, site_numbered(office, 39).fid
    office.apply(decisions.retire(office.district, [office.district.sites[first]], "Ann"))
    moving = Plan("", (Edit(Kind.SITES, second, {"number": 19}),))
    office.apply(decisions.approved_from(office.district, moving, "Ann", TODAY))
    office.apply(Plan("", (Edit(Kind.SITES, second, {"number": 41}),)))
    assert in_force(office) == ["19 Pine Rd", "99 Pine Rd"]
    with pytest.raises(AddressingError, match="19 Pine Rd is still in effect"):
        decisions.reinstate(office.district, [office.district.sites[first]], "Ann")


def test_a_deleted_address_is_not_put_back_beside_the_first_feature_that_took_it(begin):
    office = begin()
    office.apply(Plan("", (Edit(Kind.SITES, site_numbered(office, 99).fid, remove=True),)))
    office.save()
    deletion = all_entries(office.district)[-1]
    change(office, 19, number=99)
    with pytest.raises(AddressingError, match="given to another site"):
        decisions.put_back(office.district, deletion)


@pytest.mark.parametrize(("was", "proposed"), [("19", "19A"), ("19A", "19"), ("19A", "19B")])
def test_rejecting_a_suffix_restores_a_number_that_is_kept_as_text(
    project, tmp_path, was, proposed
):
    points = {"house_num": (str, 10), "road_name": str}
    project.addMapLayer(
        layer_file(tmp_path / "roads.gpkg", "LineString", {"road_name": str}, ROADS)
    )
    project.addMapLayer(
        layer_file(tmp_path / "sites.gpkg", "Point", points, [(Point(100, 20), was, "Pine Rd")])
    )
    office = open_workspace(replace(guess_settings(project), review=True))
    add_fields(office, USUAL_ROLES)
    edit_in_form(office, Kind.SITES, site_numbered(office, 19).fid, "number", proposed)
    office.save()
    office.apply(decisions.reject(office.district, proposed_features(office.district), "Ann"))
    office.save()
    assert [row["house_num"] for row in rows_of(tmp_path / "sites.gpkg")] == [was]
    assert not proposed_features(office.district)
    office.close()
