"""Gaps and overlaps between zones, by their width."""

import shapely

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.model.features import Zone

from support.districts import district


def flaws(*shapes):
    zones = [Zone(0, shape, esn=str(101 + row)) for row, shape in enumerate(shapes)]
    findings = check_all(district([], zones=zones))
    return [(f.code, f.severity) for f in findings if f.code in ("zone-gap", "zone-overlap")]


def test_all_slivers_under_a_metre_are_one_notice():
    strips = (0, 100), (100.5, 200), (199.2, 300), (300.4, 400)
    assert flaws(*(shapely.box(w, 0, e, 900) for w, e in strips)) == [("zone-overlap", "notice")]


def test_a_wide_overlap_is_an_error_however_long_its_thin_part():
    east = shapely.box(99.9, 0, 200, 9000).union(shapely.box(90, 0, 100, 10))
    assert flaws(shapely.box(0, 0, 100, 9000), east) == [("zone-overlap", "error")]
