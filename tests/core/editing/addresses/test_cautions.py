"""What is pointed out of a number that breaks no rule."""

from civic_addressing.core.editing.addresses.assign import NEW
from civic_addressing.core.editing.addresses.draft import draft
from civic_addressing.core.maintenance.moved_sites import move_options

from support.districts import HIGHWAY, PINE, district, house, ranged, site


def cautions(*roads):
    return draft(district([HIGHWAY, *roads]), site(100, 30)._replace(fid=NEW)).cautions


def test_a_range_that_a_split_left_on_both_pieces_is_pointed_out():
    first = ranged("Pine Rd", (0, 0), (200, 0), 1, 80)
    (caution,) = cautions(first, ranged("Pine Rd", (200, 0), (400, 0), 1, 80))
    assert "overlaps the next segment's" in caution
    assert not cautions(first, ranged("Pine Rd", (200, 0), (400, 0), 81, 160))


def test_numbers_that_start_again_in_the_next_community_are_no_overlap():
    alder, birch = ({"left_community": n, "right_community": n} for n in ("Alder", "Birchfield"))
    first = ranged("Pine Rd", (0, 0), (200, 0), 1, 80, **alder)
    assert not cautions(first, ranged("Pine Rd", (200, 0), (400, 0), 1, 80, **birch))


def test_a_point_moved_just_past_its_neighbour_is_said_to_be_out_of_order():
    place = district([HIGHWAY, PINE], [house(x // 5 - 1, x, 30) for x in (100, 200, 300, 400)])

    def notes(x):
        return move_options(place, place.sites[2], (x, 40), False)[0].notes

    assert notes(305) == ("It would be out of order with 59.",)
    assert notes(95) == ("It would be out of order with 19.",)
    assert not notes(295)
