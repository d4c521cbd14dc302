"""Approving, putting in effect, rejecting, retiring and reinstating, each as a plan."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from datetime import date
from typing import cast

from ..checks.roads.ranges import RANGE_ROLES
from ..district.district import District
from ..district.same_address import duplicates_of, with_same_address
from ..editing.addresses.assign import NEW
from ..editing.plan import Comparison, Edit, Plan, combined, identity, outcome
from ..editing.segments.range_values import changes
from ..editing.segments.segment_sites import placed_sites_on
from ..editing.ticks import in_parts
from ..errors import AddressingError
from ..language import labelled, tr
from ..model.features import (
    APPROVED,
    IN_EFFECT,
    PROPOSED,
    RETIRED,
    Feature,
    Kind,
    Site,
    Values,
    kind_of,
    shape_of,
)
from ..model.site_types import takes_address
from ..names.keys import name_key
from ..records.addresses import FormerAddress
from ..records.approval import Approval, Timeline
from ..records.history import REINSTATED, REJECTED, HistoryEntry
from .approval import (
    REVIEWED_KINDS,
    UNDATED,
    approval_for,
    fids_by_uid,
    in_force,
    keeping_dated_places,
    last_day,
    new_approval,
    pending_state,
    stage,
    with_current_version,
)
from .approval_blockers import blockers, by_road_name, require_no_later, require_ready
from .change_rows import change_row
from .history import timestamp
from .pending_rules import rules_approved, rules_rejected
from .plat_reservations import unreleased
from .renamed_roads import records_taken_back, under_present_name
from .versions import (
    RoadOrSite,
    feature_from,
    has_moved,
    is_reviewable,
    label_of,
    needs_approval,
    restored,
    reviewed_table,
    version_of,
    versioned_roles,
)

_MOST_REASONS = 8


def approve(
    district: District,
    features: Iterable[RoadOrSite],
    who: str,
    day: date | None,
    note: str = "",
    releasing: bool = False,
) -> Plan:
    """Returns a plan that approves the proposed features from `day`, or with None without a date.

    Those with open errors of their own are left out and named, and so are a plat's reserved
    numbers and roads, unless this is `releasing` them. Raises if that leaves nothing to approve.
    Each road's changes are a part, which can be unticked.
    """
    chosen = _at_stage(district, features, PROPOSED)
    reserved = set() if releasing else unreleased(district)
    proposed = [feature for feature in chosen if (kind_of(feature), feature.fid) not in reserved]
    blocked = blockers(district, proposed, day or date.max)
    reasons = [
        labelled(label_of(district.table(kind)[fid]), why[0])
        for (kind, fid), why in blocked.items()
    ]
    notes = list(dict.fromkeys(reasons))[:_MOST_REASONS]
    if blocked:
        text = tr("Not approved, because of open errors: {count}.")
        notes.insert(0, text.format(count=len(blocked)))
    if len(proposed) < len(chosen):
        text = tr(
            "Reserved by a plat, until a permit or their release under Cases > Subdivisions: "
            "{count}."
        )
        notes.append(text.format(count=len(chosen) - len(proposed)))
    if chosen and len(blocked) == len(proposed):
        raise AddressingError("\n".join(notes))
    start = day.isoformat() if day else UNDATED

    def decide(feature: RoadOrSite, approval: Approval) -> Plan:
        first, *later = keeping_dated_places(
            approval.timeline, start, version_of(district, feature)
        )
        timeline = _with_version(approval.timeline, *first) + later
        decided = _decided(approval, timeline, APPROVED, who, note)
        return _decision_plan(
            district, feature, decided, _status_from(last_day(decided)), _start_text(start)
        )

    clear = [feature for feature in proposed if (kind_of(feature), feature.fid) not in blocked]
    parts = (
        combined("", [_decide_all(district, "", group, decide), rules_approved(district, group)])
        for group in by_road_name(district, clear)
    )
    return replace(in_parts(_title(tr("Approve {what}"), clear), parts), notes=tuple(notes))


def put_in_effect(
    district: District, features: Iterable[RoadOrSite], who: str, day: date, note: str = ""
) -> Plan:
    """Returns a plan that sets or changes the date of those approved and not yet in effect."""
    start = day.isoformat()

    def decide(feature: RoadOrSite, approval: Approval) -> Plan:
        timeline = _with_version(approval.timeline[:-1], start, version_of(district, feature))
        decided = _decided(approval, timeline, IN_EFFECT, who, note)
        return _decision_plan(district, feature, decided, _status_from(start), _start_text(start))

    waiting = _at_stage(district, features, APPROVED)
    require_ready(district, waiting, day)
    require_no_later(district, waiting, day)
    return _decide_all(district, tr("Put {what} in effect"), waiting, decide)


def reject(district: District, features: Iterable[RoadOrSite], who: str, note: str = "") -> Plan:
    """Returns a plan that restores each proposal's approved version, or retires one with none."""
    formers = {(f.site, f.civic_number, f.road): f for f in district.book.all(FormerAddress)}

    def decide(feature: RoadOrSite, approval: Approval) -> Plan:
        timeline = approval.timeline or [("", None)]
        start, values = timeline[-1]
        decided = _decided(approval, timeline, REJECTED, who, note)
        if values is None:
            return _decision_plan(district, feature, decided, RETIRED, tr("Rejected"))
        back = restored(district, feature, values)
        plan = _decision_plan(district, feature, decided, _status_from(start), tr("Rejected"))
        former = isinstance(back, Site) and formers.get((back.uid, back.civic_number, back.name))
        row = change_row(district, feature, back, tr("Rejected"))
        plan = replace(plan, drop=(former,) if former else (), comparisons=(row,))
        undone.append((feature, back))
        return combined("", [_plan_to_restore(district, back), plan])

    undone: list[tuple[RoadOrSite, RoadOrSite]] = []
    proposed = _at_stage(district, features, PROPOSED)
    plan = _decide_all(district, tr("Reject {what}"), proposed, decide)
    records = records_taken_back(district, undone), rules_rejected(district, proposed)
    return combined(plan.title, [plan, *records])


def retire(
    district: District,
    features: Iterable[RoadOrSite],
    who: str,
    day: date | None = None,
    note: str = "",
) -> Plan:
    """Returns a plan that retires the features from `day` or today. They keep their numbers."""
    start = (day or date.today()).isoformat()

    def decide(feature: RoadOrSite, approval: Approval) -> Plan:
        timeline = _with_version(
            with_current_version(district, feature, approval).timeline, start, None
        )
        decided = _decided(approval, timeline, RETIRED, who, note)
        text = tr("Retired from {day}").format(day=start)
        return _decision_plan(district, feature, decided, RETIRED, text)

    live = _at_stage(district, features, PROPOSED, APPROVED, IN_EFFECT)
    plan = _decide_all(district, tr("Retire {what}"), live, decide)
    if stranded := _count_sites_left(district, live):
        text = tr("Addresses on these segments that stay in effect: {count}.")
        return replace(plan, notes=(text.format(count=stranded),))
    return plan


def reinstate(
    district: District,
    features: Iterable[RoadOrSite],
    who: str,
    day: date | None = None,
    note: str = "",
) -> Plan:
    """Returns a plan that brings retired features back, under their road's present name.

    One that was rejected is proposed again. Raises if another site has since been given the address.
    """
    start = (day or date.today()).isoformat()

    def decide(feature: RoadOrSite, approval: Approval) -> Plan:
        if approval.decision == REJECTED:
            _require_free(district, [feature])
            decided = _decided(approval, [], PROPOSED, who, note)
            plan = _decision_plan(district, feature, decided, PROPOSED, tr("Proposed"))
        else:
            timeline = _with_version(approval.timeline, start, version_of(district, feature))
            decided = _decided(approval, timeline, REINSTATED, who, note)
            plan = _decision_plan(
                district, feature, decided, _status_from(start), _start_text(start)
            )
        return combined("", [_plan_to_restore(district, feature), plan])

    retired = [under_present_name(district, f) for f in _at_stage(district, features, RETIRED)]
    returning = [f for f in retired if pending_state(district, f)[1].decision != REJECTED]
    _require_free(district, returning)
    require_ready(district, returning, day or date.today())
    return _decide_all(district, tr("Reinstate {what}"), retired, decide)


def propose(district: District, features: Iterable[RoadOrSite], who: str, note: str = "") -> Plan:
    """Returns a plan that marks features as never issued, as in a conversion loaded as a layer."""

    def decide(feature: RoadOrSite, approval: Approval) -> Plan:
        decided = _decided(approval, [], PROPOSED, who, note)
        return _decision_plan(district, feature, decided, PROPOSED, tr("Proposed"))

    live = _at_stage(district, features, APPROVED, IN_EFFECT)
    live = [feature for feature in live if needs_approval(district, None, feature)]
    plan = _decide_all(district, tr("Mark {what} as proposed"), live, decide)
    text = tr("These will stay out of every official list until they are approved.")
    return replace(plan, notes=(text,)) if plan else plan


def approved_from(district: District, plan: Plan, who: str, day: date, note: str = "") -> Plan:
    """Returns the plan with its changes to addresses and roads approved, in effect from `day`.

    It decides nothing else: a proposal stays one, and what waits for a later day keeps that day.
    """
    start = day.isoformat()
    edits, approvals = [], []
    for edit in plan.edits:
        if edit.kind in REVIEWED_KINDS and not edit.remove:
            new = cast(RoadOrSite, outcome(district, edit)[0])
            if edit.fid is None:
                uid = new.uid or district.new_uid(edit.kind)
                old, approval, id_values = None, new_approval(edit.kind, uid), {"uid": uid}
            else:
                old, approval = pending_state(
                    district, reviewed_table(district, edit.kind)[edit.fid]
                )
                approval = with_current_version(district, old, approval)
                uid, id_values = identity(district, new)
            if old and (is_reviewable(old) or not is_reviewable(new)):
                before, after = version_of(district, old), version_of(district, new)
                steps, status = _amended(approval.timeline, start, before, after), old.status
            else:
                steps = _with_version(approval.timeline, start, version_of(district, new))
                status = ""
            if steps != approval.timeline:
                decided = _decided(approval, steps, APPROVED, who, note)
                approvals.append(approval_for(decided, edit.kind, uid))
                if status not in (PROPOSED, RETIRED):
                    status = _status_from(last_day(decided))
                edit = replace(edit, values={**edit.values, **id_values, "status": status})
        edits.append(edit)
    put = [replace(r, until=start) if isinstance(r, FormerAddress) else r for r in plan.put]
    return replace(plan, edits=tuple(edits), put=(*put, *approvals))


def put_back(district: District, entry: HistoryEntry) -> Plan:
    """Returns a plan that restores, with its old ID, the feature whose deletion `entry` records."""
    kind = Kind(entry.kind)
    old = cast(Feature, feature_from(district.plane, kind, entry.old_values))
    if entry.uid and fids_by_uid(district, kind, {entry.uid}):
        raise AddressingError(tr("{name} is there already.").format(name=entry.old_label))
    _require_free(district, [old._replace(fid=NEW)])  # 0 is a shapefile's first feature
    values = {role: getattr(old, role) for role in entry.old_values if role in old._fields}
    values.pop("shape", None)
    return Plan(
        tr("Put {what} back").format(what=entry.old_label),
        (Edit(kind, None, values, shape_of(old)),),
        drop=tuple(
            former
            for former in district.book.all(FormerAddress)
            if isinstance(old, Site)
            and (former.site, former.civic_number, former.road, former.unit, former.community)
            == (entry.uid, old.civic_number, old.name, old.unit, old.community)
        ),
        comparisons=(Comparison("", entry.old_label, shape=shape_of(old)),),
    )


def _require_free(district: District, features: Iterable[Feature]) -> None:
    """Raises if one of the sites has the address of a site in use, or of another among them."""
    seen: dict[tuple[str, int], list[Site]] = {}
    for site in (f for f in features if isinstance(f, Site) and f.number is not None):
        if not takes_address(district.standard, site):
            continue
        alike = seen.setdefault((name_key(site.name), site.number or 0), [])
        if duplicates_of(district, site) or with_same_address(district, site, alike):
            text = tr("{address} has been given to another site, so it cannot be reinstated.")
            raise AddressingError(text.format(address=site.address))
        alike.append(site)


def _at_stage(district: District, features: Iterable[RoadOrSite], *stages: str) -> list[RoadOrSite]:
    return [feature for feature in features if stage(district, feature) in stages]


def _decide_all(
    district: District,
    title: str,
    features: Sequence[RoadOrSite],
    decide: Callable[[RoadOrSite, Approval], Plan],
) -> Plan:
    plans = (decide(*pending_state(district, feature)) for feature in features)
    return combined(_title(title, features), plans)


def _title(title: str, features: Sequence[RoadOrSite]) -> str:
    labels = {label_of(feature) for feature in features}
    what = labels.pop() if len(labels) == 1 else tr("{count} records").format(count=len(features))
    return title.format(what=what)


def _with_version(timeline: Timeline, start: str, values: Values | None) -> Timeline:
    """Returns the timeline with `values` from `start`. Past versions are left to the history."""
    steps = [*(step for step in timeline if step[0] < start), (start, values)]
    begun = sum(day <= date.today().isoformat() for day, _ in steps)
    return steps[max(0, begun - 1) :]


def _amended(timeline: Timeline, start: str, old: Values, new: Values) -> Timeline:
    """Returns the timeline with the change from `old` to `new` in each version from `start`."""
    changed = {role for role in {*old, *new} if old.get(role) != new.get(role)}

    def amend(values: Values | None) -> Values | None:
        if values is None:
            return None
        # One end of a proposed range does not belong with the other end of an approved one.
        has_own_ranges = any(values.get(role) != old.get(role) for role in RANGE_ROLES)
        roles = changed.difference(RANGE_ROLES if has_own_ranges else ())
        kept = {role: value for role, value in values.items() if role not in roles}
        return kept | {role: new[role] for role in roles if role in new}

    begun = [step for step in timeline if step[0] <= start]
    later = [(day, amend(values)) for day, values in timeline[len(begun) :]]
    if begun and begun[-1][1] is not None:
        begun = _with_version(begun, start, amend(begun[-1][1]))
    return begun + later


def _decided(
    approval: Approval, timeline: Timeline, decision: str, who: str, note: str
) -> Approval:
    decided = replace(approval, decision=decision, decided=timestamp(), who=who, note=note)
    return decided.with_timeline(timeline)


def _status_from(start: str) -> str:
    return APPROVED if start > date.today().isoformat() else IN_EFFECT


def _start_text(start: str) -> str:
    if start == UNDATED:
        return tr("Approved, with no date yet")
    return tr("In effect from {day}").format(day=start)


def _plan_to_restore(district: District, feature: RoadOrSite) -> Plan:
    """Returns the plan that gives the layer's feature this one's `versioned_roles` and site position."""
    kind = kind_of(feature)
    stored = district.table(kind)[feature.fid]
    values = changes(
        stored, {role: getattr(feature, role) for role in versioned_roles(district, kind)}
    )
    if isinstance(feature, Site) and "number" in values:
        values["number_text"] = feature.number_text
    is_moved = kind is Kind.SITES and has_moved(stored, feature)
    return Plan("", (Edit(kind, feature.fid, values, shape_of(feature) if is_moved else None),))


def _decision_plan(
    district: District, feature: RoadOrSite, approval: Approval, status: str, remark: str
) -> Plan:
    kind = kind_of(feature)
    uid, id_values = identity(district, feature)
    old = in_force(district, reviewed_table(district, kind)[feature.fid])
    if status == RETIRED:
        row = Comparison(label_of(old or feature), "", remark, shape_of(feature))
    else:
        row = change_row(district, old, feature, remark)
    edit = Edit(kind, feature.fid, {"status": status, **id_values})
    return Plan("", (edit,), (approval_for(approval, kind, uid),), comparisons=(row,))


def _count_sites_left(district: District, retiring: list[RoadOrSite]) -> int:
    """Returns how many addresses stay in use on the segments that are being retired."""
    fids = {kind: {f.fid for f in retiring if kind_of(f) is kind} for kind in REVIEWED_KINDS}
    sites = (home.site for home in placed_sites_on(district, fids[Kind.ROADS]))
    return sum(site.status != RETIRED and site.fid not in fids[Kind.SITES] for site in sites)
