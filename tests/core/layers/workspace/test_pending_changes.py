"""Saving and reporting changes that wait for approval or for their date."""

from datetime import date, datetime, timedelta

import pytest
from qgis.core import QgsLineString

from civic_addressing.core.editing.addresses.renumber import reverse_direction
from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.model.features import Kind
from civic_addressing.core.records.numbering_rules import Rule
from civic_addressing.core.review import decisions
from civic_addressing.core.review.in_force import changes_in_force

from support.districts import pine, proposed_features
from support.sample_roads import roads_in_force
from support.workspaces import (
    STORES,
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


def test_the_old_rule_is_saved_with_the_proposal(project, tmp_path):
    settings = make_office(tmp_path, review=True)
    office = open_workspace(settings)
    change(office, 19, building_name="Mill")
    office.apply(reverse_direction(office.district, pine(office.district)))
    office.save()
    office.close()
    office = open_workspace(settings)
    assert office.district.book.all(Rule)
    office.apply(decisions.reject(office.district, proposed_features(office.district), "Ann"))
    office.save()
    office.close()
    office = open_workspace(settings)
    assert not office.district.book.all(Rule)
    assert in_force(office) == ["19 Pine Rd", "39 Pine Rd", "99 Pine Rd"]
    office.close()


TODAY = date.today()
SOON, LATER = TODAY + timedelta(10), TODAY + timedelta(30)


@pytest.fixture(params=STORES)
def office(request, project, tmp_path):
    made = open_workspace(make_office(tmp_path, request.param, review=True))
    yield made
    made.close()


def decide(office, day):
    waiting = proposed_features(office.district)
    office.apply(decisions.approve(office.district, waiting, "Ann", day))


def told(office, since):
    changes = changes_in_force(office.district, since, datetime.now().astimezone())
    return [(old.address, new.address) for _, old, new in changes]


def test_an_approval_is_told_though_a_proposal_follows_it_before_the_save(office):
    since = datetime.now().astimezone()
    change(office, 19, number=21)
    decide(office, TODAY)
    change(office, 21, number=23)
    office.save()
    assert told(office, since) == [("19 Pine Rd", "21 Pine Rd")]
    assert history_of(office) == [("approved", "19 Pine Rd", "21 Pine Rd")]


@pytest.mark.parametrize("is_approved", [False, True])
def test_a_change_dated_before_one_that_waits_is_told_on_its_own_day(office, is_approved):
    since = datetime.now().astimezone()
    change(office, 19, number=21)
    if is_approved:
        decide(office, LATER)
    office.save()
    plan = Plan("Annex", (Edit(Kind.SITES, site_numbered(office, 21).fid, {"unit": "A"}),))
    office.apply(decisions.approved_from(office.district, plan, "Ann", TODAY))
    office.save()
    assert told(office, since) == [("19 Pine Rd", "19 Pine Rd, A")]
    assert not told(office, datetime.now().astimezone())


@pytest.mark.parametrize("office", ["book"], indirect=True)
def test_an_esn_typed_on_the_pieces_of_a_split_waits_for_approval(office):
    layer, projector = office.layer(Kind.ROADS), office.projector(Kind.ROADS)
    whole = segment_of(office, "Pine Rd")
    layer.startEditing()
    blade = QgsLineString([projector.point(to_workspace_plane(office, 1000, y)) for y in (-50, 50)])
    layer.splitFeatures(blade, False, False)
    office.sync()
    for piece in [s for s in office.district.segments if s.name == whole.name]:
        edit_in_form(office, Kind.ROADS, piece.fid, "left_esn", "2")
    office.save()
    assert roads_in_force(office.district) == [("Pine Rd", "")] * 2
    assert [segment.left_esn for segment in proposed_features(office.district)] == ["2", "2"]


@pytest.mark.parametrize("how", ["plan", "form", "approval"])
def test_a_new_number_is_told_today_and_an_annexation_on_its_day(project, tmp_path, how):
    office = open_workspace(make_office(tmp_path, review=how == "approval"))
    fid = site_numbered(office, 19).fid
    annex = Plan("Annex", (Edit(Kind.SITES, fid, {"esn": "2"}),))
    office.apply(decisions.approved_from(office.district, annex, "Ann", LATER))
    office.save()
    since = datetime.now().astimezone()
    if how == "form":
        edit_in_form(office, Kind.SITES, fid, "number", 21)
    else:
        change(office, 19, number=21)
    if how == "approval":
        decide(office, TODAY)
    office.save()
    assert told(office, since) == [("19 Pine Rd", "21 Pine Rd")]
    [(_, old, new)] = changes_in_force(office.district, SOON, LATER)
    assert (old.number, old.esn, new.number, new.esn) == (21, "", 21, "2")
    office.close()
