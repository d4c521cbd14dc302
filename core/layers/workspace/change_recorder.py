"""Follows what differs from the last save, to send it for review and to write its history."""

from __future__ import annotations

import json
from collections.abc import Iterable
from dataclasses import replace
from typing import TYPE_CHECKING

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ...district.details import KEPT_ROLES, details_key, with_details
from ...district.district import Change, District
from ...language import tr
from ...lists import first_few
from ...model.features import Feature, Kind, Site
from ...model.table import Table
from ...records.addresses import FormerAddress
from ...records.approval import Approval, UnreviewedEdit, approval_key
from ...records.history import HistoryEntry
from ...records.layers import FeatureDetails
from ...review.approval import fids_by_uid, new_approval, recorded_approval
from ...review.before_save import plan_before_save, reshaped_segments, unreviewed_edits, was_issued
from ...review.history import entry_for, timestamp
from ...tracking.comparing import TableComparison
from ..values import as_text
from ..writing.undo import undelete
from .applying import apply_plan

if TYPE_CHECKING:
    from .workspace import Workspace


class ChangeRecorder:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace, self._record_buffer = workspace, workspace.record_buffer
        # By fid, each feature that has been edited, as it was last saved. None is a new one.
        self._saved: dict[Kind, dict[int, Feature | None]] = {kind: {} for kind in Kind}
        # By fid and field, the saved value of each edited field that has no role.
        self._saved_others: dict[Kind, dict[int, dict[str, str]]] = {kind: {} for kind in Kind}

    def start(self, district: District) -> None:
        """Find the unsaved edits afresh, after a reading or a save."""
        for kind in self._workspace.layers:
            self.forget(kind)
            self._recall(district, kind, self.edited_fids(district, kind))
            self.note_other_fields(kind)

    def _recall(self, district: District, kind: Kind, fids: set[int]) -> None:
        """Read from the data source how these features were last saved."""
        if not fids:
            return
        provider, table = self._workspace.layers[kind].dataProvider(), district.table(kind)
        stored = self._workspace.read(district, kind, {fid for fid in fids if fid >= 0}, provider)
        for fid in fids:
            if (old := stored.get(fid)) and old.uid:
                old = with_details(
                    old, self._record_buffer.stored(FeatureDetails, details_key(kind, old.uid))
                )
            self._saved[kind][fid] = old
        self._mark(district, [Change(kind, self._saved[kind][f], table.get(f)) for f in fids])

    def note(self, district: District, changes: list[Change]) -> None:
        since_saved = []
        for change in changes:
            saved = self._saved[change.kind].setdefault(change.feature.fid, change.old)
            since_saved.append(change._replace(old=saved))
        self._mark(district, since_saved)

    def forget(self, kind: Kind) -> None:
        """Forget a layer's edits, since its features are now as they are saved."""
        self._saved[kind], self._saved_others[kind] = {}, {}
        for mark in self._record_buffer.book.all(UnreviewedEdit):
            if mark.kind is kind:
                self._record_buffer.book.drop(mark)

    def changes(self, kinds: Iterable[Kind]) -> list[Change]:
        """Returns each feature with an unsaved edit, as last saved and as it is now."""
        district, changes = self._workspace.district, []
        for kind in kinds:
            table, saved = district.table(kind), self._saved[kind]
            edited = self.edited_fids(district, kind)
            for fid in sorted({*saved, *edited}, key=lambda fid: (fid < 0, abs(fid))):
                new = table.get(fid)
                old = saved.get(fid, new)
                if old and not new and not old.uid and "uid" in table.roles:  # to put it back by
                    old = old._replace(uid=district.reserved_uid(kind, fid))
                if (old or new) and (old != new or fid in edited):
                    changes.append(Change(kind, old, new))
        return changes

    def mark_again(self) -> None:
        """Mark again which edits wait for approval. Call when review is turned on or off."""
        self._mark(self._workspace.district, self.changes(self._workspace.layers))

    def edited(self) -> set[tuple[Kind, int]]:
        district, kinds = self._workspace.district, self._workspace.layers
        return {(kind, fid) for kind in kinds for fid in self.edited_fids(district, kind)}

    def saved_table(self, kind: Kind) -> Table[Feature]:
        """Returns the layer's features without the unsaved edits, as they were last read."""
        table = self._workspace.district.table(kind).copy()
        for fid, old in self._saved[kind].items():
            if old:
                table.put(old)
            elif fid in table:
                table.remove(fid)
        return table

    def saved_rows(self, kind: Kind) -> dict[int, Feature]:
        """Returns, by fid, each saved feature that has an unsaved edit, as it was last read."""
        table, fids = self.saved_table(kind), self.edited_fids(self._workspace.district, kind)
        return {fid: table[fid] for fid in fids if fid >= 0 and fid in table}

    def unsaved_ids(self, kind: Kind) -> set[str]:
        """Returns the unique IDs that unsaved edits give."""
        table = self._workspace.district.table(kind)
        pairs = ((old, table.get(fid)) for fid, old in self._saved[kind].items())
        given = {new.uid for old, new in pairs if new and not (old and old.uid == new.uid)} - {""}
        return given and given - {*self.saved_table(kind).column("uid")}

    def note_other_fields(self, kind: Kind) -> None:
        """Call after an edit, to remember what it replaces in the fields that have no role."""
        layer, known = self._workspace.layers[kind], self._saved_others[kind]
        if (edits := layer.editBuffer()) is None or self._workspace.is_shared:
            return
        names, roles = layer.fields().names(), self._workspace.roles(kind).values()
        others = {index for index, name in enumerate(names) if name not in roles}
        wanted = {}
        for fid, values in edits.changedAttributeValues().items():
            if fields := {names[i] for i in others & values.keys()} - known.get(fid, {}).keys():
                wanted[fid] = fields
        for fid, row in _stored_values(layer, wanted).items():
            known.setdefault(fid, {}).update((name, as_text(row.get(name))) for name in wanted[fid])

    def overwritten(self, kind: Kind, comparison: TableComparison) -> list[int]:
        """Returns the present fids where someone else has saved an edited field with no role."""
        known = {comparison.fid_now(fid): row for fid, row in self._saved_others[kind].items()}
        rows = _stored_values(self._workspace.layers[kind], [f for f in known if f is not None])
        return [
            fid
            for fid, row in rows.items()
            if any(as_text(row.get(name)) != text for name, text in known[fid].items())
        ]

    def prepare(self, kinds: list[Kind]) -> list[tuple[Change, HistoryEntry]]:
        """Make the last edits that a save needs, and return the history that it will make."""
        workspace = self._workspace
        if not workspace.is_ready:
            workspace.load(in_background=False)
        for kind in kinds:
            workspace.about_to_save.emit(kind)
        workspace.sync()
        for kind in kinds:
            workspace.column_rules.renew_taken_ids(kind)
        if self._record_buffer.store is None:
            workspace.noticed.emit(
                tr("No history is kept without a companion file. Choose one in the settings.")
            )
            return self._entries(kinds)
        workspace.require_fields_for([kind for kind in kinds if self.changes([kind])])
        if workspace.reviews and Kind.SITES in kinds:
            self._keep_deleted()
        district, changes = workspace.district, self.changes(kinds)
        self._mark(district, changes)
        formers = self._record_buffer.unsaved(FormerAddress)
        if plan := plan_before_save(district, changes, self._stored_standing, formers):
            apply_plan(workspace, plan)
        return self._entries(kinds)

    def _keep_deleted(self) -> None:
        """Undo each deletion that would take an address out of force without approval."""
        district = self._workspace.district
        changes = self.changes([Kind.SITES])
        gone = [old for _, old, new in changes if isinstance(old, Site) and not new]
        if kept := [site for site in gone if was_issued(district, site, self._stored_standing)]:
            undelete(self._workspace.layer(Kind.SITES), [site.fid for site in kept])
            self._workspace.sync()
            listed = first_few((site.address for site in kept), 10, "; ")
            text = tr("Not deleted: {addresses}. An approved address is retired instead.")
            self._workspace.noticed.emit(text.format(addresses=listed))

    def written_so_far(
        self, change: Change, entry: HistoryEntry
    ) -> tuple[Change, HistoryEntry] | None:
        """Returns as much of a change, with its entry, as has reached the data source."""
        kind, district = change.kind, self._workspace.district
        provider = self._workspace.layers[kind].dataProvider()
        fid = (change.old or change.feature).fid
        now = self._workspace.read(district, kind, {fid}, provider).get(fid)
        now = now and with_details(
            now, district.book.get(FeatureDetails, details_key(kind, entry.uid))
        )
        written = change._replace(new=now)
        partial = self._entry(written, entry.when, json.loads(entry.other_fields))
        return (written, replace(partial, key=entry.key)) if partial else None

    def _entries(self, kinds: list[Kind]) -> list[tuple[Change, HistoryEntry]]:
        when, others = timestamp(), {kind: self._other_fields(kind) for kind in kinds}
        entries = []
        for change in self.changes(kinds):
            if entry := self._entry(change, when, others[change.kind].get(change.feature.fid)):
                entries.append((change, entry))
        return entries

    def _entry(
        self, change: Change, when: str, other_fields: dict[str, tuple[str, str]] | None
    ) -> HistoryEntry | None:
        (kind, old, new), district = change, self._workspace.district
        blank = new_approval(kind, change.feature.uid)
        was = (old and self._stored_standing(kind, old.uid)) or blank
        now = recorded_approval(district, new) if new else blank
        who = self._workspace.who
        return entry_for(district, kind, (old, new), (was, now), who, when, other_fields)

    def _stored_standing(self, kind: Kind, uid: str) -> Approval | None:
        return self._record_buffer.stored(Approval, approval_key(kind, uid)) if uid else None

    def _mark(self, district: District, changes: list[Change]) -> None:
        book = district.book
        for change in (change for change in changes if change.old or change.new):
            if mark := book.get(UnreviewedEdit, approval_key(change.kind, change.feature.fid)):
                book.drop(mark)
        if not self._workspace.reviews:
            return
        wholes = []
        if any(kind is Kind.ROADS and not old for kind, old, _ in changes):
            saved, segments = self._saved[Kind.ROADS], district.segments
            wholes = reshaped_segments(
                Change(Kind.ROADS, s, segments.get(f)) for f, s in saved.items()
            )
        for mark in unreviewed_edits(district, changes, wholes, self._stored_standing):
            book.put(mark)

    def edited_fids(self, district: District, kind: Kind) -> set[int]:
        """Returns the fids of the features with an unsaved edit, in the layer or in the book."""
        fids: set[int] = set()
        if (edits := self._workspace.layers[kind].editBuffer()) is not None:
            fids.update(edits.allAddedOrEditedFeatures(), edits.deletedFeatureIds())
        if kind in KEPT_ROLES:
            table = district.table(kind)
            known = [fid for fid in {*fids, *self._saved[kind]} if fid in table]
            by_uid = dict(zip(table.values("uid", known), known))
            records: list[FeatureDetails | Approval] = [
                *self._record_buffer.unsaved(FeatureDetails),
                *self._record_buffer.unsaved(Approval),
            ]
            uids = {record.uid for record in records if record.kind == kind.value}
            fids.update(by_uid[uid] for uid in uids & by_uid.keys())
            fids.update(fids_by_uid(district, kind, uids - by_uid.keys()).values())
        return fids

    def _other_fields(self, kind: Kind) -> dict[int, dict[str, tuple[str, str]]]:
        """Returns, by fid and field, the old and the new value of each change with no role."""
        layer = self._workspace.layers[kind]
        if (edits := layer.editBuffer()) is None:
            return {}
        roles = set(self._workspace.roles(kind).values())
        keys = layer.primaryKeyAttributes()
        names = {
            index: field.name()
            for index, field in enumerate(layer.fields())
            if field.name() not in roles and index not in keys
        }
        now = {}
        for fid, values in edits.changedAttributeValues().items():
            if changed := {names[i]: value for i, value in values.items() if i in names}:
                now[fid] = changed
        for fid, feature in edits.addedFeatures().items():
            now[fid] = {names[i]: v for i, v in enumerate(feature.attributes()) if i in names}
        gone = set(edits.deletedFeatureIds())
        saved = _stored_values(layer, {*now, *gone})
        now.update((fid, dict.fromkeys(names.values())) for fid in gone)
        differences = {}
        for fid, row in now.items():
            old = saved.get(fid, {})
            pairs = {name: (as_text(old.get(name)), as_text(value)) for name, value in row.items()}
            differences[fid] = {name: pair for name, pair in pairs.items() if pair[0] != pair[1]}
        return differences


def _stored_values(layer: QgsVectorLayer, fids: Iterable[int]) -> dict[int, dict[str, object]]:
    """Returns the values in the data source, by fid and field."""
    if not (saved := [fid for fid in fids if fid >= 0]):
        return {}
    request = QgsFeatureRequest().setFilterFids(saved).setFlags(QgsFeatureRequest.Flag.NoGeometry)
    return {row.id(): row.attributeMap() for row in layer.dataProvider().getFeatures(request)}
