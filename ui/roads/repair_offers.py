"""Notices a split, a merge or a reversal made with QGIS's own tools, and offers the repair."""

from __future__ import annotations

from qgis.core import Qgis
from qgis.gui import QgsMessageBarItem
from qgis.PyQt.QtCore import QObject, QTimer

from ...core.district.district import Change
from ...core.editing.segments.repairs import (
    NativeEdit,
    describe,
    needs_repair,
    recognise,
    repair,
    still_unrepaired,
)
from ...core.language import tr
from ...core.layers.workspace.workspace import Workspace
from ...core.layers.writing.undo import is_own_edit
from ...core.model.features import Kind
from ..common.office import Office
from ..common.preview import offer_plan


class RepairOffers(QObject):
    """The offer stays in the message bar until it is taken, dismissed, or the edit is undone."""

    def __init__(self, office: Office) -> None:
        super().__init__()
        self._office = office
        self._watched: Workspace | None = None
        self._changes: list[Change] | None = None  # those of the edit command under way
        self._slips: list[NativeEdit] = []
        self._known: list[NativeEdit] = []  # the last that were noticed, open or not
        self._message: QgsMessageBarItem | None = None
        self._timer = QTimer(self, singleShot=True, interval=0)
        self._timer.timeout.connect(lambda: self._offer(self._slips))
        office.opened.connect(self._watch)
        office.closed.connect(self.remove)
        office.changed.connect(self._on_changed)

    def remove(self) -> None:
        self._watched = self._changes = None
        self._timer.stop()
        self._known = []
        self._offer([])

    def _watch(self) -> None:
        self._changes = None
        if (workspace := self._office.workspace) is not self._watched:
            self._watched, layer = workspace, workspace.layer(Kind.ROADS)
            workspace.listen(layer.editCommandStarted, self._begin)
            workspace.listen(layer.editCommandEnded, self._end)
            workspace.listen(layer.editCommandDestroyed, self._drop)

    def _begin(self, *_: object) -> None:
        self._changes = None
        if self._office.is_ready and not is_own_edit():
            self._office.workspace.sync()
            self._changes, self._slips = [], self._still_open()

    def _drop(self) -> None:
        self._changes = None

    def _end(self) -> None:
        if self._changes is None or not self._office.is_ready:
            return
        self._office.workspace.sync()  # which hands the command's edits to `_on_changed`
        district = self._office.district
        changes, self._changes = self._changes or [], None
        slips = [slip for slip in recognise(changes, self._slips) if needs_repair(district, slip)]
        if slips != self._slips:
            self._known = self._slips = slips
            self._timer.start()  # after the tool's own message, which would hide the offer

    def _on_changed(self, changes: list[Change]) -> None:
        if self._changes is not None:
            self._changes += changes
        elif self._known and any(change.kind is Kind.ROADS for change in changes):
            # An undo or a redo can close a slip, or open one again.
            left = still_unrepaired(self._office.district, self._known)
            if len(left) != len(self._slips):
                self._offer(left)

    def _still_open(self) -> list[NativeEdit]:
        return still_unrepaired(self._office.district, self._slips)

    def _offer(self, slips: list[NativeEdit]) -> None:
        self._office.messages.withdraw(self._message)
        self._slips, self._message = slips, None
        if slips:
            self._message = self._office.messages.prompt(
                describe(slips), tr("Repair…"), self._repair, Qgis.MessageLevel.Warning
            )

    def _repair(self) -> None:
        with self._office.messages.reporting():
            if dialog := offer_plan(self._office, repair(self._office.district, self._slips)):
                dialog.accepted.connect(self._repaired)

    def _repaired(self) -> None:
        """A repair of the sites alone leaves the segment as it was, but is done all the same."""
        if self._office.is_ready and (left := self._still_open()):
            self._known = [slip for slip in self._known if slip not in left]
            self._offer([])
