"""Who gets a letter about a new address, and what it says."""

from datetime import date, timedelta

import pytest

from civic_addressing.core.documents.document import Text
from civic_addressing.core.documents.owner_letters import Mailing, notify
from civic_addressing.core.documents.parcels import Parcels
from civic_addressing.core.model.features import Kind
from civic_addressing.core.records.agencies import Adoption
from civic_addressing.core.review.approval import new_approval

from support.districts import PINE, district, house
from support.documents import lot

TODAY = date.today()
LATER = TODAY + timedelta(90)


def test_an_address_approved_for_a_later_day_gets_its_letter():
    standing = new_approval(Kind.SITES, "a").with_timeline([("", None), (LATER.isoformat(), {})])
    place = district([PINE], [house(1, 100, 20, uid="a", status="approved")], records=[standing])
    assert len(notify(place, Parcels([lot("1", 100)]), Mailing(LATER)).letters) == 1


def test_one_letter_serves_a_buildings_units_and_the_ownerless_are_listed():
    sites = [house(1, 100, 20, unit=unit) for unit in ("Apt 10", "Apt 2")] + [house(9, 500, 20)]
    place = district([PINE], sites, records=[Adoption(day=TODAY.isoformat())])
    parcels = Parcels([lot("1", 100, mailing="9 Beacon St, Boston, MA 02108")])
    ((_, letter),), (omission,) = notify(place, parcels, Mailing(LATER))
    assert letter.to == "Owner\n9 Beacon St\nBoston, MA 02108"
    assert {Text("1 Pine Rd", True), Text("Its units are Apt 2, Apt 10.")} <= set(letter.body)
    assert (omission.fate, omission.subject) == ("left out", "9 Pine Rd")
    both = notify(place, parcels, Mailing(LATER, to_residents=True)).letters
    assert both[1][1].to == "Resident\n9 Pine Rd"


def test_an_owners_second_property_is_not_given_the_homes_old_address():
    place = district([PINE], [house(n, 100 * n, 20) for n in (1, 2, 3)])
    lots = [lot("1", 100), lot("2", 200), lot("3", 300, mailing="RR 2 Box 2")]
    letters = notify(place, Parcels(lots), Mailing(LATER, "Was {old_address}", only={2, 3})).letters
    assert [letter.body for _, letter in letters] == [[], [Text("Was RR 2 Box 2")]]


@pytest.mark.parametrize(("least", "is_short"), [(30, False), (31, True)])
def test_the_notice_is_the_standards(least, is_short):
    standard = {"extends": "maine", "procedure": {"notice_days": least}}
    place = district([PINE], [house(1, 100, 20)], standard)
    _, omissions = notify(place, Parcels([], []), Mailing(TODAY + timedelta(30)))
    assert any(f"at least {least}" in each.reason for each in omissions) == is_short
