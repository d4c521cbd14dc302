"""What the address map book shows and leaves out."""

import numpy as np
import pytest
import shapely

from civic_addressing.core.documents import map_page
from civic_addressing.core.documents.atlas import MapOptions
from civic_addressing.core.documents.map_book import map_book
from civic_addressing.core.errors import AddressingError

from support.districts import HIGHWAY, PINE, district, house, site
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
