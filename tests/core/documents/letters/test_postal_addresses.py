"""Where the town, the state and the postcode of an address come from."""

import pytest
import shapely

from civic_addressing.core.documents.document import Letterhead
from civic_addressing.core.documents.letters.postal_addresses import last_line
from civic_addressing.core.model.features import Kind, Zone

from support.districts import PINE, district, house

HEAD = Letterhead(community="Alder", state="ME", postcode="04001")


def lines(place, head=HEAD):
    return [last_line(place, site, head).text for site in place.sites]


def test_each_side_of_a_road_has_its_own_postcode_and_a_site_may_differ():
    pine = PINE._replace(left_postcode="04002", right_postcode="04003")
    sites = [house(1, 100, 20), house(2, 100, -20), house(3, 200, 20, postcode="40041234")]
    assert lines(district([pine], sites)) == [
        f"Alder, ME {z}" for z in ("04002", "04003", "04004-1234")
    ]


def test_a_zone_gives_what_the_site_lacks():
    place = district([PINE], [house(1, 100, 20)])
    zone = Zone(1, shapely.box(0, 0, 500, 500), community="Birch", postcode="04902")
    place.update(Kind.ZONES, [zone])
    assert lines(place) == ["Birch, ME 04902"]


@pytest.mark.parametrize(("other", "expected"), [("Birch", "Birch"), ("Cedar", "")])
def test_the_rest_of_the_road_gives_its_town_only_if_it_agrees(other, expected):
    sites = [
        house(1, 100, 20),
        house(3, 200, 20, community="Birch"),
        house(5, 300, 20, community=other),
    ]
    assert lines(district([PINE], sites), Letterhead())[0] == expected


@pytest.mark.parametrize(
    ("head", "postcode", "expected"),
    [
        (Letterhead(state="Arizona"), "87420", "A, NM 87420"),
        (Letterhead(address="1 Main St, Alder, Maine 04001"), "", "A, ME"),
        (Letterhead(state="Nova Scotia"), "B2N 1A1", "A NS B2N 1A1"),
        (Letterhead(state="Sonora"), "83000", "A, Sonora 83000"),
    ],
)
def test_the_state_is_the_offices_unless_the_zip_code_is_anothers(head, postcode, expected):
    place = district([PINE], [house(1, 100, 20, community="A", postcode=postcode)])
    assert lines(place, head) == [expected]


def test_an_address_with_the_postcode_of_the_office_is_in_its_town():
    head = Letterhead(address="15 W Main St, White Sulphur Springs, MT 59645-0309")
    sites = [house(1, 100, 20, postcode="59645"), house(3, 200, 20, postcode="59053")]
    assert lines(district([PINE], sites), head) == ["White Sulphur Springs, MT 59645", "MT 59053"]
