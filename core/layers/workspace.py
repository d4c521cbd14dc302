"""A project's layers and its book, with a District that follows their edits."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ..details import Details, Sidecar
from ..district import Change, District
from ..editing.plan import Plan
from ..errors import AddressingError, Cancelled
from ..language import tr
from ..model import Kind
from ..numbering.conventions import convention
from ..progress import Progress, portion, unwatched
from ..records import TABLE_NAMES
from ..review.gate import decides, gated
from ..review.history import Entry
from ..review.versions import linked_to_renamed
from ..standards.loader import from_data
from ..table import Table
from .applying import apply_plan
from .book_file import BookFile, Writes
from .complete_reads import LayerFeatures
from .fields import FieldMap
from .file_saver import FileSaver
from .filters import filter_notice, filter_of, past_filter
from .keeper import Keeper
from .loading import Loaded, load
from .postgis.columns import plain_table
from .postgis.database import Database
from .postgis.shared_saver import SharedSaver
from .projection import Projector
from .reading import Source, name_from_segments, read_table
from .recorder import Recorder
from .saver import Saver
from .settings import Settings, layers_of
from .streams import plain_file
from .tasks import Job
from .user import user_name
from .watching import follow_edits, follow_saves

_QUICK_TO_READ = 20_000  # features


class Workspace(QObject):
    reading = pyqtSignal()  # there is no district until `loaded`
    loaded = pyqtSignal()  # `district` is a new object
    changed = pyqtSignal(list)  # of Change; empty where only the book changed
    about_to_save = pyqtSignal(object)  # a Kind, while its edits are still unsaved
    saved = pyqtSignal(object)  # a Kind
    duplicated = pyqtSignal(list)  # of Duplicate: addresses that a colleague saved first
    failed = pyqtSignal(str)
    noticed = pyqtSignal(str)
    broken = pyqtSignal(str)  # a layer is gone, and the workspace has closed

    def __init__(
        self,
        project: QgsProject,
        settings: Settings,
        keeper: Keeper | None = None,
        is_trial: bool = False,
    ) -> None:
        """`keeper` is an earlier workspace's. If its book is the same, its unsaved records stay.

        A trial only reads, and leaves the saving to the workspace that is in use.
        """
        super().__init__()
        self.project, self.settings = project, settings
        self.standard = from_data(settings.standard)
        self.layers = layers_of(project, settings)
        database = Database.holding(self.layers)
        store = database or (BookFile(settings.book) if settings.book else None)
        self.keeper = keeper if keeper and keeper.is_for(store) else Keeper(store)
        self.sidecars: dict[Kind, Sidecar] = {}
        self._district: District | None = None
        self._projectors: dict[Kind, Projector] = {}
        self._dirty: dict[Kind, set[int]] = defaultdict(set)
        self._book_moved = False
        self._saves = 0  # the keeper's, when the layers began to be read
        self._job: Job | None = None
        self._connections: list[tuple[Any, Any]] = []
        self._timer = QTimer(self, singleShot=True, interval=0, timeout=self.sync)
        self.recorder = Recorder(self)
        self.saver: Saver = SharedSaver(self) if database else FileSaver(self)
        follow_edits(self)
        if not is_trial:
            follow_saves(self)

    @property
    def is_ready(self) -> bool:
        return self._district is not None

    @property
    def is_open(self) -> bool:
        return bool(self._connections)

    @property
    def is_shared(self) -> bool:
        """Whether the address book is in PostGIS."""
        return isinstance(self.keeper.store, Database)

    @property
    def who(self) -> str:
        """The user, as the history names them."""
        if isinstance(self.keeper.store, Database):
            return self.keeper.store.login
        return user_name()

    @property
    def photo_anchor(self) -> str:
        """The file beside which photographs are kept: the book or, with a database, the project."""
        book = self.settings.book
        anchor = book if book.lower().endswith(".gpkg") else self.project.absoluteFilePath()
        if not anchor:
            raise AddressingError(tr("Save the project first. Photographs are kept beside it."))
        return anchor

    @property
    def may_approve(self) -> bool:
        return not isinstance(self.keeper.store, Database) or self.keeper.store.may_approve

    def require_approver(self) -> None:
        if not self.may_approve:
            raise AddressingError(
                tr("Your database role may propose changes, but may not approve or retire.")
            )

    @property
    def reviews(self) -> bool:
        """Whether this user's new and changed addresses and road names wait for approval."""
        return self.settings.review or not self.may_approve

    @property
    def has_unsaved(self) -> bool:
        return any(layer.isModified() for layer in self.layers.values())

    @property
    def district(self) -> District:
        """Current with every edit, saved or not."""
        self.sync()
        if self._district is None:
            raise AddressingError(tr("The layers are still being read."))
        return self._district

    def layer(self, kind: Kind) -> QgsVectorLayer:
        if kind not in self.layers:
            raise AddressingError(
                tr("This needs a layer that is not set up. Choose it in the settings.")
            )
        return self.layers[kind]

    def roles(self, kind: Kind) -> FieldMap:
        return self.settings.fields.get(kind.value, {})

    def projector(self, kind: Kind) -> Projector:
        return self._projectors[kind]

    def reads_past_filter(self, kind: Kind) -> bool:
        return filter_of(self.layers[kind]) not in ("", self.settings.filters.get(kind.value))

    def source(self, kind: Kind) -> Source:
        """A layer as it is now, unsaved edits included, for a task to read."""
        layer = self.layers[kind]
        source = self._source(kind, LayerFeatures(layer))
        if self.reads_past_filter(kind):
            return past_filter(source, layer)
        count = layer.featureCount()
        return replace(source, count=count, file=plain_file(layer), table=plain_table(layer))

    def editable_layers(self) -> list[QgsVectorLayer]:
        """The address layer first."""
        layers = (self.layers.get(kind) for kind in (Kind.SITES, Kind.ROADS))
        return [layer for layer in layers if layer is not None and layer.supportsEditing()]

    def load(self, in_background: bool = True) -> None:
        """Read every layer afresh."""
        if self._job:
            self._job.abandon()
        self._district = None
        self._dirty.clear()
        self._saves = self.keeper.saves
        sources = {kind: self.source(kind) for kind in self.layers}
        context, standard, book = (
            self.project.transformContext(),
            self.standard,
            self.keeper.book.copy(),
        )

        def work(progress: Progress) -> Loaded:
            loaded = load(sources, standard, book, context, portion(progress, 0, 0.8))
            loaded.district.warm_up()
            if standard.numbering.learn:
                convention(loaded.district)
            for record_type in TABLE_NAMES.keys() - {Entry}:
                book.all(record_type)
            return loaded

        if in_background:
            self._job = Job(tr("Reading roads and addresses"), work, self._take, self.fail).start()
            self.reading.emit()
        else:
            self._take(work(unwatched))

    def apply(self, plan: Plan) -> list[Any]:
        """As one unsaved undo step. Returns each edit's feature as it now is, or None."""
        self.saver.conclude()
        if not self.may_approve and decides(self.district, plan):
            self.require_approver()
        return apply_plan(self, gated(self.district, plan, self.reviews))

    def save(self) -> None:
        """Save every layer's edits, and with them the book's. Editing stays on."""
        self.saver.save_all()

    def take_saved(self, fids: dict[Kind, set[int]], has_new_fids: bool = False) -> None:
        """Read again what a save has changed, whether this user's or a colleague's."""
        if has_new_fids:
            self._read_again()
            return
        for kind, saved in fids.items():
            self._dirty[kind].update(saved)
        self._book_moved = True
        self.sync(is_saved=True)
        if self._district is not None:
            self.recorder.start(self._district)

    def listen(self, signal: Any, slot: Callable[..., Any]) -> None:
        """Connect them until the workspace closes."""
        self._connections.append((signal, signal.connect(slot)))

    def close(self) -> None:
        if self._job:
            self._job.abandon()
        self._timer.stop()
        self.saver.stop()
        for signal, connection in self._connections:
            with suppress(TypeError, RuntimeError):
                signal.disconnect(connection)
        self._connections, self._district = [], None

    def sync(self, is_saved: bool = False) -> None:
        """Take in the edits made since the last call, which may be those of a save."""
        if self.is_ready and not self.saver.is_saving and self.saver.has_repacked():
            self._read_again()
        district = self._district
        if district is None or self.saver.is_saving or not (self._dirty or self._book_moved):
            return
        dirty, self._dirty, self._book_moved = self._dirty, defaultdict(set), False
        if Kind.ROADS in dirty and not len(district.segments):
            self.load(in_background=False)  # the plane is not yet centred on any road
            return
        district.book_changed()
        changes: list[Change] = []
        for kind in Kind:
            if dirty[kind]:
                changes += self._reread(district, kind, dirty[kind])
            if kind is Kind.ROADS and Kind.SITES in self.layers:
                dirty[Kind.SITES].update(linked_to_renamed(district, changes))
        if not is_saved:
            self.recorder.note(district, changes)
        self.changed.emit(changes)

    def read(
        self, district: District, kind: Kind, fids: set[int], source: Any = None
    ) -> Table[Any]:
        """These features, from the layer or from its provider, without the book's details."""
        reading = self._source(kind, self.layers[kind])
        if source is not None:
            fields = source.fields()
            roles = {role: name for role, name in reading.roles.items() if name in fields.names()}
            reading = replace(reading, features=source, fields=fields, roles=roles)
        edits = self.layers[kind].editBuffer()
        # A new feature's fid means nothing once it is saved or undone.
        wanted = [f for f in fids if f >= 0 or (edits is not None and edits.isFeatureAdded(f))]
        table = read_table(reading, self._projectors[kind], sorted(wanted))
        if source is None and len(table) < len(wanted) and self.reads_past_filter(kind):
            table = read_table(self.source(kind), self._projectors[kind], sorted(wanted))
        if kind is Kind.SITES:
            name_from_segments(table, district.segments)
        return table

    def touch(self, kind: Kind, fid: int, uid: str = "") -> None:
        """Mark a feature to be read again. `uid` is its identity, where only the book has that."""
        if uid and kind in self.sidecars:
            self.sidecars[kind].uids[fid] = uid
        self._dirty[kind].add(fid)
        self.wake()

    def set_records(
        self, records: Writes, layers: list[Any], turn: int | None = None, done: bool = True
    ) -> None:
        """Change the book. It is saved with these layers or, if there are none, at once.

        An action gives its `turn`, and whether it is being done or undone.
        """
        if done or turn is None:
            self.keeper.set(records, [x.id() for x in layers if not sip.isdeleted(x)], turn)
        else:
            self.keeper.take_back(records, turn)
        self._book_moved = True
        self.wake()
        if not layers:
            self.saver.store([])

    def wake(self) -> None:
        """Have the edits taken in soon."""
        if self._connections and not sip.isdeleted(self._timer):
            self._timer.start()

    def fail(self, error: AddressingError | Cancelled) -> None:
        self.close()
        self.broken.emit(str(error) or tr("Reading the layers was cancelled."))

    def _read_again(self) -> None:
        counts = [layer.featureCount() for layer in self.layers.values()]  # -1 where not known
        self.load(in_background=min(counts) < 0 or sum(counts) > _QUICK_TO_READ)

    def _source(self, kind: Kind, features: Any) -> Source:
        layer = self.layers[kind]
        return Source(kind, layer.name(), features, layer.fields(), layer.crs(), self.roles(kind))

    def _take(self, loaded: Loaded) -> None:
        self._district, self.sidecars = loaded.district, loaded.sidecars
        if self._saves == self.keeper.saves:
            self.keeper.book.adopt(loaded.district.book)
        loaded.district.use_book(self.keeper.book)
        for sidecar in self.sidecars.values():
            sidecar.book = self.keeper.book
        context = self.project.transformContext()
        for kind, layer in self.layers.items():
            self._projectors[kind] = Projector(
                layer.crs(), context, loaded.district.plane, layer.name()
            )
            if filter_of(layer):
                self.noticed.emit(filter_notice(layer, self.reads_past_filter(kind)))
        self.saver.start(loaded.district)
        self.recorder.start(loaded.district)
        for notice in loaded.notices:
            self.noticed.emit(notice)
        self.loaded.emit()

    def _reread(self, district: District, kind: Kind, fids: set[int]) -> list[Change]:
        table = self.read(district, kind, fids)
        features, gone = list(table), [fid for fid in fids if fid not in table]
        if sidecar := self.sidecars.get(kind):
            features = sidecar.overlay(features, gone)
            moved: Writes = {(Details, details.key): details for details in sidecar.moved(features)}
            self.keeper.set(moved, [self.layers[kind].id()])
        return district.update(kind, features, gone)
