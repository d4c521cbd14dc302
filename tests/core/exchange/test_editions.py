"""Two editions of a layer: what differs, and taking it over."""

import pytest

from civic_addressing.core.district.statuses import UnknownStatus
from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.exchange.editions.advice import advice_on
from civic_addressing.core.exchange.editions.differences import compare_editions
from civic_addressing.core.exchange.editions.edition import Edition
from civic_addressing.core.exchange.editions.taking_over import take_over
from civic_addressing.core.model.features import RETIRED, Kind, kind_of
from civic_addressing.core.records.addresses import FormerAddress

from support.districts import district, house, ranged, road, table

PINE = ranged("Pine Rd", (0, 0), (500, 0), 1, 100)
HOUSES = [house(n, n * 5, 20, community="St. Ann") for n in range(1, 20, 2)]


def edition(rows, uid="", **columns):
    texts = {name: dict(enumerate(map(str, values), 1)) for name, values in columns.items()}
    roles = {"uid": uid} if uid else {}
    return Edition(kind_of(rows[0]), "theirs", table(type(rows[0]), rows), roles, texts)


def listed(old, new):
    editions = (e if isinstance(e, Edition) else edition(e) for e in (old, new))
    return [(d.change, *d.labels, d.what) for d in compare_editions(*editions).differences]


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ({"name": "N PINE RD"}, {"name": "North Pine Road"}),
        ({"name": "MASS AVE"}, {"name": "Massachusetts Avenue"}),
        ({"name": "Route 5"}, {"name": "US Route 5"}),
        ({"number_text": "12-a"}, {"suffix": "A"}),
        ({"number_text": "12-14"}, {"suffix": "-14"}),
        ({"unit": "Apt. 3b"}, {"unit": "3B"}),
        ({"community": "ST ANN"}, {"community": "Saint Ann"}),
        ({"postcode": "4901", "esn": "0101"}, {"postcode": "04901-1234", "esn": "101"}),
        ({"site_type": "SINGLE FAMILY"}, {"site_type": "residence"}),
        ({"esn": "7"}, {}),
    ],
)
def test_form_is_no_difference(ours, theirs):
    assert listed([house(12, 0, 0, **ours)], [house(12, 1, 1, **theirs)]) == []


def test_without_ids_features_are_paired_by_address_and_position():
    new = [
        HOUSES[0]._replace(x=40.0, y=60.0),
        HOUSES[1]._replace(number=4),
        HOUSES[2]._replace(name="Pine St"),
        HOUSES[3]._replace(status=RETIRED),
        *HOUSES[5:],
        house(31, 155, 20),
    ]
    assert listed(HOUSES, new[::-1]) == [
        ("moved", "1 Pine Rd", "1 Pine Rd", "position"),
        ("changed", "3 Pine Rd", "4 Pine Rd", "number"),
        ("removed", "7 Pine Rd", "", ""),
        ("removed", "9 Pine Rd", "", ""),
        ("added", "", "31 Pine Rd", ""),
        ("changed", "5 Pine Rd", "5 Pine St", "name"),
    ]


def test_a_renumbered_road_is_changed_and_not_moved():
    new = [site._replace(number=site.number + 2) for site in HOUSES]
    assert {(change, what) for change, *_, what in listed(HOUSES, new)} == {("changed", "number")}


def test_units_on_one_spot_keep_their_units_when_the_building_is_renumbered():
    old = [house(5, 0, 0, unit=str(unit)) for unit in range(1, 13)]
    found = listed(old, [site._replace(number=7) for site in old[::-1]])
    assert len(found) == 12 and all(old[1:] == new[1:] for _, old, new, _ in found)


def test_an_id_pairs_a_feature_whose_address_and_position_both_changed():
    ids = range(110, 100, -1)
    new = [house(44, 900, 20, "Oak Rd", community="St Ann"), *HOUSES[1:]]
    nguids = [
        site._replace(uid=f"urn:emergency:uid:gis:SSAP:{n}:a.org") for n, site in zip(ids, new)
    ]
    assert listed(edition(HOUSES, SITE_ID=ids), edition(nguids, "NGUID")) == [
        ("changed", "1 Pine Rd", "44 Oak Rd", "number name position")
    ]


@pytest.mark.parametrize(("column", "first"), [("OBJECTID", 50), ("uid", 1), ("uid", 50)])
def test_numbers_that_a_copy_gives_anew_are_no_ids(column, first):
    def numbered(sites):
        return edition([s._replace(uid=str(n)) for n, s in enumerate(sites, first)], column)

    fewer = HOUSES[:8] + HOUSES[9:]
    assert listed(numbered(HOUSES), numbered(fewer)) == [("removed", "17 Pine Rd", "", "")]


def test_a_shared_column_is_compared_unless_most_of_it_differs():
    old = edition(HOUSES, Roof_covering=["Tin"] * 10, Source=["A"] * 10)
    new = edition(HOUSES, ROOF_COVER=["Slate"] + ["TIN"] * 9, SOURCE=["B"] * 10)
    found = compare_editions(old, new)
    assert [d.details() for d in found.differences] == ["Roof_covering: Tin → Slate"]
    assert "most values differ: Source" in found.method


def test_a_line_drawn_the_other_way_with_more_vertices_is_the_same():
    ends = {"left_from": 100, "left_to": 2, "right_from": 99, "right_to": 1}
    flipped = road("PINE ROAD", (500, 0), (200, 0), (0, 0), one_way="TF", **ends)
    ours = PINE._replace(one_way="1")
    assert listed([ours], [flipped]) == []
    assert [what for *_, what in listed([ours], [flipped._replace(left_from=98)])] == [
        "right_range"
    ]


def test_the_next_segment_of_a_road_is_not_a_moved_one():
    old, new = road("Pine Rd", (0, 0), (80, 0)), road("Pine Rd", (80, 0), (160, 0))
    assert [change for change, *_ in listed([old], [new])] == ["removed", "added"]


def test_an_unknown_status_is_asked_about():
    with pytest.raises(UnknownStatus, match="Historic"):
        listed(HOUSES, [HOUSES[0]._replace(status="Historic")])


def against(place, kind, rows):
    return compare_editions(Edition(kind, "ours", place.table(kind)), edition(rows))


def test_only_plain_additions_are_ticked_and_all_can_be_taken_over():
    ours = [site._replace(uid=f"s{site.number}", status="in effect") for site in HOUSES]
    place = district([PINE], [*ours[:9], ours[9]._replace(status=RETIRED)])
    theirs = [
        HOUSES[0]._replace(y=60.0),
        HOUSES[1]._replace(number=2),
        *HOUSES[3:],
        house(31, 155, 20, "PINE ROAD", community="SAINT ANN"),
        house(7, 400, 20, community="St. Ann"),
        house(8, 9000, 9000, "Far Rd"),
    ]
    found = against(place, Kind.SITES, theirs)
    ticked = [d for d in found.differences if advice_on(place, d).is_ticked]
    assert [d.labels for d in ticked] == [("", "31 PINE ROAD")] and len(found.differences) == 7

    plan = take_over(place, found, found.differences, "Ann")
    assert "in use twice: 7 Pine Rd" in " ".join(plan.notes)
    assert not any(edit.remove for edit in plan.edits)
    after = district_after(place, plan)
    by_number = {site.number: site for site in after.sites}
    assert (by_number[31].name, by_number[31].community) == ("Pine Rd", "St. Ann")
    assert (by_number[5].status, by_number[19].status) == (RETIRED, "in effect")
    assert [(f.site, f.civic_number) for f in after.book.all(FormerAddress)] == [("s3", "3")]
    assert against(after, Kind.SITES, theirs).differences == []


def test_a_range_from_a_flipped_line_goes_to_the_right_side():
    place = district([PINE])
    ends = {"left_from": 120, "left_to": 2, "right_from": 99, "right_to": 1}
    theirs = [road("Pine Rd", (500, 0), (0, 0), **ends), road("Elm St", (500, 0), (500, 90))]
    found = against(place, Kind.ROADS, theirs)
    assert [advice_on(place, d).is_ticked for d in found.differences] == [True, False]
    after = district_after(place, take_over(place, found, found.differences, "Ann"))
    pine, elm = after.segments
    assert (pine.range_on("L"), pine.range_on("R"), pine.shape) == ((1, 99), (2, 120), PINE.shape)
    assert elm.name == "Elm St"
