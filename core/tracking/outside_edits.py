"""Records in the history, and sends for review, the edits that were saved without the plugin."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

from ..district.details import details_of, with_details
from ..district.district import Change, District
from ..editing.plan import Edit, Plan, district_after, trial_fids
from ..language import tr
from ..model.features import APPROVED, IN_EFFECT, Kind, Site, shape_of
from ..records.approval import Approval, approval_key
from ..records.book import Writes, writes_of
from ..records.history import HistoryEntry
from ..review.approval import new_approval, recorded_approval, stage, with_status
from ..review.before_save import plan_before_save, reshaped_segments, unreviewed_edits, was_issued
from ..review.history import entry_for, timestamp
from ..review.history_ids import history_with_ids
from ..review.versions import is_same, reviewed_table, value_roles, with_values
from .ids import book_with_new_ids
from .snapshots import Difference, Origin, snapshot_after


@dataclass
class Recording:
    """What must be written for the book and the layers to agree again."""

    district: District  # as it is once all of this is written
    changes: list[Change] = field(default_factory=list)  # the outside edits
    edits: tuple[Edit, ...] = ()  # to the layers: IDs, statuses and addresses that are put back
    writes: Writes = field(default_factory=dict)  # to the book

    def shown_as(self, shown: District) -> Recording:
        """Returns this recording limited to the features in `shown`, whose layers are filtered."""
        edits = (e for e in self.edits if e.fid is None or e.fid in shown.table(e.kind))
        district = district_after(shown, Plan("", tuple(edits)))
        district.book.write(self.writes)
        return replace(self, district=district)


def record_outside_edits(
    district: District,
    differences: Mapping[Kind, Difference],
    origins: Mapping[Kind, Origin],
    writable: Collection[Kind],
    review: bool,
    may_put_back: bool = True,
) -> Recording:
    """Returns what to write for the outside edits. `district` has the layers as they are saved.

    Only the `writable` layers get IDs and statuses, so only their changes can wait for review.
    The given district is left as it is.
    """
    writes: Writes = {}
    changes = []
    for kind, difference in differences.items():
        edited, ids = _changes(district, kind, difference)
        changes += edited
        writes |= difference.writes | book_with_new_ids(district.book, kind, ids)
    kinds = [kind for kind in differences if kind in writable]
    begun = [edit for kind in kinds for edit in _come_into_effect(district, kind, changes)]
    if not (writes or changes or begun):
        return Recording(district)
    before = district.copy()
    before.book.write(writes)
    for kind, difference in differences.items():
        # A feature whose ID was replaced was read without the details under its old one.
        table = before.table(kind)
        renamed = [table[n.fid] for o, n in difference.pairs if o and n and o.uid != n.uid]
        before.update(
            kind, [with_details(f, details_of(before.book, kind, f.uid)) for f in renamed]
        )
    # A row that has come to be hidden by a filter is still in the layer.
    may_put_back &= not any(origin.filter for kind, origin in origins.items() if kind is Kind.SITES)
    plan = _plan(before, changes, writable if review else (), may_put_back)
    plan = replace(plan, edits=(*(edit for edit in plan.edits if edit.kind in writable), *begun))
    after = district_after(before, plan)
    made = _changes_made(before, after, plan)
    for kind in differences:
        pairs = [(change.old, change.new) for change in made if change.kind is kind]
        writes |= snapshot_after(before.book, kind, origins[kind], pairs, district.plane)
    writes |= writes_of(plan.put, plan.drop)
    writes |= writes_of(_entries(before, after, changes, made))
    after.book.write(writes)
    for kind in (kind for kind, difference in differences.items() if difference.has_new_ids):
        writes |= writes_of(history_with_ids(after, kind))
    after.book.write(writes)
    return Recording(after, changes, plan.edits, writes)


def _changes(
    district: District, kind: Kind, difference: Difference
) -> tuple[list[Change], dict[str, str]]:
    """Returns the edits, and a mapping from old to new ID for each ID that was replaced."""
    changes: list[Change] = []
    ids: dict[str, str] = {}
    roles = [role for role in value_roles(district.table(kind)) if role != "uid"]
    for old, new in difference.pairs:
        if old and new:
            if old.uid and new.uid and old.uid != new.uid:
                ids[old.uid] = new.uid
            if new.uid and is_same(old, new, roles):
                continue
            old = old._replace(fid=new.fid)
        elif old:  # its fid must be no other feature's
            details = details_of(district.book, kind, old.uid)
            old = with_values(with_details(old, details), fid=-(2**40) - old.fid)
        changes.append(Change(kind, old, new))
    return changes, ids


def _plan(
    district: District, changes: list[Change], reviewed_kinds: Collection[Kind], may_put_back: bool
) -> Plan:
    def stored(kind: Kind, uid: str) -> Approval | None:
        return district.book.get(Approval, approval_key(kind, uid)) if uid else None

    if not changes:
        return Plan("")
    kinds = [kind for kind in reviewed_kinds if {"uid", "status"} <= district.table(kind).roles]
    reviewed = [change for change in changes if change.kind in kinds]
    marked = district.with_records(
        unreviewed_edits(district, reviewed, reshaped_segments(reviewed), stored)
    )
    gone = (old for _, old, new in reviewed if isinstance(old, Site) and not new)
    returning = [site for site in gone if may_put_back and was_issued(district, site, stored)]
    back = {site.fid for site in returning}
    kept = [change for change in changes if change.new or change.feature.fid not in back]
    plan = plan_before_save(marked, kept, stored, ())
    roles = value_roles(district.sites)
    put_back = []
    for site in returning:
        values = {r: getattr(site, r) for r in roles if getattr(site, r) not in ("", None)}
        put_back.append(Edit(Kind.SITES, None, values, shape_of(site)))
    return replace(plan, edits=(*plan.edits, *put_back))


def _come_into_effect(district: District, kind: Kind, changes: list[Change]) -> list[Edit]:
    """Returns edits that mark as in effect what has reached its day, for dispatch to read."""
    table = reviewed_table(district, kind)
    edited = {change.new.fid for change in changes if change.kind is kind and change.new}
    return [
        Edit(kind, fid, {"status": IN_EFFECT})
        for fid in with_status(district, kind, APPROVED)
        if fid not in edited and recorded_approval(district, table[fid]).timeline
        if stage(district, table[fid]) == IN_EFFECT
    ]


def _changes_made(before: District, after: District, plan: Plan) -> list[Change]:
    added = {kind: iter(trial_fids(before, plan, kind)) for kind in Kind}
    fids = [(e.kind, next(added[e.kind]) if e.fid is None else e.fid) for e in plan.edits]
    return [Change(k, before.table(k).get(fid), after.table(k)[fid]) for k, fid in fids]


def _entries(
    before: District, after: District, changes: list[Change], made: list[Change]
) -> list[HistoryEntry]:
    """Returns an entry for each outside edit, then for each other feature the plugin changed."""
    edited = {(kind, new.fid) for kind, _, new in changes if new}
    outside = [Change(k, old, new and after.table(k)[new.fid]) for k, old, new in changes]
    by_plugin = [change for change in made if (change.kind, change.feature.fid) not in edited]
    entries = []
    for group, who in ((outside, tr("Outside edit")), (by_plugin, tr("Civic Addressing"))):
        when = timestamp()
        for change in group:
            kind, old, new = change
            blank = new_approval(kind, change.feature.uid)
            was = recorded_approval(before, old) if old else blank
            now = recorded_approval(after, new) if new and old else blank
            if entry := entry_for(after, kind, (old, new), (was, now), who, when):
                entries.append(replace(entry, is_outside=group is outside))
    return entries
