"""What a plan would break: the findings that it adds."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

import shapely

from ..checks.catalogue import title
from ..checks.finding import Finding
from ..district.district import Change, District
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
    return _gained(_findings(district, keys), _findings(after, keys))


def findings_added_between(before: District, after: District, edits: list[Change]) -> list[Finding]:
    """Returns the open findings that these changes have added, worst first. Run it in a task.

    One that the same features had already, under another name or number, is not new.
    """
    keys = road_keys_of(before, edits) | road_keys_of(after, edits)
    earlier = _findings(before, keys, edits)
    had = {(finding.code, finding.sites, finding.segments) for finding in earlier}
    gained = _gained(earlier, _findings(after, keys, edits))
    return [f for f in gained if (f.code, f.sites, f.segments) not in had]


def road_keys_of(district: District, edits: list[Change]) -> set[str]:
    """Returns the keys of the roads that the changed features name, before or after."""
    features = (feature for _, *both in edits for feature in both)
    return _keys_of(district, {getattr(f, role, "") for f in features for role in _NAME_ROLES})


def _gained(earlier: list[Finding], later: list[Finding]) -> list[Finding]:
    before = Counter(map(_identity, earlier))
    gained = []
    for finding in later:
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
    return _keys_of(district, names)


def _keys_of(district: District, names: set[str]) -> set[str]:
    return {key for name in names if name for key in (name_key(name), *district.road_keys(name))}


def _findings(district: District, keys: set[str], edits: Iterable[Change] = ()) -> list[Finding]:
    """Returns the open findings on the roads of these keys, and on the changed features."""
    sites = [fid for key in keys for fid in district.site_fids(key)]
    roads = (road for key in keys for road in district.network.named(key))
    segments = [segment.fid for road in roads for segment in road.segments]
    for kind, fid in ((change.kind, change.feature.fid) for change in edits):
        if fid in district.table(kind):
            (sites if kind is Kind.SITES else segments).append(fid)
    return open_findings_of(district, sites, segments)
