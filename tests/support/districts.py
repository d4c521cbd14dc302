"""Builds roads, sites and districts as plain data. Coordinates are metres east and north."""

import shapely

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.district.district import District
from civic_addressing.core.editing.ticks import with_ticks
from civic_addressing.core.model.features import PROPOSED, Driveway, Segment, Site, Zone
from civic_addressing.core.model.table import Table
from civic_addressing.core.network.plane import Plane
from civic_addressing.core.numbering.proposals import propose
from civic_addressing.core.numbering.schemes import ring_origin
from civic_addressing.core.records.book import Book
from civic_addressing.core.remedies.batch import fix_plan
from civic_addressing.core.review.approval import REVIEWED_KINDS, with_status
from civic_addressing.core.review.exceptions import still_open
from civic_addressing.core.standards.loader import from_data

PLANE = Plane(-69, 45)


def road(name, *vertices, **values):
    """A segment through these (x, y) vertices."""
    return Segment(0, shapely.LineString(vertices), name=name, **values)


def ranged(name, start, end, low, high, **values):
    """A straight segment, odd from `low` on its left and even up to `high` on its right."""
    ends = {"left_from": low, "left_to": high - 1, "right_from": low + 1, "right_to": high}
    return road(name, start, end, **ends, **values)


def site(x, y, **values):
    """An address point with no number."""
    return Site(0, float(x), float(y), **values)


def house(number, x, y, name="Pine Rd", **values):
    """An address point with a number, on Pine Rd unless `name` says otherwise."""
    return site(x, y, number=number, name=name, **values)


HIGHWAY = road("Valley Hwy", (0, -3000), (0, 3000))
PINE = road("Pine Rd", (0, 0), (5000, 0))  # a dead end off the highway, with north on its left


def pine(place):
    """The district's road called Pine Rd."""
    return place.roads_called("Pine Rd")[0]


def line(*vertices):
    return shapely.LineString(vertices)


def table(record, rows):
    """A table of these rows, with fids from 1 and a field for each role that some row uses."""
    rows = [row._replace(fid=fid) for fid, row in enumerate(rows, 1)]
    blank = record(0)
    roles = {r for row in rows for r in record._fields[1:] if getattr(row, r) != getattr(blank, r)}
    return Table.of(record, rows, roles | {"name"})


def district(roads, sites=(), standard="nova-scotia", records=(), zones=(), driveways=()):
    """A district of these features. `standard` is a built-in one's id, or a dict of settings."""
    return District(
        from_data({"extends": standard} if isinstance(standard, str) else standard),
        PLANE,
        table(Segment, roads),
        table(Site, sites),
        table(Zone, zones),
        table(Driveway, [Driveway(0, shapely.LineString(line)) for line in driveways]),
        Book(records),
        ring_origin=ring_origin,
    )


def proposals(place, *points):
    """The proposal for each point, which is a Site or an (x, y)."""
    return propose(place, table(Site, [p if isinstance(p, Site) else site(*p) for p in points]))


def numbers(place, *points):
    """The number that is proposed for each point."""
    return [proposal.number for proposal in proposals(place, *points)]


def at(prefix, x, y):
    """A point as a record's two fields: `at("origin", 0, 0)`."""
    return dict(zip((f"{prefix}_lon", f"{prefix}_lat"), PLANE.lonlat(x, y)))


def proposed_features(place):
    """The segments and sites that wait for approval."""
    return [
        place.table(kind)[fid]
        for kind in REVIEWED_KINDS
        for fid in with_status(place, kind, PROPOSED)
    ]


def open_findings(place):
    """All findings that have no exception, worst first."""
    return still_open(place, check_all(place))


def all_fixes(place, findings):
    """The plan that fixes these findings, with every row ticked."""
    return with_ticks(fix_plan(place, findings), ())
