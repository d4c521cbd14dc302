"""Finds the address book that an algorithm's layers belong to, so that a run sees what a click does."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from qgis.core import QgsProject, QgsVectorLayer

from ...core.errors import AddressingError
from ...core.language import tr
from ...core.layers.field_mapping.roles import FieldMap
from ...core.layers.postgis.database import Database
from ...core.layers.project.data_sources import (
    companion_of,
    file_of,
    is_another_tables,
    source_name,
    stored_fields,
)
from ...core.layers.project.settings import Settings, read_settings
from ...core.layers.storage.journal import Journal
from ...core.layers.storage.new_book import book_fields
from ...core.layers.workspace.workspace import require_book
from ...core.model.features import Kind
from ...core.records.book import Book
from ...core.records.book_file import BookFile, is_book
from ...core.tracking.layer_setup import fields_in_book, fields_with_books

Store = BookFile | Database


def store_of(
    layers: Mapping[Kind, QgsVectorLayer], named: str, project: QgsProject | None
) -> Store | None:
    """`named` is BOOK. It gives way to PostGIS, as the file that was moved there is out of date."""
    if database := Database.holding_any(layers):
        return database
    if named:
        return BookFile(named)
    for kind, layer in layers.items():
        if (settings := _set_up_with(kind, layer, project)) and settings.book:
            require_book(project, settings)
            return BookFile(settings.book)
    files = {kind: Path(file) for kind, layer in layers.items() if (file := file_of(layer))}
    companions = [companion_of(kind, layers[kind]) for kind in files]
    if Kind.SITES in files:  # the roads' book may be that of another town in the same file
        companions = [
            c for c in companions if not is_another_tables(c, Kind.SITES, layers[Kind.SITES])
        ]
    return next((BookFile(path) for path in [*files.values(), *companions] if is_book(path)), None)


def require_no_unfinished_save(store: Store | None) -> None:
    if isinstance(store, BookFile) and Journal(store.path).exists():
        text = tr(
            "A save to {path} is under way or was cut short, so the layers may be half written. "
            "Open the project in QGIS, which finishes it, and run this again."
        )
        raise AddressingError(text.format(path=store.path))


def name_of(store: Store) -> str:
    """Unlike a database's location, it holds no password."""
    return store.schema if isinstance(store, Database) else store.location


def photo_anchor(store: Store | None, named: str, project: QgsProject | None) -> str:
    """The file beside which the photographs are. A database holds none."""
    if not isinstance(store, Database):
        return store.location if store else ""
    if named or project is None:
        return named
    return (read_settings(project) or Settings()).book or project.absoluteFilePath()


def settled_fields(
    kind: Kind,
    layer: QgsVectorLayer | None,
    names: list[str],
    project: QgsProject | None,
    book: Book,
) -> FieldMap:
    """Those that need no guess: the ones that were chosen at set-up, or an address book's."""
    if layer is not None and (settings := _set_up_with(kind, layer, project)):
        own = settings.fields.get(kind.value, {})
        return fields_with_books(book, kind, source_name(layer), own, stored_fields(layer))
    chosen = {} if layer is None else fields_in_book(book, kind, source_name(layer), names)
    own = book_fields(kind)
    return chosen or (own if set(own.values()) <= set(names) else {})


def heeded_filter(layer: QgsVectorLayer | None, project: QgsProject | None) -> str:
    """The filter that the project's settings take to say which of a layer's features are real."""
    for kind in Kind if layer is not None else ():
        if settings := _set_up_with(kind, layer, project):
            return settings.filters.get(kind.value, "")
    return ""


def _set_up_with(kind: Kind, layer: QgsVectorLayer, project: QgsProject | None) -> Settings | None:
    settings = read_settings(project) if project else None
    return settings if settings and settings.layers.get(kind.value) == layer.id() else None
