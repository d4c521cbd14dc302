"""Splitting a segment, and dividing its ranges."""

import random

import pytest
import shapely

from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.editing.segments.flipping import flip_segments
from civic_addressing.core.editing.segments.merging import merge_segments
from civic_addressing.core.editing.segments.range_edit import typed_range
from civic_addressing.core.editing.segments.segment_sites import holds, is_mixed
from civic_addressing.core.editing.segments.splitting import split_segment
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.model.features import SIDES

from support.districts import district, house, road
from support.random_roads import houses_along, random_line, random_ranges
from support.ranged_roads import MAIN, PINE, ranges


def test_a_split_divides_the_ranges_by_length():
    place = district([PINE])
    after = district_after(place, split_segment(place, 1, [(500, 3)]))
    assert ranges(after) == [((1, 99), (2, 100)), ((101, 199), (102, 200))]


def test_a_split_moves_the_division_as_far_as_the_houses_need():
    place = district([PINE], [house(151, 480, 20), house(20, 520, -20)])
    after = district_after(place, split_segment(place, 1, [(500, 0)]))
    assert ranges(after) == [((1, 151), (2, 18)), ((153, 199), (20, 200))]


def test_a_split_names_the_house_that_no_division_can_hold():
    houses = [house(11, 100, 20), house(21, 200, 20), house(31, 300, 20), house(5, 900, 20)]
    plan = split_segment(district([PINE], houses), 1, [(500, 0)])
    assert plan.notes[0].endswith(": 5 Pine Rd.")


def test_a_split_relinks_the_sites_of_the_new_piece():
    houses = [house(11, 100, 20, segment="a"), house(181, 900, 20, segment="a")]
    place = district([PINE._replace(uid="a")], houses)
    after = district_after(place, split_segment(place, 1, [(500, 0)]))
    assert after.sites.column("segment") == after.segments.column("uid")
    assert len(set(after.segments.column("uid"))) == 2


def test_a_split_at_the_very_end_is_refused():
    with pytest.raises(AddressingError, match="end of a segment"):
        split_segment(district([PINE]), 1, [(0.5, 0)])


def test_a_line_of_several_parts_is_split_along_its_course():
    parts = shapely.MultiLineString([[(600, 0), (1000, 0)], [(0, 0), (600, 0)]])
    place = district([PINE._replace(shape=parts)])
    after = district_after(place, split_segment(place, 1, [(250, 0)]))
    assert ranges(after) == [((1, 49), (2, 50)), ((51, 199), (52, 200))]


def test_a_segment_with_no_geometry_is_named():
    with pytest.raises(AddressingError, match="missing or broken geometry"):
        flip_segments(district([PINE._replace(shape=None), MAIN]), [1])


@pytest.mark.parametrize("seed", range(4))
def test_every_house_stays_in_its_own_pieces_range_and_no_number_is_lost_or_doubled(seed):
    rng = random.Random(seed)
    for _ in range(40):
        xy, ends = random_line(rng), random_ranges(rng)
        whole = road("Pine Rd", *xy, **dict(zip(typed_range(road("", *xy)), ends)))
        homes = houses_along(rng, xy, ends)
        place = district([whole], [house(number, x, y) for number, x, y, _ in homes])
        cuts = [whole.shape.interpolate(rng.uniform(0.1, 0.9), normalized=True) for _ in range(3)]
        plan = split_segment(place, 1, [cut.coords[0] for cut in cuts[: rng.randint(1, 3)]])
        pieces = list(district_after(place, plan).segments)
        for number, x, y, side in homes:
            own = min(pieces, key=lambda piece: piece.shape.distance(shapely.Point(x, y)))
            assert holds(own, side, number), (ends, number)
        for side in SIDES:
            low, high = sorted(whole.range_on(side) or (0, 0))
            for number in (n for n in range(max(1, low - 2), high + 3) if holds(whole, side, n)):
                holders = sum(holds(piece, side, number) for piece in pieces)
                assert holders == 1 or (not holders and is_mixed(whole, side))
            assert not whole.range_on(side) or any(piece.range_on(side) for piece in pieces)
        merged = district_after(place, plan)
        merged = district_after(merged, merge_segments(merged, [piece.fid for piece in pieces]))
        assert merged.segments[1]._replace(shape=None) == place.segments[1]._replace(shape=None)
