"""An address as it stands before it is written: the proposal, what was typed, and its faults."""

from __future__ import annotations

from dataclasses import dataclass

from ...checks.finding import ERROR, Finding
from ...checks.single_address import check_address
from ...district.buildings import building_of, is_part
from ...district.district import District
from ...district.number_forms import form_of_street
from ...errors import AddressingError
from ...language import tr
from ...model.civic_numbers import (
    CivicNumber,
    StreetForm,
    depends_on_street,
    listed_number,
    number_of,
    usual_spelling,
)
from ...model.features import Site
from ...model.site_types import takes_address
from ...network.road import Road
from ...numbering.habits.weights import Habits
from ...numbering.proposals import existing_proposal, propose_one
from ...numbering.results import Proposal
from ...numbering.stacked_units import buildings_under, several_under
from ...numbering.taken_numbers import sites_by_number
from ..plan import Plan, combined
from ..segments.range_extension import RangeExtension, extend_range
from .assign import add_unaddressed, addressed, assign, doubtful_places
from .cautions import doubtful_road, far_from_building, overlapping_range, unranged_side

_UNIT_CHECKS = ("duplicate-address", "reused-number", "unit-form")
_MISPLACED = {"duplicate-address", "out-of-sequence", "wrong-parity"}


@dataclass(frozen=True)
class Draft:
    site: Site  # as it was given
    proposal: Proposal
    typed: CivicNumber | None = None
    result: Site | None = None  # as it would be written; None where nothing can be
    findings: tuple[Finding, ...] = ()
    problem: str = ""
    is_existing: bool = False  # it has its address already, and is only being looked at
    cautions: tuple[str, ...] = ()  # what may be wrong, though it breaks no rule

    @property
    def has_errors(self) -> bool:
        return any(finding.severity == ERROR for finding in self.findings)

    def plan(self, district: District) -> Plan:
        if self.result and self.result.number is None:
            return add_unaddressed(district, self.site)
        old, new = district.sites.get(self.site.fid), self.result
        plan = assign(district, self.site, self.proposal, self.typed)
        if not (old and new) or (old.civic_number, old.name) == (new.civic_number, new.name):
            return plan
        parts = _parts_that_follow(district, old)
        plans = [assign(district, part, self.proposal, self.typed) for part in parts]
        return combined(plan.title, [plan, *plans])


def draft(
    district: District,
    site: Site,
    road: Road | None = None,
    text: str = "",
    habits: Habits | None = None,
) -> Draft:
    """Returns what a click would write. `text` is a number typed in place of the proposed one.

    `habits` stand in for the office's own, while those are being learned.
    """
    if not takes_address(district.standard, site):
        problem = tr("A site of this type takes no address.")
        result = None if site.fid in district.sites else site
        return Draft(site, Proposal(), result=result, problem=problem)
    buildings = [] if text.strip() else _buildings_on(district, site, road)
    if buildings:
        road = existing_proposal(district, buildings[0]).road
    proposal = propose_one(district, site, road, habits)
    if doubt := doubtful_road(proposal):
        doubt += " " + tr("Press N to try the next road.")
    if len(buildings) > 1:
        return Draft(site, proposal, problem=several_under(buildings))
    try:
        typed = typed_number(district, proposal, text) if text.strip() else None
    except AddressingError as error:
        return Draft(site, proposal, problem=str(error))
    if buildings:
        typed = number_of(buildings[0])
    elif typed and not _is_allowed(district, site, proposal, typed):
        return Draft(site, proposal, problem=tr("“{0}” is not a civic number.").format(text))
    if not proposal.road or not (typed or proposal.number):
        return Draft(site, proposal, problem=proposal.problem, cautions=(doubt,) if doubt else ())
    result = addressed(district, site, proposal, typed)
    findings = tuple(check_address(district, result, proposal))
    cautions = (
        doubt,
        doubtful_places(district, site, proposal),
        unranged_side(proposal, result.number or 0),
        "" if typed else overlapping_range(proposal),
    )
    return Draft(site, proposal, typed, result, findings, cautions=tuple(filter(None, cautions)))


def unit_draft(district: District, site: Site, building: Site) -> Draft:
    """Returns what a click would write for a unit of `building`, wherever on its land that stands.

    It has the building's number, road and side, so only its unit is checked.
    """
    proposal, typed = existing_proposal(district, building), number_of(building)
    if not proposal.road:
        return Draft(site, Proposal(), problem=tr("No road is called {0}.").format(building.name))
    if not site.unit:
        return Draft(site, proposal, problem=tr("Type its unit."))
    site = site._replace(building=site.building or building.building)
    result = addressed(district, site, proposal, typed)
    findings = tuple(f for f in check_address(district, result, proposal) if f.code in _UNIT_CHECKS)
    cautions = filter(None, [far_from_building(district, site, building)])
    return Draft(site, proposal, typed, result, findings, cautions=tuple(cautions))


def range_extension(district: District, drafted: Draft) -> RangeExtension | None:
    """Returns the change that would bring a draft into its range, if nothing else is amiss."""
    codes, span = {finding.code for finding in drafted.findings}, drafted.proposal.span
    if "out-of-range" not in codes or codes & _MISPLACED or not (span and drafted.result):
        return None
    number = drafted.result.number or 0
    return extend_range(district, span.segment, drafted.proposal.drawn_side, number)


def typed_number(district: District, proposal: Proposal, text: str) -> CivicNumber:
    """Reads a typed number as its road writes them. One typed without its prefix gains it."""
    name = proposal.road.name if proposal.road else ""
    form = form_of_street(district, name) if depends_on_street(text) else StreetForm()
    typed, local = listed_number(text, form), proposal.civic_number(district)
    if typed.prefix or not local or local.prefix in ("", "0") or local.is_marker or typed.listed:
        return typed
    is_house = local.has_block and typed.number < 100
    number = typed.number + is_house * (local.number - local.house)
    return (
        local.with_number(number)._replace(suffix=typed.suffix)
        if typed.last == typed.number
        else typed
    )


def _parts_that_follow(district: District, site: Site) -> list[Site]:
    """Returns a site's units and sheds, unless it is one or a duplicate on its spot keeps them."""
    others = [] if is_part(district, site) else building_of(district, site)[1:]
    return others if all(is_part(district, other) for other in others) else []


def _buildings_on(district: District, unit: Site, road: Road | None) -> list[Site]:
    buildings = (
        (site, existing_proposal(district, site).road) for site in buildings_under(district, unit)
    )
    return [site for site, its_road in buildings if its_road and road in (None, its_road)]


def _is_allowed(district: District, site: Site, proposal: Proposal, typed: CivicNumber) -> bool:
    """Returns False for a span such as 204-206, unless `site` is a unit of one that exists."""
    if typed.last == typed.number:
        return True
    others = sites_by_number(district, proposal.road).get(typed.number, ()) if proposal.road else ()
    span = typed.label
    return bool(site.unit) and any(usual_spelling(other.civic_number) == span for other in others)


def existing(district: District, site: Site) -> Draft:
    proposal = existing_proposal(district, site)
    findings = tuple(check_address(district, site, proposal))
    return Draft(site, proposal, findings=findings, is_existing=True)
