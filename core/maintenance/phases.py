"""Releases a subdivision phase by phase, and describes it for the developer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

import shapely

from ..district.district import District
from ..documents.document import Block, Document, Figure, Grid, Heading, Text, long_date
from ..documents.map_drawing import Drawing, area_map
from ..editing.chained_plans import Added, followed_by
from ..editing.plan import Comparison, Plan, combined
from ..editing.segments.junctions import join_up
from ..errors import AddressingError, not_none
from ..language import tr
from ..model.features import PROPOSED, RETIRED, Kind, Segment
from ..network.network import MEET
from ..numbering.proposals import existing_proposal
from ..records.plats import Subdivision
from ..review import decisions
from ..review.plat_reservations import proposed_roads
from ..review.versions import RoadOrSite
from .lots import LotState, lot_states, outline_of, state_text
from .new_findings import with_new_findings
from .plats import lot_title
from .roadworks import first_ranges

_MAP_SIZE = (175, 125)
_LOTS_ON_ONE_MAP = 40


def release(
    district: District, subdivision: Subdivision, chosen: Sequence[LotState], who: str, day: date
) -> Plan:
    """Returns a plan that puts lots and their access roads in effect from `day`. Run it in a task.

    A corner lot's numbers both stay reserved until a permit says which road the house faces.
    """
    chosen = [lot_state for lot_state in chosen if lot_state.is_waiting]
    fids = _roads_for(district, subdivision, chosen)
    if not chosen and not fids:
        raise AddressingError(tr("None of these lots is waiting to be released."))
    note = tr("{name} released.").format(name=subdivision.name)

    def approve(copy: District, added: Added) -> Plan:
        segments = copy.segments.many([*fids, *added[Kind.ROADS]])
        sites = [h.reserved[0].fid for h in chosen if not h.is_undecided]
        features: list[RoadOrSite] = [s for s in segments if s.status == PROPOSED]
        features += copy.sites.many(sites)
        plan = decisions.approve(copy, features, who, day, note, releasing=True)
        if plan.notes:  # half a phase would leave houses on a road that is not in force
            raise AddressingError("\n".join([tr("Nothing is released."), *plan.notes[1:]]))
        roads = (existing_proposal(copy, site).road for site in copy.sites.many(sites))
        return combined("", [plan, first_ranges(copy, roads)])

    plan = followed_by(district, join_up(district, fids), approve)
    held = tr("A corner lot: both stay reserved until the permit.")
    corners = [
        Comparison(lot_title(h.lot.label), h.addresses, held, outline_of(district, h.lot))
        for h in chosen
        if h.is_undecided
    ]
    released = tuple(replace(lot_state.lot, released=day.isoformat()) for lot_state in chosen)
    counts = tr("Lots: {lots}. Road segments: {roads}.").format(lots=len(chosen), roads=len(fids))
    lots = Plan("", put=released, comparisons=tuple(corners), notes=(counts,))
    title = tr("Release lots of {name}").format(name=subdivision.name)
    return with_new_findings(district, combined(title, [lots, plan]))


def withdraw_rest(district: District, subdivision: Subdivision, who: str) -> Plan:
    """Returns a plan that rejects what was never released, as when a developer gives up."""
    sites = [s for h in lot_states(district, subdivision) if h.is_waiting for s in h.reserved]
    segments = [segment for segment, _ in proposed_roads(district, subdivision)]
    note = tr("{name} withdrawn.").format(name=subdivision.name)
    return decisions.reject(district, [*segments, *sites], who, note)


def lot_table(district: District, subdivision: Subdivision) -> Grid:
    rows = [
        (h.lot.label, h.lot.phase, h.addresses, _town(h), state_text(district, h))
        for h in lot_states(district, subdivision)
    ]
    return Grid((tr("Lot"), tr("Phase"), tr("Address"), tr("Community"), tr("Status")), rows)


def developer_document(drawing: Drawing, subdivision: Subdivision) -> Document:
    district, lots = drawing.district, lot_states(drawing.district, subdivision)
    advice = tr(
        "A reserved address is not official, and must not be posted or given out until its "
        "phase is released. A corner lot keeps the number on the road that its house faces."
    )
    key = tr("Numbers in italics are reserved, and dashed roads are proposed.")
    blocks: list[Block] = [Text(advice), _figure(drawing, lots, key)]
    # One map of a large plat leaves no room for the numbers.
    for start in range(0, len(lots), _LOTS_ON_ONE_MAP) if len(lots) > _LOTS_ON_ONE_MAP else ():
        part = lots[start : start + _LOTS_ON_ONE_MAP]
        ends = (lot_title(part[index].lot.label) for index in (0, -1))
        blocks.append(_figure(drawing, part, " – ".join(ends)))
    blocks += [Heading(tr("From lot to address")), lot_table(district, subdivision)]
    subtitle = subdivision.developer and tr("For {developer}, as of {day}").format(
        developer=subdivision.developer, day=long_date(date.today())
    )
    return Document(tr("Addresses of {name}").format(name=subdivision.name), blocks, subtitle)


def _figure(drawing: Drawing, lots: Sequence[LotState], caption: str) -> Figure:
    outlines = [(outline_of(drawing.district, h.lot), lot_title(h.lot.label)) for h in lots]
    around = shapely.GeometryCollection([shape for shape, _ in outlines])
    marked = {site.fid for lot_state in lots for site in lot_state.sites}
    return Figure(area_map(drawing, around, _MAP_SIZE, marked, outlines, 1000), caption)


def _town(lot_state: LotState) -> str:
    return ", ".join(dict.fromkeys(f"{s.community} {s.postcode}".strip() for s in lot_state.sites))


def _roads_for(district: District, subdivision: Subdivision, chosen: list[LotState]) -> list[int]:
    """Returns the fids of the segments of these lots or their phase, and of the way in to each."""
    proposed = proposed_roads(district, subdivision)
    segments = {segment.fid: segment for segment, _ in proposed}
    keys = {lot_state.lot.key for lot_state in chosen}
    rest = [h for h in lot_states(district, subdivision) if h.is_waiting and h.lot.key not in keys]
    if not rest:
        return list(segments)
    whole = {h.lot.phase for h in chosen} - {h.lot.phase for h in rest} - {""}
    wanted = {segment.fid for segment, phase in proposed if phase in whole}
    ways = _ways_in(district, segments)
    # A corner lot needs only one of its roads, so it comes last and takes one that is wanted anyway.
    for lot_state in sorted(chosen, key=lambda state: state.is_undecided):
        spans = (existing_proposal(district, site).span for site in lot_state.reserved)
        fronted = {span.segment.fid for span in spans if span}
        if fronted and fronted <= segments.keys() and not fronted & wanted:
            wanted.add(min(fronted, key=lambda fid: (len(ways.get(fid, ())), fid)))
    return sorted({step for fid in wanted for step in ways.get(fid, [fid])})


def _ways_in(district: District, segments: dict[int, Segment]) -> dict[int, list[int]]:
    """Returns, for each proposed segment, the fewest that join it to an open road, with itself."""
    near = {
        fid: district.network.index.near(not_none(s.shape), MEET) for fid, s in segments.items()
    }
    ways = {
        fid: [fid]
        for fid, others in near.items()
        if set(district.segments.values("status", others)) - {PROPOSED, RETIRED}
    }
    queue = list(ways)
    for fid in queue:
        for other in near[fid]:
            if other in segments and other not in ways:
                ways[other] = [*ways[fid], other]
                queue.append(other)
    return ways
