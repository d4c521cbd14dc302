"""Opens, edits and saves the project's workspace, and holds the parts that the tools share."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QAction, QApplication, QMenu

from ...core.district.details import MissingFields, Roles
from ...core.district.statuses import UnknownStatus
from ...core.editing.plan import Plan
from ...core.errors import AddressingError, FixableError
from ...core.language import tr
from ...core.layers.project.settings import Settings, read_settings, write_settings
from ...core.layers.workspace.workspace import Workspace, require_book
from ...core.layers.writing.undo_order import UndoOrder
from ...core.model.features import Kind
from ...core.records.book import Record
from ...core.records.book_file import MissingBook
from ...core.review.in_force import require_known_statuses
from .adding_fields import add_fields_with_progress
from .choices import Choices
from .current_workspace import CurrentWorkspace
from .map_view import MapView
from .messages import Action, Messages
from .parcel_cache import ParcelCache
from .tasks import Tasks

_LOOK_EVERY = 1000  # ms between looks at whether the files have changed


class Office(CurrentWorkspace):
    """Hand this only to code that edits or needs several parts. Other code gets its one part."""

    set_up_wanted = pyqtSignal()
    letters_wanted = pyqtSignal(list)  # the sites whose residents are to be told their addresses
    settings_page_wanted = pyqtSignal(object)  # a subclass of SettingsPage, to open Settings at

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self.iface = iface
        self.messages = Messages(iface.messageBar(), self._remedy_for)
        self.map = MapView(iface.mapCanvas(), self)
        self.tasks = Tasks(self, self.messages)
        self.choices = Choices(self)
        self.parcels = ParcelCache(self, self.messages, self.tasks)
        self.undo_order = UndoOrder(self.project)
        self._waiting: Action | None = None
        self._new_fields: Roles = {}  # to be added once the layers are read
        self._main = iface.mainWindow()  # sip keeps a dialog only while its parent's wrapper lives
        self._watch = QTimer(self, interval=_LOOK_EVERY, timeout=self._look_at_files)
        self.project.aboutToBeCleared.connect(self.close)
        self.project.readProject.connect(self.resume)

    def when_ready(self, action: Action) -> None:
        """Do `action` once the layers are read, asking for the set-up first if there is none."""
        if self.is_ready:
            with self.messages.reporting(retry=action):
                action()
            return
        self._waiting = action
        if not self.has_workspace:
            self.resume()
        if not self.has_workspace:
            self.set_up_wanted.emit()

    def add_entry(self, menu: QMenu, text: str, run: Action, needs_layers: bool = True) -> QAction:
        """Add an entry to a menu. It calls `run` through `when_ready`, if that needs the layers."""

        def run_now() -> None:
            with self.messages.reporting():
                run()

        action = menu.addAction(text)
        action.triggered.connect(lambda: self.when_ready(run) if needs_layers else run_now())
        return action

    def resume(self, *_: object) -> None:
        """Open what the project's own settings name, if it has any."""
        with self.messages.reporting(retry=self.resume):
            if settings := read_settings(self.project):
                require_book(self.project, settings)
                self._open(settings)

    def set_up(
        self,
        settings: Settings,
        in_background: bool = True,
        records: Iterable[Record] = (),
        new_fields: Roles | None = None,
    ) -> None:
        """Open these settings and keep them in the project.

        `records` go into the book first, and `new_fields` are added once the layers are read.
        """
        read_settings(self.project)  # refuses to write over a newer version's
        self._open(settings, in_background, [*records], new_fields or {})
        write_settings(self.project, self.workspace.settings if self.has_workspace else settings)

    def forget_waiting(self) -> None:
        self._waiting = None

    def close(self) -> None:
        self.tasks.abandon_all()
        self._watch.stop()
        self.messages.withdraw_remedies()
        if self._workspace is not None:
            workspace, self._workspace = self._workspace, None
            workspace.close()
            self.closed.emit()

    def remove(self) -> None:
        self._waiting = None
        self.project.aboutToBeCleared.disconnect(self.close)
        self.project.readProject.disconnect(self.resume)
        self.undo_order.remove()
        self.close()

    def apply(self, plan: Plan, retry: Action | None = None) -> list[Any] | None:
        """Carry a plan out. Returns each edit's feature, or None if it failed and was reported.

        `retry` is run if the user then presses the button that mends the failure.
        """
        with self.messages.reporting(retry):
            features = self.workspace.apply(plan)
            # QGIS's Save Layer Edits acts on the active layer.
            edited = [self.workspace.layer(edit.kind) for edit in plan.edits[:1]]
            layers = [
                layer
                for layer in (*edited, *self.workspace.editable_layers())
                if layer.isEditable()
            ]
            if layers and self.iface.activeLayer() is not layers[0]:
                self.iface.setActiveLayer(layers[0])
            return features
        return None

    def save(self) -> bool:
        """Save every layer's edits. A failure is reported."""
        with self.messages.reporting():
            self.workspace.save()
            return True
        return False

    def _open(
        self,
        settings: Settings,
        in_background: bool = True,
        records: list[Record] | None = None,
        new_fields: Roles | None = None,
    ) -> None:
        """Replace the workspace. `records` is None unless the settings have just been chosen."""
        old = self._workspace
        if old is not None and old.has_edits:
            old.refresher.catch_up()  # while it is still known which feature each edit is of
        keeper = old.record_buffer if old and Path(settings.book).exists() else None
        workspace = Workspace(self.project, settings, keeper, is_chosen=records is not None)
        if old is not None and old.has_edits:
            workspace.conflicts.take_over(old.conflicts)
        self.close()
        self._workspace, self._new_fields = workspace, new_fields or {}
        workspace.settings_changed.connect(lambda: write_settings(self.project, workspace.settings))
        workspace.reading.connect(self.reading)
        workspace.loaded.connect(self._on_loaded)
        workspace.changed.connect(self.changed)
        workspace.tool_edits.edited.connect(self.edited_by_tool)
        workspace.tool_edits.edited_in_bulk.connect(self.edited_in_bulk)
        workspace.saved.connect(self.saved)
        workspace.duplicated.connect(self.duplicated)
        workspace.failed.connect(self.messages.report)
        workspace.noticed.connect(self.messages.warn)
        workspace.broken.connect(self._on_broken)
        try:
            if records is not None:
                workspace.saver.begin_book({(type(each), each.key): each for each in records})
            workspace.load(in_background)
            self._watch.start()
        except AddressingError:
            self.close()
            raise

    def _on_loaded(self) -> None:
        if new_fields := self._new_fields:
            self._new_fields = {}
            with self.messages.reporting():
                self._add_fields(new_fields)  # which reads the layers again
                return
        self.opened.emit()
        with self.messages.reporting():
            self.workspace.require_fields(dict.fromkeys(Kind, ()))  # those of an older companion
            require_known_statuses(self.district)
        action, self._waiting = self._waiting, None
        if action:
            self.when_ready(action)

    def _on_broken(self, error: AddressingError) -> None:
        self._waiting = None
        self.close()
        self.messages.report(error, self.resume)

    def _look_at_files(self) -> None:
        """Look for outside changes, except while a menu or a modal form holds a feature's fid."""
        is_held = QApplication.activeModalWidget() or QApplication.activePopupWidget()
        if self.has_workspace and not is_held:
            self.workspace.refresher.look()

    def _remedy_for(
        self, error: AddressingError, retry: Action | None
    ) -> tuple[str, Action] | None:
        """Returns the label and action of a button that fixes the error and then runs `retry`."""
        remedy: Action
        if isinstance(error, MissingFields):
            label, remedy = tr("Add the fields"), partial(self._add_fields, error.roles)
        elif isinstance(error, MissingBook | UnknownStatus):
            return tr("Settings…"), self.set_up_wanted.emit
        elif isinstance(error, FixableError):
            label, remedy = error.label, error.remedy
        else:
            return None
        had_workspace = self.has_workspace

        def fix() -> None:
            remedy()
            if retry and had_workspace:
                self.when_ready(retry)
            elif retry:
                retry()

        return label, fix

    def _add_fields(self, roles: Roles) -> None:
        add_fields_with_progress(self._main, self.workspace, roles)
