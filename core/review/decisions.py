"""Approving, putting in effect, rejecting, retiring and reinstating, each as a plan."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from datetime import date
from typing import Any

from ..checks.roads.ranges import RANGE_ROLES
from ..district.district import District
from ..district.same_address import with_same_address
from ..editing.addresses.assign import NEW
from ..editing.plan import Comparison, Edit, Plan, combined, identity, outcome
from ..editing.segments.range_values import changes
from ..editing.segments.segment_sites import homes_on
from ..errors import AddressingError
from ..language import labelled, tr
from ..model.features import APPROVED, IN_EFFECT, PROPOSED, RETIRED, Kind, Site, Values, shape_of
from ..model.site_types import takes_address
from ..names.keys import name_key
from ..records.addresses import FormerAddress
from ..records.approval import Standing, Timeline
from ..records.history import REINSTATED, REJECTED, Entry
from .approval import (
    REVIEWED_KINDS,
    UNDATED,
    caught_up,
    current,
    fids_by_uid,
    in_force,
    last_day,
    new_standing,
    owned_by,
    places_kept_waiting,
    stage,
)
from .approval_blockers import blockers, require_no_later, require_ready, rivals
from .history import feature_before, timestamp
from .pending_rules import rules_approved, rules_rejected
from .plat_reservations import unreleased
from .renamed_roads import records_taken_back, under_present_name
from .versions import (
    has_moved,
    held_roles,
    is_reviewable,
    kind_of,
    label_of,
    needs_approval,
    restored,
    values_of,
)

_MOST_REASONS = 8


def approve(
    district: District,
    features: Iterable[Any],
    who: str,
    day: date | None,
    note: str = "",
    releasing: bool = False,
) -> Plan:
    """Approve the proposals among these, in effect from `day`, or with None from a day to come.

    Those with open errors of their own are left out and named, and so are a plat's reserved
    numbers and roads, unless this is `releasing` them. If that is all of them, it raises.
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
        notes.insert(0, tr("Not approved, because of open errors: {count}.").format(count=len(blocked)))  # fmt: skip
    if len(proposed) < len(chosen):
        text = tr("Reserved by a plat, until a release in Subdivisions or a permit: {count}.")
        notes.append(text.format(count=len(chosen) - len(proposed)))
    if chosen and len(blocked) == len(proposed):
        raise AddressingError("\n".join(notes))
    start = day.isoformat() if day else UNDATED

    def decide(feature: Any, standing: Standing) -> Plan:
        first, *later = places_kept_waiting(standing.timeline, start, _held(district, feature))
        timeline = _from(standing.timeline, *first) + later
        decided = _decided(standing, timeline, APPROVED, who, note)
        return _plan(district, feature, decided, _status_from(last_day(decided)), _since(start))

    clear = [feature for feature in proposed if (kind_of(feature), feature.fid) not in blocked]
    plan = _each(district, tr("Approve {what}"), clear, decide)
    return replace(plan, drop=rules_approved(district, clear).drop, notes=tuple(notes))


def put_in_effect(
    district: District, features: Iterable[Any], who: str, day: date, note: str = ""
) -> Plan:
    """Give a day, or another day, to those that are approved and not yet in effect."""
    start = day.isoformat()

    def decide(feature: Any, standing: Standing) -> Plan:
        timeline = _from(standing.timeline[:-1], start, _held(district, feature))
        decided = _decided(standing, timeline, IN_EFFECT, who, note)
        return _plan(district, feature, decided, _status_from(start), _since(start))

    waiting = _at_stage(district, features, APPROVED)
    require_ready(district, waiting, day)
    require_no_later(district, waiting, day)
    return _each(district, tr("Put {what} in effect"), waiting, decide)


def reject(district: District, features: Iterable[Any], who: str, note: str = "") -> Plan:
    """A proposed change goes back to the approved version. A proposed newcomer is retired."""
    formers: dict[tuple[str, str, str], FormerAddress] = {
        (f.site, f.civic_number, f.road): f for f in district.book.all(FormerAddress)
    }

    def decide(feature: Any, standing: Standing) -> Plan:
        timeline = standing.timeline or [("", None)]
        start, values = timeline[-1]
        decided = _decided(standing, timeline, REJECTED, who, note)
        if values is None:
            return _plan(district, feature, decided, RETIRED, tr("Rejected"), new="")
        back = restored(district, feature, values)
        plan = _plan(district, feature, decided, _status_from(start), tr("Rejected"))
        former = isinstance(back, Site) and formers.get((back.uid, back.civic_number, back.name))
        row = Comparison(label_of(feature), label_of(back), tr("Rejected"), shape_of(back))
        plan = replace(plan, drop=(former,) if former else (), comparisons=(row,))
        undone.append((feature, back))
        return combined("", [_taking_values_of(district, back), plan])

    undone: list[tuple[Any, Any]] = []
    proposed = _at_stage(district, features, PROPOSED)
    plan = _each(district, tr("Reject {what}"), proposed, decide)
    records = records_taken_back(district, undone), rules_rejected(district, proposed)
    return combined(plan.title, [plan, *records])


def retire(
    district: District, features: Iterable[Any], who: str, day: date | None = None, note: str = ""
) -> Plan:
    """Take them out of use from `day`, today by default. The records and their numbers stay."""
    start = (day or date.today()).isoformat()

    def decide(feature: Any, standing: Standing) -> Plan:
        timeline = _from(caught_up(district, feature, standing).timeline, start, None)
        decided = _decided(standing, timeline, RETIRED, who, note)
        text = tr("Retired from {day}").format(day=start)
        return _plan(district, feature, decided, RETIRED, text, new="")

    live = _at_stage(district, features, PROPOSED, APPROVED, IN_EFFECT)
    plan = _each(district, tr("Retire {what}"), live, decide)
    if stranded := _stranded(district, live):
        text = tr("Addresses on these segments that stay in effect: {count}.")
        return replace(plan, notes=(text.format(count=stranded),))
    return plan


def reinstate(
    district: District, features: Iterable[Any], who: str, day: date | None = None, note: str = ""
) -> Plan:
    """Bring retired ones back, under their road's present name. One rejected is proposed again.

    It raises if another site has since been given the address.
    """
    start = (day or date.today()).isoformat()

    def decide(feature: Any, standing: Standing) -> Plan:
        if standing.decision == REJECTED:
            _require_free(district, [feature])
            decided = _decided(standing, [], PROPOSED, who, note)
            plan = _plan(district, feature, decided, PROPOSED, tr("Proposed"))
        else:
            timeline = _from(standing.timeline, start, _held(district, feature))
            decided = _decided(standing, timeline, REINSTATED, who, note)
            plan = _plan(district, feature, decided, _status_from(start), _since(start))
        return combined("", [_taking_values_of(district, feature), plan])

    retired = [under_present_name(district, f) for f in _at_stage(district, features, RETIRED)]
    returning = [f for f in retired if current(district, f)[1].decision != REJECTED]
    _require_free(district, returning)
    require_ready(district, returning, day or date.today())
    return _each(district, tr("Reinstate {what}"), retired, decide)


def propose(district: District, features: Iterable[Any], who: str, note: str = "") -> Plan:
    """Say that these were never issued, as with a conversion that arrives as a plain layer."""

    def decide(feature: Any, standing: Standing) -> Plan:
        decided = _decided(standing, [], PROPOSED, who, note)
        return _plan(district, feature, decided, PROPOSED, tr("Proposed"))

    live = _at_stage(district, features, APPROVED, IN_EFFECT)
    live = [feature for feature in live if needs_approval(district, None, feature)]
    plan = _each(district, tr("Mark {what} as proposed"), live, decide)
    text = tr("These will stay out of every official list until they are approved.")
    return replace(plan, notes=(text,)) if plan else plan


def dated(district: District, plan: Plan, who: str, day: date, note: str = "") -> Plan:
    """A plan whose own changes to addresses and roads are approved, in effect from `day`.

    It decides nothing else: a proposal stays one, and what waits for a later day keeps that day.
    """
    start, edits, standings = day.isoformat(), [], []
    for edit in plan.edits:
        if edit.kind in REVIEWED_KINDS and not edit.remove:
            new: Any = outcome(district, edit)[0]
            if edit.fid is None:
                uid = new.uid or district.new_uid(edit.kind)
                old, standing, giving = None, new_standing(edit.kind, uid), {"uid": uid}
            else:
                old, standing = current(district, district.table(edit.kind)[edit.fid])
                standing = caught_up(district, old, standing)
                uid, giving = identity(district, new)
            if old and (is_reviewable(old) or not is_reviewable(new)):
                steps = _amended(
                    standing.timeline, start, *(_held(district, f) for f in (old, new))
                )
                status = old.status
            else:
                steps, status = _from(standing.timeline, start, _held(district, new)), ""
            if steps != standing.timeline:
                decided = _decided(standing, steps, APPROVED, who, note)
                standings.append(owned_by(decided, edit.kind, uid))
                if status not in (PROPOSED, RETIRED):
                    status = _status_from(last_day(decided))
                edit = replace(edit, values={**edit.values, **giving, "status": status})
        edits.append(edit)
    put = [replace(r, until=start) if isinstance(r, FormerAddress) else r for r in plan.put]
    return replace(plan, edits=tuple(edits), put=(*put, *standings))


def put_back(district: District, entry: Entry) -> Plan:
    """Add again, under its old identity, the feature whose deletion `entry` records."""
    kind, old = Kind(entry.kind), feature_before(district, entry)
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
            if (former.site, former.civic_number, former.road, former.unit, former.community)
            == (entry.uid, old.civic_number, old.name, old.unit, old.community)
        ),
        comparisons=(Comparison("", entry.old_label, shape=shape_of(old)),),
    )


def _require_free(district: District, features: list[Any]) -> None:
    """An address that was issued and retired twice can come back to only one of its sites."""
    seen: dict[tuple[str, int], list[Site]] = {}
    for site in (f for f in features if isinstance(f, Site) and f.number is not None):
        if not takes_address(district.standard, site):
            continue
        alike = seen.setdefault((name_key(site.name), site.number or 0), [])
        if rivals(district, site) or with_same_address(site, alike):
            text = tr("{address} has been given to another site, so it cannot be reinstated.")
            raise AddressingError(text.format(address=site.address))
        alike.append(site)


def _at_stage(district: District, features: Iterable[Any], *stages: str) -> list[Any]:
    return [feature for feature in features if stage(district, feature) in stages]


def _each(
    district: District, title: str, features: Sequence[Any], decide: Callable[[Any, Standing], Plan]
) -> Plan:
    labels = {label_of(feature) for feature in features}
    what = labels.pop() if len(labels) == 1 else tr("{count} records").format(count=len(features))
    plans = (decide(*current(district, feature)) for feature in features)
    return combined(title.format(what=what), plans)


def _held(district: District, feature: Any) -> Values:
    return values_of(district.plane, feature, held_roles(district, kind_of(feature)))


def _from(timeline: Timeline, start: str, values: Values | None) -> Timeline:
    """With `values` in force from `start`. The history has the versions that are over."""
    steps = [*(step for step in timeline if step[0] < start), (start, values)]
    begun = sum(day <= date.today().isoformat() for day, _ in steps)
    return steps[max(0, begun - 1) :]


def _amended(timeline: Timeline, start: str, old: Values, new: Values) -> Timeline:
    """With what differs between `old` and `new` changed in each version from `start` on."""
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
        begun = _from(begun, start, amend(begun[-1][1]))
    return begun + later


def _decided(
    standing: Standing, timeline: Timeline, decision: str, who: str, note: str
) -> Standing:
    decided = replace(standing, decision=decision, decided=timestamp(), who=who, note=note)
    return decided.with_timeline(timeline)


def _status_from(start: str) -> str:
    return APPROVED if start > date.today().isoformat() else IN_EFFECT


def _since(start: str) -> str:
    if start == UNDATED:
        return tr("Approved, with no date yet")
    return tr("In effect from {day}").format(day=start)


def _taking_values_of(district: District, feature: Any) -> Plan:
    """The edit that makes the layer's feature like this one, in its held roles and a site's place."""
    kind = kind_of(feature)
    stored = district.table(kind)[feature.fid]
    values = changes(stored, {role: getattr(feature, role) for role in held_roles(district, kind)})
    if "number" in values:
        values["number_text"] = feature.number_text
    is_moved = kind is Kind.SITES and has_moved(stored, feature)
    return Plan("", (Edit(kind, feature.fid, values, shape_of(feature) if is_moved else None),))


def _plan(
    district: District,
    feature: Any,
    standing: Standing,
    status: str,
    remark: str,
    new: str | None = None,
) -> Plan:
    kind, (uid, giving) = kind_of(feature), identity(district, feature)
    old = in_force(district, district.table(kind)[feature.fid])
    row = Comparison(
        label_of(old) if old else label_of(feature) if new == "" else "",
        label_of(feature) if new is None else new,
        remark,
        shape_of(feature),
    )
    edit = Edit(kind, feature.fid, {"status": status, **giving})
    return Plan("", (edit,), (owned_by(standing, kind, uid),), comparisons=(row,))


def _stranded(district: District, retiring: list[Any]) -> int:
    """How many addresses that are not being retired stand on segments that are."""
    fids = {kind: {f.fid for f in retiring if kind_of(f) is kind} for kind in REVIEWED_KINDS}
    sites = (home.site for home in homes_on(district, fids[Kind.ROADS]))
    return sum(site.status != RETIRED and site.fid not in fids[Kind.SITES] for site in sites)
