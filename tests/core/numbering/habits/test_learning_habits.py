"""The road choice and the confidence, adapted to an office's own addresses."""

import random

import numpy as np
import pytest

from civic_addressing.core.editing.addresses.number_layer import number_all
from civic_addressing.core.model.features import Kind, Site
from civic_addressing.core.numbering.habits.learning import sample_of
from civic_addressing.core.numbering.habits.weights import STARTING, Examples, fitted
from civic_addressing.core.numbering.proposals import habits_of, propose_one

from support.districts import HIGHWAY, PINE, district, house, proposals, road, site, table
from support.habits import corner_of, countryside

CORNER = [HIGHWAY, PINE, road("Oak Ln", (500, 0), (500, 900))]


@pytest.mark.parametrize("standard", ["learned", "nova-scotia"])
@pytest.mark.parametrize(
    ("habit", "spot", "name"), [("road", (330, 38), "Farm 0 Rd"), ("lane", (338, 30), "Lot 0 Ln")]
)
def test_a_corner_house_goes_where_the_office_puts_its_others(habit, spot, name, standard):
    (found,) = proposals(district(*countryside(habit), standard), spot)
    assert found.road.name == name


def test_the_confidence_is_as_true_in_a_careless_office_as_in_a_careful_one():
    shares = []
    for error in (0, 120):
        roads, houses = countryside("road", 120, error)
        hidden = houses[::5]
        place = district(roads, [h for h in houses if h not in hidden], "learned")
        found = proposals(place, *((h.x, h.y) for h in hidden))
        is_close = [
            p.road.name == h.name and abs((p.number or 0) - h.number) in range(0, 11, 2)
            for p, h in zip(found, hidden)
        ]
        shares.append(np.mean(is_close))
        assert np.mean([p.confidence for p in found]) == pytest.approx(shares[-1], abs=0.1)
    assert shares[0] > 0.9 and shares[1] < 0.6


def test_the_order_of_the_rows_makes_no_difference():
    roads, houses = countryside("lane", 20, 30)
    first = habits_of(district(roads, houses, "learned"))
    shuffled = (random.Random(0).sample(rows, len(rows)) for rows in (roads, houses))
    second = habits_of(district(*shuffled, "learned"))
    assert first.are_learned and (first.road_weights != STARTING.road_weights).any()
    assert np.allclose(np.concatenate(first[:2]), np.concatenate(second[:2]), atol=0.002)


def test_a_click_and_a_batch_agree():
    place = district(*countryside("lane", 20, 30), "learned")
    spots = [(x - 33, y + 31) for x, y in map(corner_of, range(8))]
    clicks = [propose_one(place, site(*spot)) for spot in spots]
    assert clicks == list(proposals(place, *spots))


def test_accepted_proposals_do_not_draw_the_next_to_their_road():
    place = district(*countryside("lane", 20), "learned")
    before = propose_one(place, site(335, 32))
    accepted = [house(x // 5 - 1, x, 32, "Farm 0 Rd", confidence=0.9) for x in (360, 380, 400)]
    place.update(Kind.SITES, [new._replace(fid=-row) for row, new in enumerate(accepted, 2)])
    after = propose_one(place, site(335, 32))
    assert (after.road, after.number, after.confidence) == (
        before.road,
        before.number,
        before.confidence,
    )


def test_the_first_house_beside_a_new_road_is_on_it():
    roads, houses = countryside("road")
    place = district([*roads, road("New Ln", (600, 0), (600, -300))], houses, "learned")
    assert propose_one(place, site(585, -70)).road.name == "New Ln"


def test_a_trail_that_the_neighbours_pass_over_takes_no_address():
    roads, houses = countryside("road")
    roads.append(road("Mill Trail", (1000, -90), (1500, -90)))
    houses += [house(x // 5, x, -60, "Farm 0 Rd") for x in (1100, 1150, 1350)]
    assert propose_one(district(roads, houses, "learned"), site(1250, -65)).road.name == "Farm 0 Rd"


@pytest.mark.parametrize("houses", [[], [house(87, 440, 30), house(91, 460, 30)]])
def test_with_few_addresses_the_nearest_road_wins_and_a_close_call_is_noted(houses):
    points = table(Site, [site(474, 30), site(200, 30)])
    numbered = number_all(district(CORNER, houses), points)
    assert numbered.roads == ["Oak Ln", "Pine Rd"]
    assert numbered.notes[0].startswith("It may belong to Pine Rd instead.")
    assert "may belong" not in (numbered.notes[1] or "")
    assert numbered.confidences[0] < 0.7


def test_a_branch_of_the_same_road_does_not_hide_a_doubt():
    roads = [*CORNER, road("Pine Rd", (440, 0), (440, 600))]
    (found,) = proposals(district(roads), (468, 28))
    assert (found.road.name, found.alternative.name) == ("Pine Rd", "Oak Ln")


def test_the_sample_is_bounded_and_stands_for_the_whole():
    roads, houses = countryside("road", 400)
    sample = sample_of(district(roads, houses), most_names=100)
    assert len({known.road for known in sample}) == 100
    assert sum(known.stands_for for known in sample) == pytest.approx(len(houses), rel=0.2)


def test_weights_move_only_as_far_as_the_examples_warrant():
    def weights(count):
        evidence = np.tile([[1.0, 0.0], [0.0, 0.0]], (count, 1, 1))
        examples = Examples(evidence, np.tile([0, 1], (count, 1)), np.ones(count))
        return fitted(examples, np.array([2.0, 3.0]), 6.0)

    assert weights(0).tolist() == [2, 3]
    assert 1.5 < weights(2)[0] < 2
    assert weights(500)[0] < -2 and weights(500)[1] == 3


def test_the_first_house_of_a_new_road_is_put_on_it_or_told_of_it():
    roads, houses = countryside("road")
    lane, spot = road("New Ln", (520, 0), (520, -300)), (535, -50)
    (old,) = proposals(district([*roads, lane], houses, "learned"), spot)
    assert (old.road.name, old.alternative.name) == ("Farm 0 Rd", "New Ln")
    (new,) = proposals(
        district([*roads, lane._replace(status="approved")], houses, "learned"), spot
    )
    assert new.road.name == "New Ln"
    place = district(roads, houses, "learned")
    assert proposals(place, spot)[0].road.name == "Farm 0 Rd"
    place.update(Kind.ROADS, [lane._replace(fid=999)])
    assert proposals(place, spot)[0].road.name == "New Ln"
