"""Saving and putting back features that are not addresses."""

from civic_addressing.core.district.district import Change
from civic_addressing.core.model.features import Kind, Zone
from civic_addressing.core.records.addresses import FormerAddress
from civic_addressing.core.review.approval import new_approval
from civic_addressing.core.review.before_save import plan_before_save
from civic_addressing.core.review.decisions import put_back
from civic_addressing.core.review.history import entry_for, timestamp

from support.districts import HIGHWAY, PINE, district


def test_a_zone_that_is_added_without_an_id_is_given_one():
    place = district([PINE], zones=[Zone(0, uid="a", esn="1"), Zone(0, esn="2")])
    added = Change(Kind.ZONES, None, place.zones[2])
    (edit,) = plan_before_save(place, [added], lambda kind, uid: None, ()).edits
    assert (edit.kind, edit.fid, list(edit.values)) == (Kind.ZONES, 2, ["uid"])


def test_a_road_can_be_put_back_when_there_are_former_addresses():
    place = district([HIGHWAY], records=[FormerAddress(site="a", road="Pine Rd")])
    blank = new_approval(Kind.ROADS, "")
    entry = entry_for(place, Kind.ROADS, (PINE, None), (blank, blank), "Clerk", timestamp())
    plan = put_back(place, entry)
    assert [edit.values["name"] for edit in plan.edits] == ["Pine Rd"] and not plan.drop
