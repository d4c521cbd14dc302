"""Signing off an area, and the report on it."""

import pytest
import shapely

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.documents.document import Grid, Text
from civic_addressing.core.documents.review_report import Contents, ReviewReport
from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.model.features import PROPOSED, Kind
from civic_addressing.core.review.area_signoff import candidates, roads_in, sign_off_all
from civic_addressing.core.review.areas import Area
from civic_addressing.core.review.exceptions import make_exceptions
from civic_addressing.core.review.signoff import LAPSED, SIGNED, road_states

from support.districts import district, house, open_findings, road

ANY = ("error", "warning", "notice")
WEST = Area("West", shapely.box(2, -100, 500, 2100))


def town():
    """Pine Rd has an error and Oak Ln a warning. Long Rd runs from Alder into Birch."""
    lengths = {"Pine Rd": 400, "Oak Ln": 400, "Elm St": 400, "Long Rd": 1000}
    roads, houses = [], []
    for row, (name, length) in enumerate(lengths.items()):
        roads.append(road(name, (0, 600 * row), (length, 600 * row)))
        houses += [
            house(x // 5 - 1, x, 600 * row + 20, name, community="Alder" if x < 500 else "Birch")
            for x in range(50, length, 50)
        ]
    houses += [house(44, 225, 20, community="Alder"), house(None, 225, 620, "Oak Ln")]
    own = {"checks": {"severities": {"isolated-road": "off"}}, "names": {"check_spelling": True}}
    return district(roads, houses, {"extends": "nova-scotia", **own})


def found(place, area=Area(), allowed=(), with_partial=False):  # noqa: B008
    roads = roads_in(place, road_states(place), open_findings(place), area)
    return candidates(place, roads, allowed, with_partial)


@pytest.mark.parametrize(
    ("options", "ready"),
    [
        ({}, {"Elm St", "Long Rd"}),
        ({"allowed": ANY}, {"Elm St", "Long Rd", "Oak Ln"}),
        ({"area": WEST}, {"Elm St"}),
        ({"area": WEST, "with_partial": True}, {"Elm St", "Long Rd"}),
        ({"area": Area(community="ALDER")}, {"Elm St"}),
        ({"area": Area(community="Birch"), "with_partial": True}, {"Long Rd"}),
    ],
)
def test_a_road_is_signed_only_if_it_is_inside_and_its_findings_allow(options, ready):
    place = town()
    place = district_after(place, sign_off_all(found(place, **options), "Ann"))
    signed = [state for state in road_states(place) if state.state == SIGNED]
    assert {state.name for state in signed} == ready
    assert not any(state.ticked for state in signed)
    with pytest.raises(AddressingError, match="No road here"):
        sign_off_all(found(place, **options), "Ann")


def test_a_name_is_needed():
    with pytest.raises(AddressingError, match="name"):
        sign_off_all(found(town()), " ")


def reviewed():
    place = town()
    errors = [finding for finding in check_all(place) if finding.severity == "error"]
    place = district_after(place, make_exceptions(place, errors, "=Deeded", "Ann"))
    place = district_after(place, sign_off_all(found(place), "Ann"))
    moved = next(site for site in place.sites if site.name == "Elm St")
    place.update(Kind.SITES, [moved._replace(number=11, status=PROPOSED)])
    return place


def totals(report):
    return {row[4]: row[5] for row in report.sheet().rows if row[0] == "Summary" and row[5]}


def test_the_report_counts_and_lists_what_is_in_its_area():
    place = reviewed()
    assert [state.name for state in road_states(place) if state.state == LAPSED] == ["Elm St"]
    report = ReviewReport(place, check_all(place), Contents(WEST))
    assert totals(report) == {
        "Roads signed off": 2,
        "Roads changed since they were signed off": 1,
        "Roads not signed off": 1,
        "Open warnings": 1,
        "Open notices": 1,
        "Errors among those exceptions": 1,
        "Findings marked as exceptions": 1,
        "Changes waiting for approval": 1,
    }
    blocks = report.document().blocks
    assert any("by Ann" in b.text and "=Deeded" in b.text for b in blocks if isinstance(b, Text))
    grids = [block for block in (*blocks, report.sheet()) if isinstance(block, Grid)]
    assert all(len(row) == len(grid.header) for grid in grids for row in grid.rows)


def test_the_report_is_limited_by_words_or_by_community():
    place = reviewed()
    pine = ReviewReport(place, check_all(place), Contents(words="pine", sign_offs=False))
    assert pine.summary == "1 of 1 roads signed off. Open findings: 0. Exceptions: 1."
    assert [row[0] for row in pine.sheet().rows if row[0] != "Summary"] == ["Exception"]
    birch = ReviewReport(place, check_all(place), Contents(Area(community="Birch")))
    assert totals(birch) == {"Roads signed off": 1}
