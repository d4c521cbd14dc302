"""A naming case from its opening to the new addresses, under each standard's majority."""

from dataclasses import replace
from datetime import date, timedelta

import pytest

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.documents.document import Grid
from civic_addressing.core.documents.map_drawing import Drawing
from civic_addressing.core.documents.parcels import Parcel, Parcels
from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.editing.roads.renaming import rename_road
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.records.addresses import FormerAddress
from civic_addressing.core.records.road_naming import AGAINST, Owner, RoadNaming
from civic_addressing.core.records.roads import ReservedName
from civic_addressing.core.road_naming import cases, names, papers, petition, steps
from civic_addressing.core.standards.loader import built_in

from support.districts import HIGHWAY, PINE, district, house, pine, road

TODAY = date.today()
SOON = TODAY + timedelta(30)
OWNERS = ["Ann Roy", "Bo Li", "ROY, ANN", "Cy Day"]
PARCELS = Parcels(Parcel(f"L{i}", name, f"Box {i}\nAlder NS") for i, name in enumerate(OWNERS))


class Case:
    """A case on a lane with four houses, and the district as its steps leave it."""

    def __init__(self, standard="nova-scotia", lanes=(), driveways=([(500, 8), (500, 300)],)):
        houses = [
            house(99 + 2 * i, 515 - 30 * (i % 2), 100 + 50 * i, parcel=f"L{i}", uid=f"s{i}")
            for i in range(4)
        ]
        roads = [HIGHWAY, PINE, *(road("", *vertices) for vertices in lanes)]
        self.place = district(roads, houses, standard, driveways=driveways)
        line, sites = cases.lane_at(self.place, (500, 200), 1)
        self.place = district_after(
            self.place, cases.begin_naming(self.place, line, sites, PARCELS, "me")[1]
        )

    @property
    def now(self):
        return cases.cases_of(self.place)[0]

    @property
    def reserved(self):
        return [reservation.name for reservation in self.place.book.all(ReservedName)]

    def take(self, step, *arguments):
        self.place = district_after(self.place, step(self.place, self.now, *arguments, "me"))

    def name_it(self, name="Heron Lane"):
        self.take(steps.decide, name, TODAY, "")
        self.take(steps.name_road)


def test_a_driveway_is_named_from_start_to_end():
    case = Case()
    assert [(owner.name, owner.properties) for owner in case.now.owners] == [
        ("Ann Roy", "99 Pine Rd, 103 Pine Rd"),
        ("Bo Li", "101 Pine Rd"),
        ("Cy Day", "105 Pine Rd"),
    ]
    case.take(steps.ask_for_names, SOON)
    case.take(steps.add_names, ["Pine Lane", "Heron Lane", "heron ln", "Otter Lane"])
    assert case.now.names == ["Pine Lane", "Heron Lane", "Otter Lane"]
    assert steps.usual_choices(case.place, case.now) == ["Heron Lane"]
    case.take(steps.start_petition, ["Heron Lane"], SOON)
    assert case.reserved == ["Heron Lane"]
    case.take(steps.record_answers, case.now.owners[:2], "Heron Lane", TODAY)
    assert steps.next_step(case.place, case.now)[1].startswith("Heron Lane is carried, with 2 of 3")
    report = papers.council_paper(Drawing(case.place), case.now, "me")
    changes = next(
        b for b in report.blocks if isinstance(b, Grid) and b.header[0] == "Present address"
    )
    case.name_it()
    addresses = ["20 Heron Lane", "29 Heron Lane", "40 Heron Lane", "49 Heron Lane"]
    assert [site.address for site in case.place.sites] == addresses
    assert [new for _, new in changes.rows] == addresses
    assert len(case.place.book.all(FormerAddress)) == 4
    assert not case.reserved and not len(case.place.driveways)
    assert cases.road_of(case.place, case.now).name == "Heron Lane"
    assert "unnamed-road" not in {finding.code for finding in check_all(case.place)}


@pytest.mark.parametrize(
    ("lanes", "driveways", "segments"),
    [
        ([[(500, 0), (500, 120)], [(500, 300), (500, 120)]], [], 2),
        ([[(500, 0), (500, 60)]], [[(500, 60), (500, 300)]], 2),
    ],
)
def test_a_lanes_own_segments_are_named_and_none_is_drawn_twice(lanes, driveways, segments):
    case = Case(lanes=lanes, driveways=driveways)
    case.name_it()
    heron = cases.road_of(case.place, case.now)
    assert (len(heron.segments), round(heron.length)) == (segments, 300)
    assert all(segment.name for segment in case.place.segments)
    assert [site.number for site in case.place.sites] == [20, 29, 40, 49]


def answered(*answers, choices='["A"]', old_name="", due=SOON):
    owners = (Owner("x", answer=a, answered=a and TODAY.isoformat()) for a in answers)
    rows = {"owner_rows": cases.as_json(owners), "choice_rows": choices}
    return RoadNaming(old_name=old_name, petition_due=due.isoformat(), **rows)


@pytest.mark.parametrize(
    ("standard", "case", "winner", "is_settled"),
    [
        ("nova-scotia", answered("A", "A", "", ""), "", False),
        ("nova-scotia", answered("A", "A", AGAINST, AGAINST), "", True),
        ("nova-scotia", answered("A", "A", "A", "", ""), "A", True),
        ("nova-scotia", answered("A", "A", "A", AGAINST, AGAINST, old_name="Pine Rd"), "", True),
        ("nova-scotia", answered("A", "A", AGAINST, old_name="Pine Rd"), "A", True),
        ("nova-scotia", answered("A", "A", due=TODAY), "A", True),
        ("nova-scotia", answered("A", "A", "", due=TODAY - timedelta(1)), "", True),
        ("nova-scotia", answered(), "", True),
        ("west-virginia", answered("A", "A", "B", "C", choices='["A","B","C"]'), "A", True),
        ("west-virginia", answered("A", "A", "B", "", choices='["A","B","C"]'), "", False),
        ("west-virginia", answered("A", "B", choices='["A","B","C"]'), "", True),
    ],
)
def test_the_tally(standard, case, winner, is_settled):
    count = petition.tally(built_in(standard), case)
    assert (count.winner, count.is_settled) == (winner, is_settled)


def test_west_virginia_offers_three_to_five_names():
    case = Case("west-virginia")
    with pytest.raises(AddressingError, match="from 3 to 5"):
        case.take(steps.start_petition, ["Heron Ln"], SOON)
    case.take(steps.start_petition, ["Heron Ln", "Otter Ln", "Birch Ln"], SOON)
    form = papers.petition(Drawing(case.place), case.now).blocks[-1]
    assert form.header[2:6] == ["Heron Ln", "Otter Ln", "Birch Ln", "None of these"]


def test_a_longer_deadline_keeps_the_answers_and_another_name_clears_them():
    case = Case()
    case.take(steps.start_petition, ["Heron Lane"], SOON)
    case.take(steps.record_answers, case.now.owners[:1], AGAINST, TODAY)
    case.take(steps.start_petition, ["Heron Lane"], SOON + timedelta(7))
    assert case.now.owners[0].answer == AGAINST
    case.take(steps.start_petition, ["Otter Lane"], SOON)
    assert not case.now.owners[0].answer and case.reserved == ["Otter Lane"]
    case.take(cases.close)
    assert not case.reserved


def test_a_name_in_use_is_refused():
    case = Case()
    with pytest.raises(AddressingError, match="another Pine Rd"):
        case.take(steps.start_petition, ["Pine Rd"], SOON)
    with pytest.raises(AddressingError, match="another Valley Hwy"):
        case.name_it("Valley Hwy")


def test_the_owners_follow_the_buildings_and_one_added_by_hand_stays():
    case = Case()
    case.take(steps.set_owner, None, Owner("Di Fox", properties="lot 9"))
    case.take(steps.set_sites, cases.sites_of(case.place, case.now)[2:], PARCELS)
    assert [(owner.name, owner.properties) for owner in case.now.owners] == [
        ("Ann Roy", "103 Pine Rd"),
        ("Cy Day", "105 Pine Rd"),
        ("Di Fox", "lot 9"),
    ]


def test_a_road_is_renamed_and_keeps_its_numbers():
    case = Case()
    case.take(cases.close)
    _, plan = cases.begin_renaming(case.place, pine(case.place), Parcels(), "me")
    case.place = district_after(case.place, plan)
    assert [owner.mailing for owner in case.now.owners][:1] == ["99 Pine Rd"]
    with pytest.raises(AddressingError, match="already"):
        cases.begin_renaming(case.place, pine(case.place), Parcels(), "me")
    decided = replace(case.now, name="Heron Rd")
    by_hand = district_after(case.place, rename_road(case.place, pine(case.place), "Heron Rd"))
    assert not steps.name_road(by_hand, decided, "me").edits
    case.name_it("Heron Rd")
    assert case.place.sites[1].address == "99 Heron Rd"


def test_approved_names_are_pasted_with_their_themes():
    place = Case().place
    plan = names.approve_names(place, "Heron Lane, Birds\n\notter lane\tMammals\nHERON LN\n")
    listed = names.approved_names(district_after(place, plan))
    assert [(a.name, a.theme) for a in listed] == [
        ("Heron Lane", "Birds"),
        ("Otter Lane", "Mammals"),
    ]
