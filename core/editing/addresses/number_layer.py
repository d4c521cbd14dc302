"""Numbers a whole layer of points, some of which may have their addresses already."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

import numpy as np
import shapely

from ...checks.addresses.sites import positions
from ...checks.single_address import check_address
from ...district.district import District
from ...district.number_forms import has_prefixes
from ...language import tr
from ...model.civic_numbers import number_of, number_values
from ...model.features import Kind, Site
from ...model.table import Table
from ...network.road import Road
from ...numbering.explanation import neighbours_text
from ...numbering.proposals import existing_proposal
from ...numbering.results import Proposal, Proposals
from ...numbering.stacked_units import propose_stacked
from ...progress import Progress, no_progress, sub_progress, with_progress
from ..name_values import site_name_values
from .assign import NEW
from .cautions import doubtful_road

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
    labels: list[str | None]  # the whole number, where it has a prefix or a suffix


def number_all(
    district: District,
    points: Table[Site],
    progress: Progress = no_progress,
    are_lots: bool = False,
) -> Numbered:
    """Numbers each point. An existing address keeps its number, and a unit takes its building's.

    `are_lots` says that the points stand for polygons, so that stacked ones share a number.
    """
    kept = _existing(district, points)
    kept_proposals = {row: existing_proposal(district, site) for row, site in kept.items()}
    proposals, buildings = propose_stacked(
        district, points, None, sub_progress(progress, 0, 0.9), kept_proposals, are_lots
    )
    for row, building in buildings.items():
        note = tr("It is a unit of {0}.").format(f"{building.civic_number} {building.name}".strip())
        proposals.overrides[row] = proposals[row]._replace(problem=note)

    @cache
    def name(road: Road) -> str:
        return site_name_values(district, road)["name"] if len(district.sites) else road.name

    reaches, ids = proposals.reaches, proposals.reach_ids  # an id of -1 picks the blank after them
    roads = np.array([*(name(reach.road) for reach in reaches), None], object)[ids].tolist()
    sides = np.array([*(reach.side for reach in reaches), None], object)[ids].tolist()
    distances = np.abs(proposals.measures - np.array([*(r.origin for r in reaches), np.nan])[ids])
    numbers, confidences = proposals.numbers.copy(), proposals.confidences.copy()
    for row, proposal in proposals.overrides.items():
        numbers[row], confidences[row] = proposal.number or 0, proposal.confidence
        roads[row] = proposal.road and name(proposal.road)
        sides[row] = proposal.reach and proposal.reach.side
        distances[row] = proposal.distance if proposal.reach else np.nan
    notes = _notes(district, points, proposals, sub_progress(progress, 0.9, 1))
    confidences = np.ma.masked_where(numbers == 0, confidences)
    distances = np.ma.masked_invalid(distances.round(2))
    labels: list[str | None] = [None] * len(numbers)
    may_have_affix = np.array([*(has_prefixes(district, r.road) for r in reaches), False])[ids]
    may_have_affix[list(proposals.overrides)] = True
    for row in np.flatnonzero(may_have_affix & (numbers > 0)).tolist():
        site = kept.get(row) or buildings.get(row)
        if number := number_of(site) if site else proposals[row].civic_number(district):
            numbers[row] = number.house
            labels[row] = number.label if number.prefix or number.suffix else None
    masked = np.ma.masked_equal(numbers, 0)
    return Numbered(masked, roads, sides, distances, notes, confidences, labels)


def _notes(
    district: District, points: Table[Site], proposals: Proposals, progress: Progress
) -> list[str | None]:
    notes: list[str | None] = [None] * len(proposals)
    forked = np.array([*(reach.road.trunk is not None for reach in proposals.reaches), False])
    needs_note = (
        forked[proposals.reach_ids]
        | (proposals.offsets > _PLAIN_SETBACK)
        | bool(len(district.sites))
    )
    needs_note[list(proposals.overrides)] = True
    fids = points.column("fid")
    for row in with_progress(np.flatnonzero(needs_note).tolist(), progress):
        proposal = proposals[row]
        notes[row] = proposal.problem or _note(district, points[fids[row]], proposal) or None
    doubts = {*np.flatnonzero(proposals.alternative_ids >= 0).tolist(), *proposals.overrides}
    for row in doubts:
        notes[row] = " ".join(filter(None, (doubtful_road(proposals[row]), notes[row]))) or None
    return notes


def _note(district: District, point: Site, proposal: Proposal) -> str:
    """Returns what a reviewer should know about the proposed number."""
    name = proposal.road.name if proposal.road else ""
    site = point._replace(fid=NEW, name=name, **number_values(proposal.civic_number(district)))
    messages = [finding.message for finding in check_address(district, site, proposal)]
    between = neighbours_text(proposal)
    return " ".join(messages) or between[:1].upper() + between[1:]


def _existing(district: District, points: Table[Site]) -> dict[int, Site]:
    """Returns, by row, the existing site that a point is a copy of."""
    if not len(district.sites) or "number" not in points.roles:
        return {}
    numbers, xy = points.column("number"), positions(points)
    numbered = np.flatnonzero(np.array(numbers, bool) & np.isfinite(xy[:, 0]))
    hits, fids, _ = district.index(Kind.SITES).pairs(shapely.points(xy[numbered]), _SAME_POINT)
    site_numbers = district.sites.values("number", fids.tolist())
    pairs = zip(numbered[hits].tolist(), fids.tolist(), site_numbers)
    same = {row: fid for row, fid, number in pairs if number == numbers[row]}
    return dict(zip(same, district.sites.many(list(same.values()))))
