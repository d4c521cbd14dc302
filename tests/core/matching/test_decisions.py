"""What the office decides about a row holds for next month's list."""

import pytest

from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.matching.decisions import accept, add_missing, note_for_owner
from civic_addressing.core.matching.matcher import Matcher
from civic_addressing.core.model.features import Kind

from support.districts import HIGHWAY, district, house, ranged

ROADS = [HIGHWAY, ranged("Pine Rd", (0, 0), (500, 0), 1, 100)]


def town(uid=""):
    houses = [house(n, 5 * n, 20, community="Alder", uid=uid and f"{uid}{n}") for n in (11, 21)]
    return district(ROADS, houses)


def accepted(place, line, **rest):
    match = Matcher(place).match(line)
    return district_after(place, accept(place, match, match.candidates[0], **rest))


@pytest.mark.parametrize("uid", ["", "id"])
def test_an_accepted_candidate_holds_for_other_spellings_until_it_is_retired(uid):
    place = accepted(town(uid), "11 Pine Ave, Alder")
    match = Matcher(place).match("c/o Bo, 11 PINE AVENUE ALDER ME")
    assert (match.kind, match.found.label, match.in_range) == ("point", "11 Pine Rd, Alder", True)
    assert Matcher(place).match("21 Pine Ave, Alder").kind == "none"

    place.update(Kind.SITES, [place.sites[1]._replace(status="retired")])
    match = Matcher(place).match("11 Pine Ave, Alder")
    assert match.kind == "none" and "no longer in effect" in match.note


def test_a_point_that_is_added_later_counts_before_a_decision():
    place = accepted(town(), "13 Pine Rd")
    assert Matcher(place).match("13 Pine Rd").found.civic_number == "11"
    place.update(Kind.SITES, [house(13, 70, 20)._replace(fid=9)])
    assert Matcher(place).match("13 Pine Rd").found.site.fid == 9


def test_a_town_can_be_accepted_for_every_row():
    assert Matcher(accepted(town(), "11 Pine Rd, Mill")).match("21 Pine Rd, Mill").kind == "none"
    place = accepted(town(), "11 Pine Rd, Mill", is_same_town=True)
    assert Matcher(place).match("21 Pine Rd, Mill").kind == "point"


def test_a_note_replaces_an_acceptance_and_the_row_is_a_miss_again():
    place = accepted(town(), "11 Pine Ave")
    place = district_after(
        place, note_for_owner(place, Matcher(place).match("11 Pine Ave"), "Who?")
    )
    match = Matcher(place).match("11 Pine Ave")
    assert match.kind == "none" and match.note.endswith("Who?")


def test_a_missing_address_is_added_with_its_faults_shown():
    place = town()
    match = Matcher(place).match("15 Pine Road Apt 2")
    assert any("odd" in note for note in add_missing(place, match, (75, -20)).notes)
    place = district_after(place, add_missing(place, match, (75, 20)))
    assert Matcher(place).match("15 Pine Road Apt 2").found.label == "15 Pine Rd, Apt 2, Alder"
    with pytest.raises(AddressingError, match="No centreline is called Oak Ln"):
        add_missing(place, Matcher(place).match("15 Oak Ln"), (75, 20))
