"""The rows that a submission would write, as a district that the checks and the matcher can read."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import cast

from ...district.district import District
from ...formats.tables import Values
from ...model.features import SIDES, Segment, Site, side_role
from ...model.table import Table
from ...records.book import Book
from ...review.versions import with_values
from ..nena.model import ROADS, SITES
from ..nena.submission import Submission
from ..nena.words import NAME_FIELDS


def road_rows(submission: Submission) -> Iterator[tuple[Values, Segment]]:
    layer = submission.layers[ROADS]
    return zip((row.values for row in layer.rows), cast("list[Segment]", layer.features))


def point_rows(submission: Submission) -> Iterator[tuple[Values, Site]]:
    layer = submission.layers[SITES]
    return zip((row.values for row in layer.rows), cast("list[Site]", layer.features))


def written_name(values: Values) -> tuple[str | None, ...]:
    return tuple(map(values.get, NAME_FIELDS))


def computed_segments(submission: Submission) -> set[int]:
    """Returns the fids of the segments that are written with a range that the layer lacks."""
    stored = submission.district.segments
    return {
        segment.fid
        for _, segment in road_rows(submission)
        if [*map(segment.range_on, SIDES)] != [*map(stored[segment.fid].range_on, SIDES)]
    }


def written_district(submission: Submission) -> District:
    """Returns only what is written, with derived values, and with no aliases, statuses or book.

    A point has its centreline's name. Units from a table are left out, as they share a fid.
    """
    segments, names, sites = [], {}, {}
    for values, segment in road_rows(submission):
        name = segment.name or segment.left_name or segment.right_name
        names[written_name(values)] = name
        parities = {side_role(side, "parity"): values[f"Parity_{side}"] for side in SIDES}
        plain = segment._replace(name=name, left_name="", right_name="", alias="", status="")
        segments.append(with_values(plain, **parities))
    for values, site in point_rows(submission):
        if site.fid not in sites:
            name = names.get(written_name(values), site.name)
            is_same = name == site.name and not site.status
            sites[site.fid] = site if is_same else site._replace(name=name, status="")
    source = submission.district
    # What an office has turned off in its own checks, a state still tests.
    standard = replace(source.standard, checks=replace(source.standard.checks, severities={}))
    points = Table.of(Site, sites.values(), source.sites.roles | {"name"})
    return District(standard, source.plane, Table.of(Segment, segments), points, book=Book())


def with_blanks_as(district: District, roles: Iterable[str], value: str) -> District:
    """Returns the district with `value` for these roles on each side of a road that has none.

    The checks take a blank to agree with anything, and a state takes it as a value of its own.
    """
    sided = [side_role(side, role) for role in roles for side in SIDES]
    segments = (
        with_values(segment, **{role: value for role in sided if not getattr(segment, role)})
        for segment in district.segments
    )
    return replace(district, segments=Table.of(Segment, segments))
