"""Names a layer's data source, its files and its companion file."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path, PurePath

from qgis.core import Qgis, QgsMapLayer, QgsProviderRegistry, QgsVectorLayer

from ...model.features import Kind
from ...records.book_file import BookFile, is_book
from ...records.layers import LayerSetup
from ...tracking.snapshots import Origin, layer_key
from ..field_mapping.roles import FieldMap
from ..reading.filters import filter_of, keeps_fids

# Where a layer has no field for one of these, it is read out of the first of the others.
_READ_FROM = {
    "number": ("full_address",),
    "number_text": ("number", "full_address"),
    "name": ("base_name", "full_address", "left_name"),
}


def source_name(layer: QgsVectorLayer) -> str:
    """Such as "town.gpkg|roads". It has no folder and no password, so it is the same anywhere."""
    if not (file := file_of(layer)):
        uri = layer.dataProvider().uri()
        return uri.table() or uri.param("typename") or uri.param("url")
    path = PurePath(file.replace("\\", "/"))
    table = _table_of(layer)
    return path.name if table in ("", path.stem) else f"{path.name}|{table}"


def local_file(layer: QgsVectorLayer) -> Path | None:
    """The file or folder whose time shows that the layer has been written to, if there is one."""
    file = file_of(layer)
    return Path(file) if file and Path(file).is_absolute() and Path(file).parent.exists() else None


def stored_fields(layer: QgsVectorLayer) -> list[str]:
    """The names of the fields that are saved in the data source: not virtual, joined or unsaved."""
    fields, own = layer.fields(), Qgis.FieldOrigin.Provider
    return [field.name() for index, field in enumerate(fields) if fields.fieldOrigin(index) == own]


def origin_of(kind: Kind, layer: QgsVectorLayer, roles: FieldMap, heeds_filter: bool) -> Origin:
    stored = stored_fields(layer)
    fields = {role: field for role, field in roles.items() if field in stored}
    for role, others in (
        _READ_FROM.items() if kind is Kind.SITES else [("name", _READ_FROM["name"])]
    ):
        if role not in roles and (other := next((r for r in others if r in fields), None)):
            fields[role] = fields[other]
    is_partial = heeds_filter and not keeps_fids(layer)
    return Origin(source_name(layer), fields, filter_of(layer) if is_partial else "")


def companion_of(kind: Kind, layer: QgsVectorLayer) -> Path:
    """`NAME.civic.gpkg`, or `NAME.TABLE.civic.gpkg` if that is another table's. It may not exist."""
    file = Path(file_of(layer))
    usual = file.with_suffix(".civic.gpkg")
    own = file.with_name(f"{file.stem}.{_table_of(layer)}.civic.gpkg")
    return own if own.exists() or is_another_tables(usual, kind, layer) else usual


def is_another_tables(book: Path, kind: Kind, layer: QgsVectorLayer) -> bool:
    """Whether the book is that of another table in the layer's file, such as another town's."""
    if not is_book(book):
        return False
    keys = {setup.key for setup in BookFile(book).read(LayerSetup)}
    own = layer_key(kind, source_name(layer))
    return own not in keys and own.partition("|")[0] in {key.partition("|")[0] for key in keys}


def _table_of(layer: QgsVectorLayer) -> str:
    registry = QgsProviderRegistry.instance()
    parts = registry.decodeUri(layer.providerType(), layer.source())
    if layer.storageType() not in ("GPKG", "SQLite", "OpenFileGDB"):
        return "" if layer.providerType() == "ogr" else parts.get("layerName") or ""
    if parts.get("layerName"):
        return parts["layerName"]
    return _table_at(parts["path"], parts.get("layerId") or 0)


@lru_cache(maxsize=64)
def _table_at(path: str, number: int) -> str:
    tables = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(path)
    return next((table.name() for table in tables if table.layerNumber() == number), "")


def file_of(layer: QgsMapLayer | None) -> str:
    """The file that a layer is in, or ""."""
    if layer is None:
        return ""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return parts.get("path") or ""
