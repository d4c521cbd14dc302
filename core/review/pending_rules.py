"""The numbering rules that came with a proposal, so that rejecting it takes them back too."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from dataclasses import asdict, replace

from ..district.district import District
from ..editing.plan import Edit, Plan, combined
from ..model.features import PROPOSED, kind_of
from ..records.approval import PendingRule, approval_key
from ..records.numbering_rules import Rule
from .approval import REVIEWED_KINDS, fids_by_uid, stage
from .versions import RoadOrSite, reviewed_table


def pending_rules(district: District, plan: Plan, edits: Iterable[Edit]) -> Iterator[PendingRule]:
    """Yields a record for each rule that a plan changes, if `edits` propose any feature."""
    rules = {rule.key: "" for rule in plan.drop if isinstance(rule, Rule)}
    rules |= {rule.key: _as_json(rule) for rule in plan.put if isinstance(rule, Rule)}
    proposed = {
        approval_key(edit.kind, uid)
        for edit in (edits if rules else ())
        if edit.fid is not None and edit.values.get("status") == PROPOSED
        if (uid := edit.values.get("uid") or district.table(edit.kind)[edit.fid].uid)
    }
    for key, after in rules.items() if proposed else ():
        before, features = _as_json(district.book.get(Rule, key)), proposed
        earlier = district.book.get(PendingRule, key)
        if earlier and _still_waiting(district, earlier):
            before, features = earlier.before, proposed | earlier.waiting
        if before != after:
            yield PendingRule(key, before, after, json.dumps(sorted(features)))
        elif earlier:
            yield replace(earlier, after=after)


def rules_approved(district: District, approved: Iterable[RoadOrSite]) -> Plan:
    """Returns a plan that makes a rule final, as soon as any number that it gave is approved."""
    keys = _keys(approved)
    return Plan("", drop=tuple(p for p in district.book.all(PendingRule) if p.waiting & keys))


def rules_rejected(district: District, rejected: Iterable[RoadOrSite]) -> Plan:
    """Returns a plan that undoes each rule along with its last proposal, unless edited since."""
    keys, plans = _keys(rejected), []
    for pending in (p for p in district.book.all(PendingRule) if p.waiting & keys):
        waiting, rule = _still_waiting(district, pending), district.book.get(Rule, pending.key)
        if rest := waiting - keys:
            plans.append(Plan("", put=(replace(pending, features=json.dumps(sorted(rest))),)))
            continue
        plans.append(Plan("", drop=(pending,)))
        if waiting and _as_json(rule) == pending.after:
            old = (Rule(**json.loads(pending.before)),) if pending.before else ()
            plans.append(Plan("", put=old, drop=(rule,) if rule and not old else ()))
    return combined("", plans)


def _still_waiting(district: District, pending: PendingRule) -> set[str]:
    """Returns the keys of a rule's proposals, or none if any was approved outside the plugin."""
    features: list[RoadOrSite] = []
    for kind in REVIEWED_KINDS:
        prefix = approval_key(kind, "")
        uids = {key.removeprefix(prefix) for key in pending.waiting if key.startswith(prefix)}
        features += reviewed_table(district, kind).many(
            list(fids_by_uid(district, kind, uids).values())
        )
    return _keys(features) if all(stage(district, f) == PROPOSED for f in features) else set()


def _keys(features: Iterable[RoadOrSite]) -> set[str]:
    return {approval_key(kind_of(feature), feature.uid) for feature in features}


def _as_json(rule: Rule | None) -> str:
    return json.dumps(asdict(rule), sort_keys=True) if rule else ""
