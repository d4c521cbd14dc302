"""A row of the approval's preview shows the value that changes."""

from civic_addressing.core.review.change_rows import change_row

from support.districts import district, house, ranged


def test_a_range_edit_shows_the_ranges():
    place = district([ranged("Albany St", (0, 0), (500, 0), 1, 100)])
    old = place.segments[1]
    row = change_row(place, old, old._replace(left_to=121), "")
    assert row[:2] == ("Albany St: L 1–99, R 2–100", "Albany St: L 1–121, R 2–100")


def test_an_address_shows_its_other_values_only_where_it_stays_the_same():
    place = district([], [house(19, 100, 20, community="Alder")])
    old = place.sites[1]
    assert change_row(place, old, old._replace(number=21), "")[:2] == ("19 Pine Rd", "21 Pine Rd")
    row = change_row(place, old, old._replace(community="Birch"), "")
    assert row.old.endswith("Alder") and row.new.endswith("Birch")
