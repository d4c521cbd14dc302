"""A finding's remedies: which are offered, in what order, and what each does."""

import pytest

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.editing.plan import Edit, Plan, district_after
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.model.features import RETIRED, Kind
from civic_addressing.core.remedies.choices import remedies_of
from civic_addressing.core.remedies.remedy import Cost, Question
from civic_addressing.core.remedies.trial import Trial
from civic_addressing.core.review.exceptions import still_open

from support.districts import HIGHWAY, PINE, district, house, ranged, road

ROW = [house(x // 5 - 1, x, 20) for x in range(100, 1300, 100)]  # 19, 39 … 239


def found(place, code):
    return next(finding for finding in check_all(place) if finding.code == code)


def offered(place, code):
    return [remedy for remedy in remedies_of(place, found(place, code)) if not remedy.objection]


def changes(remedy):
    return [row[:2] for row in remedy.plan.comparisons]


def codes_after(place, remedy):
    findings = check_all(district_after(place, remedy.plan))
    return {finding.code for finding in findings if finding.severity != "notice"} - {
        "unsplit-crossing"
    }


def test_readdressing_comes_after_the_point_the_driveway_and_an_exception():
    remedies = offered(district([HIGHWAY, PINE], [house(90, 450, 20), *ROW]), "wrong-parity")
    asked = [Question.POINT, Question.DRIVEWAY, Question.REASON, None]
    assert [remedy.question for remedy in remedies] == asked
    assert (changes(remedies[-1]), remedies[-1].households) == ([("90 Pine Rd", "89 Pine Rd")], 1)


def test_the_road_takes_the_spelling_of_its_addresses():
    houses = [each._replace(name="WRIGHTS MOUNTAIN RD") for each in ROW]
    place = district([HIGHWAY, PINE._replace(name="Wrights Mt Rd")], houses)
    first, *_, last = offered(place, "name-mismatch")
    assert changes(first) == [("Wrights Mt Rd", "Wrights Mountain Rd")]
    assert (first.cost, first.households, first.doubt) == (Cost.RECORDS, 0, "")
    assert not codes_after(place, first)
    assert (last.cost, last.households) == (Cost.READDRESS, len(ROW))


def test_one_misspelt_address_does_not_rename_its_neighbours_road():
    place = district([HIGHWAY, PINE], [house(89, 450, 20, "Pines Rd"), *ROW])
    (remedy,) = (each for each in offered(place, "name-mismatch") if each.plan)
    assert changes(remedy) == [("89 Pines Rd", "89 Pine Rd")]


def test_an_unnamed_road_takes_the_name_of_the_addresses_along_it():
    place = district([HIGHWAY, PINE._replace(name="")], ROW)
    remedy = offered(place, "unknown-road")[0]
    assert changes(remedy) == [("No name", "Pine Rd")] and not codes_after(place, remedy)


@pytest.mark.parametrize(
    ("stray", "objection"),
    [
        (house(1, 650, 20, "Pine Sq"), "It would make a new error: 1 Pine Rd "),
        (house(79, 401, 40, "Pine St"), "It would make a new error: 79 Pine Rd is already in use"),
        (house(89, 450, 20, "Pine Rd N"), "89 Pine Rd N would lose its “N”."),
    ],
)
def test_a_harmful_respelling_is_not_offered(stray, objection):
    place = district([HIGHWAY, PINE], [stray, *ROW])
    remedies = remedies_of(place, found(place, "name-mismatch"))
    assert not any(remedy.plan for remedy in remedies)
    assert any(remedy.objection.startswith(objection) for remedy in remedies)


def test_homes_on_one_lot_become_units_before_any_is_renumbered():
    homes = [house(89, 450 + step, 20, uid=f"u{step}") for step in (0, 8, 16)]
    place = district([HIGHWAY, PINE], [*homes, *ROW])
    remedy = offered(place, "duplicate-address")[0]
    assert [new for _, new in changes(remedy)] == ["89 Pine Rd, Unit 2", "89 Pine Rd, Unit 3"]
    assert (remedy.cost, remedy.households) == (Cost.UNITS, 2) and not codes_after(place, remedy)


def two_blocks(first_to, second_from, *houses):
    blocks = [
        ranged("Pine Rd", (0, 0), (500, 0), 1, first_to),
        ranged("Pine Rd", (500, 0), (1300, 0), second_from, 260),
    ]
    return district([HIGHWAY, *blocks], [*houses, *ROW])


def test_the_range_that_has_no_house_with_the_shared_numbers_is_shortened():
    place = two_blocks(120, 101)
    sure = [r for r in offered(place, "range-overlap") if r.plan and not r.doubt]
    assert changes(sure[0]) == [("L 1–119, R 2–120", "L 1–99, R 2–100")]
    assert not codes_after(place, sure[0])


def test_a_plan_that_leaves_numbers_in_no_range_is_refused():
    place = two_blocks(120, 101)
    plan = Plan("", (Edit(Kind.ROADS, 2, {"left_to": 99, "right_to": 50}),))
    with pytest.raises(AddressingError, match="No range of Pine Rd would hold 52 any more"):
        Trial(place).require_harmless(plan, found(place, "range-overlap"))


def in_order(houses, **more):
    place = district([HIGHWAY, PINE], houses, **more)
    remedy = next(r for r in offered(place, "out-of-sequence") if "fewest" in r.label)
    assert "out-of-sequence" not in codes_after(place, remedy)
    return changes(remedy), remedy.households


def test_two_houses_change_rather_than_a_block_of_flats():
    flats = [house(87, 470, 20, unit=f"Apt {unit}") for unit in range(1, 7)]
    houses = [*ROW[:4], house(91, 420, 20), house(93, 440, 20), *flats, *ROW[4:]]
    assert in_order(houses) == ([("91 Pine Rd", "81 Pine Rd"), ("93 Pine Rd", "83 Pine Rd")], 2)


def test_a_neighbour_changes_too_where_no_number_is_free_and_none_is_reused():
    retired = house(83, 470, 60, status=RETIRED)
    houses = [*ROW[:4], house(201, 430, 20), house(81, 460, 20), retired, *ROW[4:]]
    rows, households = in_order(houses)
    assert households == 2
    assert not {new for _, new in rows} & {each.address for each in houses}


def test_a_letter_spares_the_neighbour_where_the_standard_allows_one():
    houses = [*ROW[:4], house(201, 430, 20), house(81, 460, 20), *ROW[4:]]
    houses.append(house(300, 1500, -20, suffix="A"))  # so that the layer has a field for letters
    standard = {"extends": "nova-scotia", "numbering": {"suffixes": True}}
    assert in_order(houses, standard=standard) == ([("201 Pine Rd", "79A Pine Rd")], 1)


def test_of_two_clashing_names_the_one_with_fewer_households_comes_first():
    lane = road("Pine Ln", (0, 1000), (9000, 1000))
    flats = [house(19, 100, 1020, "Pine Ln", unit=unit) for unit in ("", "1", "2")]
    place = district([HIGHWAY, PINE, lane], [*ROW, *flats])
    first, second = (remedy for remedy in offered(place, "duplicate-name") if remedy.road)
    assert (first.label, second.label) == ("Rename Pine Ln", "Rename Pine Rd")
    assert first.note == "It has the fewest households: 2, against 12 on Pine Rd."


@pytest.mark.parametrize("name", ["Camp 122 Rd", "Camp 121 Ln", "N Camp 121 Rd"])
def test_a_name_that_may_be_another_roads_is_never_beyond_doubt(name):
    place = district(
        [HIGHWAY, PINE._replace(name="Camp 121 Rd")], [h._replace(name=name) for h in ROW]
    )
    finding = next(f for f in check_all(place) if f.blamed == len(ROW))
    assert all(r.doubt or r.households for r in remedies_of(place, finding) if r.plan)


def test_a_house_abreast_of_its_neighbour_may_take_the_number_on_its_far_side():
    houses = [*ROW[:4], house(201, 404, 20), house(81, 440, 20), *ROW[4:]]
    assert in_order(houses) == ([("201 Pine Rd", "77 Pine Rd")], 1)


def test_fitted_ranges_move_the_break_between_two_blocks_and_gain_no_other_numbers():
    blocks = [
        ranged("Pine Rd", (0, 0), (550, 0), 11, 60),
        ranged("Pine Rd", (550, 0), (2000, 0), 61, 260),
    ]
    place = district([HIGHWAY, *blocks], ROW)
    after = district_after(place, offered(place, "wrong-block")[0].plan)
    (low, break_at), (next_from, high) = (after.segments[fid].range_on("L") for fid in (2, 3))
    assert (low, high, next_from - break_at) == (11, 259, 2) and 99 <= break_at < 119
    assert after.segments[2].range_on("R") == (12, 60)


def test_the_duplicate_that_keeps_its_address_is_not_left_as_a_reuse():
    homes = [home._replace(uid=str(home.x)) for home in (house(79, 1150, 20), *ROW)]
    place = district([HIGHWAY, PINE], homes)
    remedy = offered(place, "duplicate-address")[-1]
    assert (changes(remedy), remedy.doubt) == ([("79 Pine Rd", "229 Pine Rd")], "")
    after = district_after(place, remedy.plan)
    assert "reused-number" in codes_after(place, remedy)
    assert not [f for f in still_open(after, check_all(after)) if f.sites]


def test_a_house_of_the_other_parity_changes_too_if_it_would_be_left_out_of_order():
    near = [(3, 11, 1), (4, 14, 2), (5, 17, 1), (1, 39, 4), (2, 50, 5), (8, 42, -17)]
    far = [(7, 53, -8), (3, 58, 5), (6, 64, -5), (4, 69, 9), (5, 74, 0)]
    homes = [house(*home) for home in (*near, *far)]
    place = district([HIGHWAY, ranged("Pine Rd", (0, 0), (31, 0), 1, 8)], homes, standard="learned")
    remedy = next(r for r in offered(place, "out-of-sequence") if "in order" in r.label)
    assert "2 Pine Rd" in dict(changes(remedy))
    assert "out-of-sequence" not in codes_after(place, remedy)
