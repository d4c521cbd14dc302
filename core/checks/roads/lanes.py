"""Finds the unnamed lanes and shared driveways that serve enough buildings to need a name."""

from __future__ import annotations

from collections.abc import Sequence

import shapely

from ...district.district import District
from ...district.unnamed_lanes import (
    SERVED,
    Lane,
    Part,
    counted,
    driveways_maybe_shared,
    entrance_road,
    is_unnamed,
    joined_parts,
    lane_of,
)
from ...language import tr
from ...model.features import Driveway, Kind, Segment, kind_of
from ...model.table import Table
from ..collector import Report, label, middle_of


def check_lanes(report: Report, segments: Table[Segment], driveways: Table[Driveway]) -> None:
    """Checks each lane whose first part is among these, so that none is reported twice."""
    district = report.district
    if not len(district.sites):
        return
    nameless = segments.many(sorted(fid for fid, name in segments.rows("fid", "name") if not name))
    parts: list[Part] = [
        *filter(is_unnamed, nameless),
        *driveways_maybe_shared(district, driveways),
    ]
    seen: set[tuple[Kind, int]] = set()
    for part in parts:
        if (kind_of(part), part.fid) not in seen:
            joined = joined_parts(district, part)
            seen.update((kind_of(each), each.fid) for each in joined)
            if joined[0] == part and _has_enough_sites_near(district, joined):
                _check_lane(report, lane_of(district, part))


def _has_enough_sites_near(district: District, parts: Sequence[Part]) -> bool:
    _, fids, _ = district.index(Kind.SITES).pairs([part.shape for part in parts], SERVED)
    return len(set(fids.tolist())) >= district.standard.sites.name_drive_at


def _check_lane(report: Report, lane: Lane) -> None:
    district, first = report.district, lane.parts[0]
    count, needed = counted(district, lane)
    if count < needed:
        return
    if district.standard.sites.name_drive_counts == "owners":
        serves = tr("{0} buildings with different owners").format(count)
    else:
        serves = tr("{0} buildings").format(count)
    if lane.segments:
        message = tr("An unnamed road serves {0}, such as {2}. With {1} or more, it needs a name.")
    else:
        message = tr(
            "A shared driveway serves {0}, such as {2}. With {1} or more, it needs a name."
        )
    shapes = [part.shape for part in lane.segments or lane.parts]
    report.add(
        "unnamed-road",
        message.format(serves, needed, label(max(lane.sites, key=lambda s: s.number or 0))),
        ("", count),
        xy=middle_of(max(shapes, key=shapely.length)),
        segments=tuple(segment.fid for segment in lane.segments),
        road=entrance_road(district, shapely.geometrycollections(shapely.get_parts(shapes))),
        scope=(kind_of(first), first.fid),
    )
