"""Lists the remedies of one finding, in order of cost."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial

from ..checks.finding import FILL_RANGES, NUMBER, RESPELL, REVERSE, SWAP, Finding
from ..district.district import District
from ..editing.plan import Plan, combined
from ..editing.ticks import in_parts
from ..errors import AddressingError
from ..language import tr
from ..model.features import Kind
from ..review.exceptions import make_exceptions
from .boundaries import boundary_candidates
from .ranges import range_candidates, suspect_basis, unconfirmed
from .remedy import Candidate, Cost, Question, Remedy
from .road_names import clash_remedies, name_candidates
from .road_order import order_candidates
from .suggested_fixes import suggested_plan
from .trial import Outcome, Trial
from .units import unit_candidates

_READDRESSING = (NUMBER, RESPELL, REVERSE, SWAP)
# The checks that a house fails if its point is in the wrong place, or its driveway is not known.
_BY_DRIVEWAY = ("wrong-parity", "out-of-sequence", "off-distance", "far-from-road", "wrong-block")
_BY_POINT = (*_BY_DRIVEWAY, "out-of-range", "stacked-points", "outside-zones", "zone-mismatch")


def remedies_of(district: District, finding: Finding) -> list[Remedy]:
    """Returns the finding's remedies, cheapest first. It runs checks, so run it in a task.

    Those that failed their trial have an `objection`, and must not be offered.
    """
    require_features(district, [finding])
    trial = Trial(district)
    by_label: dict[str, Remedy] = {}
    for candidate in candidates(district, finding):
        earlier = by_label.get(candidate.label)
        if not (earlier and earlier.plan):
            remedy = tried(trial, finding, candidate)[0]
            by_label[candidate.label] = remedy if remedy.plan else earlier or remedy
    remedies = [*by_label.values(), *clash_remedies(district, finding), *_asked(district, finding)]
    return sorted(_without_repeats(remedies), key=lambda remedy: (remedy.cost, remedy.households))


def candidates(district: District, finding: Finding) -> list[Candidate]:
    """Returns what can be worked out without asking the user, cheapest first."""
    found = [*name_candidates(district, finding), *order_candidates(district, finding)]
    if fix := finding.fix:
        cost = Cost.READDRESS if fix.action in _READDRESSING else Cost.RECORDS
        doubt = ""
        if finding.code == "missing-number":
            cost, doubt = Cost.RECORDS, tr("Check that it needs an address.")
        elif fix.action == FILL_RANGES:
            doubt = unconfirmed(district, list(finding.segments))
        make = partial(suggested_plan, district, finding, fix)
        found.append(Candidate(cost, fix.label, make, doubt))
    found += [*range_candidates(district, finding), *unit_candidates(district, finding)]
    found += boundary_candidates(district, finding)
    return sorted(found, key=lambda candidate: candidate.cost)


def tried(trial: Trial, finding: Finding, candidate: Candidate) -> tuple[Remedy, Outcome | None]:
    """Returns the candidate as a remedy and, if it has passed its trial, what it did."""
    cost, label = candidate.cost, candidate.label
    try:
        plan = candidate.make()
        outcome = trial.require_harmless(plan, finding)
        if kept := _kept_addresses(plan, outcome):
            plan = in_parts("", [*plan.parts, kept]) if plan.parts else combined("", [plan, kept])
            outcome = trial.outcome_of(plan)
    except AddressingError as error:
        return Remedy(cost, label, objection=str(error)), None
    note = tr("No resident's address changes.")
    if households := outcome.households:
        cost = cost if cost is Cost.UNITS else Cost.READDRESS
        note = households_note(households)
    doubts = [candidate.doubt or suspect_basis(trial.district, plan, outcome.before)]
    if warnings := outcome.warnings:
        text = tr("It adds warnings ({count}): {first}")
        doubts.append(text.format(count=len(warnings), first=warnings[0].message))
    doubt = " ".join(filter(None, doubts))
    plan = replace(plan, title=label, notes=tuple(filter(None, (note, doubt))))
    return Remedy(cost, label, note, plan, households=households, doubt=doubt), outcome


def _kept_addresses(plan: Plan, outcome: Outcome) -> Plan:
    """Plans an exception for each site that keeps an address which the plan takes from another.

    The other's former address does not say that it was shared, so it would look like a reuse.
    """
    edited = {edit.fid for edit in plan.edits if edit.kind is Kind.SITES}
    kept = [f for f in outcome.warnings if f.code == "reused-number" and f.sites[0] not in edited]
    reason = tr("It shared this address with another site, and kept it")
    return make_exceptions(outcome.district, kept, reason, "Civic Addressing")


def households_note(count: int) -> str:
    return tr("Households whose address changes: {count}.").format(count=count)


def require_features(district: District, findings: Iterable[Finding]) -> None:
    for finding in findings:
        has_sites = all(fid in district.sites for fid in finding.sites)
        if not has_sites or any(fid not in district.segments for fid in finding.segments):
            raise AddressingError(tr("The layers have changed since this was found. Check again."))


def _asked(district: District, finding: Finding) -> Iterator[Remedy]:
    """Yields the remedies that need something which only the user knows."""
    is_one_point = finding.sites and finding.blamed == 1
    if is_one_point and finding.code in _BY_POINT and district.sites[finding.sites[0]].is_placed:
        note = tr("Use this if the point is not on its building. Click where the building stands.")
        yield Remedy(Cost.POSITION, tr("Move the point"), note, question=Question.POINT)
        if finding.code in _BY_DRIVEWAY:
            note = tr(
                "Use this if its driveway begins elsewhere. Click where its driveway meets the "
                "road."
            )
            yield Remedy(
                Cost.POSITION, tr("Set its driveway entrance"), note, question=Question.DRIVEWAY
            )
    if finding.code == "unnamed-road":
        note = tr("The owners are asked for names. No address changes until the council decides.")
        yield Remedy(Cost.RECORDS, tr("Name it by petition"), note, question=Question.NAMING_CASE)
    note = tr("Nothing changes. Your reason is kept, and the finding leaves the list.")
    yield Remedy(Cost.EXCEPTION, tr("Mark it as an exception"), note, question=Question.REASON)


def _without_repeats(remedies: list[Remedy]) -> Iterator[Remedy]:
    """Leaves out a remedy that changes the same features as an earlier one of its kind."""
    seen = set()
    for remedy in remedies:
        edits = remedy.plan.edits if remedy.plan else ()
        key = remedy.cost, frozenset((edit.kind, edit.fid) for edit in edits)
        if not edits or key not in seen:
            seen.add(key)
            yield remedy
