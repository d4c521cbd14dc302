"""Who gets a letter about a new address, and what it says."""

from datetime import date, timedelta

import pytest

from civic_addressing.core.documents.document import Letterhead, Text
from civic_addressing.core.documents.letters.wordings import ADDRESS, CONVERSION
from civic_addressing.core.documents.letters.writing import Mailing, letters_to_owners
from civic_addressing.core.documents.parcels import Parcel, Parcels
from civic_addressing.core.model.features import Kind
from civic_addressing.core.records.addresses import FormerAddress
from civic_addressing.core.records.agencies import Adoption
from civic_addressing.core.records.field_work import Verification
from civic_addressing.core.records.plats import Lot
from civic_addressing.core.records.requests import Request
from civic_addressing.core.review.approval import new_approval

from support.districts import PINE, district, house
from support.documents import lot

TODAY = date.today()
LATER = TODAY + timedelta(90)
HEAD = Letterhead("Town of Alder", "Pat Ng", community="Alder", state="Maine", postcode="4001")


def address_letters(place, parcels=(), **options):
    mailing = Mailing(ADDRESS.text(), values={"permit": ""}, to_residents=True, **options)
    letters, omissions = letters_to_owners(place, Parcels(parcels), mailing, HEAD)
    return [letter for _, letter in letters], " ".join(each.reason for each in omissions)


def test_an_address_approved_for_a_later_day_gets_its_letter():
    standing = new_approval(Kind.SITES, "a").with_timeline([("", None), (LATER.isoformat(), {})])
    place = district([PINE], [house(1, 100, 20, uid="a", status="approved")], records=[standing])
    assert (
        len(
            letters_to_owners(
                place, Parcels([lot("1", 100)]), Mailing(CONVERSION.text(), LATER)
            ).letters
        )
        == 1
    )


def test_one_letter_serves_a_buildings_units_and_the_ownerless_are_listed():
    sites = [house(1, 100, 20, unit=unit) for unit in ("Apt 10", "Apt 2")] + [house(9, 500, 20)]
    place = district([PINE], sites, records=[Adoption(day=TODAY.isoformat())])
    parcels = Parcels([lot("1", 100, mailing="9 Beacon St, Boston, MA 02108")])
    ((_, letter),), (omission,) = letters_to_owners(
        place, parcels, Mailing(CONVERSION.text(), LATER), HEAD
    )
    assert letter.to == "Owner\n9 Beacon St\nBoston, MA 02108"
    assert {Text("1 Pine Rd\nAlder, ME 04001", True), Text("Its units are Apt 2, Apt 10.")} <= set(
        letter.body
    )
    assert (omission.fate, omission.subject) == ("left out", "9 Pine Rd")
    both = letters_to_owners(
        place, parcels, Mailing(CONVERSION.text(), LATER, to_residents=True)
    ).letters
    assert both[1][1].to == "Resident\n9 Pine Rd"


def test_an_owners_second_property_is_not_given_the_homes_old_address():
    place = district([PINE], [house(n, 100 * n, 20) for n in (1, 2, 3)])
    lots = [lot("1", 100), lot("2", 200), lot("3", 300, mailing="RR 2 Box 2")]
    letters = letters_to_owners(
        place, Parcels(lots), Mailing("Was {old_address}", LATER, only={2, 3})
    ).letters
    assert [letter.body for _, letter in letters] == [[], [Text("Was RR 2 Box 2")]]


@pytest.mark.parametrize(("least", "is_short"), [(30, False), (31, True)])
def test_the_notice_is_the_standards(least, is_short):
    standard = {"extends": "maine", "procedure": {"notice_days": least}}
    place = district([PINE], [house(1, 100, 20)], standard)
    _, omissions = letters_to_owners(
        place, Parcels([], []), Mailing(CONVERSION.text(), TODAY + timedelta(30))
    )
    assert any(f"at least {least}" in each.reason for each in omissions) == is_short


def test_with_no_owner_each_household_gets_a_letter_at_its_whole_address():
    sites = [house(1, 100, 20), house(1, 100, 20, unit="2"), house(1, 100, 20, unit="Apt 1")]
    letters, notes = address_letters(district([PINE], sites))
    assert sorted(letter.to for letter in letters) == [
        f"Resident\n1 Pine Rd, {unit}\nAlder, ME 04001" for unit in ("Apt 1", "Unit 2")
    ]
    assert all(Text(letter.to.partition("\n")[2], True) in letter.body for letter in letters)
    assert "No mailing address is known" in notes


def test_a_mailing_address_that_is_only_the_propertys_street_gets_its_town():
    place = district([PINE], [house(1, 100, 20), house(3, 200, 20)])
    lots = [lot("1", 100, "SMITH JOHN E", "1 PINE ROAD"), lot("2", 200, "Jane Doe", "7 Elm St")]
    (own, away), notes = address_letters(place, lots)
    assert own.to == "SMITH JOHN E\n1 PINE ROAD\nAlder, ME 04001"
    assert own.body[0].text == "Dear John E. Smith,"
    assert away.to == "Jane Doe\n7 Elm St" and "does not end with a postcode" in notes


@pytest.mark.parametrize(
    ("values", "records", "is_warned"),
    [
        ({}, [], False),
        ({"site_type": "Vacant lot"}, [], True),
        ({}, [Lot(sites='["a"]')], True),
        ({}, [Request(permit="7", site="a", finished=TODAY.isoformat())], True),
        ({}, [Lot(sites='["a"]'), Request(permit="7", site="a", finished="2001-01-01")], False),
        ({}, [Lot(sites='["a"]'), Verification(site="a")], False),
    ],
)
def test_mail_to_an_unbuilt_lot_is_warned_of(values, records, is_warned):
    place = district([PINE], [house(1, 100, 20, uid="a", **values)], records=records)
    for lots in ([], [lot("1", 100, mailing="1 Pine Rd\nAlder ME 04001")]):
        assert ("Nothing seems to be built" in address_letters(place, lots)[1]) == is_warned
    assert address_letters(place, [lot("1", 100)])[1] == ""


@pytest.mark.parametrize(("days_ago", "street"), [(0, "5 Pine Rd"), (400, "1 Pine Rd")])
def test_a_household_is_written_to_at_its_old_address_only_just_after_the_change(days_ago, street):
    until = (TODAY - timedelta(days_ago)).isoformat()
    former = FormerAddress(site="a", number=5, civic_number="5", road="Pine Rd", until=until)
    sites = [house(1, 100, 20, uid="a"), house(5, 300, 20)]
    place = district([PINE], sites, records=[former])
    (letter,), notes = address_letters(place, only={1})
    assert letter.to.splitlines()[1] == street
    assert ("deliver this one by hand" in notes) == (days_ago == 0)
    assert any("It replaces 5 Pine Rd" in text for text, _ in letter.body)


@pytest.mark.parametrize(("number", "is_told"), [(1, False), (7, True)])
def test_a_building_is_not_told_to_stop_using_its_own_address(number, is_told):
    sites = [house(1, 100, 20, unit=unit, uid=unit) for unit in ("Apt 1", "Apt 2")]
    was = {"civic_number": str(number), "road": "Pine Rd", "unit": "A", "until": TODAY.isoformat()}
    place = district([PINE], sites, records=[FormerAddress(site="Apt 1", **was)])
    (letter,), _ = address_letters(place, [lot("1", 100, mailing="9 Beacon St, Boston, MA 02108")])
    assert any("It replaces" in text for text, _ in letter.body) == is_told


def test_an_applicant_is_written_to_in_place_of_the_owner():
    place, applicant = district([PINE], [house(1, 100, 20)]), Parcel(owner="Jane Doe")
    (letter,), _ = address_letters(place, [lot("1", 100, "SMITH JOHN E")], recipient=applicant)
    assert (letter.to, letter.body[0].text) == (
        "Jane Doe\n1 Pine Rd\nAlder, ME 04001",
        "Dear Jane Doe,",
    )


def test_a_wording_about_no_address_reaches_each_owner_once_even_of_a_bare_lot():
    place = district([PINE], [house(None, 100, 20), house(3, 200, 20)])
    lots = [
        lot("1", 100, "Al Ng"),
        lot("2", 200, "Al Ng"),
        lot("3", 300, "Bo Li"),
        lot("4", 400, mailing=""),
    ]
    mailing = Mailing("Dear {salutation}, name {lane}.", lots=lots[2:], values={"lane": "it"})
    letters, (omission,) = letters_to_owners(place, Parcels(lots), mailing, HEAD)
    assert [letter.body[0].text for _, letter in letters] == [
        "Dear Al Ng, name it.",
        "Dear Bo Li, name it.",
    ]
    assert omission.subject == "4, Owner"


def test_a_wording_stored_by_the_last_release_is_still_filled_in():
    place = district([PINE], [house(1, 100, 20)])
    mailing = Mailing("{name}: {parcel} is {address}.\n\nFrom {effective}.")
    ((_, letter),), _ = letters_to_owners(place, Parcels([lot("7", 100, "Al Ng")]), mailing, HEAD)
    assert letter.body == [Text("Al Ng: 7 is 1 Pine Rd, Alder, ME 04001.")]
