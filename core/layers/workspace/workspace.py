"""A project's layers and its book, with a District that follows their edits."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorDataProvider, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QMetaObject, QObject, QTimer, pyqtBoundSignal, pyqtSignal

from ...district.details import MissingFields, Roles, details_of, with_details
from ...district.details_format_1 import BookOnlyValues
from ...district.district import Change, District
from ...district.number_forms import form_of_street
from ...district.statuses import chosen_meanings
from ...editing.plan import Plan
from ...errors import AddressingError
from ...language import tr
from ...model.features import Feature, Kind
from ...model.revisions import OutOfDate, next_revision
from ...model.table import Table
from ...records.book import Writes
from ...records.book_file import BookFile, MissingBook
from ...review.approval import REVIEWED_KINDS
from ...review.submission import makes_decision, submitted_for_review
from ...review.versions import linked_to_renamed
from ...standards.loader import from_data
from ..field_mapping.roles import FieldMap
from ..postgis.database import Database
from ..project.settings import Settings, layers_of
from ..projection import Projector
from ..reading.filters import filter_notice, filter_of
from ..reading.layer_sources import saved_source, source_of, whole_source
from ..reading.loading import Loaded
from ..reading.reader import Source, name_from_segments, read_table
from ..user import user_name
from ..values import as_text
from ..writing.undo import is_own_edit
from .applying import apply_plan
from .change_recorder import ChangeRecorder
from .column_rules import ColumnRules
from .conflicts import Conflicts
from .file_saver import FileSaver
from .postgis_saver import PostgisSaver
from .qgis_signals import follow_edits, follow_saves
from .record_buffer import RecordBuffer
from .refresher import Refresher
from .saver import Saver
from .shared_settings import SharedSetup
from .tool_edits import ToolEdits


class Workspace(QObject):
    reading = pyqtSignal()  # there is no district until `loaded`
    loaded = pyqtSignal()  # `district` is a new object
    changed = pyqtSignal(list)  # of Change; empty where only the book changed
    about_to_save = pyqtSignal(object)  # a Kind, while its edits are still unsaved
    saved = pyqtSignal(object)  # a Kind
    duplicated = pyqtSignal(list)  # of Duplicate: addresses that a colleague saved first
    settings_changed = pyqtSignal()  # fields have been added, here or by a colleague
    failed = pyqtSignal(object)  # an AddressingError
    noticed = pyqtSignal(str)
    broken = pyqtSignal(object)  # an AddressingError: a layer is gone, and the workspace has closed

    def __init__(
        self,
        project: QgsProject,
        settings: Settings,
        earlier: RecordBuffer | None = None,
        is_trial: bool = False,
        is_chosen: bool = False,
    ) -> None:
        """`earlier` is the last workspace's buffer, which is kept if the book is the same.

        A trial only reads, and leaves the saving to the workspace that is in use.
        `is_chosen` says that the user has just chosen the fields, so the book's do not count.
        """
        super().__init__()
        self.project, self.settings = project, settings
        self.standard = from_data(settings.standard)
        self.layers = layers_of(project, settings)
        store = Database.holding(self.layers) or (
            BookFile(settings.book) if settings.book else None
        )
        self.record_buffer = earlier if earlier and earlier.is_for(store) else RecordBuffer(store)
        store = self.record_buffer.store
        self.database = store if isinstance(store, Database) else None
        self.book_file = store if isinstance(store, BookFile) else None
        self.setup = SharedSetup(self, is_chosen or is_trial)
        self._unmoved: dict[Kind, BookOnlyValues] = {}
        self._district: District | None = None
        self._projectors: dict[Kind, Projector] = {}
        self._dirty: dict[Kind, set[int]] = defaultdict(set)
        self.last_edited: dict[Kind, set[int]] = {}  # as of `changed`, in any field
        self._book_changed = False
        self._was_reloaded = False
        self._connections: list[tuple[pyqtBoundSignal, QMetaObject.Connection]] = []
        self._timer = QTimer(self, singleShot=True, interval=0, timeout=self.sync)
        self.recorder = ChangeRecorder(self)
        self.conflicts = Conflicts(self)
        self.column_rules = ColumnRules(self)
        self.refresher = Refresher(self, is_trial)
        self.saver: Saver = PostgisSaver(self) if self.database else FileSaver(self)
        self.tool_edits = ToolEdits(self)
        follow_edits(self, is_trial)
        if not is_trial:
            follow_saves(self)
            self.tool_edits.start()

    @property
    def is_ready(self) -> bool:
        return self._district is not None

    @property
    def is_shared(self) -> bool:
        """Whether the address book is in PostGIS."""
        return self.database is not None

    @property
    def who(self) -> str:
        """The user, as the history names them."""
        return self.database.login if self.database else user_name()

    @property
    def photo_base_file(self) -> str:
        """The file beside which photographs are kept: the book or, with a database, the project."""
        book = self.settings.book
        anchor = book if book.lower().endswith(".gpkg") else self.project.absoluteFilePath()
        if not anchor:
            raise AddressingError(tr("Save the project first. Photographs are kept beside it."))
        return anchor

    @property
    def may_approve(self) -> bool:
        return self.database is None or self.database.may_approve

    def require_approver(self) -> None:
        if not self.may_approve:
            raise AddressingError(
                tr("Your database role may propose changes, but may not approve or retire.")
            )

    @property
    def reviews(self) -> bool:
        """Whether this user's new and changed addresses and road names wait for approval."""
        return self.setup.is_review_on(self.record_buffer.book) or not self.may_approve

    @property
    def has_unsaved(self) -> bool:
        return any(layer.isModified() for layer in self.layers.values())

    @property
    def has_edits(self) -> bool:
        """Whether there are unsaved edits, or undone ones that can be redone."""
        return self.has_unsaved or any(x.undoStack().count() for x in self.layers.values())

    @property
    def district(self) -> District:
        """The layers with their unsaved edits, as of the last `sync`.

        Applying a plan and `catch_up` end with one. After an edit or an undo by QGIS's own tools,
        one follows as soon as control returns to the event loop.
        """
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

    def respects_filter(self, kind: Kind) -> bool:
        return bool(filter_of(self.layers[kind])) and not self.reads_past_filter(kind)

    def source(self, kind: Kind) -> Source:
        """Returns a layer as it is now, unsaved edits included, for a task to read."""
        return whole_source(self._source(kind), self.layers[kind], self.reads_past_filter(kind))

    def saved_source(self, kind: Kind, with_hidden: bool = False) -> Source:
        """Returns a layer without its unsaved edits, for a task. `with_hidden` ignores filters."""
        is_past_filter = with_hidden or self.reads_past_filter(kind)
        return saved_source(self._source(kind), self.layers[kind], is_past_filter)

    def unmoved(self, kind: Kind) -> BookOnlyValues:
        """Returns what a companion file of format 1 still holds in place of a layer's fields."""
        return self._unmoved.get(kind, BookOnlyValues())

    def require_fields(self, roles: Roles) -> None:
        """Raises MissingFields unless the layers have fields for these roles."""
        missing = {
            kind: {*roles[kind]} - self.roles(kind).keys() | self.unmoved(kind).roles
            for kind in roles.keys() & self.layers.keys()
        }
        if any(missing.values()):
            raise MissingFields({kind: absent for kind, absent in missing.items() if absent})

    def require_decisions(self, *kinds: Kind) -> None:
        """Raises unless this user may approve and retire, and these layers can record that."""
        self.require_approver()
        self.require_fields(dict.fromkeys(kinds, ("uid", "status")))

    def require_fields_for(self, edited: Iterable[Kind]) -> None:
        """Raises MissingFields unless these layers have the fields that any edit needs."""
        needed = ("uid", "status") if self.reviews else ()
        self.require_fields({kind: needed if kind in REVIEWED_KINDS else () for kind in edited})

    def editable_layers(self) -> list[QgsVectorLayer]:
        """Returns the address layer and then the road layer, each only if it can be edited."""
        layers = (self.layers.get(kind) for kind in (Kind.SITES, Kind.ROADS))
        return [layer for layer in layers if layer is not None and layer.supportsEditing()]

    def load(self, in_background: bool = True) -> None:
        """Read every layer afresh."""
        if self.has_edits:
            self.refresher.catch_up()  # while it is still known which feature each edit is of
        self._district = None
        self._dirty.clear()
        self.refresher.read(in_background)
        if in_background:
            self.reading.emit()

    def catch_up(self, is_thorough: bool = False) -> None:
        """Take in what others have saved to the files. Raises if nothing may be edited yet."""
        self.saver.conclude()
        self.refresher.catch_up(is_thorough or self.refresher.obstacle is not None)
        if self.refresher.obstacle:
            raise self.refresher.obstacle

    def require_current(self, revision: int) -> None:
        """Raises OutOfDate if the layers have changed since a plan, or what it rests on, was made."""
        self.catch_up()
        if self.district.revision > revision:
            raise OutOfDate

    def apply(self, plan: Plan) -> list[Feature | None]:
        """Apply it as one unsaved undo step. Returns each edit's feature as it now is, or None."""
        self.require_current(plan.revision)
        if not self.may_approve and makes_decision(self.district, plan):
            self.require_approver()
        self.require_fields_for({edit.kind for edit in plan.edits})
        return apply_plan(self, submitted_for_review(self.district, plan, self.reviews))

    def save(self) -> None:
        """Save every layer's edits, and with them the book's. Editing stays on."""
        self.saver.save_all()

    def take_saved(self, fids: dict[Kind, set[int]], has_new_fids: bool = False) -> None:
        """Read again what a save has changed, whether this user's or a colleague's."""
        if has_new_fids:
            self.refresher.read_again()
            return
        for kind, saved in fids.items():
            self._dirty[kind].update(saved)
        self._book_changed = True
        self.sync(is_saved=True)
        if self._district is not None:
            self.recorder.start(self._district)

    def listen(self, signal: pyqtBoundSignal, slot: Callable[..., object]) -> None:
        """Connect a signal to a slot until the workspace closes."""
        self._connections.append((signal, signal.connect(slot)))

    def close(self) -> None:
        self.refresher.stop()
        self._timer.stop()
        self.saver.stop()
        self.tool_edits.stop()
        for signal, connection in self._connections:
            with suppress(TypeError, RuntimeError):
                signal.disconnect(connection)
        self._connections, self._district = [], None

    def sync(self, is_saved: bool = False) -> None:
        """Take in the edits made since the last call, which may be those of a save."""
        if self.refresher.is_busy:
            return
        if self._was_reloaded and not (self.saver.is_saving or is_own_edit()):
            self._was_reloaded = False
            self.refresher.note_reload()
        district = self._district
        if district is None or self.saver.is_saving or not (self._dirty or self._book_changed):
            return
        dirty, self._dirty, self._book_changed = self._dirty, defaultdict(set), False
        if Kind.ROADS in dirty and not len(district.segments):
            self.load(in_background=False)  # the plane is not yet centred on any road
            return
        district.book_changed()
        changes, self.last_edited = self._reread(district, dirty), dirty
        if not is_saved:
            self.recorder.note(district, changes)
            for kind in dirty.keys() & self.layers.keys():
                self.recorder.note_other_fields(kind)
        self.changed.emit(changes)

    def read(
        self,
        district: District,
        kind: Kind,
        fids: set[int],
        provider: QgsVectorDataProvider | None = None,
    ) -> Table[Any]:
        """Returns these features, from the layer or its `provider`, without the book's details."""
        reading = self._source(kind)
        if provider is not None:
            fields = provider.fields()
            roles = {role: name for role, name in reading.roles.items() if name in fields.names()}
            reading = replace(reading, features=provider, fields=fields, roles=roles)
        edits = self.layers[kind].editBuffer()
        # A new feature's fid means nothing once it is saved or undone.
        wanted = [f for f in fids if f >= 0 or (edits is not None and edits.isFeatureAdded(f))]
        read = partial(read_table, fids=sorted(wanted), form_of=partial(form_of_street, district))
        table = read(reading, self._projectors[kind])
        if provider is None and len(table) < len(wanted) and self.reads_past_filter(kind):
            table = read(self.source(kind), self._projectors[kind])
        if kind is Kind.SITES:
            name_from_segments(table, district.segments)
        return table

    def touch(self, kind: Kind, fid: int) -> None:
        """Mark a feature to be read again."""
        if not (self._dirty[kind] or is_own_edit() or self.saver.is_saving):
            self.conflicts.note_edit(kind)
        self._dirty[kind].add(fid)
        self.sync_soon()

    def note_reload(self) -> None:
        if not (self.refresher.is_busy or self.saver.is_saving):
            self._was_reloaded = True
            self.sync_soon()

    def use_settings(self, settings: Settings) -> None:
        self.settings = settings
        self.settings_changed.emit()

    def set_records(
        self,
        records: Writes,
        layers: list[QgsVectorLayer],
        turn: int | None = None,
        done: bool = True,
    ) -> None:
        """Change the book. It is saved with these layers or, if there are none, at once.

        An action gives its `turn`, and whether it is being done or undone.
        """
        if done or turn is None:
            self.record_buffer.set(records, [x.id() for x in layers if not sip.isdeleted(x)], turn)
        else:
            self.record_buffer.undo_action(records, turn)
        self._book_changed = True
        self.sync_soon()
        if not layers:
            self.saver.store([])
            self.sync()

    def sync_soon(self) -> None:
        """Have the edits taken in soon."""
        if self._connections and not sip.isdeleted(self._timer):
            self._timer.start()

    def fail(self, error: AddressingError) -> None:
        self.close()
        self.broken.emit(error)

    def take_district(self, loaded: Loaded, district: District, is_first: bool) -> None:
        """Use a district of the saved layers, with the unsaved edits laid over it."""
        self._district, self._unmoved = district, loaded.unmoved
        district.new_uid = self._past_unsaved(district.new_uid)
        district.use_book(self.record_buffer.book)
        district.book_changed()
        context = self.project.transformContext()
        for kind, layer in self.layers.items():
            self._projectors[kind] = Projector(layer.crs(), context, district.plane, layer.name())
            self.recorder.forget(kind)
        edited = {kind: self.recorder.edited_fids(district, kind) for kind in self.layers}
        self._dirty.clear()
        self._reread(district, defaultdict(set, edited))
        district.revision = next_revision()
        self.saver.start()
        self.recorder.start(district)
        for kind, layer in self.layers.items() if is_first else ():
            if filter_of(layer):
                self.noticed.emit(filter_notice(layer, self.reads_past_filter(kind)))
        for notice in loaded.notices if is_first else ():
            self.noticed.emit(notice)
        self.loaded.emit()

    def take_changes(self, loaded: Loaded, saved: District, fids: dict[Kind, set[int]]) -> None:
        """Update the district in use from a later reading, in which these features differ."""
        district, self._unmoved = self.district, loaded.unmoved
        district.new_uid = self._past_unsaved(saved.new_uid)
        for kind in self.layers:
            district.table(kind).status_words = saved.table(kind).status_words
        self.take_saved(fids)
        self.saver.start()
        for kind in [kind for kind in fids if fids[kind]] or [Kind.SITES]:
            self.saved.emit(kind)

    def _past_unsaved(self, new_uid: Callable[[Kind], str]) -> Callable[[Kind], str]:
        """Returns a maker of IDs that skips those of unsaved rows, which a reading does not see."""
        taken: dict[Kind, set[str]] = {}
        for kind, layer in self.layers.items():
            index = layer.fields().indexOf(self.roles(kind).get("uid", ""))
            if index >= 0 and (edits := layer.editBuffer()) is not None:
                taken[kind] = {as_text(f.attribute(index)) for f in edits.addedFeatures().values()}

        def make(kind: Kind) -> str:
            while (uid := new_uid(kind)) in taken.get(kind, ()):
                pass
            return uid

        return make

    def _source(self, kind: Kind) -> Source:
        source = source_of(kind, self.layers[kind], self.roles(kind))
        return replace(source, statuses=chosen_meanings(self.record_buffer.book, kind))

    def _reread(self, district: District, dirty: dict[Kind, set[int]]) -> list[Change]:
        changes: list[Change] = []
        for kind in Kind:
            if fids := dirty[kind]:
                table = self.read(district, kind, fids)
                features = [with_details(f, details_of(district.book, kind, f.uid)) for f in table]
                changes += district.update(kind, features, [f for f in fids if f not in table])
            if kind is Kind.ROADS and Kind.SITES in self.layers:
                dirty[Kind.SITES].update(linked_to_renamed(district, changes))
        return changes


def require_book(project: QgsProject, settings: Settings) -> None:
    """For settings that a project has stored: the book that they name was made at set-up."""
    is_missing = settings.book and not Path(settings.book).exists()
    if is_missing and not Database.holding(layers_of(project, settings)):
        raise MissingBook(settings.book)
