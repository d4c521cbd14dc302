"""Offices that count by fours."""

from civic_addressing.core.numbering.proposals import habits_of

from support.districts import HIGHWAY, district, house, numbers, road

LOTS = [20 + 15 * lot + (5 if lot % 3 else 0) for lot in range(30)]  # unevenly wide


def suburb(step, empty=()):
    streets = {"Ash St": 0, "Fir St": 300, "Yew St": 600}
    roads = [road(name, (0, y), (500, y)) for name, y in streets.items()]
    houses = [
        house(10 + step * lot, x, y - 15, name)
        for name, y in streets.items()
        for lot, x in enumerate(LOTS)
        if y or lot not in empty
    ]
    return district([HIGHWAY, *roads], houses, "learned")


def test_only_an_office_that_counts_by_fours_is_taken_to():
    assert [habits_of(suburb(step)).by_fours for step in (2, 4, 6)] == [False, True, False]


def test_empty_lots_get_the_numbers_that_were_left_for_them():
    empty = (0, 2, 6, 7, 12, 16, 17, 18, 29)
    spots = [(LOTS[lot], -15) for lot in empty]
    for step in (2, 4):
        place, expected = suburb(step, empty), [10 + step * lot for lot in empty]
        assert numbers(place, *spots) == expected
        assert [numbers(place, spot)[0] for spot in spots] == expected


def test_a_lot_put_in_between_takes_the_spare_number():
    assert numbers(suburb(4), (LOTS[3] + 10, -15)) == [24]
