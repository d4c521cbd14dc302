"""Changes an existing address to what was typed for it, and says what that would break."""

from __future__ import annotations

from collections.abc import Container, Iterable, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from ...checks.addresses import rules
from ...checks.collector import Report
from ...checks.finding import WARNING, Finding, worst_first
from ...checks.single_address import check_address
from ...district.buildings import building_of, is_part
from ...district.district import District
from ...district.same_address import (
    duplicates_of,
    number_key,
    sharing_number,
    subaddress,
    with_road_name,
)
from ...errors import AddressingError
from ...language import tr
from ...model.civic_numbers import number_of, number_values
from ...model.features import RETIRED, Kind, Site
from ...model.in_use import is_in_use
from ...model.site_types import site_type, takes_address
from ...network.road import Road
from ...numbering.habits.learning import known_habits
from ...numbering.habits.weights import UNLEARNED
from ...numbering.proposals import propose_one
from ...numbering.results import Proposal
from ...records.addresses import FormerAddress
from ..plan import Edit, Plan, combined, outcome
from ..segments.range_extension import RangeExtension
from ..segments.range_values import changes
from .assign import address_values
from .draft import Draft, range_extension, typed_number
from .renumber import readdress
from .replacement_number import without_numbers

_DESCRIBING = ("site_type", "building_name", "parcel")
DUPLICATE = "duplicate-address"


class AddressChange(NamedTuple):
    plan: Plan  # empty where nothing changes
    result: Site
    findings: tuple[Finding, ...] = ()  # of the new address, worst first
    fitting: str = ""  # the number that a click here would give, where that is another
    extension: RangeExtension | None = None  # brings the new number into its range

    @property
    def is_duplicate(self) -> bool:
        return any(finding.code == DUPLICATE for finding in self.findings)


def typed_address(district: District, site: Site) -> dict[str, str]:
    """Returns a site's number, road, unit, type, building name and parcel as they are first shown."""
    shown = {"number": site.civic_number, "road": with_road_name(district, site).name}
    return shown | {role: getattr(site, role) for role in ("unit", *_DESCRIBING)}


def other_points(district: District, site: Site) -> list[Site]:
    """Returns the units and sheds that would take a site's new number with it.

    There are none if it repeats another point there, since that one keeps them.
    """
    others = building_of(district, site)[1:] if site.number else []
    is_repeated = any(
        subaddress(other) == subaddress(site) and takes_address(district.standard, other)
        for other in others
    )
    # With no field for units, the stacked points of one building cannot be told apart.
    is_duplicate = is_repeated and "unit" in district.sites.roles
    return [] if is_duplicate and takes_address(district.standard, site) else others


def change_address(
    district: District,
    site: Site,
    typed: Mapping[str, str],
    with_units: bool = True,
    unsaved: Container[int] = (),
) -> AddressChange:
    """Plans the values that differ from `typed_address`. Raises if they cannot be written.

    A new number or road goes to the `other_points` too, unless `with_units` is False. Each old
    address is kept on record, except for the `unsaved` fids, whose addresses nobody has been given.
    """
    edited = {
        key: text
        for key, stored in typed_address(district, site).items()
        if (text := " ".join(typed.get(key, stored).split())) != " ".join(stored.split())
    }
    own: dict[str, Any] = {role: edited[role] for role in ("unit", *_DESCRIBING) if role in edited}
    if "site_type" in own:
        is_addressed = site.number or site_type(district.standard, own["site_type"]).addressed
        own["addressable"] = "1" if is_addressed else "0"
    if site.status == RETIRED and edited.keys() - _DESCRIBING:
        raise AddressingError(tr("A retired address cannot be changed. Reinstate it first."))
    if not edited.keys() & {"number", "road"}:
        title = tr("Edit {0}").format(site.address or tr("a site"))
        plan = _plan(district, title, {site: own}, unsaved)
        new = site._replace(**own)
        return AddressChange(
            plan, new, tuple(_unit_findings(district, new)) if "unit" in own else ()
        )

    sites = [site, *(other_points(district, site) if with_units else ())]
    main = min(sites, key=lambda each: is_part(district, each))
    view, proposal = _proposal(district, sites, main, edited.get("road"))
    shared = _new_address(view, main, proposal, edited)
    values = {each: shared | (own if each is site else {}) for each in sites}
    new, new_main = (each._replace(**values[each]) for each in (site, main))
    title = tr("Change {old} to {new}").format(old=site.address or tr("a site"), new=new.address)
    findings = [f for f in check_address(view, new_main, proposal) if f.code != DUPLICATE]
    if proposal.problem and not proposal.reach:  # so its side and its order were not checked
        findings.append(Finding("", WARNING, proposal.problem))
    findings = worst_first([*_duplicates(district, values), *findings])
    fitting = proposal.civic_number(view)
    return AddressChange(
        _plan(district, title, values, unsaved),
        new,
        tuple(findings),
        fitting.label if fitting and fitting.number != new.number else "",
        range_extension(view, Draft(main, proposal, result=new_main, findings=tuple(findings))),
    )


def without_restored(district: District, plan: Plan, unsaved: Iterable[FormerAddress]) -> Plan:
    """Returns the plan, which also drops each unsaved former address that it gives back."""
    sites = (outcome(district, edit)[0] for edit in plan.edits)
    given = {(s.uid, s.civic_number, s.name, s.unit) for s in sites if isinstance(s, Site)}
    restored = (f for f in unsaved if (f.site, f.civic_number, f.road, f.unit) in given)
    return replace(plan, drop=(*plan.drop, *restored))


def _proposal(
    district: District, sites: list[Site], main: Site, road_name: str | None
) -> tuple[District, Proposal]:
    """Returns the district without these sites' numbers, and what a click on `main` gives there."""
    road = _road_called(district, main, road_name)
    if not road:
        return district, Proposal(problem=tr("No road is called {0}.").format(main.name))
    if not main.is_placed or district.standard.names_only:
        return district, Proposal(road=road)
    view = without_numbers(district, sites)
    blank = view.sites[main.fid]._replace(site_type="", addressable="", unit="")
    if road_name is not None:
        blank = blank._replace(side="")  # it was the side of the old road
    road = view.network.matching_road(road) or road
    habits = known_habits(district) or UNLEARNED  # learning them would hold up the typing
    return view, propose_one(view, blank, road, habits)._replace(road=road)


def _road_called(district: District, site: Site, typed: str | None) -> Road | None:
    """Returns the road that was typed or else the site's own, which may be missing from the roads."""
    name = with_road_name(district, site).name if typed is None else typed
    if not name:
        raise AddressingError(tr("Choose its road."))
    road = district.road_at(name, (site.x, site.y) if site.is_placed else None)
    if typed is not None and not road:
        raise AddressingError(tr("No road is called {0}.").format(name))
    return road


def _new_address(
    district: District, site: Site, proposal: Proposal, edited: Mapping[str, str]
) -> dict[str, Any]:
    """Returns the values that the whole building takes. A new number alone changes no other."""
    if not (text := edited.get("number", site.civic_number)):
        message = tr("Type a number. To take the address out of use, press Retire.")
        raise AddressingError(message if site.civic_number else tr("Type a number."))
    is_kept = "number" not in edited and site.number
    number = number_of(site) if is_kept else typed_number(district, proposal, text)
    if "road" in edited or not site.number:
        unlinked = dict.fromkeys(("side", "rising_side", "segment"), "")  # of the old road
        return unlinked | address_values(district, site, proposal, number)
    return {**number_values(number), "confidence": None}


def _plan(
    district: District, title: str, values: Mapping[Site, dict[str, Any]], unsaved: Container[int]
) -> Plan:
    plans = []
    for site, new in values.items():
        if site.number and not takes_address(district.standard, site) and "site_type" not in new:
            new = {role: value for role, value in new.items() if role != "addressable"}
        if site.address and site._replace(**new).address != site.address:
            plan = readdress(district, site, {"number_text": site.number_text, **new}, title)
            plans.append(replace(plan, put=()) if site.fid in unsaved else plan)
        elif changed := changes(site, new):
            plans.append(Plan(title, (Edit(Kind.SITES, site.fid, changed),)))
    return combined(title, plans)


def _unit_findings(district: District, site: Site) -> list[Finding]:
    report = Report(district)
    if others := duplicates_of(district, site):
        rules.duplicate(report, site, others)
    if site.unit:
        rules.unit_form(report, site)
    return report.findings


def _duplicates(district: District, values: Mapping[Site, dict[str, Any]]) -> list[Finding]:
    """A unit alone may join another building. A building may not take another's number."""
    fids, report = {site.fid for site in values}, Report(district)
    old, new_values = next(iter(values.items()))
    new = old._replace(**new_values)
    if len(values) == 1 and is_part(district, new):
        others = duplicates_of(district, new)
    else:
        others = [
            other
            for other in sharing_number(district, new)
            if number_key(other)[1:] == number_key(new)[1:] and is_in_use(district.standard, other)
        ]
    if others := [other for other in others if other.fid not in fids]:
        rules.duplicate(report, new, others)
    return report.findings
