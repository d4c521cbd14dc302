"""Names a layer's data source, its files and its companion file."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path, PurePath

from qgis.core import Qgis, QgsMapLayer, QgsProviderRegistry, QgsVectorLayer

from ...errors import not_none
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
    """Returns a name such as "town.gpkg|roads", with no folder or password: the same anywhere."""
    if not (file := file_of(layer)):
        uri = layer.dataProvider().uri()
        return uri.table() or uri.param("typename") or uri.param("url")
    path = PurePath(file.replace("\\", "/"))
    table = _table_of(layer)
    return path.name if table in ("", path.stem) else f"{path.name}|{table}"


def local_file(layer: QgsVectorLayer) -> Path | None:
    """Returns the file or folder whose time shows that the layer was written to, if any."""
    file = file_of(layer)
    return Path(file) if file and Path(file).is_absolute() and Path(file).parent.exists() else None


def stored_fields(layer: QgsVectorLayer) -> list[str]:
    """Returns the names of the fields in the data source: not virtual, joined or unsaved ones."""
    fields, provider = layer.fields(), Qgis.FieldOrigin.Provider
    return [name for at, name in enumerate(fields.names()) if fields.fieldOrigin(at) == provider]


def origin_of(kind: Kind, layer: QgsVectorLayer, roles: FieldMap, respects_filter: bool) -> Origin:
    stored = stored_fields(layer)
    fields = {role: field for role, field in roles.items() if field in stored}
    for role in _READ_FROM if kind is Kind.SITES else ["name"]:
        others = [other for other in _READ_FROM[role] if other in fields]
        if role not in roles and others:
            fields[role] = fields[others[0]]
    is_partial = respects_filter and not keeps_fids(layer)
    return Origin(source_name(layer), fields, filter_of(layer) if is_partial else "")


def companion_of(kind: Kind, layer: QgsVectorLayer) -> Path:
    """Returns the path `NAME.civic.gpkg`, or `NAME.TABLE.civic.gpkg` if that is another table's."""
    file = Path(file_of(layer))
    usual = file.with_suffix(".civic.gpkg")
    for_table = file.with_name(f"{file.stem}.{_table_of(layer)}.civic.gpkg")
    return (
        for_table if for_table.exists() or belongs_to_another_table(usual, kind, layer) else usual
    )


def belongs_to_another_table(book: Path, kind: Kind, layer: QgsVectorLayer) -> bool:
    """Whether the book is that of another table in the layer's file, such as another town's."""
    if not is_book(book):
        return False
    keys = {setup.key for setup in BookFile(book).read(LayerSetup)}
    layers_key = layer_key(kind, source_name(layer))
    return layers_key not in keys and layers_key.partition("|")[0] in {
        key.partition("|")[0] for key in keys
    }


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
    tables = not_none(QgsProviderRegistry.instance().providerMetadata("ogr")).querySublayers(path)
    return next((table.name() for table in tables if table.layerNumber() == number), "")


def file_of(layer: QgsMapLayer | None) -> str:
    """Returns the path of the file that a layer is in, or ""."""
    if layer is None:
        return ""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return parts.get("path") or ""
