"""Ranges for an MSAG, where the road layer has none. The layer is not changed."""

from __future__ import annotations

from collections import defaultdict

from ..checks.addresses.frontage import SideRange
from ..district.district import District
from ..documents.block_ranges import road_ranges
from ..language import tr
from ..model.features import Segment, Site, side_role
from ..omissions import NOTE, Omission
from ..progress import Progress
from ..review.versions import with_values


def with_computed_ranges(
    district: District, segments: list[Segment], omissions: list[Omission], progress: Progress
) -> list[Segment]:
    """Returns the segments, with the range map's ranges on the sides that have none.

    Such a side's blank community or ESN becomes the one that its addresses agree on.
    """
    ranges, _ = road_ranges(district, progress)
    by_fid = {segment.fid: segment for segment in segments}
    changes: dict[int, dict[str, object]] = defaultdict(dict)
    for (fid, side), (start, end) in ranges.items():
        if not (segment := by_fid.get(fid)) or segment.range_on(side):
            continue
        changes[fid] |= {side_role(side, "from"): start, side_role(side, "to"): end}
        roads = district.network.roads_of(fid)
        sites = [site for road in roads for site in district.road_sites(road).sites if site.number]
        side_range = SideRange(segment, side, min(start, end), max(start, end))
        in_range = [site for site in sites if side_range.holds(site.number or 0)]
        for role in ("community", "esn"):
            value = segment.on(side, role) or _agreed(in_range or sites, role)
            changes[fid][side_role(side, role)] = value
    if changes:
        reason = tr("Segments whose ranges were computed, and are not in the layer: {count:,}.")
        omissions.append(Omission(NOTE, "", reason.format(count=len(changes))))
    return [with_values(segment, **changes.get(segment.fid, {})) for segment in segments]


def _agreed(sites: list[Site], role: str) -> str:
    values = {getattr(site, role) for site in sites} - {""}
    return values.pop() if len(values) == 1 else ""
