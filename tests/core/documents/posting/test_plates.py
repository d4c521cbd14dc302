"""What each standard tells an owner about posting a number."""

from datetime import date

import pytest

from civic_addressing.core.documents.letters.wordings import NOTICE
from civic_addressing.core.documents.letters.writing import Mailing, letters_to_owners
from civic_addressing.core.documents.parcels import Parcels
from civic_addressing.core.documents.posting.plates import (
    Plate,
    building_setback,
    instructions,
    plates_for,
)

from support.districts import PINE, district, house


def place_with(standard, from_centreline):
    return district([PINE], [house(1, 100, from_centreline)], standard)


def setback(place):
    return building_setback(place, list(place.sites))


@pytest.mark.parametrize(
    ("standard", "from_centreline", "plates"),
    [
        ("maine", 22, [Plate(False, 101.6)]),
        ("maine", 24, [Plate(True, 101.6)]),
        ("west-virginia", 22, [Plate(False, 101.6)]),
        ("west-virginia", 24, [Plate(False, 101.6), Plate(True, 101.6)]),
        ("navajo-nation", 48, [Plate(False, 76.2)]),
        ("navajo-nation", 50, [Plate(False, 76.2), Plate(True, 76.2)]),
        ("nova-scotia", 18, [Plate(False, 65)]),
        ("nova-scotia", 19, [Plate(False, 100, True)]),
        ("nova-scotia", 40, [Plate(False, 125, True)]),
        ("nova-scotia", 55, [Plate(False, 150, True)]),
        ("nova-scotia", 70, [Plate(False, 175, True)]),
        ("nova-scotia", 93, [Plate(False, 200, True)]),
        ("nova-scotia", 94, [Plate(True, 65)]),
        ({"sites": {"posted_at_road_metres": 100}}, 100, [Plate(False, 100)]),
    ],
)
def test_the_plates_follow_the_standard_and_the_setback(standard, from_centreline, plates):
    place = place_with(standard, from_centreline)
    assert plates_for(place.standard, setback(place)) == plates


@pytest.mark.parametrize(
    ("standard", "from_centreline", "words"),
    [
        (
            "maine",
            10,
            ["near the front door", "4 inches high", "If the building is more than 50 ft"],
        ),
        ("maine", 68, ["about 200 ft from the edge of the right of way", "at the property line"]),
        ("west-virginia", 68, ["near the front door", "above the snow"]),
        ("navajo-nation", 80, ["Past 150 ft", "left of the driveway", "3 inches high", "on red"]),
        ("nova-scotia", 54, ["about 50 m", "150 mm high", "lit at night", "more than 90 m"]),
    ],
)
def test_the_owner_is_told_in_the_standards_terms(standard, from_centreline, words):
    place = place_with(standard, from_centreline)
    text = instructions(place, setback(place))
    assert [each for each in words if each not in text] == []


def test_with_no_road_the_rule_is_given_without_a_distance():
    place = district([PINE], [house(1, 100, 20, name="Lost Rd")], "nova-scotia")
    text = instructions(place, setback(place))
    assert "By our map" not in text and "Ask us for the height" in text and "90 m" in text


@pytest.mark.parametrize(
    ("standard", "deadline", "words"),
    [
        ("maine", date(2027, 3, 16), "any other, by March 16, 2027"),
        ("navajo-nation", date(2027, 7, 15), "This office will replace"),
        ("west-virginia", date(2027, 2, 14), "any other, by February 14, 2027"),
    ],
)
def test_the_time_to_correct_a_number_is_the_standards(standard, deadline, words):
    values = {"posted": "7", "other_address": "", "report": ""}
    mailing = Mailing(NOTICE.text(), day=date(2027, 1, 15), values=values, to_residents=True)
    ((_, letter),), _ = letters_to_owners(place_with(standard, 20), Parcels(), mailing)
    assert letter.deadline == deadline and any(words in text for text, _ in letter.body)
