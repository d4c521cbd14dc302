"""A community, ESN or postcode on which the neighbours differ is shown as doubtful."""

import pytest

from civic_addressing.core.editing.addresses.assign import NEW
from civic_addressing.core.editing.addresses.draft import draft
from civic_addressing.core.editing.addresses.given_points import edits_for_points
from civic_addressing.core.model.features import Site

from support.districts import district, road

ROADS = [road("Pine Rd", (0, 0), (5000, 0)), road("Oak St", (4000, 200), (4000, 900))]


def town(role, values, *others):
    """Has a house on Pine Rd for each easting in `values`."""
    sites = [
        Site(x, x, 20, number=x // 5 - 1, name="Pine Rd", **{role: v}) for x, v in values.items()
    ]
    return district(ROADS, [*sites, *others])


@pytest.mark.parametrize(
    ("role", "values", "is_doubtful"),
    [
        ("postcode", {100: "04001", 300: "04001", 500: "04001", 700: "04001"}, False),
        ("postcode", {100: "04002", 300: "04001", 500: "04001", 700: "04002"}, True),
        ("esn", {100: "04001", 200: "04001", 300: "04001", 900: "204"}, True),
    ],
)
def test_a_click_and_a_batch_say_so(role, values, is_doubtful):
    place, site = town(role, values), Site(NEW, 400, 20)
    result = draft(place, site)
    assert getattr(result.result, role) == "04001"
    assert any("04001 is in doubt" in text for text in result.cautions) == is_doubtful
    assert ("04001 is in doubt" in edits_for_points(place, [site])[1].get(0, "")) == is_doubtful


def test_far_houses_on_its_road_are_doubted_where_near_ones_differ():
    place = town(
        "esn", {100: "17", 300: "17"}, Site(1, 4020, 250, number=9, name="Oak St", esn="204")
    )
    assert any("ESN 17 is in doubt" in text for text in draft(place, Site(NEW, 4200, 20)).cautions)
