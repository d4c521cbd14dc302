"""A new address book or address layer, with its forms and styles stored in its file."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from itertools import count
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from ..errors import AddressingError
from ..language import tr
from ..model.features import Kind
from ..progress import Progress, no_progress
from ..standards.standard import Standard
from .attribute_forms import set_up_form
from .field_mapping.roles import FieldMap
from .storage.new_book import (
    book_fields,
    create_address_book,
    create_point_file,
    file_layers,
    kept_fields,
    road_rows,
)
from .styles import STYLE_NAME, style_layer
from .values import FeatureSource, as_text

# The roads' roles whose words go into the pick lists.
_LISTED = (
    "status", "road_class", "one_way", "left_parity", "right_parity", "pre_dir", "post_dir",
    "post_type",
)  # fmt: skip
_NAME_WORDS = ("pre_dir", "post_dir", "post_type")  # an address takes these from its road
_MOST_WORDS = 300

Words = Mapping[str, Collection[str]]


def make_address_book(
    path: Path,
    crs: QgsCoordinateReferenceSystem,
    standard: Standard,
    roads: FeatureSource | None,
    roles: FieldMap,
    progress: Progress = no_progress,
) -> None:
    """Make a book with a copy of `roads`, which are in `crs`, and of all their fields."""
    kept = [*kept_fields(roads.fields(), roles).values()] if roads is not None else []
    rows = [] if roads is None else list(road_rows(roads, roles))
    progress(0.5)
    create_address_book(path, crs, {Kind.ROADS: rows}, kept)
    layers = file_layers(path)
    copy = layers[Kind.ROADS]
    for field in kept:
        index = copy.fields().indexOf(field.name())
        copy.setFieldAlias(index, field.alias())
        if field.editorWidgetSetup().type() == "ValueMap":
            copy.setEditorWidgetSetup(index, field.editorWidgetSetup())
    words = _words_in(copy, book_fields(Kind.ROADS))
    for kind, layer in layers.items():
        _store_style(layer, kind, standard, words)


def make_point_layer(
    path: Path, standard: Standard, roads: QgsVectorLayer, roles: FieldMap
) -> QgsVectorLayer:
    """Make an empty address layer in the roads' CRS. `roles` are those of the roads."""
    create_point_file(path, roads.crs())
    layer = file_layers(path, [Kind.SITES])[Kind.SITES]
    _store_style(layer, Kind.SITES, standard, _words_in(roads, roles))
    return layer


def unused_path(folder: Path) -> Path:
    """Returns addresses.gpkg, or addresses-2.gpkg and so on if it or its companion exists."""
    paths = (folder / (f"addresses-{n}.gpkg" if n > 1 else "addresses.gpkg") for n in count(1))
    return next(p for p in paths if not (p.exists() or p.with_suffix(".civic.gpkg").exists()))


def geopackage_path(typed: str) -> Path:
    """Returns the path, with .gpkg added if it was left off. Raises if it is blank."""
    if not typed:
        raise AddressingError(tr("Choose a file."))
    return Path(typed if typed.lower().endswith(".gpkg") else typed + ".gpkg")


def _words_in(roads: QgsVectorLayer, roles: FieldMap) -> Words:
    words: dict[str, set[str]] = {}
    for role in roles.keys() & _LISTED:
        values = roads.uniqueValues(roads.fields().indexOf(roles[role]), _MOST_WORDS)
        either_side = role.removeprefix("left_").removeprefix("right_")
        words.setdefault(either_side, set()).update(filter(None, map(as_text, values)))
    return words


def _store_style(layer: QgsVectorLayer, kind: Kind, standard: Standard, road_words: Words) -> None:
    """Set the form and the style, as the default that QGIS reads from the file in any project."""
    in_use = {r: w for r, w in road_words.items() if kind is Kind.ROADS or r in _NAME_WORDS}
    set_up_form(layer, kind, standard, in_use)
    style_layer(layer, kind, book_fields(kind), {})
    if cause := layer.saveStyleToDatabase(STYLE_NAME, "", True, ""):
        text = tr("“{layer}” was made, but its form could not be stored with it. {cause}")
        raise AddressingError(text.format(layer=layer.name(), cause=cause))
