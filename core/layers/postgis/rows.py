"""A layer's unsaved edits, as civic_save takes them."""

from __future__ import annotations

from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

from ...errors import AddressingError, not_none
from ...language import tr
from ..storage.replay import Row, changed_values
from ..unique_ids import UUID_FIELD
from ..values import as_plain


def changes_fields(layer: QgsVectorLayer) -> bool:
    stored = layer.dataProvider().fields().names()
    edits = layer.editBuffer()
    is_renamed = layer.fields().names()[: len(stored)] != stored
    return edits is not None and (is_renamed or bool(edits.addedAttributes()))


def unsaved_rows(layer: QgsVectorLayer, table: str) -> list[Row]:
    """Returns the edits, new features first, while the database has a split segment whole."""
    if (edits := layer.editBuffer()) is None:
        return []
    names = dict(enumerate(layer.dataProvider().fields().names()))
    names = {index: name for index, name in names.items() if name != "fid"}
    gone = set(edits.deletedFeatureIds())
    changed = changed_values(edits, names)
    for fid, geometry in edits.changedGeometries().items():
        changed.setdefault(fid, {})["geom"] = _wkb(layer, geometry)
    added = (feature for _, feature in sorted(edits.addedFeatures().items(), reverse=True))
    rows: list[Row] = [{"values": _whole(layer, feature, names)} for feature in added]
    rows += [{"fid": fid, "values": new} for fid, new in changed.items() if new and fid not in gone]
    rows += [{"fid": fid} for fid in sorted(gone)]
    return [{"table": table, **row} for row in rows]


def merge_saved_copies(layer: QgsVectorLayer, fids: set[int]) -> None:
    """Where a new feature turns out to be saved, as one of `fids`, carry on with that one."""
    unsaved = {f[UUID_FIELD]: f for f in not_none(layer.editBuffer()).addedFeatures().values()}
    layer.beginEditCommand(tr("Merge with the saved features"))
    for saved in list(layer.getFeatures(sorted(fids))):
        if (copy := unsaved.get(saved[UUID_FIELD])) is not None:
            for index, value in enumerate(copy.attributes()[: len(layer.dataProvider().fields())]):
                if index not in layer.primaryKeyAttributes() and value != saved[index]:
                    layer.changeAttributeValue(saved.id(), index, value)
            if _wkb(layer, copy.geometry()) != _wkb(layer, saved.geometry()):
                layer.changeGeometry(saved.id(), copy.geometry())
            layer.deleteFeature(copy.id())
    layer.endEditCommand()


def _whole(layer: QgsVectorLayer, feature: QgsFeature, names: dict[int, str]) -> Row:
    """Returns a new feature's row, without the fields that are left to the database's defaults."""
    default, values = layer.dataProvider().defaultValueClause, {}
    for index, name in names.items():
        value = as_plain(feature.attribute(index))
        if value is not None and value != (default(index) or None):
            values[name] = value
    return {**values, "geom": _wkb(layer, feature.geometry())}


def _wkb(layer: QgsVectorLayer, geometry: QgsGeometry) -> str | None:
    if geometry.isEmpty():
        return None
    fitted = [geometry]
    if geometry.wkbType() != layer.wkbType():
        fitted = geometry.coerceToType(layer.wkbType())
    if len(fitted) != 1:
        text = tr("A feature of “{layer}” has several parts, and the table holds only one.")
        raise AddressingError(text.format(layer=layer.name()))
    return fitted[0].asWkb().data().hex()
