"""Numbers a whole layer of points, some of which may have their addresses already."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely

from ...checks.single_address import concerns
from ...district.district import District
from ...language import tr
from ...model.features import Kind, Site
from ...model.table import Table
from ...network.road import Road
from ...numbering.explanation import among
from ...numbering.proposals import standing
from ...numbering.results import Proposal, Proposals
from ...numbering.stacked_units import propose_stacked
from ...progress import Progress, portion, unwatched, watched
from ..name_values import site_name_values
from .assign import NEW

_SAME_POINT = 0.1  # metres; a point this near a site with its number is a copy of it
_PLAIN_SETBACK = 100.0  # no standard calls a nearer building far from its road


class Numbered(NamedTuple):
    """An entry for each point, in order: None or masked where there is nothing to say."""

    numbers: np.ndarray
    roads: list[str | None]
    sides: list[str | None]
    distances: np.ndarray
    notes: list[str | None]
    confidences: np.ndarray


def number_all(
    district: District, points: Table[Site], progress: Progress = unwatched, are_lots: bool = False
) -> Numbered:
    """A point that is an existing address keeps its number, and a unit takes its building's.

    `are_lots` says that the points stand for polygons, so that stacked ones share a number.
    """
    kept = _existing(district, points)
    stands = {row: standing(district, site) for row, site in kept.items()}
    found, hosts = propose_stacked(
        district, points, None, portion(progress, 0, 0.9), stands, are_lots
    )
    for row, host in hosts.items():
        note = tr("It is a unit of {0}.").format(f"{host.civic_number} {host.name}".strip())
        found.apart[row] = found[row]._replace(problem=note)
    names: dict[Road, str] = {}

    def name(road: Road) -> str:
        if road not in names:
            has_spelling = len(district.sites)
            names[road] = site_name_values(district, road)["name"] if has_spelling else road.name
        return names[road]

    reaches, ids = found.reaches, found.reach_ids  # an id of -1 picks the blank after them
    roads = np.array([*(name(reach.road) for reach in reaches), None], object)[ids].tolist()
    sides = np.array([*(reach.side for reach in reaches), None], object)[ids].tolist()
    distances = np.abs(found.measures - np.array([*(r.origin for r in reaches), np.nan])[ids])
    numbers, confidences = found.numbers.copy(), found.confidences.copy()
    for row, proposal in found.apart.items():
        numbers[row], confidences[row] = proposal.number or 0, proposal.confidence
        roads[row] = proposal.road and name(proposal.road)
        sides[row] = proposal.reach and proposal.reach.side
        distances[row] = proposal.distance if proposal.reach else np.nan
    return Numbered(
        np.ma.masked_equal(numbers, 0), roads, sides, np.ma.masked_invalid(distances.round(2)),
        _notes(district, points, found, portion(progress, 0.9, 1)),
        np.ma.masked_where(numbers == 0, confidences),
    )  # fmt: skip


def _notes(
    district: District, points: Table[Site], found: Proposals, progress: Progress
) -> list[str | None]:
    notes: list[str | None] = [None] * len(found)
    forked = np.array([*(reach.road.trunk is not None for reach in found.reaches), False])
    of_note = forked[found.reach_ids] | (found.offsets > _PLAIN_SETBACK) | bool(len(district.sites))
    of_note[list(found.apart)] = True
    fids = points.column("fid")
    for row in watched(np.flatnonzero(of_note).tolist(), progress):
        proposal = found[row]
        notes[row] = proposal.problem or _note(district, points[fids[row]], proposal) or None
    return notes


def _note(district: District, point: Site, proposal: Proposal) -> str:
    """What a reviewer should know about the number proposed."""
    name = proposal.road.name if proposal.road else ""
    site = point._replace(fid=NEW, number=proposal.number, number_text="", suffix="", name=name)
    found = [finding.message for finding in concerns(district, site, proposal)]
    return " ".join(found) or among(proposal).capitalize()


def _existing(district: District, points: Table[Site]) -> dict[int, Site]:
    """By row, the site that a point is."""
    if not len(district.sites) or "number" not in points.roles:
        return {}
    numbers, xy = points.column("number"), np.array([points.column("x"), points.column("y")]).T
    numbered = np.flatnonzero(np.array(numbers, bool) & np.isfinite(xy[:, 0]))
    hits, fids, _ = district.index(Kind.SITES).pairs(shapely.points(xy[numbered]), _SAME_POINT)
    theirs = district.sites.values("number", fids.tolist())
    pairs = zip(numbered[hits].tolist(), fids.tolist(), theirs)
    same = {row: fid for row, fid, number in pairs if number == numbers[row]}
    return dict(zip(same, district.sites.many(list(same.values()))))
