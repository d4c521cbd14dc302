"""What every tool, panel and dialog is handed: the open workspace, and the ways to use it."""

from __future__ import annotations

import html
import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from qgis.core import Qgis, QgsGeometry, QgsPointXY, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication

from ..core.details import Roles
from ..core.district import District
from ..core.editing.plan import Plan
from ..core.errors import AddressingError, Cancelled
from ..core.language import tr
from ..core.layers.projection import Projector
from ..core.layers.settings import Settings, read_settings, write_settings
from ..core.layers.tasks import Job
from ..core.layers.workspace import Workspace, require_book
from ..core.model import Kind, Segment, Site
from ..core.progress import Progress
from ..core.records import Record
from ..core.review.official import require_known_statuses
from ..core.revisions import revision_in_use, working_from
from .preview import PreviewDialog
from .remedies import Remedies
from .widgets import button, show_whole_message

PICK_PIXELS = 9
_LOOK_EVERY = 1000  # ms between looks at whether the files have changed


class Office(QObject):
    reading = pyqtSignal()  # there is no district until `opened`
    opened = pyqtSignal()  # there is a district, or a new one
    changed = pyqtSignal(list)  # of Change
    saved = pyqtSignal()  # by this user or, on PostGIS, by another
    duplicated = pyqtSignal(list)  # of Duplicate
    noticed = pyqtSignal(str)  # a warning, which a task may send
    closed = pyqtSignal()
    set_up_wanted = pyqtSignal()

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self.iface, self.canvas, self.project = iface, iface.mapCanvas(), QgsProject.instance()
        self.workspace: Any = None  # a Workspace, once the project is set up
        self._waiting: Callable[[], None] | None = None
        self._jobs: list[Job] = []
        self.remedies = Remedies(self)
        self._new_fields: Roles = {}  # to be added once the layers are read
        self._projector: Projector | None = None
        self._main = iface.mainWindow()  # sip keeps a dialog only while its parent's wrapper lives
        self._watch = QTimer(self, interval=_LOOK_EVERY, timeout=self._look_at_files)
        self.noticed.connect(self.warn)
        self.project.aboutToBeCleared.connect(self.close)
        self.project.readProject.connect(self.resume)

    @property
    def is_ready(self) -> bool:
        return self.workspace is not None and self.workspace.is_ready

    @property
    def district(self) -> District:
        if self.workspace is None:
            raise AddressingError(tr("Choose the road and address layers first."))
        return self.workspace.district

    def when_ready(self, action: Callable[[], None]) -> None:
        """Do `action` once the layers are read, asking for the set-up first if there is none."""
        if self.is_ready:
            with self.reporting(retry=action):
                action()
            return
        self._waiting = action
        if self.workspace is None:
            self.resume()
        if self.workspace is None:
            self.set_up_wanted.emit()

    def add_entry(self, menu: Any, text: str, run: Callable[[], Any]) -> Any:
        """A menu's action, which is run as `when_ready` does."""
        action = menu.addAction(text)
        action.triggered.connect(lambda: self.when_ready(run))
        return action

    def resume(self, *_: Any) -> None:
        """Open what the project's own settings name, if it has any."""
        with self.reporting(retry=self.resume):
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
        write_settings(self.project, self.workspace.settings if self.workspace else settings)

    def remember(self, **changes: Any) -> None:
        """Change settings that need no fresh reading of the layers."""
        self.workspace.settings = replace(self.workspace.settings, **changes)
        write_settings(self.project, self.workspace.settings)

    def choices(self, key: str) -> dict[str, Any]:
        """What the project keeps of a dialog's last answers."""
        return self.workspace.settings.choices.get(key, {})

    def remember_choices(self, key: str, answers: dict[str, Any]) -> None:
        self.remember(choices={**self.workspace.settings.choices, key: answers})

    def beside_project(self, name: str | Path) -> Path:
        """Or, until the project is saved, in the user's home."""
        return Path(self.project.homePath() or Path.home()) / name

    def whole_path(self, typed: str) -> str:
        """A path as it was typed, which may be relative to the project, or blank."""
        return typed.strip() and str(self.beside_project(Path(typed.strip()).expanduser()))

    def forget_waiting(self) -> None:
        self._waiting = None

    def close(self) -> None:
        for job in self._jobs:
            job.abandon()
        self._jobs = []
        self._watch.stop()
        self.remedies.withdraw_all()
        if self.workspace is not None:
            workspace, self.workspace = self.workspace, None
            workspace.close()
            self.closed.emit()

    def remove(self) -> None:
        self._waiting = None
        self.project.aboutToBeCleared.disconnect(self.close)
        self.project.readProject.disconnect(self.resume)
        self.close()

    def apply(self, plan: Plan) -> list[Any] | None:
        """Carry a plan out. Returns each edit's feature, or None if it failed and was reported."""
        with self.reporting():
            features = self.workspace.apply(plan)
            # Ctrl+Z acts on the active layer.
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
        with self.reporting():
            self.workspace.save()
            return True
        return False

    def offer(self, plan: Plan) -> PreviewDialog | None:
        """Show old beside new, and apply the plan if the user agrees."""
        if not plan:
            self.say(" ".join(plan.notes) or tr("There is nothing to change."))
            return None
        self.workspace.require_current(plan.revision)
        dialog = PreviewDialog(self, plan)
        dialog.show()
        return dialog

    def run(
        self, title: str, work: Callable[[District, Progress], Any], done: Callable[[Any], Any]
    ) -> Job:
        """Do long work in a task, on a copy of the district."""
        revision = revision_in_use()  # the caller has read nothing of what comes in now
        self.workspace.refresher.catch_up()
        twin, keeper = self.district.copy(), self.workspace.keeper
        saves = keeper.saves

        def finish(result: Any) -> None:
            if keeper.saves == saves:
                keeper.book.adopt(twin.book)
            with self.reporting():
                done(result)

        def fail(error: AddressingError | Cancelled) -> None:
            if isinstance(error, AddressingError):
                self.report(error)

        def work_on_twin(progress: Progress) -> Any:
            try:
                return work(twin, progress)
            finally:
                twin.let_go()

        with working_from(revision):
            job = Job(title, work_on_twin, finish, fail)
        self._jobs = [*(earlier for earlier in self._jobs if earlier.is_wanted), job]
        return job.start()

    @contextmanager
    def reporting(self, retry: Callable[[], Any] | None = None) -> Iterator[None]:
        """Show an AddressingError in the message bar."""
        try:
            yield
        except AddressingError as error:
            self.report(error, retry)

    def report(self, error: AddressingError, retry: Callable[[], Any] | None = None) -> None:
        """Show an error, with a button if one can put it right. `retry` is run after that."""
        if not self.remedies.offer(error, retry):
            self.complain(str(error))

    def say(self, text: str) -> None:
        self._push(text, Qgis.MessageLevel.Info, 5)

    def warn(self, text: str) -> None:
        self._push(text, Qgis.MessageLevel.Warning, 12)

    def complain(self, text: str) -> None:
        self._push(text, Qgis.MessageLevel.Critical, 20)

    def prompt(
        self, text: str, label: str, run: Callable[[], Any], level: Any, seconds: int = 0
    ) -> Any:
        """A message with a button. Unless given `seconds`, it stays until it is withdrawn."""
        bar = self.iface.messageBar()
        item = bar.createMessage(tr("Civic Addressing"), html.escape(text, False))
        item.layout().addWidget(button(label, run))
        bar.pushWidget(item, level, seconds)
        show_whole_message(item)
        return item

    def withdraw(self, item: Any) -> None:
        """A prompt, which may be None or have been dismissed."""
        if item is not None and not sip.isdeleted(item):
            self.iface.messageBar().popWidget(item)

    @property
    def projector(self) -> Projector:
        """Between the map's CRS and the district's plane."""
        crs, plane = self.canvas.mapSettings().destinationCrs(), self.district.plane
        if not crs.isValid():  # QGIS then draws each layer in its own coordinates
            crs = self.workspace.layer(Kind.ROADS).crs()
        known = self._projector
        if known is None or known.crs != crs or known.plane is not plane:
            known = self._projector = Projector(
                crs, self.project.transformContext(), plane, tr("the map")
            )
        return known

    def metres_per_pixel(self) -> float:
        centre, step = self.canvas.center(), self.canvas.mapUnitsPerPixel()
        ends = (centre, QgsPointXY(centre.x(), centre.y() + step))
        return math.dist(*self._on_plane(ends))

    def in_view(self) -> Any:
        """The map's extent, as a polygon on the plane."""
        return shapely.Polygon(self._on_plane(self.canvas.mapSettings().visiblePolygon()))

    def site_at(self, xy: tuple[float, float]) -> Site | None:
        return self._feature_at(Kind.SITES, xy)

    def segment_at(self, xy: tuple[float, float]) -> Segment | None:
        return self._feature_at(Kind.ROADS, xy)

    def zoom_to(self, shape: Any, margin: float = 80.0) -> None:
        """Show a shape on the plane, with `margin` metres around it."""
        box: QgsGeometry = self.projector.geometry(shapely.envelope(shape).buffer(margin, 1))
        self.canvas.setExtent(box.boundingBox())
        self.canvas.refresh()

    def point_out(self, shape: Any) -> None:
        """Flash a shape on the plane, and move the map if it is not in view."""
        if not self.in_view().contains(shape):
            self.zoom_to(shape, 150)
        self.canvas.flashGeometries(self.projector.geometries(shapely.get_parts(shape)[:200]))

    def _on_plane(self, points: Iterable[Any]) -> np.ndarray:
        xy = self.projector.to_plane(np.array([(point.x(), point.y()) for point in points]))
        if np.isnan(xy).any():
            raise self.projector.off_the_map()
        return xy

    def _feature_at(self, kind: Kind, xy: tuple[float, float]) -> Any:
        radius = PICK_PIXELS * self.metres_per_pixel()
        fids = self.district.index(kind).near(shapely.Point(xy), radius)
        return self.district.table(kind)[fids[0]] if fids else None

    def _open(
        self,
        settings: Settings,
        in_background: bool = True,
        records: list[Record] | None = None,
        new_fields: Roles | None = None,
    ) -> None:
        """`records` is None for the project's own settings, and a list for newly chosen ones."""
        old = self.workspace
        if old is not None and old.has_edits:
            old.refresher.catch_up()  # while it is still known which feature each edit is of
        keeper = old.keeper if old and Path(settings.book).exists() else None
        workspace = Workspace(self.project, settings, keeper, is_chosen=records is not None)
        if old is not None and old.has_edits:
            workspace.conflicts.take_over(old.conflicts)
        self.close()
        self.workspace, self._new_fields = workspace, new_fields or {}
        workspace.settings_changed.connect(lambda: write_settings(self.project, workspace.settings))
        workspace.reading.connect(self.reading)
        workspace.loaded.connect(self._on_loaded)
        workspace.changed.connect(self.changed)
        workspace.saved.connect(self.saved)
        workspace.duplicated.connect(self.duplicated)
        workspace.failed.connect(self.report)
        workspace.noticed.connect(self.warn)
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
            with self.reporting():
                self.remedies.add_fields(new_fields)  # which reads the layers again
                return
        self.opened.emit()
        with self.reporting():
            self.workspace.require_fields(dict.fromkeys(Kind, ()))  # those of an older companion
            require_known_statuses(self.district)
        action, self._waiting = self._waiting, None
        if action:
            self.when_ready(action)

    def _on_broken(self, error: AddressingError) -> None:
        self._waiting = None
        self.close()
        self.report(error, self.resume)

    def _look_at_files(self) -> None:
        """Not under a menu or a modal form, which holds a feature by its row number."""
        is_held = QApplication.activeModalWidget() or QApplication.activePopupWidget()
        if self.workspace is not None and not is_held:
            self.workspace.refresher.look()

    def _push(self, text: str, level: Any, seconds: int) -> None:
        bar = self.iface.messageBar()
        bar.pushMessage(tr("Civic Addressing"), html.escape(text, False), level, seconds)
        show_whole_message(bar.currentItem())
