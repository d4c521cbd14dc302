"""What the address map book shows and leaves out."""

import numpy as np
import pytest
import shapely

from civic_addressing.core.documents import map_page
from civic_addressing.core.documents.atlas import MapOptions
from civic_addressing.core.documents.map_book import map_book
from civic_addressing.core.documents.parcels import Parcel
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.records.numbering_rules import Rule

from support.districts import HIGHWAY, PINE, district, house, road, site
from support.documents import texts


def test_points_at_one_spot_share_a_label_and_kinds_have_their_own_marks():
    sites = [
        house(12, 100, 20, unit="Apt 1", site_type="apartments"),
        house(12, 100, 20, unit="Apt 2", site_type="apartments"),
        house(14, 100.2, 20, site_type="apartments"),
        house(31, 300, -20, site_type="farm"),
        site(400, 30),
        site(500, 30, site_type="barn"),
    ]
    atlas = map_book(district([HIGHWAY, PINE], sites, "maine"), MapOptions())
    assert set(texts(atlas, map_page.NUMBER)) == {"12, 14", "31"}
    kinds = {mark.kind for page in atlas.pages for mark in page.marks}
    assert {"site:Apartment building", "site:Farm", "no number", "takes no address"} <= kinds
    assert {"tick", "arrow", "origin"} <= kinds


def test_proposed_and_unplaced_addresses_are_listed_not_dropped():
    sites = [house(1, 9, 19), house(3, 99, 19, status="proposed"), house(5, np.nan, np.nan)]
    place = district([PINE], [*sites, house(7, 199, 19, status="retired")])
    atlas = map_book(place, MapOptions())
    assert set(texts(atlas, map_page.NUMBER)) == {"1"}
    assert sorted(each.subject for each in atlas.omissions) == ["3 Pine Rd", "5 Pine Rd"]
    assert set(texts(map_book(place, MapOptions(with_proposed=True)), map_page.NEW_NUMBER)) == {"3"}


def test_an_area_limits_the_map_and_an_empty_one_is_refused():
    place = district([PINE], [house(1, 9, 19), house(901, 4500, 19)])
    atlas = map_book(place, MapOptions(within=shapely.box(-50, -50, 300, 50)))
    assert set(texts(atlas, map_page.NUMBER)) == {"1"} and len(atlas.pages) == 2
    with pytest.raises(AddressingError, match="no road and no address"):
        map_book(place, MapOptions(within=shapely.box(0, 900, 9, 999)))


ROUTES = [
    road("I-91 N", (0, 300), (900, 300)),
    road("I-91 Exit 4 Ramp A", (0, 300), (0, 200)),
    road("US Route 5", (0, 200), (900, 200)),
    road("Route 9", (0, 100), (900, 100), road_class="Collector"),
    road("Pine Rd", (0, 0), (900, 0)),
]


def index_of(place):
    grid = map_book(place, MapOptions()).appendices[0].blocks[-1]
    return {row[0]: dict(zip(grid.header, row)) for row in grid.rows}


def test_a_road_has_the_layers_class_or_else_that_of_its_name():
    classes = [index_of(district(ROUTES))[each.name]["Class"] for each in ROUTES]
    assert classes == ["Freeway", "Ramp", "Main road", "Collector road", "Local road"]


def test_an_interstate_and_its_ramp_have_no_numbering():
    index = index_of(district(ROUTES))
    rules = [(index[each.name]["Interval"], bool(index[each.name]["Odd side"])) for each in ROUTES]
    assert rules == [("", False)] * 2 + [("10 m", True)] * 3
    pages = map_book(district(ROUTES[:2]), MapOptions()).pages
    assert not {mark.kind for page in pages for mark in page.marks} & {"tick", "arrow", "origin"}


def test_the_index_gives_an_interval_only_where_it_is_a_rule():
    houses = [house(2 * n + 1, 37 * n, 20) for n in range(1, 20)]
    index = index_of(district(ROUTES, houses, "learned"))
    assert "Interval" not in index["Pine Rd"]
    assert [index[name]["Odd side"] for name in ("Pine Rd", "Route 9")] == ["Left", ""]
    assert index_of(district(ROUTES, houses))["Pine Rd"]["Interval"] == ""  # 37 m is not its 10
    index = index_of(district(ROUTES, houses, records=[Rule(road="Route 9", interval=25)]))
    assert index["Route 9"]["Interval"] == "25 m"


def test_parcels_have_their_lines_and_any_id_that_fits_but_no_owner():
    lots = [
        Parcel("R4-12", "Ada Roy", shape=shapely.box(50, 10, 150, 110)),
        Parcel("R4-13", "Jo Lee", shape=shapely.box(150, 10, 152, 110)),
        Parcel("R4-14", "Al Day"),
    ]
    options = MapOptions(scale=2000, parcels=lots)
    sheet = map_book(district(ROUTES[-1:], [house(19, 100, 60)]), options).pages[1]
    assert sum(mark.kind == map_page.PARCEL_LINE for mark in sheet.marks) == 2
    assert {mark.text for mark in sheet.marks} - {"", "Sheet 2"} == {"19", "Pine Rd", "R4-12"}
