"""Follows the edits that QGIS's own tools make, and writes the columns that depend on them.

A tool's edit is one *edit command*. An undo or a redo is not one, so nothing is written then.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, NamedTuple
from weakref import WeakSet

from qgis.core import QgsFeature, QgsFeatureRequest, QgsVectorLayerFeatureSource
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...district.district import Change, net_changes
from ...errors import AddressingError
from ...language import tr
from ...maintenance.dependent_edits import dependent_edits
from ...model.features import Feature, Kind, Site
from ...review.approval import REVIEWED_KINDS
from ..reading.features_by_id import features_by_id
from ..values import Attributes
from ..writing.undo import Step, amend_last_command, is_own_edit
from ..writing.writer import Write
from .column_rules import EditedRow

if TYPE_CHECKING:
    from .workspace import Workspace

_MOST_AT_ONCE = 100  # features edited before QGIS next waits for the user. More is a bulk edit.
_SAMPLE = 10  # features of a bulk edit, which show whether any column depends on it


@dataclass(eq=False)
class ToolEdit:
    """What one edit command did to a layer or, in a bulk edit, several in a row."""

    kind: Kind
    earlier: QgsVectorLayerFeatureSource  # the layer as it was
    undo_index: int = 0  # of the layer's stack, once the edit is made
    fids: set[int] = field(default_factory=set)
    changes: list[Change] = field(default_factory=list)
    # Once it is being saved, `earlier` no longer shows the rows as they were, so these are kept:
    # by fid, the row before the edit and the feature after it.
    saved: dict[int, tuple[QgsFeature, Feature]] | None = None


class Proposed(NamedTuple):
    """A new address as it was put in a form, where the user may change it before it is added."""

    row: QgsFeature
    site: Site


class ToolEdits(QObject):
    edited = pyqtSignal(list)  # of Change, with the dependent columns written
    edited_in_bulk = pyqtSignal(object)  # a ToolEdit, whose dependent columns are not written

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._edits: dict[Kind, ToolEdit] = {}  # under way, or in bulk and not yet announced
        self._announced: WeakSet[ToolEdit] = WeakSet()  # the bulk edits that are still on offer
        self._in_command: set[Kind] = set()
        self._count = 0  # of the features edited since the event loop last ran
        self._timer = QTimer(self, singleShot=True, interval=0, timeout=self._end_bulk_edits)
        self.proposed: list[Proposed] = []

    def start(self) -> None:
        workspace = self._workspace
        for kind in workspace.layers.keys() & REVIEWED_KINDS:
            layer = workspace.layers[kind]
            workspace.listen(layer.editCommandStarted, partial(self._begin, kind))
            workspace.listen(layer.editCommandEnded, partial(self._end, kind))
            workspace.listen(layer.editCommandDestroyed, partial(self._cancel, kind))
            workspace.listen(layer.beforeCommitChanges, self._forget)
            workspace.listen(layer.beforeCommitChanges, partial(self._keep_rows, kind))
        workspace.listen(workspace.changed, self._note_changes)
        workspace.listen(workspace.loaded, self._forget)

    def stop(self) -> None:
        self._timer.stop()
        self._forget()

    def note(self, kind: Kind, fid: int) -> None:
        if kind in self._in_command:
            self._edits[kind].fids.add(fid)

    def stands(self, edit: ToolEdit) -> bool:
        """Whether a bulk edit has not been undone."""
        return self._workspace.layer(edit.kind).undoStack().index() >= edit.undo_index

    def has_dependent_columns(self, edit: ToolEdit) -> bool:
        """Whether a sample of a bulk edit's features has columns that should follow it."""
        fids = sorted(edit.fids)
        return bool(self._columns(edit, {*fids[:: max(1, len(fids) // _SAMPLE)]}))

    def write_dependent_columns(self, edit: ToolEdit) -> int:
        """Write the columns that depend on a bulk edit, as an undo step of its own.

        Returns how many features are left out: those that have another fid since it was saved, as
        added ones do, or have been edited again.
        """
        workspace, layer = self._workspace, self._workspace.layer(edit.kind)
        workspace.sync()
        fids, table = edit.fids, workspace.district.table(edit.kind)
        if edit.saved is not None:
            fids = {fid for fid, (_, feature) in edit.saved.items() if table.get(fid) == feature}
        writes = [Write(layer, fid, row) for fid, row in self._columns(edit, fids).items()]
        if writes:
            Step(tr("Update dependent columns"), {layer: writes}, lambda _: None).run()
            workspace.sync()
        return len(edit.fids) - len(fids)

    def _keep_rows(self, kind: Kind, *_: object) -> None:
        """Keep what the bulk edits on offer need to outlast a save."""
        for edit in self._announced:
            if edit.kind is kind and edit.saved is None and self._workspace.is_ready:
                table = self._workspace.district.table(kind)
                rows = _earlier_rows(edit, [fid for fid in edit.fids if fid >= 0 and fid in table])
                edit.saved = {fid: (row, table[fid]) for fid, row in rows.items()}
                edit.undo_index = 0

    def _begin(self, kind: Kind, *_: object) -> None:
        workspace = self._workspace
        if is_own_edit() or workspace.saver.is_saving or not workspace.is_ready:
            return
        if kind not in self._edits:
            workspace.sync()
            # Rules that were first learned after a bulk edit would miss the ones that it broke.
            with suppress(AddressingError):  # it is reported when the columns are written
                workspace.column_rules.rules(kind)
            self._edits[kind] = ToolEdit(kind, QgsVectorLayerFeatureSource(workspace.layers[kind]))
        self._in_command.add(kind)

    def _cancel(self, kind: Kind) -> None:
        if kind in self._in_command and not is_own_edit():
            self._in_command.remove(kind)
            if self._count <= _MOST_AT_ONCE:
                del self._edits[kind]

    def _end(self, kind: Kind) -> None:
        workspace = self._workspace
        if kind not in self._in_command or is_own_edit():
            return
        if not workspace.layers[kind].undoStack().canUndo():
            return  # the command is inside another, which has not ended
        self._in_command.remove(kind)
        edit = self._edits[kind]
        edit.undo_index = workspace.layers[kind].undoStack().index()
        self._count += len(edit.fids)
        self._timer.start()
        if self._count > _MOST_AT_ONCE:
            return
        try:
            workspace.sync()
            if workspace.is_ready and kind in self._edits:
                amend_last_command(workspace.layers[kind], self._columns(edit, edit.fids))
                workspace.sync()
        except AddressingError as error:
            text = tr("The columns that depend on this edit were not updated. {cause}")
            workspace.failed.emit(AddressingError(text.format(cause=error)))
        finally:
            is_current = self._edits.pop(kind, None) is edit
        if is_current:
            self._announce(edit)

    def _end_bulk_edits(self) -> None:
        if self._in_command:
            return  # a progress bar runs the event loop, and `_end` starts the timer again
        self._workspace.sync()
        edits, self._edits, self._count = self._edits, {}, 0
        for edit in edits.values() if self._workspace.is_ready else ():
            self._announced.add(edit)
            self.edited_in_bulk.emit(edit)
            self._announce(edit)

    def _announce(self, edit: ToolEdit) -> None:
        if changes := [change for change in net_changes(edit.changes) if change.old != change.new]:
            self.edited.emit(changes)

    def _forget(self, *_: object) -> None:
        """Drop the edits under way, whose fids mean nothing after a save or a new reading."""
        self._edits, self._in_command, self._count = {}, set(), 0

    def _note_changes(self, changes: list[Change]) -> None:
        for edit in self._edits.values():
            edit.changes += changes

    def _columns(self, edit: ToolEdit, fids: set[int]) -> dict[int, Attributes]:
        workspace, kind = self._workspace, edit.kind
        table = workspace.district.table(kind)
        if not (present := sorted((fid for fid in fids if fid in table), key=abs)):
            return {}
        now = features_by_id(workspace.layers[kind], present)
        earlier = _earlier_rows(edit, present)
        olds = {c.feature.fid: c.old for c in net_changes(edit.changes) if c.kind is kind}
        present = [fid for fid in present if now[fid].isValid()]
        for fid in present:
            if fid not in earlier and (proposed := self._proposed_at(kind, now[fid])):
                earlier[fid], olds[fid] = QgsFeature(proposed.row), proposed.site._replace(fid=fid)
                earlier[fid].setId(fid)
        changes = [Change(kind, olds.get(fid, table[fid]), table[fid]) for fid in present]
        rows = [
            EditedRow(earlier.get(fid), now[fid], following)
            for fid, following in zip(present, dependent_edits(workspace.district, changes))
        ]
        columns = workspace.column_rules.following(kind, rows)
        return {fid: values for fid, values in zip(present, columns) if values}

    def _proposed_at(self, kind: Kind, row: QgsFeature) -> Proposed | None:
        for proposed in self.proposed if kind is Kind.SITES else ():
            if proposed.row.geometry().equals(row.geometry()):
                return proposed
        return None


def _earlier_rows(edit: ToolEdit, fids: list[int]) -> dict[int, QgsFeature]:
    if edit.saved is not None:
        return {fid: edit.saved[fid][0] for fid in fids}
    rows = edit.earlier.getFeatures(QgsFeatureRequest().setFilterFids(fids))
    return {row.id(): row for row in rows}
