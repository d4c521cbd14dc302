"""What is still to be ordered, and how far each number and sign has got."""

from datetime import date, timedelta

import pytest
import shapely

from civic_addressing.core.documents.posting.orders import AT_ROAD, SIGNS, order_list
from civic_addressing.core.documents.posting.stages import (
    Stage,
    items_in,
    number_items,
    plan_verified,
    sign_items,
    told_records,
    with_step,
)
from civic_addressing.core.model.features import Kind
from civic_addressing.core.records.field_work import RoadSign, Verification

from support.districts import district, house, road

ROADS = [
    road("Pine Rd", (0, 0), (900, 0)),
    road("Oak Ln", (500, 0), (500, 300), road_class="private"),
    road("Elm St", (200, -200), (200, 0)),
    road("Elm St", (200, 0), (200, 200)),
]


def day(ago):
    return (date.today() - timedelta(ago)).isoformat()


def sign(place, xy, legend, condition="good", ago=5):
    return RoadSign("", *place.plane.lonlat(*xy), "", legend, condition, when=day(ago))


def seen(place, *signs):
    return place.with_records(type(s)(**{**vars(s), "key": str(n)}) for n, s in enumerate(signs))


def ordered(place, *options):
    return [row[:3] for row in order_list(place, items_in(place, None, None), *options).sheet.rows]


def wanted(place):
    return {
        (item.place, item.steps.legend): item.wanted for item in sign_items(place) if item.wanted
    }


def test_each_building_gets_its_plates_once_unless_the_right_number_was_seen():
    sites = [
        house(1, 100, 20, uid="a"),
        house(1, 100, 20, unit="Apt 2"),
        house(3, 150, 60, uid="b"),
    ]
    sites += [
        house(5, 300, 20, uid="c"),
        house(7, 350, 20, uid="d"),
        house(9, 400, 20, status="retired"),
    ]
    sites += [house(11, 420, 20, site_type="Vacant lot"), house(12, 440, 0, site_type="Bridge")]
    visits = [
        Verification(site=s, posted_number=n, when=day(1)) for s, n in (("c", "5"), ("d", "17"))
    ]
    place = district(ROADS[:1], sites, "west-virginia", records=visits)
    on, at = "On the building", "At the road"
    assert ordered(place) == [(on, "1", 1), (on, "3", 1), (at, "3", 1), (on, "7", 1)]
    assert ordered(place, [AT_ROAD]) == [(at, "3", 1)]


def test_west_virginia_has_two_posts_at_a_crossroads_and_one_at_a_t():
    assert wanted(district(ROADS, [], "west-virginia")) == {
        ("ELM ST / PINE RD", "ELM ST"): 2,
        ("ELM ST / PINE RD", "PINE RD"): 2,
        ("OAK LN / PINE RD", "OAK LN"): 1,
        ("OAK LN / PINE RD", "PINE RD"): 1,
    }


def test_a_sign_counts_only_at_its_own_intersection_and_while_it_is_good():
    place = district(ROADS, [], "maine")
    both = sign(place, (508, 9), "Oak Lane & Pine Road")
    assert {name for name, _ in wanted(seen(place, both))} == {"ELM ST / PINE RD"}
    assert (
        len(wanted(seen(place, sign(place, (700, 9), "Pine Rd"), sign(place, (205, 9), "Elm Ave"))))
        == 4
    )
    fallen = sign(place, (509, 9), "OAK LN", "missing", ago=1)
    assert ("OAK LN / PINE RD", "OAK LN") in wanted(seen(place, both, fallen))


def test_the_order_gives_the_specification_and_a_private_roads_colours():
    place = district(ROADS, [], "nova-scotia")
    items = items_in(
        place, (), shapely.LineString([(500, 0), (500, 300)]).buffer(20, cap_style="flat")
    )
    order = order_list(place, items, [SIGNS])
    assert [(row[1], row[4]) for row in order.sheet.rows] == [
        ("OAK LANE", "Black on white"),
        ("PINE RD", "White on green"),
    ]
    assert any("spelled in full" in getattr(block, "text", "") for block in order.document.blocks)


def test_a_number_and_a_sign_are_followed_until_they_are_verified():
    place = district(ROADS[:2], [house(1, 100, 20, uid="a")], "maine")

    def stages():
        return [item.stage for item in items_in(place, None, None)]

    assert stages() == [Stage.WANTED] * 3
    for due, stage in ((date.today() - timedelta(1), Stage.OVERDUE), (date.today(), Stage.TOLD)):
        place = place.with_records(told_records(place, [(place.sites[1], date(2020, 1, 1), due)]))
        assert stages()[0] is stage
    place = place.with_records(with_step(items_in(place, None, None), ordered=day(0)))
    assert stages() == [Stage.ORDERED] * 3 and ordered(place) == []
    assert len(ordered(place, [SIGNS], True)) == 2
    place = place.with_records(with_step(items_in(place, None, None), put_up=day(0)))
    assert stages() == [Stage.PUT_UP] * 3
    place = place.with_records(plan_verified(place, items_in(place, None, None), "Pat").put)
    assert stages() == [Stage.VERIFIED] * 3
    place.update(Kind.SITES, [place.sites[1]._replace(number=3)])
    assert stages()[0] is Stage.WANTED


@pytest.mark.parametrize(
    ("steps", "stage"),
    [
        ({"ordered": day(20)}, Stage.ORDERED),
        ({"ordered": day(400)}, Stage.WANTED),
        ({"ordered": day(30), "put_up": day(20)}, Stage.WANTED),
        ({"ordered": day(30), "put_up": day(2)}, Stage.PUT_UP),
    ],
)
def test_a_visit_that_finds_no_number_undoes_only_what_it_disproves(steps, stage):
    place = district(ROADS[:1], [house(1, 100, 20, uid="a")])
    place = place.with_records(with_step(number_items(place, place.sites), **steps))
    (item,) = number_items(place.with_records([Verification(site="a", when=day(10))]), place.sites)
    assert item.stage is stage and item.seen == f"No number was seen on {day(10)}."


def test_a_road_that_is_spelled_two_ways_has_one_legend():
    roads = [road("East-West Rd", (0, 0), (400, 0)), road("East West Rd", (400, 0), (900, 0))]
    roads += [
        road(f"{name} St", (x, 0), (x, 99)) for name, x in (("A", 100), ("B", 200), ("C", 600))
    ]
    legends = {legend for _, legend in wanted(district(roads, [], "maine"))}
    assert len({legend for legend in legends if legend.startswith("EAST")}) == 1
