"""Finds the address book of an algorithm's layers, so that a run sees what the window would."""

from __future__ import annotations

from functools import cached_property
from pathlib import Path

from qgis.core import QgsVectorLayer

from ...core.district.district import District
from ...core.district.statuses import meanings_from_text, status_word
from ...core.errors import AddressingError, not_none
from ...core.language import labelled, tr
from ...core.layers.main_thread import tidy_on_main_thread
from ...core.layers.postgis.database import Database
from ...core.layers.project.data_sources import (
    belongs_to_another_table,
    companion_of,
    file_of,
    origin_of,
)
from ...core.layers.project.settings import Settings
from ...core.layers.reading.loading import (
    differences_from_book,
    outside_notice,
    require_same_layer,
    with_hidden,
)
from ...core.layers.reading.reader import Source
from ...core.layers.storage.journal import Journal
from ...core.layers.storage.locks import Locks
from ...core.layers.workspace.record_buffer import Store
from ...core.layers.workspace.workspace import require_book
from ...core.model.features import Kind
from ...core.records.book import Book, Record, Writes, writes_of
from ...core.records.book_file import BookFile, is_book
from ...core.review.approval import REVIEWED_KINDS
from ...core.tracking.layer_setup import is_reviewed
from ...core.tracking.outside_edits import Recording, record_outside_edits
from ...core.tracking.snapshots import has_snapshot
from .arguments import Arguments
from .inputs import unsaved_edits
from .output import Output

_INPUTS = {Kind.SITES: "ADDRESSES", Kind.ROADS: "ROADS"}  # these tell which book is meant


class AddressBook:
    def __init__(self, arguments: Arguments, output: Output) -> None:
        self._arguments, self._output = arguments, output
        self._outside_writes: Writes = {}

    @cached_property
    def store(self) -> Store | None:
        """Where the book is kept. PostGIS wins over BOOK, which is out of date after a move."""
        named, feedback = self._arguments.existing_file("BOOK"), self._arguments.feedback
        if (store := Database.holding_any(self._layers) or self._find_file(named)) is None:
            return None
        feedback.pushInfo(labelled("BOOK", name_of(store)))
        if isinstance(store, BookFile):
            self._output.protect(store.location)
        elif named:
            text = tr("The layers' own address book in PostGIS is used in place of {file}.")
            feedback.pushWarning(text.format(file=named))
        return store

    @cached_property
    def records(self) -> Book:
        """The book's records, with the meanings that STATUSES gives for this run."""
        if isinstance(self.store, BookFile) and Journal(self.store.path).exists():
            text = tr(
                "A save to {path} is under way or was cut short, so the layers may be half written. "
                "Open the project in QGIS, which finishes it, and run this again."
            )
            raise AddressingError(text.format(path=self.store.path))
        book = self.store.open() if self.store else Book()
        for word, meaning in meanings_from_text(self._arguments.text("STATUSES")).items():
            for kind in REVIEWED_KINDS:
                book.put(status_word(kind, word, meaning))
        return book

    @property
    def photo_base_file(self) -> str:
        """The file that the photographs are beside, or "". A database holds none."""
        if not isinstance(self.store, Database):
            return self.store.location if self.store else ""
        named, project = self._arguments.file("BOOK"), self._arguments.context.project()
        if named or project is None:
            return named
        return (self._arguments.settings or Settings()).book or project.absoluteFilePath()

    def write(self, store: Store, record: Record) -> None:
        """Writes a record to the store, and to an open window's copy of the book."""
        writes = writes_of([record])
        with Locks().holding([store.path] if isinstance(store, BookFile) else []):
            store.write({**self._outside_writes, **writes})

        def tell_window() -> None:
            window = self._arguments.window
            if window and window.has_workspace and window.workspace.record_buffer.is_for(store):
                window.workspace.record_buffer.take_in(writes)

        tidy_on_main_thread(tell_window)

    def require_saved_layers(self) -> None:
        """Raises for unsaved edits, whose approval, history and ids are not yet in the book."""
        if not self.store:
            return
        layers, settings = list(self._layers.values()), self._arguments.settings
        if (project := self._arguments.context.project()) is not None:
            location = self.store.location
            ids = settings.layers.values() if settings and settings.book == location else ()
            layers += [
                layer
                for layer in project.mapLayers().values()
                if isinstance(layer, QgsVectorLayer)
                if layer.id() in ids or file_of(layer) == location
            ]
        for layer in layers:
            if layer.isModified():
                raise unsaved_edits(layer)

    def with_outside_edits(self, district: District, sources: dict[Kind, Source]) -> District:
        """Returns the district as the window would have it, once it had recorded outside edits."""
        if not isinstance(self.store, BookFile):
            return district
        will_store = self._arguments.flag("RECORD")
        recording = self._outside_edits(district, sources, will_store)
        # Unless they are stored, the window finds them later and the next report repeats them.
        self._outside_writes = recording.writes if will_store and not recording.edits else {}
        if recording.changes:
            self._arguments.feedback.pushWarning(outside_notice(recording))
        return recording.district

    def _outside_edits(
        self, district: District, sources: dict[Kind, Source], will_store: bool
    ) -> Recording:
        """Returns the edits without storing them. With `will_store`, it has all the book needs."""
        origins, unfiltered = {}, {}
        for kind, layer in self._layers.items():
            given = self._arguments.required_input(_INPUTS[kind])
            origin = origin_of(kind, layer, sources[kind].roles, given.respects_filter)
            if has_snapshot(district.book, kind, origin):
                origins[kind] = origin
                if given.respects_filter and not origin.filter:
                    unfiltered[kind] = given.past_filter(sources[kind])
        whole = with_hidden(district, unfiltered, self._arguments.context.transformContext())
        compared = differences_from_book(whole, origins, keeps_rows=will_store)
        differences = {kind: result for kind, result in compared.items() if result.pairs}
        for kind, difference in differences.items():
            require_same_layer(sources[kind].name, difference)
        review = is_reviewed(district.book, {kind: origin.name for kind, origin in origins.items()})
        reviewed = origins if review else ()
        recording = record_outside_edits(whole, differences, origins, reviewed, review)
        return recording.shown_as(district) if unfiltered else recording

    @cached_property
    def _layers(self) -> dict[Kind, QgsVectorLayer]:
        layers = {kind: self._arguments.layer(name) for kind, name in _INPUTS.items()}
        return {kind: layer for kind, layer in layers.items() if layer is not None}

    def _find_file(self, named: str) -> BookFile | None:
        """Returns the named book, the project's, the layers' own file or their companion file."""
        if named:
            return BookFile(named)
        layers = self._layers
        for kind, layer in layers.items():
            if (settings := self._arguments.settings_for(kind, layer)) and settings.book:
                require_book(not_none(self._arguments.context.project()), settings)
                return BookFile(settings.book)
        files = {kind: Path(file) for kind, layer in layers.items() if (file := file_of(layer))}
        companions = [companion_of(kind, layers[kind]) for kind in files]
        if Kind.SITES in files:  # the roads' book may be that of another town in the same file
            sites = layers[Kind.SITES]
            companions = [
                c for c in companions if not belongs_to_another_table(c, Kind.SITES, sites)
            ]
        return next(map(BookFile, filter(is_book, [*files.values(), *companions])), None)


def name_of(store: Store) -> str:
    """Returns a name to show. A database's location would include its password."""
    return store.schema if isinstance(store, Database) else store.location
