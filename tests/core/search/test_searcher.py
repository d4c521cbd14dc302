"""What the search finds for each kind of text."""

import pytest
from shapely import box

from civic_addressing.core.documents.parcels import Parcel, Parcels
from civic_addressing.core.maintenance.parcel_ids import ParcelIndex
from civic_addressing.core.model.features import PROPOSED, RETIRED
from civic_addressing.core.records.addresses import FormerAddress
from civic_addressing.core.records.requests import Request
from civic_addressing.core.records.roads import Alias, ReservedName
from civic_addressing.core.search.results import Closeness, Subject
from civic_addressing.core.search.searcher import Searcher

from support.districts import district, house, road
from support.small_town import HOMES, OAK, PINE, home, town

SITES = [
    *HOMES,
    home(59, 301, unit="2"),
    home(31, 160, uid="hall", building_name="Côté Memorial Hall", parcel="R04-012"),
    home(35, 180, status=RETIRED),
    home(37, 190, status=PROPOSED),
    house(7, 900, 900, "Lost Ln"),
]
ROADS = [*PINE, OAK, road("Sand and Gravel Rd", (800, 0), (800, 500))]
RECORDS = [
    FormerAddress(site="hall", number=12, civic_number="12", road="Robin Ct", until="2020-05-01"),
    Alias(road="Oak Ln", name="Mill Way"),
    ReservedName(name="Heron Way"),
    Request(number=1, permit="B-114", applicant="Ada Roy"),
]
PARCELS = ParcelIndex(
    Parcels(
        [
            Parcel("21-03", "SMITH, JOHN", shape=box(50, 10, 120, 90)),
            Parcel("21-030", "LEE ANN", shape=box(600, 10, 650, 90)),
            Parcel("r4 12", "TOWN OF ALDER"),
        ]
    )
)


@pytest.fixture(scope="module")
def find():
    searcher = Searcher(town(SITES, ROADS, records=RECORDS))
    return lambda text: searcher.find(text, PARCELS)


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("19 pine road, alder ME 04901", "19 Pine Rd"),
        ("19 p", "19 Pine Rd"),
        ("19", "19 Pine Rd"),
        ("19 Pien Rd", "19 Pine Rd"),
        ("19 pine rd, al", "19 Pine Rd"),
        ("Pine Rd 19", "19 Pine Rd"),
        ("Apt 2, 59 Pine", "59 Pine Rd, 2"),
        ("7 lost", "7 Lost Ln"),
        ("12 Robin", "31 Pine Rd"),
        ("pine", "Pine Rd"),
        ("Oak Lane, Alder", "Oak Ln"),
        ("gravel", "Sand and Gravel Rd"),
        ("mill w", "Oak Ln"),
        ("Robin Ct", "Pine Rd"),
        ("heron", "Heron Way"),
        ("Pine Rd & Oak Ln", "Pine Rd & Oak Ln"),
        ("corner of oak and pi", "Oak Ln & Pine Rd"),
        ("Sand and Gravel Rd at Pine Road, Alder", "Sand and Gravel Rd & Pine Rd"),
        ("cote hall", "31 Pine Rd"),
        ("r04012", "31 Pine Rd"),
        ("town of alder", "31 Pine Rd"),
        ("john smith", "19 Pine Rd"),
        ("parcel 21-3", "Parcel 21-03"),
        ("ann lee", "Parcel 21-030"),
        ("b-114", "Permit B-114, Ada Roy"),
    ],
)
def test_the_first_result_is_what_was_meant(find, typed, first):
    found = find(typed)[0]
    assert (found.title, found.closeness < Closeness.NEAREST) == (first, True)


def test_an_address_brings_its_units_and_a_parcel_follows_its_addresses(find):
    assert [found.title for found in find("59 Pine Rd")] == ["59 Pine Rd", "59 Pine Rd, 2"]
    assert [found.title for found in find("smith")] == ["19 Pine Rd", "Parcel 21-03"]


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("35 Pine", "Retired"),
        ("37 Pine", "Proposed"),
        ("12 Robin Ct", "Was 12 Robin Ct until 2020"),
    ],
)
def test_an_address_that_is_not_in_effect_says_so(find, typed, said):
    (found,) = find(typed)
    assert found.site and said in found.description


def test_the_house_that_has_an_address_now_comes_before_one_that_had_it():
    former = FormerAddress(site="a", number=19, civic_number="19", road="Pine Rd", until="2001")
    searcher = Searcher(town([home(21, 110, uid="a"), *HOMES], records=[former]))
    assert [found.title for found in searcher.find("19 Pine Rd")] == ["19 Pine Rd", "21 Pine Rd"]


def test_a_number_with_no_point_and_an_intersection_have_their_places(find):
    (number,), (corner,) = find("50 Pine Rd"), find("pine/oak")
    assert (number.shape.x, number.shape.y) == pytest.approx((245, -15), abs=1)
    assert corner.shape.coords[0] == (500, 0)
    crossing = [found.title.partition(" & ")[2] for found in find("Pine Rd &")]
    assert crossing[:3] == ["Oak Ln", "Sand and Gravel Rd", "Valley Hwy"]


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("999 Pine Rd", "160 Pine Rd"),
        ("19 Pine Rd, Birch", "19 Pine Rd"),
        ("19 Pxnx", "19 Pine Rd"),
        ("Valy Highwy", "Valley Hwy"),
        ("oak & valley", "Oak Ln & Valley Hwy"),
    ],
)
def test_with_no_match_the_nearest_is_offered_as_such(find, typed, first):
    found = find(typed)
    assert found[0].title == first
    assert {each.closeness for each in found} == {Closeness.NEAREST}


def test_no_text_gives_an_empty_list_or_an_error(find):
    line = "c/o Lee, 59½-B Pine Rd. (Apt #2) & Oak / [Alder] ME 04901 *+?\\ 45°0'N 69°0'W ²٣"
    texts = [line[:end] for end in range(1, len(line))] + [line[at:] for at in range(len(line))]
    assert all(find(text) for text in [*texts, "zzz", "0", "9" * 400])
    assert find(" ,") == Searcher(district([])).find("12 Pine") == []


@pytest.mark.parametrize(
    "typed",
    [
        "45.0025, -68.9950",
        "-68.995 45.0025",
        "45.0025 68.995",
        "45,0025; -68,995",
        "45.0025° N, 68.9950° W",
        "45°00'09\"N 68°59'42\"W",
        "N 45 00.15 W 68 59.7",
        "45.0025N68.995W",
        "45.0025,-68.995,120",
        '{"lat": 45.0025, "lng": -68.995}',
        "POINT(-68.995 45.0025)",
        "geo:45.0025,-68.995?z=17",
        "https://maps.example/place/x/@45.1,-69.1,17z/data=!3d45.0025!4d-68.995",
        "https://maps.example/?mlat=45.0025&mlon=-68.995#map=17/45.1/-69.1",
    ],
)
def test_a_position_is_read_in_each_form(find, typed):
    found = find(typed)[0]
    assert (found.subject, found.title) == (Subject.POSITION, "45.002500, -68.995000")


@pytest.mark.parametrize("typed", ["48.85, 2.35", "45.0025 N 68.995 E", "45 N 69 W", "45.0025"])
def test_a_far_or_coarse_position_is_not_marked(find, typed):
    assert Subject.POSITION not in [found.subject for found in find(typed)]


def test_a_number_with_no_point_is_estimated_on_a_road_with_no_ranges():
    houses = [
        house(n, x, y, "Elm St") for n, x, y in ((10, 100, -20), (50, 300, -20), (21, 90, 20))
    ]
    searcher = Searcher(district([road("Elm St", (0, 0), (500, 0))], houses))
    first = searcher.find("20 Elm St", None)[0]
    assert (first.title, first.closeness) == ("20 Elm St", Closeness.NEAREST)
    assert "between 10 and 50" in first.description
    assert first.shape.coords[0] == pytest.approx((150, 0))
    assert all(each.subject is not Subject.PLACE for each in searcher.find("60 Elm St", None))
