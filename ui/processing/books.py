"""Finds the address book that an algorithm's layers belong to, so that a run sees what a click does."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from qgis.core import QgsProject, QgsVectorLayer

from ...core.layers.address_book import book_fields
from ...core.layers.book_file import BookFile, is_book
from ...core.layers.fields import FieldMap
from ...core.layers.originals import file_of
from ...core.layers.postgis.database import Database
from ...core.layers.settings import Settings, read_settings
from ...core.model import Kind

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
            return BookFile(settings.book)
    files = [Path(file) for file in map(file_of, layers.values()) if file]
    companions = [file.with_suffix(".civic.gpkg") for file in files]
    return next((BookFile(path) for path in files + companions if is_book(path)), None)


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
    kind: Kind, layer: QgsVectorLayer | None, names: list[str], project: QgsProject | None
) -> FieldMap:
    """Those that need no guess: the ones chosen in the project's settings, or an address book's."""
    if layer is not None and (settings := _set_up_with(kind, layer, project)):
        return dict(settings.fields.get(kind.value, {}))
    own = book_fields(kind)
    return own if set(own.values()) <= set(names) else {}


def heeded_filter(layer: QgsVectorLayer | None, project: QgsProject | None) -> str:
    """The filter that the project's settings take to say which of a layer's features are real."""
    for kind in Kind if layer is not None else ():
        if settings := _set_up_with(kind, layer, project):
            return settings.filters.get(kind.value, "")
    return ""


def _set_up_with(kind: Kind, layer: QgsVectorLayer, project: QgsProject | None) -> Settings | None:
    settings = read_settings(project) if project else None
    return settings if settings and settings.layers.get(kind.value) == layer.id() else None
