"""Adds an address for each of many points, as a click would, keeping what a point already says."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ...district.district import District
from ...language import tr
from ...model.civic_numbers import number_of
from ...model.features import NAME_PARTS, Kind, Site, shape_of
from ...model.table import Table
from ...numbering.proposals import propose
from ...numbering.results import Proposal
from ...numbering.stacked_units import propose_stacked
from ...progress import Progress, no_progress, sub_progress
from ..name_values import name_values
from ..plan import Edit, Plan, district_after
from .assign import NEW, addressed, doubtful_places
from .cautions import doubtful_road

_NUMBER_ROLES = ("number", "number_text", "prefix", "suffix")


def edits_for_points(
    district: District, points: Sequence[Site], progress: Progress = no_progress
) -> tuple[list[Edit], dict[int, str]]:
    """Returns an edit for each point, in order, and by position a note on any that needs one.

    The note says why it has no number or road, or that its road is doubtful.
    The numbers that points bring are taken first, so that none of them is given to another.
    """
    sites = [point._replace(fid=NEW + at) for at, point in enumerate(points)]
    numbered = [site for site in sites if site.civic_number]
    results = dict(_with_own_numbers(district, numbered, sub_progress(progress, 0, 0.5)))
    if rest := [site for site in sites if not site.civic_number]:
        own = Plan("", tuple(edit for edit, _ in results.values()))
        after = district_after(district, own) if own else district
        results |= _with_new_numbers(after, rest, sub_progress(progress, 0.5, 1))
    ordered = [results[site.fid] for site in sites]
    return [edit for edit, _ in ordered], {at: why for at, (_, why) in enumerate(ordered) if why}


def _with_own_numbers(
    district: District, sites: list[Site], progress: Progress
) -> Iterator[tuple[int, tuple[Edit, str]]]:
    bare = [
        Site(s.fid, s.x, s.y, name=s.name, access_lon=s.access_lon, access_lat=s.access_lat)
        for s in sites
    ]
    proposals = propose(district, Table.of(Site, bare), progress=progress) if sites else ()
    for at, site in enumerate(sites):
        proposal: Proposal = proposals[at]
        whole = addressed(district, site, proposal._replace(number=site.number))._replace(
            confidence=None
        )
        whole = whole._replace(**{role: getattr(site, role) for role in _NUMBER_ROLES})
        note = _doubts(district, site, proposal) if proposal.road else proposal.problem
        yield site.fid, (_edit(district, site, whole), note)


def _with_new_numbers(
    district: District, sites: list[Site], progress: Progress
) -> Iterator[tuple[int, tuple[Edit, str]]]:
    proposals, buildings = propose_stacked(district, Table.of(Site, sites), progress=progress)
    for at, site in enumerate(sites):
        proposal, building = proposals[at], buildings.get(at)
        if proposal.number and proposal.road:
            whole = addressed(district, site, proposal, number_of(building) if building else None)
            yield site.fid, (_edit(district, site, whole), _doubts(district, site, proposal))
        else:
            problem = proposal.problem or tr("No road is called {0}.").format(site.name)
            yield site.fid, (_edit(district, site, site), problem)


def _doubts(district: District, site: Site, proposal: Proposal) -> str:
    return f"{doubtful_road(proposal)} {doubtful_places(district, site, proposal)}".strip()


def _edit(district: District, given: Site, whole: Site) -> Edit:
    """Returns the edit that adds `whole`, with the values of `given` in place of its own."""
    values, own = _filled(whole), _filled(given)
    if given.name and (given.name != whole.name or whole is given or not whole.base_name):
        values = {role: value for role, value in values.items() if role not in NAME_PARTS}
        values |= name_values(district, Kind.SITES, given.name)
    if whole.civic_number:
        values["number"] = whole.number
    return Edit(Kind.SITES, None, values | own, shape_of(given))


def _filled(site: Site) -> dict[str, Any]:
    values = site._asdict().items()
    return {role: v for role, v in values if role not in ("fid", "x", "y") and v not in ("", None)}
