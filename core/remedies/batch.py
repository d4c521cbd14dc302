"""Fixes many findings in one plan, in which only what is safe is ticked."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

import shapely

from ..checks.collector import oldest_first
from ..checks.finding import SEVERITIES, Finding
from ..district.district import District
from ..editing.plan import Comparison, Plan
from ..editing.ticks import in_parts
from ..errors import AddressingError
from ..language import tr
from ..model.features import Kind
from ..progress import Progress, no_progress, sub_progress, with_progress
from .choices import candidates, require_features, tried
from .remedy import Cost, Remedy
from .trial import Trial

# New numbers take most of the time, and nobody weighs hundreds of them in one list.
_MOST_READDRESSED = 100  # findings with no safe fix


def fix_plan(
    district: District, findings: Iterable[Finding], progress: Progress = no_progress
) -> Plan:
    """Returns one plan with the cheapest remedy of each finding. It runs checks, so use a task.

    Each remedy is tried on top of those before it. One that changes a resident's address, or that
    a person should look at, is unticked. A finding with no such remedy has a row that says why.
    Raises if none has one. Where very many have no safe remedy, no new addresses are worked out.
    """
    findings = sorted(findings, key=_newest_first)
    require_features(district, findings)
    batch = _Batch(district)
    steps = with_progress(findings, sub_progress(progress, 0, 0.5))
    left = [finding for finding in steps if not batch.settle(finding, Cost.RECORDS)]
    ticked = len(batch.parts)
    steps = with_progress(left, sub_progress(progress, 0.5, 1))
    dearest = Cost.READDRESS if len(left) <= _MOST_READDRESSED else Cost.EXCEPTION
    unsettled = [finding for finding in steps if not batch.settle(finding, dearest)]
    if not batch.parts:
        raise AddressingError(
            tr("None of these has a safe fix. Fix them one at a time for more choices.")
        )
    texts = (
        tr("Findings: {count:,}. Each fix was tested on a copy of the data."),
        tr("Fixed by the ticked rows, which change no resident's address: {count:,}."),
        tr("Fixed by the unticked rows, which change an address or need a look: {count:,}."),
        tr(
            "With no safe fix, and listed last: {count:,}. Fix them one at a time for more choices."
        ),
    )
    counts = len(findings), len(findings) - len(left), len(left) - len(unsettled), len(unsettled)
    notes = [text.format(count=count) for text, count in zip(texts, counts) if count]
    rest = Plan("", comparisons=tuple(map(batch.unsettled_row, unsettled)))
    plan = in_parts(tr("Fix findings"), [*batch.parts, rest], range(ticked, len(batch.parts)))
    return replace(plan, notes=tuple(notes))


def _newest_first(finding: Finding) -> tuple[object, ...]:
    """Returns a sort key by road, with which the oldest of several duplicates keeps its address."""
    is_unsaved, age = oldest_first(finding.sites[0]) if finding.sites else (False, 0)
    return finding.road, SEVERITIES.index(finding.severity), finding.code, not is_unsaved, -age


class _Batch:
    def __init__(self, district: District) -> None:
        self.parts: list[Plan] = []
        self._trial = Trial(district)
        self._edited: set[tuple[Kind, int | None]] = set()
        self._objections: dict[Finding, dict[int, str]] = {}  # by the candidate's index

    def settle(self, original: Finding, dearest: Cost) -> bool:
        """Adds the finding's cheapest remedy. Returns whether it, or an earlier one, mends it.

        None that costs more than `dearest` is tried. With RECORDS, it must also be beyond doubt.
        """
        only_safe = dearest is Cost.RECORDS
        if not (finding := self._trial.as_it_stands(original)):
            return True
        objections = self._objections.setdefault(finding, {})
        for index, candidate in enumerate(candidates(self._trial.district, finding)):
            may_be_safe = candidate.cost is Cost.RECORDS and not candidate.doubt
            if index in objections or (only_safe and not may_be_safe):
                continue
            if candidate.cost > dearest:
                objections[index] = tr("To see new addresses, select fewer findings.")
                continue
            remedy, outcome = tried(self._trial, finding, candidate)
            if not (remedy.plan and outcome):
                objections[index] = f"{remedy.label}: {remedy.objection}"
                continue
            edited = {(edit.kind, edit.fid) for edit in remedy.plan.edits}
            if only_safe and (remedy.households or remedy.doubt):
                continue
            if not only_safe and edited & self._edited:
                # It could not be ticked alone, and an address would change twice.
                objections[index] = tr("Another row changes the same feature. Apply that first.")
                continue
            self._trial.keep(outcome)
            self._edited |= edited
            self.parts += _with_reasons(remedy, remedy.plan)
            return True
        self._objections[original] = objections
        return False

    def unsettled_row(self, finding: Finding) -> Comparison:
        reason = next(iter(self._objections[finding].values()), tr("It needs your decision."))
        return Comparison(finding.message, "—", reason, finding.xy and shapely.Point(finding.xy))


def _with_reasons(remedy: Remedy, plan: Plan) -> Iterable[Plan]:
    """Yields the plan with its reason in its first row. Only a readdressing is left in parts."""
    is_divided = remedy.cost is Cost.READDRESS and all(part.comparisons for part in plan.parts)
    for part in (is_divided and plan.parts) or [plan]:
        first, *rest = part.comparisons
        reason = f"{remedy.label}."
        note = " ".join(
            filter(None, (first.note and f"{first.note.rstrip('.')}.", reason, remedy.doubt))
        )
        yield replace(part, comparisons=(first._replace(note=note), *rest), notes=())
