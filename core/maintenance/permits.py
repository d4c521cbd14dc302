"""Answers a request: with a new address, a reserved or a held one, or the one that is there."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from dataclasses import replace
from datetime import date
from typing import NamedTuple, cast

import shapely
from shapely.geometry.base import BaseGeometry

from ..checks.finding import ERROR, Finding
from ..checks.single_address import check_address
from ..district.district import District
from ..editing.addresses.assign import NEW
from ..editing.addresses.bulk import fronting_roads
from ..editing.addresses.draft import Draft, draft, existing
from ..editing.chained_plans import followed_by
from ..editing.plan import Edit, Plan, combined, identity, outcome
from ..errors import AddressingError
from ..language import tr
from ..model.features import PROPOSED, RETIRED, Kind, Site
from ..model.site_types import takes_address
from ..network.road import Road
from ..numbering.proposals import existing_proposal, nearby_roads, propose_one
from ..records.history import REJECTED
from ..records.requests import Request
from ..review import decisions
from ..review.approval import in_force, is_approved_and_dated, pending_state
from ..review.approval_blockers import require_ready
from ..review.renamed_roads import under_present_name
from .demolition import reinstate_rebuilt
from .history_notes import history_note, place_fields
from .lots import lots_of, other_numbers
from .moved_sites import moved_values
from .requests import filed, open_requests
from .roadworks import first_ranges

# Where an answer's number comes from.
FRESH, RESERVED, HELD, EXISTING = "fresh", "reserved", "held", "existing"
ALLOTTED = "allotted"  # a released lot's, which has had no permit yet
_ROADS_OFFERED = 3
_ON_THE_SPOT = 12.0  # with no parcel, a site this near is the one that is meant
_MOST_SITES = 30


class Answer(NamedTuple):
    source: str
    site: Site  # as it would be written
    draft: Draft
    findings: tuple[Finding, ...] = ()

    @property
    def label(self) -> str:
        if not self.site.address:
            road = self.draft.proposal.road
            return tr("No number on {road}").format(road=road.name) if road else tr("No number")
        return {
            FRESH: tr("{address} (new)"),
            RESERVED: tr("{address} (reserved)"),
            ALLOTTED: tr("{address} (reserved for this lot)"),
            HELD: tr("{address} (retired: reinstate it)"),
            EXISTING: tr("{address} (existing: confirm it)"),
        }[self.source].format(address=self.site.address)

    @property
    def key(self) -> Hashable:
        """What identifies the answer. It stays the same while the building is moved about."""
        road = self.draft.proposal.road
        if self.source == FRESH:
            return self.source, road and road.key
        return self.source, self.site.uid or self.site.address

    @property
    def objections(self) -> list[str]:
        """The reasons why it may not be issued."""
        grave = [f for f in self.findings if f.severity == ERROR or f.code == "reused-number"]
        return list(filter(None, [self.draft.problem, *(finding.message for finding in grave)]))


def sites_on(
    district: District, xy: tuple[float, float], outline: BaseGeometry | None = None
) -> list[Site]:
    """Returns the sites that take an address on a parcel or, with no `outline`, near `xy`."""
    around = (shapely.Point(xy), _ON_THE_SPOT) if outline is None else (outline, 0)
    sites = district.sites.many(district.index(Kind.SITES).near(*around))
    sites = [site for site in sites if takes_address(district.standard, site)]
    return sorted(sites, key=lambda s: (bool(s.unit), s.name, s.number or 0, s.address))


def answers(
    district: District,
    building: Site,
    there: list[Site],
    is_placed: bool = False,
    typed: str = "",
    outline: BaseGeometry | None = None,
) -> list[Answer]:
    """Returns what a request could be given, likeliest first.

    `building` is a new site, and `there` are those on its parcel, `outline`. With `is_placed` the
    user has said where the building stands, and a reserved or a held address moves there.
    """
    held = {request.site for request in open_requests(district)}
    groups: dict[str, list[Answer]] = {s: [] for s in (RESERVED, ALLOTTED, HELD, EXISTING)}
    for site in [site for site in there if site.civic_number][:_MOST_SITES]:
        if source := _source(district, site):
            groups[source].append(_kept(district, source, site, building if is_placed else None))
    groups[RESERVED].sort(key=lambda answer: answer.draft.proposal.offset)
    waiting = [answer for answer in groups[HELD] if answer.site.uid in held]
    unnumbered = next((s for s in there if not s.civic_number and s.status != RETIRED), None)
    fresh = _fresh(district, _on_point(unnumbered, building, is_placed), typed, outline)
    # A parcel gets a second address only once a building is placed apart from the first.
    meant = [
        answer
        for answer in groups[EXISTING]
        if not is_placed
        or math.dist((answer.site.x, answer.site.y), (building.x, building.y)) <= _ON_THE_SPOT
    ]
    likely = [*groups[RESERVED], *groups[ALLOTTED], *waiting, *meant, *fresh]
    rest = (*groups[EXISTING], *groups[HELD])
    return likely + [answer for answer in rest if all(answer is not other for other in likely)]


def issue(
    district: District, request: Request, answer: Answer, who: str, reviews: bool = False
) -> Plan:
    """Returns a plan that issues the address today and finishes the request.

    With `reviews`, both wait for approval.
    """
    if answer.source != EXISTING and answer.objections:
        raise AddressingError(" ".join(answer.objections))
    request = filed(district, request, who)
    plan, uid = _address_plan(district, answer, who, request.summary, reviews)
    if answer.source == EXISTING:
        is_done = is_approved_and_dated(district, answer.site)
    else:
        is_as_approved = answer.source == ALLOTTED and not plan
        is_done = not reviews or answer.source == HELD or is_as_approved
    finished = date.today().isoformat() if is_done else ""
    place = place_fields(district, (answer.site.x, answer.site.y))
    request = replace(request, site=uid, address=answer.site.address, finished=finished, **place)
    text = tr("{request}: letter issued.") if is_done else tr("{request}: waiting for approval.")
    records = (request, history_note(who, text.format(request=request.summary), request))
    title = tr("Confirm {address}") if answer.source == EXISTING else tr("Issue {address}")
    return combined(title.format(address=request.address), [plan, Plan("", put=records)])


def _source(district: District, site: Site) -> str:
    now, record = pending_state(district, site)
    if now.status == RETIRED:
        return "" if record.decision == REJECTED else HELD
    if now.status == PROPOSED:
        return EXISTING if in_force(district, site) else RESERVED
    is_built = any(
        r.site == site.uid and r.permit and r.finished for r in district.book.all(Request)
    )
    return ALLOTTED if lots_of(district, site) and not is_built else EXISTING


def _kept(district: District, source: str, site: Site, building: Site | None) -> Answer:
    if source == HELD:
        site = cast(Site, under_present_name(district, site))
    looked_at = existing(district, site)
    if source == EXISTING or building is None:
        return Answer(source, site, looked_at, looked_at.findings)
    moved = _on_point(site, building, True)._replace(site_type=site.site_type or building.site_type)
    copy = district.copy()
    live = moved._replace(status="")
    copy.update(Kind.SITES, [live])
    proposal = existing_proposal(copy, live)
    findings = tuple(check_address(copy, live, proposal))
    return Answer(source, moved, replace(looked_at, site=moved, proposal=proposal), findings)


def _on_point(site: Site | None, building: Site, is_placed: bool) -> Site:
    """Returns an existing point with the building's details, or the building if there is none."""
    if site is None:
        return building
    roles = ["access_lon", "access_lat", "parcel", "site_type", *(("x", "y") if is_placed else ())]
    given = {role: getattr(building, role) for role in roles}
    return site._replace(**{role: v for role, v in given.items() if v not in ("", None)})


def _fresh(
    district: District, site: Site, typed: str, outline: BaseGeometry | None
) -> list[Answer]:
    """Returns new addresses. Unless there is a driveway, a road the parcel fronts on is first."""
    if district.standard.names_only:
        return []
    roads = [propose_one(district, site).road, *nearby_roads(district, site)]
    if outline is not None and outline.area and site.access_lon is None:
        fronted = fronting_roads(district, outline)
        roads = sorted([*roads, *fronted], key=lambda road: road not in fronted)
    offered: Sequence[Road | None] = list(dict.fromkeys(filter(None, roads)))[:_ROADS_OFFERED]
    drafts = [draft(district, site, road, typed) for road in offered or [None]]
    return [Answer(FRESH, drafted.result or site, drafted, drafted.findings) for drafted in drafts]


def _address_plan(
    district: District, answer: Answer, who: str, note: str, reviews: bool
) -> tuple[Plan, str]:
    """Returns the plan for the answer's site, and the unique ID that the site has afterwards."""
    site, today = answer.site, date.today()
    if answer.source == FRESH:
        plan = answer.draft.plan(district)
        uid = district.new_uid(Kind.SITES) if site.fid == NEW else identity(district, site)[0]
        edit = plan.edits[0]
        plan = replace(plan, edits=(replace(edit, values={**edit.values, "uid": uid}),))
        plan = combined("", [plan, first_ranges(district, [answer.draft.proposal.road])])
        if reviews:
            return plan, uid
        require_ready(district, [site], today)
        return decisions.approved_from(district, plan, who, today, note), uid
    old = district.sites[site.fid]
    uid, values = identity(district, old)
    point = None
    if site != old:
        values |= moved_values(district, old, site) | {"site_type": site.site_type}
        point = site.point
    first = Plan("", (Edit(Kind.SITES, site.fid, values, point),) if values else ())
    if answer.source in (EXISTING, ALLOTTED) or (answer.source == RESERVED and reviews):
        return combined("", [first, _release_lot(district, answer, who)]), uid

    def decide(copy: District, _added: object) -> Plan:
        now = cast(Site, outcome(district, first.edits[0])[0]) if first else old
        if answer.source == HELD:
            return reinstate_rebuilt(copy, now, who, today, note)
        approval = decisions.approve(copy, [now], who, today, note, releasing=True)
        return combined("", [approval, _release_lot(copy, answer, who)])

    return followed_by(district, first, decide), uid


def _release_lot(district: District, answer: Answer, who: str) -> Plan:
    """Returns the plan that releases a permit's lot, and gives up a corner lot's other number."""
    if answer.source != RESERVED:
        return Plan("")
    note = tr("The lot took {address}.").format(address=answer.site.address)
    lots = (lot for lot in lots_of(district, answer.site) if not lot.released)
    released = tuple(replace(lot, released=date.today().isoformat()) for lot in lots)
    rejection = decisions.reject(district, other_numbers(district, answer.site), who, note)
    return combined("", [rejection, Plan("", put=released)])
