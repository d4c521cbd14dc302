"""Tries plans on a copy of the district, and runs the checks again where they change something."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import NamedTuple

from ..checks.affected_scopes import affects_names, touched_scopes
from ..checks.collector import scope_of
from ..checks.engine import check_road_names, check_scopes
from ..checks.finding import ERROR, SEVERITIES, WARNING, Finding, worst_first
from ..checks.stale_values import STALE
from ..district.district import Change, District
from ..editing.plan import Plan, district_after, trial_fids
from ..errors import AddressingError
from ..language import tr
from ..model.features import Kind, Segment
from ..review.exceptions import still_open
from .losses import losses, readdressed
from .remedy import count_households


class Outcome(NamedTuple):
    """What a plan did on the copy. The findings are those of the roads that it touches."""

    district: District
    scopes: frozenset[Hashable]
    before: list[Finding]
    after: list[Finding]
    households: int  # whose address changes

    @property
    def errors(self) -> list[Finding]:
        """The errors that are new. A new duplicate counts as one, whatever its severity."""
        new = new_findings(self.before, self.after)
        return [f for f in new if f.severity == ERROR or f.code == "duplicate-address"]

    @property
    def warnings(self) -> list[Finding]:
        """The warnings that are new."""
        return [f for f in new_findings(self.before, self.after) if f.severity == WARNING]


class Trial:
    """Tries plans one after another. The district that it is given is never changed."""

    def __init__(self, district: District) -> None:
        self.district = district  # with every plan that has been kept
        self._changed_scopes: set[Hashable] = set()
        self._known: dict[frozenset[Hashable], list[Finding]] = {}

    def as_it_stands(self, finding: Finding) -> Finding | None:
        """Returns the finding as it is after the plans that were kept, or None if they mend it."""
        if finding.scope not in self._changed_scopes:
            return finding
        alike = _alike(finding, self._findings(frozenset([finding.scope])))
        return max(alike, key=lambda other: other.facts == finding.facts, default=None)

    def require_harmless(self, plan: Plan, finding: Finding) -> Outcome:
        """Returns the outcome of a plan that removes the finding, makes no error and loses nothing.

        Raises for any other, with the reason.
        """
        if not plan:
            raise AddressingError(tr("It would change nothing."))
        after, changes = self._tried(plan)
        if loss := next(losses(self.district, after, changes), ""):
            raise AddressingError(loss)
        # A stale value is in a column that the district does not hold, and its fix is the rule's.
        is_checked = finding.scope != STALE
        outcome = self._checked(after, changes, [finding.scope] if is_checked else [])
        left = _alike(finding, outcome.after)
        is_same = any(other.facts == finding.facts for other in left)
        if left and (is_same or len(left) >= len(_alike(finding, outcome.before))):
            raise AddressingError(tr("The finding would remain: {0}").format(left[0].message))
        if errors := outcome.errors:
            raise AddressingError(tr("It would make a new error: {0}").format(errors[0].message))
        return outcome

    def outcome_of(self, plan: Plan) -> Outcome:
        return self._checked(*self._tried(plan), [])

    def keep(self, outcome: Outcome) -> None:
        """Makes the next plans build on this one."""
        self.district, self._known = outcome.district, {}
        self._changed_scopes |= outcome.scopes
        self._known[outcome.scopes] = outcome.after

    def _tried(self, plan: Plan) -> tuple[District, list[Change]]:
        before, after = self.district, district_after(self.district, plan)
        changes = []
        for kind in Kind:
            fids = [edit.fid for edit in plan.edits if edit.kind is kind and edit.fid is not None]
            for fid in fids + trial_fids(before, plan, kind):
                old, new = before.table(kind).get(fid), after.table(kind).get(fid)
                changes += [Change(kind, old, new)] if old != new else []
        return after, changes

    def _checked(self, after: District, changes: list[Change], also: list[Hashable]) -> Outcome:
        before = self.district
        # A range concerns only its own road, and checking every road that it meets is slow.
        ranged = [c for c in changes if c.kind is Kind.ROADS and not affects_names(c)]
        others = [c for c in changes if c.kind is not Kind.ROADS or affects_names(c)]
        own = (scope_of(c.new) for c in ranged if isinstance(c.new, Segment))
        sided = (key for c in ranged for key in after.network.segment_keys(c.feature.fid))
        scopes = frozenset([*also, *own, *sided, *touched_scopes(after, others)])
        earlier, later = self._findings(scopes), still_open(after, check_scopes(after, scopes))
        if renamed := [change.feature.fid for change in changes if affects_names(change)]:
            earlier = earlier + _name_findings(before, renamed)
            later = later + _name_findings(after, renamed)
        before.keep_statistics_of(after)
        households = count_households(before, readdressed(before, after, changes))
        return Outcome(after, scopes, earlier, later, households)

    def _findings(self, scopes: frozenset[Hashable]) -> list[Finding]:
        if scopes not in self._known:
            self._known[scopes] = still_open(self.district, check_scopes(self.district, scopes))
        return self._known[scopes]


def new_findings(before: Iterable[Finding], after: Iterable[Finding]) -> list[Finding]:
    """Returns those of `after` that blame a feature for something new, or more severely."""
    worst: dict[Hashable, int] = {}
    for finding in reversed(worst_first(before)):
        worst.update(dict.fromkeys(_faults(finding), SEVERITIES.index(finding.severity)))
    return [
        finding
        for finding in worst_first(after)
        if any(
            SEVERITIES.index(finding.severity) < worst.get(fault, len(SEVERITIES))
            for fault in _faults(finding)
        )
    ]


def errors_from_ticks(district: District, offered: Plan, ticked: Plan) -> list[Finding]:
    """Returns the errors that the user's ticks make, and that the plan as offered does not."""
    trial = Trial(district)
    errors = trial.outcome_of(ticked).errors
    return errors and new_findings(trial.outcome_of(offered).after, errors)


def _faults(finding: Finding) -> list[Hashable]:
    """Returns a key for each site that is blamed, whatever its address, or else one for the road."""
    if blamed := finding.sites[: finding.blamed]:
        return [(finding.code, fid) for fid in blamed]
    # Other facts name the road, and a fault is not new because its road is respelt.
    facts = finding.facts if finding.code in ("range-form", "range-overlap") else ""
    return [(finding.code, frozenset(finding.segments), facts)]


def _alike(finding: Finding, findings: Iterable[Finding]) -> list[Finding]:
    """Returns the findings of the same check that blame any of the same features."""
    sites, segments = set(finding.sites[: finding.blamed]), set(finding.segments)
    return [
        other
        for other in findings
        if other.code == finding.code
        if (sites & set(other.sites[: other.blamed]) if sites else segments & set(other.segments))
    ]


def _name_findings(district: District, fids: list[int]) -> list[Finding]:
    roads = district.network.roads_of_all(fids)
    return still_open(district, check_road_names(district, roads)) if roads else []
