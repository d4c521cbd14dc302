"""Checking again after an edit gives what checking everything would."""

import random

import pytest
import shapely
from sample_town.town import town

from civic_addressing.core.checks.engine import check_all, check_features
from civic_addressing.core.checks.live_findings import Inspection
from civic_addressing.core.checks.msag import MsagComparer
from civic_addressing.core.checks.msag_file import Entry, Msag
from civic_addressing.core.model.features import RETIRED, Kind
from civic_addressing.core.records.field_work import Verification
from civic_addressing.core.records.numbering_rules import Rule
from civic_addressing.core.records.roads import Alias

from support.districts import district, house, ranged

MSAG = Msag(
    tuple(
        Entry(row, street, 1, 60)
        for row, street in enumerate(("PINE RD", "ELM ST", "CHURCH ST", "OAK LN", "DEPOT ST"), 2)
    )
)


def random_edit(place, chance):
    site, other = chance.sample(list(place.sites), 2)
    segment, namesake = chance.sample(list(place.segments), 2)
    fid = -chance.randrange(1, 10**9)
    moved = shapely.transform(segment.shape, lambda xy: xy + chance.choice((2, 40)))
    edits = [
        (Kind.SITES, site._replace(number=chance.randrange(1, 300))),
        (Kind.SITES, site._replace(name=chance.choice((other.name, "Oak Ln", "")))),
        (Kind.SITES, site._replace(x=other.x, y=other.y)),
        (Kind.SITES, site._replace(status=RETIRED)),
        (Kind.SITES, site._replace(fid=fid, x=site.x + 30)),
        (Kind.ROADS, segment._replace(left_to=chance.randrange(1, 300))),
        (Kind.ROADS, segment._replace(name=chance.choice((namesake.name, "Pine Ln", "")))),
        (Kind.ROADS, segment._replace(shape=moved)),
        (Kind.ROADS, segment._replace(status=RETIRED)),
        (Kind.ROADS, segment._replace(fid=fid)),
        (Kind.ROADS, segment._replace(shape=None)),
    ]
    kind, feature = chance.choice(edits)
    if chance.random() < 0.15 and feature.fid != fid:
        return place.update(kind, [], [feature.fid])
    return place.update(kind, [feature])


@pytest.mark.parametrize("seed", range(4))
def test_random_edits_leave_the_findings_of_a_full_check(seed):
    place, chance = town()[0].copy(), random.Random(seed)
    inspection = Inspection(place, MSAG)
    shown = set(inspection)
    for _ in range(12):
        difference = inspection.update(place, random_edit(place, chance))
        shown = shown.difference(difference.gone).union(difference.new)
        comparer = MsagComparer(MSAG)
        assert shown == set(inspection) == {*check_all(place), *comparer.compare(place)}
        assert inspection.match == comparer.match


def test_a_heavy_edit_is_put_off_and_then_done_at_leisure():
    roads = [ranged("Main St", (0, 3000 * i), (500, 3000 * i), 1, 100) for i in range(70)]
    place = district(roads, [house(9, 50, 20, "Main St")])
    inspection = Inspection(place)
    changes = place.update(Kind.SITES, [place.sites[1]._replace(number=101)])
    assert inspection.update(place, changes) is None
    difference = inspection.update(place.copy(), changes, at_leisure=True)
    assert difference.new and set(inspection) == set(check_all(place))


def test_a_new_number_is_checked_on_its_own_road_alone():
    place = town()[0].copy()
    inspection = Inspection(place)
    site = next(site for site in place.sites if site.name == "Church St")
    difference = inspection.update(place, place.update(Kind.SITES, [site._replace(number=999)]))
    assert difference.keys == {"CHURCH STREET"}
    assert {finding.sites[0] for finding in difference.new} == {site.fid}


@pytest.mark.parametrize(
    ("record", "gone", "new"),
    [
        (Alias(road="Pine Rd", name="Larch Rd"), ["unknown-road"], []),
        (Verification(site="a", posted_number="7"), [], ["posted-number"]),
        (Rule(road="Pine Rd", odd_side="right"), [], ["parity-convention"]),
    ],
    ids=["alias", "visit", "rule"],
)
def test_a_change_to_the_book_is_followed(record, gone, new):
    sites = [house(9, 50, 20, uid="a"), house(19, 100, 20, "Larch Rd")]
    place = district([ranged("Pine Rd", (0, 0), (500, 0), 1, 100)], sites)
    inspection = Inspection(place)
    place.book.put(record)
    place.book_changed()
    difference = inspection.update(place, [])
    assert [[f.code for f in part] for part in difference[:2]] == [gone, new]


def test_a_rule_for_everywhere_or_a_moved_zone_needs_a_full_check():
    place = town()[0].copy()
    inspection, zone = Inspection(place), place.zones[1]
    assert inspection.update(place, place.update(Kind.ZONES, [zone._replace(esn="9")])) is None
    inspection = Inspection(place)
    place.book.put(Rule(odd_side="left"))
    assert inspection.update(place, []) is None
    assert inspection.update(place, [], at_leisure=True) is None


def test_each_feature_alone_has_the_findings_that_a_full_check_blames_it_for():
    place = town()[0].copy()
    findings = check_all(place)
    for fid in {fid for finding in findings for fid in finding.sites}:
        assert check_features(place, [fid]) == [f for f in findings if fid in f.sites[: f.blamed]]
    for fid in {fid for finding in findings for fid in finding.segments}:
        assert check_features(place, [], [fid]) == [f for f in findings if fid in f.segments]


def test_the_sample_town_has_its_planted_faults_and_no_others():
    serious = {(f.road, f.code) for f in check_all(town()[0].copy()) if f.severity != "notice"}
    assert {pair for pair in serious if pair[1] != "missing-number"} == {
        ("Lakeshore Rd", "wrong-parity"),
        ("Lakeshore Rd", "out-of-sequence"),
        ("Lakeshore Rd", "range-overlap"),
        ("Stagecoach Rd", "duplicate-address"),
        ("Stagecoach Rd", "name-mismatch"),
        ("Stagecoach Rd", "zone-mismatch"),
        ("Juniper Ln", "origin-convention"),
        ("Tannery Rd", "parity-convention"),
        ("Tannery Rd", "near-miss"),
    }


def test_an_id_that_an_edit_repeats_is_found_and_then_forgotten():
    houses = [house(19, 100, 20, uid="a"), house(39, 200, 20, uid="b")]
    place = district([ranged("Pine Rd", (0, 0), (500, 0), 1, 100)], houses)
    inspection = Inspection(place)
    for uid, count in (("a", 1), ("c", 0)):
        inspection.update(place, place.update(Kind.SITES, [place.sites[2]._replace(uid=uid)]))
        assert [finding.code for finding in inspection].count("duplicate-id") == count
