"""Comparing the addresses with building footprints."""

from shapely import box

from civic_addressing.core.documents.parcels import Parcel, Parcels
from civic_addressing.core.maintenance.audit import audit

from support.districts import site
from support.small_town import HOMES, home, town


def test_the_audit_knows_sheds_and_points_at_the_driveway():
    place = town([*HOMES[:3], site(200, 30, site_type="barn"), home(21, 110, status="retired")])
    footprints = {
        1: box(95, 25, 105, 35),
        2: box(295, 90, 305, 100),  # far back on the lot that 59 stands on
        3: box(195, 25, 205, 35),  # the barn
        4: box(600, 25, 603, 28),  # a privy
        5: box(695, 25, 705, 35),
        6: None,
    }
    lots = {"A": (250, 350), "B": (650, 750), "C": (850, 950)}
    parcels = Parcels(Parcel(name, shape=box(x, 5, to, 120)) for name, (x, to) in lots.items())
    assert [gap[:3] for gap in audit(place, list(footprints.items()), parcels)] == [
        ("building", "Building 5", "100 m², B"),
        ("parcel", "B", "built on"),
        ("parcel", "C", "vacant"),
        ("address", "95 Pine Rd", "Alder"),
        ("unreadable", "Building 6", "It has no usable geometry."),
    ]
    assert [gap.subject for gap in audit(town([]), [], parcels)] == ["A", "B", "C"]
