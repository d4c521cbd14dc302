"""Every check, with a case in which it fires and a near case in which it does not."""

import re
from typing import get_args

import pytest
import shapely
from plugin_package import ROOT

from civic_addressing.core.checks.catalogue import CHECKS
from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.checks.msag import MsagComparer
from civic_addressing.core.checks.msag_file import Entry, Msag
from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.model.features import PROPOSED, RETIRED, Zone
from civic_addressing.core.records.addresses import FormerAddress
from civic_addressing.core.records.field_work import Verification
from civic_addressing.core.standards.checks import Code

from support.districts import HIGHWAY, all_fixes, district, house, ranged, road, site

HOUSES = [house(x // 5 - (y > 0), x, y) for x in range(50, 1000, 100) for y in (20, -20)]
BARE = road("Pine Rd", (0, 0), (1000, 0))


def pine(first=None, second=None, **both):
    """Two segments off the highway, numbered every 10 m and odd on the north."""
    return [
        ranged("Pine Rd", (0, 0), (500, 0), 1, 100, **both)._replace(**first or {}),
        ranged("Pine Rd", (500, 0), (1000, 0), 101, 200, **both)._replace(**second or {}),
    ]


def town(*more, roads=None, houses=HOUSES, others=(), rows=None, **rest):
    """The findings of a sound road with `more` sites, or of its comparison with MSAG `rows`."""
    highway = [road(HIGHWAY.name, (0, -3000), (0, 0)), road(HIGHWAY.name, (0, 0), (0, 3000))]
    place = district([*highway, *(roads or pine()), *others], [*houses, *more], **rest)
    if rows is not None:
        entries = tuple(Entry(number, *row) for number, row in enumerate(rows, 2))
        return place, MsagComparer(Msag(entries)).compare(place)
    return place, [f for f in check_all(place) if f.road != HIGHWAY.name]


def empty(first=None, second=None, **rest):
    return town(roads=pine(first, second), houses=[], **rest)


def named(*names, standard="maine", **values):
    lines = [road(n, (100, 400 * i), (500, 400 * i), **values) for i, n in enumerate(names, 1)]
    return town(others=lines, standard=standard)


def zoned(*zones, **rest):
    agencies = {"fire": "Alder Fire", "police": "Sheriff", "medical": "Valley"}
    made = [Zone(0, shapely.box(*box), **{**agencies, **values}) for box, values in zones]
    return town(*rest.pop("more", ()), zones=made, **rest)


def halves(at=500, gap=0, **rest):
    west, east = (-100, -3100, at, 3100), (at + gap, -3100, 1100, 3100)
    return zoned((west, {"esn": "101"}), (east, {"esn": "102"}), **rest)


def ruled(*more, **checks):
    return town(*more, houses=[], standard={"extends": "nova-scotia", "checks": checks})


def sign(text):
    visit = Verification(site="a", posted_number=text, when="2025-05-01")
    return town(house(59, 300, 20, uid="a"), records=[visit])


def lane(count):
    houses = [house(61 + 2 * i, 315, 150 + 40 * i) for i in range(count)]
    return town(*houses, others=[road("", (300, 0), (300, 300))])


def meeting(*vertices, name="Oak Ln", **values):
    return town(others=[road(name, *vertices, **values)])


def rising(step, odd_y=20):
    """Houses on a road with no ranges."""
    xs = range(50, 1000, 100)[::step]
    houses = [house(10 + 20 * i - (y == odd_y), x, y) for i, x in enumerate(xs) for y in (20, -20)]
    return town(roads=[BARE], houses=houses)


WHOLE = ((-100, -3100, 1100, 3100), {"esn": "101"})
ALDER = {"left_community": "Alder", "right_community": "Alder"}
BIRCH = {"left_community": "Birch", "right_community": "Birch"}
NO_DIRECTIONS = {"extends": "maine", "names": {"avoid": ["direction-as-name"]}}
LISTED = [("PINE RD", 1, 200)]
CIRCLE = [(500, 0), (500, 100), (600, 160), (600, 300), (400, 300), (400, 160), (500, 100)]

# By code: the fault, and the nearest thing to it that is sound.
CASES = {
    "missing-number": (
        lambda: town(house(None, 300, 20)),
        lambda: town(house(None, 300, 20, site_type="shed")),
    ),
    "number-form": (
        lambda: town(house(59, 300, 20, suffix="A"), standard="west-virginia"),
        lambda: town(house(59, 300, 20, suffix="A")),
    ),
    "duplicate-address": (
        lambda: town(house(49, 300, 20)),
        lambda: town(house(49, 255, 25, unit="2")),
    ),
    "reused-number": (
        lambda: town(house(49, 255, 40, status=RETIRED)),
        lambda: town(house(51, 255, 40, status=RETIRED)),
    ),
    "wrong-parity": (lambda: town(house(60, 300, 20)), lambda: town(house(60, 300, 1))),
    "out-of-sequence": (lambda: town(house(95, 300, 20)), lambda: town(house(67, 300, 20))),
    "off-distance": (
        lambda: town(house(401, 990, 20), roads=[BARE]),
        lambda: town(house(205, 990, 20), roads=[BARE]),
    ),
    "stacked-points": (
        lambda: town(house(51, 250.2, 20)),
        lambda: town(house(49, 250, 20, unit="2")),
    ),
    "unit-form": (
        lambda: town(house(49, 250, 20, unit="Apt ?")),
        lambda: town(house(49, 250, 20, unit="Apt 2")),
    ),
    "posted-number": (lambda: sign("95"), lambda: sign(" 59 ")),
    "unknown-road": (
        lambda: town(house(59, 300, 20, "Larch Rd")),
        lambda: town(house(59, 300, 20, "Larch Rd"), roads=pine(alias="Larch Rd")),
    ),
    "name-mismatch": (
        lambda: town(house(59, 300, 20, "Pine St")),
        lambda: town(house(59, 300, 20, "PINE ROAD")),
    ),
    "far-from-road": (
        lambda: town(house(59, 300, 700)),
        lambda: town(house(59, 300, 700), others=[road("", (300, 0), (300, 690))]),
    ),
    "out-of-range": (lambda: town(house(201, 995, 20)), lambda: town(house(199, 995, 20))),
    "wrong-block": (
        lambda: town(house(121, 380, 20), houses=[]),
        lambda: town(house(101, 490, 20), houses=[]),
    ),
    "side-values": (
        lambda: town(
            house(59, 300, 20, community="Birch"),
            house(61, 310, 20, community="Alder"),
            roads=pine(**ALDER),
        ),
        lambda: town(house(59, 300, 20, community="ALDER"), roads=pine(**ALDER)),
    ),
    "unnamed-road": (lambda: lane(3), lambda: lane(2)),
    "like-numbers": (
        lambda: empty(ALDER, {"left_from": 99, "left_to": 1, **BIRCH}),
        lambda: empty(ALDER, BIRCH),
    ),
    "impassable-road": (
        lambda: empty(second={"road_class": "Impassable"}),
        lambda: empty(second={"road_class": "Seasonal"}),
    ),
    "range-missing": (
        lambda: meeting((500, 0), (500, 400)),
        lambda: meeting((500, 0), (500, 400), road_class="trail"),
    ),
    "range-form": (
        lambda: empty(second={"left_to": None}),
        lambda: empty(second={"left_from": -1, "left_to": -1}),
    ),
    "range-overlap": (
        lambda: empty(ALDER, {"left_from": 51, **ALDER}),
        lambda: empty(ALDER, {"left_from": 51, **BIRCH}),
    ),
    "range-gap": (
        lambda: empty(second={"left_from": 131}),
        lambda: empty({"left_to": 69}),
    ),
    "range-direction": (
        lambda: empty(second={"left_from": 199, "left_to": 101}),
        lambda: town(roads=[pine()[0], flipped(pine()[1], with_ranges=True)]),
    ),
    "parity-switch": (
        lambda: empty(
            second={"left_from": 102, "left_to": 200, "right_from": 101, "right_to": 199}
        ),
        lambda: town(roads=[pine()[0], flipped(pine()[1], with_ranges=True)]),
    ),
    "parity-convention": (lambda: rising(1, odd_y=-20), lambda: rising(1)),
    "origin-convention": (lambda: rising(-1, odd_y=-20), lambda: rising(1)),
    "duplicate-name": (lambda: named("Oak Rd", "Oak Ln"), lambda: named("Oak Rd", "Elm Ln")),
    "similar-name": (lambda: named("Gray Rd", "Grey Rd"), lambda: named("Gray Rd", "Grove Rd")),
    "name-length": (
        lambda: named("Meadowbrook Farms Valley Rd", standard="west-virginia"),
        lambda: named("Meadowbrook Farm Run Rd", standard="west-virginia"),
    ),
    "name-characters": (lambda: named("Tom's Rd"), lambda: named("Toms Rd")),
    "name-type": (lambda: named("Oak Ln Rd"), lambda: named("Oak Hill Rd")),
    "name-words": (
        lambda: named("North Rd", standard=NO_DIRECTIONS),
        lambda: named("Norton Rd", standard=NO_DIRECTIONS),
    ),
    "name-spacing": (lambda: named("Oak  Hill Rd"), lambda: named("Oak Hill Rd")),
    "type-shape": (
        lambda: named("Oak Cir", status=PROPOSED),
        lambda: town(others=[road("Oak Cir", *CIRCLE, status=PROPOSED)], standard="maine"),
    ),
    "bad-geometry": (
        lambda: meeting((500, 0), (500, 200), (600, 100), (400, 100)),
        lambda: meeting(*CIRCLE),
    ),
    "near-miss": (lambda: meeting((500, 2), (500, 400)), lambda: meeting((500, 9), (500, 400))),
    "unsplit-crossing": (
        lambda: meeting((300, -100), (300, 400)),
        lambda: meeting((300, -100), (300, 400), level="1"),
    ),
    "stacked-segments": (
        lambda: meeting((500, 0), (700, 0), name="Pine Rd"),
        lambda: meeting((500, 0), (700, 0), name="Route 7"),
    ),
    "discontinuous-road": (
        lambda: meeting((1200, 0), (1600, 0), name="Pine Rd"),
        lambda: meeting((1000, 0), (1600, 0), name="Pine Rd"),
    ),
    "forked-road": (
        lambda: meeting((500, 0), (800, 300), name="Pine Rd"),
        lambda: meeting((500, 0), (800, 300)),
    ),
    "name-change": (
        lambda: meeting((1000, 0), (1400, 0)),
        lambda: meeting((1000, 0), (1400, 0), **BIRCH),
    ),
    "isolated-road": (
        lambda: meeting((500, 20), (500, 400)),
        lambda: meeting((500, 2), (500, 400)),
    ),
    "zone-mismatch": (
        lambda: halves(more=[house(59, 300, 20, esn="102")]),
        lambda: halves(more=[house(99, 495, 20, esn="102")]),
    ),
    "unsplit-at-boundary": (lambda: halves(at=300), lambda: halves(at=495)),
    "zone-gap": (lambda: halves(gap=4), lambda: halves(gap=0.01)),
    "zone-overlap": (lambda: halves(gap=-4), lambda: halves(gap=-0.01)),
    "outside-zones": (
        lambda: zoned(((-100, -3100, 900, 3100), {"esn": "101"})),
        lambda: zoned(((-100, -3100, 945, 3100), {"esn": "101"})),
    ),
    "zone-agency": (lambda: zoned((WHOLE[0], {"fire": ""})), lambda: zoned(WHOLE)),
    "required-value": (
        lambda: ruled(house(9, 50, 20), house(19, 99, 20, parcel="7"), required=["parcel"]),
        lambda: ruled(site(50, 20), house(19, 99, 20, parcel="7"), required=["parcel"]),
    ),
    "domain-value": (
        lambda: ruled(house(9, 50, 20, esn="9"), domains={"esn": ["101"]}),
        lambda: ruled(house(9, 50, 20, esn="101"), domains={"esn": ["101"]}),
    ),
    "too-long": (
        lambda: ruled(house(9, 50, 20, unit="12345"), longest={"unit": 4}),
        lambda: ruled(house(9, 50, 20, unit="1234"), longest={"unit": 4}),
    ),
    "duplicate-id": (
        lambda: town(house(59, 300, 20, uid="a"), house(61, 310, 20, uid="a")),
        lambda: town(house(59, 300, 20, uid="a"), roads=pine({"uid": "a"})),
    ),
    "broken-link": (
        lambda: town(house(59, 300, 20, segment="b"), roads=pine({"uid": "a"})),
        lambda: town(house(59, 300, 20, segment="a"), roads=pine({"uid": "a"})),
    ),
    "msag-missing": (lambda: town(rows=[("PINE RD", 1, 150)]), lambda: town(rows=LISTED)),
    "msag-extra": (
        lambda: town(rows=[*LISTED, ("OAK LN", 1, 9)]),
        lambda: town(rows=[*LISTED, ("OAK LN", 1, 9)], roads=pine(alias="Oak Ln")),
    ),
    "msag-range": (
        lambda: town(rows=[("PINE RD", 1, 202)]),
        lambda: town(rows=[("PINE ROAD", 0, 200)]),
    ),
    "msag-overlap": (
        lambda: town(rows=[("PINE RD", 1, 101, 1, "", "1"), ("PINE RD", 101, 199, 1, "", "2")]),
        lambda: town(rows=[("PINE RD", 1, 199, 1, "", "1"), ("PINE RD", 2, 200, 0, "", "2")]),
    ),
    "not-run": (
        town,
        lambda: zoned(WHOLE, more=[house(59, 300, 20, esn="101")], roads=pine(left_esn="101")),
    ),
}


def flipped(segment, with_ranges):
    """Drawn the other way. With its ranges turned to match, it means the same."""
    turned = segment._replace(shape=shapely.reverse(segment.shape))
    if not with_ranges:
        return turned
    return turned._replace(
        left_from=segment.right_to,
        left_to=segment.right_from,
        right_from=segment.left_to,
        right_to=segment.left_from,
    )


def codes(found):
    return [finding.code for finding in found[1] if finding.code != "not-run"]


# These are about zones, which they name, or about a whole layer.
ON_NO_ROAD = {"zone-gap", "zone-overlap", "zone-agency", "not-run"}


@pytest.mark.parametrize("code", sorted(CASES.keys() - ON_NO_ROAD))
def test_every_message_names_its_address_or_its_road(code):
    place, found = CASES[code][0]()
    for finding in (finding for finding in found if finding.code not in ON_NO_ROAD):
        sites, said = place.sites.many(finding.sites[: finding.blamed]), finding.message.casefold()
        if len(sites) == 1 and sites[0].address:
            names = [sites[0].address]
        else:
            named = [*sites, *place.segments.many(finding.segments)]
            names = [finding.road, *(feature.name for feature in named)]
        names = [*filter(None, names)] or [site.address for site in place.sites]  # an unnamed road
        assert any(name.casefold() in said for name in names), finding.message


def test_every_code_has_its_cases_its_line_in_the_manual_and_a_setting():
    manual = (ROOT / "docs/reference/checks.md").read_text(encoding="utf-8")
    documented = set(re.findall(r"^\| `([a-z-]+)` \|", manual, re.MULTILINE))
    # A stale value is in a column, and so its cases are with the column rules.
    assert {*CASES, "stale-value"} == set(CHECKS) == set(get_args(Code)) == documented


@pytest.mark.parametrize("code", CASES)
def test_it_fires(code):
    place, findings = CASES[code][0]()
    own = [finding for finding in findings if finding.code == code]
    assert own and all(finding.message and finding.facts for finding in own)
    if own := [finding for finding in own if finding.fix]:
        mended = district_after(place, all_fixes(place, own))
        assert not {f.facts for f in own} & {f.facts for f in check_all(mended) if f.code == code}


@pytest.mark.parametrize("code", CASES)
def test_it_keeps_quiet(code):
    assert code not in [finding.code for finding in CASES[code][1]()[1]]


def test_a_sound_road_has_no_findings():
    assert codes(town()) == []


@pytest.mark.parametrize("number", [60, 95, 5901])
def test_the_one_bad_house_is_blamed_and_not_its_neighbours(number):
    _, findings = town(house(number, 300, 20))
    assert {f.sites[: f.blamed] for f in findings if f.sites} == {(len(HOUSES) + 1,)}


def test_a_road_spelt_another_way_is_one_finding_with_one_fix():
    place, findings = found = town(houses=[h._replace(name="Pines Rd") for h in HOUSES])
    assert codes(found) == ["name-mismatch"]
    assert district_after(place, all_fixes(place, findings)).roads_called("Pines Rd")


def test_a_flipped_line_is_one_finding_and_its_fix_restores_the_ranges():
    place, findings = found = town(roads=[pine()[0], flipped(pine()[1], False)], houses=[])
    assert codes(found) == ["range-direction"]
    mended = district_after(place, all_fixes(place, findings)).segments[4]
    assert (mended.range_on("L"), mended.range_on("R")) == ((200, 102), (199, 101))


def test_a_row_of_houses_on_the_wrong_side_is_one_finding():
    row = [house(x // 5, x, 20) for x in (260, 280, 300, 320)]
    (finding,) = (f for f in town(*row)[1] if f.code == "wrong-parity")
    assert finding.blamed == 4


def test_many_points_with_one_address_are_one_finding():
    camps = [house(59, 290 + 2 * i, 30 + 10 * i) for i in range(12)]
    assert codes(town(*camps)).count("duplicate-address") == 1


def test_an_address_may_repeat_in_another_community():
    far = [ranged("Pine Rd", (0, 2500), (500, 2500), 1, 100, **BIRCH)]
    houses = [house(49, 250, 20, community="Alder"), house(49, 250, 2520, community="Birch")]
    assert "duplicate-address" not in codes(town(houses=houses, roads=pine(**ALDER), others=far))


def test_a_duplicate_is_found_through_an_alias():
    found = town(house(49, 300, 20, "Larch Rd"), roads=pine(alias="Larch Rd"))
    assert "duplicate-address" in codes(found)


def test_order_is_judged_at_the_access_point():
    lon, lat = town()[0].plane.lonlat(480, 0)
    assert codes(town(house(95, 300, 20, access_lon=lon, access_lat=lat))) == []


def test_a_former_number_is_reused_unless_both_changed_in_one_renumbering():
    def formers(*uids):
        return [
            FormerAddress(site=uid, number=number, road="Pine Rd", until="2024-01-02")
            for uid, number in zip(uids, (59, 57))
        ]

    assert codes(town(house(59, 300, 20, uid="b"), records=formers("a"))) == ["reused-number"]
    assert codes(town(house(59, 300, 20, uid="b"), records=formers("a", "b"))) == []


def test_an_extra_digit_is_found_on_a_road_with_one_house():
    assert codes(town(roads=[BARE], houses=[house(1591, 300, 20)])) == ["off-distance"]
    assert codes(town(roads=[BARE], houses=[house(159, 300, 20)])) == []


def test_a_lone_house_is_held_to_the_parity_of_its_range_or_its_dead_end():
    assert codes(town(houses=[house(60, 300, 20)])) == ["wrong-parity"]
    assert codes(town(houses=[house(60, 300, 20)], roads=[BARE])) == ["wrong-parity"]
    # Counted from the far end, its side may well be the even one.
    assert codes(town(houses=[house(140, 300, 20)], roads=[BARE])) == []


def test_an_existing_road_need_not_be_split_at_one_that_is_only_proposed():
    assert "unsplit-crossing" in codes(meeting((300, 0), (300, 400)))
    assert "unsplit-crossing" not in codes(meeting((300, 0), (300, 400), status=PROPOSED))


def test_a_span_of_numbers_is_in_range_if_one_of_them_is():
    span = house(99, 505, 20, number_text="99-101")
    assert "out-of-range" not in codes(town(span, roads=pine({"left_to": 97}), standard="learned"))


def test_a_value_that_differs_from_both_its_zone_and_its_road_is_told_once():
    sites = [house(59, 300, 20, esn="7"), house(61, 310, 20, esn="101")]
    assert codes(zoned(WHOLE, more=sites, roads=pine(left_esn="101"))) == ["zone-mismatch"]


def test_what_nearly_every_address_has_is_required_of_the_rest():
    houses = [h._replace(community="Alder") for h in HOUSES]
    assert codes(town(house(59, 300, 20), houses=houses)) == ["required-value"]
    assert codes(town(house(59, 300, 20, community="Alder"))) == []


def test_a_layer_that_is_never_split_is_one_finding():
    sides = [road(f"Oak{'e' * i} Ln", (0, 40 * i), (300, 40 * i)) for i in range(1, 50)]
    findings = check_all(district([HIGHWAY, *sides], standard="learned"))
    assert [f.segments for f in findings if f.code == "unsplit-crossing"] == [()]


def test_a_layer_whose_roads_seldom_join_is_one_finding():
    apart = [road(f"Oak{'e' * i} Ln", (90, 40 * i), (300, 40 * i)) for i in range(1, 12)]
    findings = check_all(district([HIGHWAY, *apart], standard="learned"))
    assert [f.segments for f in findings if f.code == "isolated-road"] == [()]


def test_a_standard_sets_severities_and_thresholds():
    def severities(**checks):
        found = ruled(house(59, 300, 20), house(61, 302, 20), **checks)[1]
        return [f.severity for f in found if f.code == "stacked-points"]

    assert severities() == []
    assert severities(stacked_metres=3) == ["warning"]
    assert severities(stacked_metres=3, severities={"stacked-points": "error"}) == ["error"]
    assert severities(stacked_metres=3, severities={"stacked-points": "off"}) == []


def test_addresses_with_no_roads_are_not_each_on_an_unknown_one():
    assert {finding.code for finding in check_all(district([], HOUSES))} == {"not-run"}


def test_features_with_no_geometry_are_named():
    lost = [house(59, float("nan"), float("nan"))]
    found = town(*lost, others=[BARE._replace(shape=None)])
    assert codes(found) == ["bad-geometry"] * 2


def test_a_duplicate_is_found_however_its_community_is_punctuated():
    both = [house(59, 300, 20, community="St. Ann"), house(59, 310, 40, community="ST ANN")]
    assert "duplicate-address" in {finding.code for finding in town(*both)[1]}
