"""What a plan would break: the findings that it adds."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

import shapely

from ..checks.catalogue import title
from ..checks.finding import Finding
from ..district.district import District
from ..editing.plan import Comparison, Plan, district_after
from ..language import tr
from ..model.features import Kind
from ..names.keys import name_key
from ..review.exceptions import open_findings_of

_MOST_SPELT_OUT = 3
_NAME_ROLES = ("name", "left_name", "right_name")


def findings_added_by(
    district: District, plan: Plan, after: District | None = None
) -> list[Finding]:
    """Returns the open findings that a plan would add to its roads, worst first. Run it in a task.

    `after` is the district with the plan tried on, if that is at hand.
    """
    after = after or district_after(district, plan)
    keys = _keys(district, plan)
    before = Counter(map(_identity, _findings(district, keys)))
    gained = []
    for finding in _findings(after, keys):
        before[_identity(finding)] -= 1
        if before[_identity(finding)] < 0:
            gained.append(finding)
    return gained


def with_new_findings(district: District, plan: Plan) -> Plan:
    """Returns the plan with the findings that it would add at the top of its preview."""
    if not plan:
        return plan
    broken = findings_added_by(district, plan)
    return replace(
        plan,
        comparisons=(*finding_rows(broken), *plan.comparisons),
        notes=(*plan.notes, *verdict_lines(broken)),
    )


def verdict_lines(broken: list[Finding]) -> list[str]:
    if not broken:
        return [tr("The checks find nothing new.")]
    count = tr("New findings of the checks, listed first: {count}.").format(count=len(broken))
    return [count, *(f"⚠ {finding.message}" for finding in broken[:_MOST_SPELT_OUT])]


def finding_rows(findings: Iterable[Finding]) -> list[Comparison]:
    return [
        Comparison("", f"⚠ {title(f.code)}", f.message, f.xy and shapely.Point(f.xy))
        for f in findings
    ]


def _identity(finding: Finding) -> tuple[str, str]:
    return finding.code, finding.facts or finding.message


def _keys(district: District, plan: Plan) -> set[str]:
    names: set[str] = set()
    for edit in (edit for edit in plan.edits if edit.kind in (Kind.ROADS, Kind.SITES)):
        fid = edit.copy_of if edit.fid is None else edit.fid
        old = None if fid is None else district.table(edit.kind).get(fid)
        for role in _NAME_ROLES:
            names.update((getattr(old, role, ""), edit.values.get(role, "")))
    return {key for name in names if name for key in (name_key(name), *district.road_keys(name))}


def _findings(district: District, keys: set[str]) -> list[Finding]:
    sites = [fid for key in keys for fid in district.site_fids(key)]
    roads = (road for key in keys for road in district.network.named(key))
    segments = [segment.fid for road in roads for segment in road.segments]
    return open_findings_of(district, sites, segments)
