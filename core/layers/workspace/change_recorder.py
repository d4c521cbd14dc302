"""Follows what differs from the last save, to send it for review and to write its history."""

from __future__ import annotations

import json
from collections.abc import Iterable
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ...district.details import KEPT_ROLES, details_key, overlaid
from ...district.district import Change, District
from ...language import tr
from ...model.features import Kind
from ...model.table import Table
from ...records.addresses import FormerAddress
from ...records.approval import Standing, Unreviewed
from ...records.history import Entry
from ...records.layers import Details
from ...review.approval import fids_by_uid, new_standing, recorded_standing, standing_key
from ...review.before_save import closing_plan, is_on_record, reshaped, unreviewed
from ...review.history import entry_for, timestamp
from ...tracking.comparing import Comparison
from ..values import as_text
from ..writing.undo import undelete
from .applying import apply_plan

if TYPE_CHECKING:
    from .workspace import Workspace


class Recorder:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace, self._keeper = workspace, workspace.keeper
        # By fid, each feature that has been edited, as it was last saved. None is a new one.
        self._saved: dict[Kind, dict[int, Any]] = {kind: {} for kind in Kind}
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
                old = overlaid(old, self._keeper.stored(Details, details_key(kind, old.uid)))
            self._saved[kind][fid] = old
        self._mark(district, [Change(kind, self._saved[kind][f], table.get(f)) for f in fids])

    def note(self, district: District, changes: list[Change]) -> None:
        since_saved = []
        for kind, old, new in changes:
            since_saved.append(Change(kind, self._saved[kind].setdefault((new or old).fid, old), new))  # fmt: skip
        self._mark(district, since_saved)

    def forget(self, kind: Kind) -> None:
        """The layer's features are as they are saved."""
        self._saved[kind], self._saved_others[kind] = {}, {}
        for mark in self._keeper.book.all(Unreviewed):
            if mark.kind is kind:
                self._keeper.book.drop(mark)

    def changes(self, kinds: Iterable[Kind]) -> list[Change]:
        """Each feature with an unsaved edit, as last saved and as it is now."""
        district, found = self._workspace.district, []
        for kind in kinds:
            table, saved = district.table(kind), self._saved[kind]
            edited = self.edited_fids(district, kind)
            for fid in sorted({*saved, *edited}, key=lambda fid: (fid < 0, abs(fid))):
                new = table.get(fid)
                old = saved.get(fid, new)
                if old and not new and not old.uid and "uid" in table.roles:  # to put it back by
                    old = old._replace(uid=district.lasting_uid(kind, fid))
                if (old or new) and (old != new or fid in edited):
                    found.append(Change(kind, old, new))
        return found

    def mark_again(self) -> None:
        """Call when review is turned on or off."""
        self._mark(self._workspace.district, self.changes(self._workspace.layers))

    def edited(self) -> set[tuple[Kind, int]]:
        district, kinds = self._workspace.district, self._workspace.layers
        return {(kind, fid) for kind in kinds for fid in self.edited_fids(district, kind)}

    def saved_table(self, kind: Kind) -> Table[Any]:
        """The layer's features without the unsaved edits, as they were last read."""
        table = self._workspace.district.table(kind).copy()
        for fid, old in self._saved[kind].items():
            if old:
                table.put(old)
            elif fid in table:
                table.remove(fid)
        return table

    def saved_rows(self, kind: Kind) -> dict[int, Any]:
        """By fid, each saved feature that has an unsaved edit, as it was last read."""
        table, fids = self.saved_table(kind), self.edited_fids(self._workspace.district, kind)
        return {fid: table[fid] for fid in fids if fid >= 0 and fid in table}

    def unsaved_ids(self, kind: Kind) -> set[str]:
        """The unique IDs that unsaved edits give."""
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
        wanted = {
            fid: fields
            for fid, values in edits.changedAttributeValues().items()
            if (fields := {names[i] for i in others & values.keys()} - known.get(fid, {}).keys())
        }
        for fid, row in _stored_values(layer, wanted).items():
            known.setdefault(fid, {}).update((name, as_text(row.get(name))) for name in wanted[fid])

    def overwritten(self, kind: Kind, comparison: Comparison) -> list[int]:
        """The present fids of features in which someone has saved such a field since."""
        known = {comparison.fid_now(fid): own for fid, own in self._saved_others[kind].items()}
        rows = _stored_values(self._workspace.layers[kind], [f for f in known if f is not None])
        return [
            fid
            for fid, row in rows.items()
            if any(as_text(row.get(name)) != text for name, text in known[fid].items())
        ]

    def prepare(self, kinds: list[Kind]) -> list[tuple[Change, Entry]]:
        """Make the last edits that a save needs, and return the history that it will make."""
        workspace = self._workspace
        if not workspace.is_ready:
            workspace.load(in_background=False)
        for kind in kinds:
            workspace.about_to_save.emit(kind)
        workspace.sync()
        if self._keeper.store is None:
            workspace.noticed.emit(
                tr("No history is kept without a companion file. Choose one in the settings.")
            )
            return self._entries(kinds)
        workspace.require_fields_for([kind for kind in kinds if self.changes([kind])])
        if workspace.reviews and Kind.SITES in kinds:
            self._keep_deleted()
        district, changes = workspace.district, self.changes(kinds)
        self._mark(district, changes)
        formers = self._keeper.unsaved(FormerAddress)
        if plan := closing_plan(district, changes, self._stored_standing, formers):
            apply_plan(workspace, plan)
        return self._entries(kinds)

    def _keep_deleted(self) -> None:
        """Under review, a deletion must not take an address out of force."""
        district = self._workspace.district
        gone = [old for _, old, new in self.changes([Kind.SITES]) if not new]
        if kept := [site for site in gone if is_on_record(district, site, self._stored_standing)]:
            undelete(self._workspace.layer(Kind.SITES), [site.fid for site in kept])
            self._workspace.sync()
            listed = "; ".join(site.address for site in kept[:10]) + "…" * (len(kept) > 10)
            text = tr("Not deleted: {addresses}. An approved address is retired instead.")
            self._workspace.noticed.emit(text.format(addresses=listed))

    def written_so_far(self, change: Change, entry: Entry) -> tuple[Change, Entry] | None:
        """In place of a change and its entry, as much of it as has reached the data source."""
        kind, district = change.kind, self._workspace.district
        provider = self._workspace.layers[kind].dataProvider()
        now = self._workspace.read(district, kind, {change.old.fid}, provider).get(change.old.fid)
        now = now and overlaid(now, district.book.get(Details, details_key(kind, entry.uid)))
        found = self._entry(
            Change(kind, change.old, now), entry.when, json.loads(entry.other_fields)
        )
        return (Change(kind, change.old, now), replace(found, key=entry.key)) if found else None

    def _entries(self, kinds: list[Kind]) -> list[tuple[Change, Entry]]:
        when, others = timestamp(), {kind: self._other_fields(kind) for kind in kinds}
        found = (
            (c, self._entry(c, when, others[c.kind].get((c.new or c.old).fid)))
            for c in self.changes(kinds)
        )
        return [(change, entry) for change, entry in found if entry]

    def _entry(self, change: Change, when: str, other_fields: Any) -> Entry | None:
        (kind, old, new), district = change, self._workspace.district
        blank = new_standing(kind, (new or old).uid)
        was = (old and self._stored_standing(kind, old.uid)) or blank
        now = recorded_standing(district, new) if new else blank
        who = self._workspace.who
        return entry_for(district, kind, (old, new), (was, now), who, when, other_fields)

    def _stored_standing(self, kind: Kind, uid: str) -> Standing | None:
        return self._keeper.stored(Standing, standing_key(kind, uid)) if uid else None

    def _mark(self, district: District, changes: list[Change]) -> None:
        book = district.book
        for kind, old, new in changes:
            if (old or new) and (
                mark := book.get(Unreviewed, standing_key(kind, (new or old).fid))
            ):
                book.drop(mark)
        if not self._workspace.reviews:
            return
        wholes = []
        if any(kind is Kind.ROADS and not old for kind, old, _ in changes):
            saved, segments = self._saved[Kind.ROADS], district.segments
            wholes = reshaped(Change(Kind.ROADS, s, segments.get(f)) for f, s in saved.items())
        for mark in unreviewed(district, changes, wholes, self._stored_standing):
            book.put(mark)

    def edited_fids(self, district: District, kind: Kind) -> set[int]:
        """Those with an unsaved edit, in the layer or in the book."""
        fids: set[int] = set()
        if (edits := self._workspace.layers[kind].editBuffer()) is not None:
            fids.update(edits.allAddedOrEditedFeatures(), edits.deletedFeatureIds())
        if kind in KEPT_ROLES:
            table = district.table(kind)
            known = (fid for fid in {*fids, *self._saved[kind]} if fid in table)
            own = dict(zip(table.values("uid", listed := list(known)), listed))
            records: list[Any] = [*self._keeper.unsaved(Details), *self._keeper.unsaved(Standing)]
            uids = {record.uid for record in records if record.kind == kind.value}
            fids.update(own[uid] for uid in uids & own.keys())
            fids.update(fids_by_uid(district, kind, uids - own.keys()).values())
        return fids

    def _other_fields(self, kind: Kind) -> dict[int, dict[str, tuple[str, str]]]:
        """By fid and field, the old and the new value of what has no role."""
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
        now = {
            fid: own
            for fid, values in edits.changedAttributeValues().items()
            if (own := {names[i]: value for i, value in values.items() if i in names})
        }
        for fid, feature in edits.addedFeatures().items():
            now[fid] = {names[i]: v for i, v in enumerate(feature.attributes()) if i in names}
        gone = set(edits.deletedFeatureIds())
        saved = _stored_values(layer, {*now, *gone})
        now.update((fid, dict.fromkeys(names.values())) for fid in gone)
        return {
            fid: {
                name: pair
                for name, value in values.items()
                if len(set(pair := (as_text(saved.get(fid, {}).get(name)), as_text(value)))) > 1
            }
            for fid, values in now.items()
        }


def _stored_values(layer: QgsVectorLayer, fids: Iterable[int]) -> dict[int, dict[str, Any]]:
    """By fid and field, as they are in the data source."""
    if not (saved := [fid for fid in fids if fid >= 0]):
        return {}
    request = QgsFeatureRequest().setFilterFids(saved).setFlags(QgsFeatureRequest.Flag.NoGeometry)
    return {row.id(): row.attributeMap() for row in layer.dataProvider().getFeatures(request)}
