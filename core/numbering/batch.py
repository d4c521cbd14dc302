"""Numbers a whole layer of points, some of which may have their addresses already."""

from __future__ import annotations

import shapely

from ..checks.proposal import concerns
from ..district import District
from ..model import Kind, Site
from ..progress import Progress, unwatched
from ..table import Table
from .proposals import Proposal, propose, standing
from .working import among

_SAME_SPOT = 0.1


def number_all(
    district: District, points: Table[Site], progress: Progress = unwatched
) -> list[Proposal]:
    """A proposal for each point, in order. A point that is an existing address keeps its number."""
    kept = _existing(district, points)
    if not kept:
        return propose(district, points, progress=progress)
    rest = Table.of(Site, (point for point in points if point.fid not in kept))
    proposals = iter(propose(district, rest, progress=progress))
    return [
        standing(district, kept[fid]) if fid in kept else next(proposals)
        for fid in points.column("fid")
    ]


def note_on(district: District, points: Table[Site], fid: int, proposal: Proposal) -> str:
    """Why there is no number, or what a reviewer should know about the one proposed."""
    if proposal.problem or not proposal.road:
        return proposal.problem
    road = proposal.road
    if not (len(district.sites) or road.trunk or proposal.offset > 100):
        return ""
    site = points[fid]._replace(
        fid=-1, number=proposal.number, number_text="", suffix="", name=road.name
    )
    found = [finding.message for finding in concerns(district, site, proposal)]
    return " ".join(found) or among(proposal).capitalize()


def _existing(district: District, points: Table[Site]) -> dict[int, Site]:
    numbered = (
        [point for point in points if point.number and point.is_placed]
        if len(district.sites) and "number" in points.roles
        else []
    )
    if not numbered:
        return {}
    shapes = shapely.points([(point.x, point.y) for point in numbered])
    rows, fids, _ = district.index(Kind.SITES).pairs(shapes, _SAME_SPOT)
    pairs = ((numbered[row], district.sites[fid]) for row, fid in zip(rows.tolist(), fids.tolist()))
    return {point.fid: site for point, site in pairs if site.number == point.number}
