"""A layer's unsaved edits as plain data, and the finishing of those that a save left undone."""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PurePath
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsGeometry,
    QgsSpatialIndex,
    QgsVectorDataProvider,
    QgsVectorLayer,
    QgsVectorLayerEditBuffer,
)
from qgis.PyQt.QtCore import QMetaType

from ...errors import AddressingError, not_none
from ...language import tr
from ..projection import from_wkb
from ..reading.filters import keeps_fids
from ..reading.postgis_reader import fid_field
from ..values import Attributes, as_plain, as_text

Row = dict[str, Any]  # by field name, as JSON holds them
_SHAPE = ""  # in place of a field's name
_ROUNDING = 1e-6  # in a layer's own units


def edits_of(layer: QgsVectorLayer, last_fid: int) -> dict[str, Any]:
    """Returns the unsaved edits with the old values, so that no changed row is ever overwritten."""
    edits, provider, fields = not_none(layer.editBuffer()), layer.dataProvider(), layer.fields()
    stored = {*provider.fields().names(), *(field.name() for field in edits.addedAttributes())}
    names = {i: name for i, name in enumerate(fields.names()) if name in stored}
    new = changed_values(edits, names)
    for fid, geometry in edits.changedGeometries().items():
        new.setdefault(fid, {})[_SHAPE] = _hex(geometry)
    gone = set(edits.deletedFeatureIds())
    old = _rows(layer, [*new, *gone])
    keys = {names.get(index) for index in layer.primaryKeyAttributes()}
    added = (_row(feature) for _, feature in sorted(edits.addedFeatures().items(), reverse=True))
    new_fields = [
        [f.name(), int(f.type()), f.length(), f.precision()] for f in edits.addedAttributes()
    ]
    return {
        "layer": journal_name(layer),
        "last_fid": last_fid,
        "fields": new_fields,
        "changed": [
            [fid, {name: old[fid].get(name) for name in values}, values]
            for fid, values in new.items()
            if fid in old
        ],
        "deleted": [[fid, old[fid], new.get(fid, {})] for fid in gone if fid in old],
        "added": [{n: v for n, v in row.items() if n in {*stored, _SHAPE} - keys} for row in added],
    }


def changed_values(edits: QgsVectorLayerEditBuffer, names: dict[int, str]) -> dict[int, Row]:
    """Returns, by fid, the new values of the fields in `names`, which is by field index."""
    return {
        fid: {names[index]: as_plain(value) for index, value in values.items() if index in names}
        for fid, values in edits.changedAttributeValues().items()
    }


def written_fids(layer: QgsVectorLayer, edits: dict[str, Any]) -> set[int]:
    """Returns the features of which QGIS did write something, after a failed save."""
    if (left := layer.editBuffer()) is None:
        return set()
    return {
        *(fid for fid, *_ in edits["deleted"] if not left.isFeatureDeleted(fid)),
        *(
            fid
            for fid, _, values in edits["changed"]
            if (_SHAPE in values and not left.isFeatureGeometryChanged(fid))
            or (values.keys() - {_SHAPE} and not left.isFeatureAttributesChanged(fid))
        ),
    }


def finish(layer: QgsVectorLayer, edits: dict[str, Any]) -> None:
    """Write whichever of the edits the layer lacks. It can be cut short, and run again."""
    if layer.providerType() == "postgres" and not fid_field(layer):
        raise _unfinished(
            layer, tr("Its rows cannot be found again, as its key is not a plain integer.")
        )
    with writing_directly(layer):
        _write_missing(layer, edits)


@contextmanager
def writing_directly(layer: QgsVectorLayer) -> Iterator[QgsVectorDataProvider]:
    """Yields the layer's provider, with no filter, for writing past the edit buffer."""
    provider = layer.dataProvider()
    shown = layer.subsetString() if keeps_fids(layer) else ""
    if shown:
        provider.setSubsetString("")
    provider.enterUpdateMode()  # until it is left, a shapefile keeps its rows' numbers
    try:
        yield provider
    finally:
        provider.leaveUpdateMode()
        if shown:
            provider.setSubsetString(shown)
        layer.reload()


def renumbers_rows(layer: QgsVectorLayer) -> bool:
    """Whether a deletion gives the later features other fids."""
    return layer.providerType() == "ogr" and layer.storageType() != "GPKG"


def _write_missing(layer: QgsVectorLayer, edits: dict[str, Any]) -> None:
    provider = layer.dataProvider()
    fields = [
        QgsField(name, QMetaType.Type(kind), len=length, prec=precision)
        for name, kind, length, precision in edits["fields"]
        if provider.fields().lookupField(name) < 0
    ]
    _expect(layer, not fields or provider.addAttributes(fields))
    layer.updateFields()
    fids = [fid for fid, *_ in (*edits["changed"], *edits["deleted"])]
    now = _rows(layer, fids)
    gone = [fid for fid, *row in edits["deleted"] if fid in now and _is_still(now[fid], *row)]
    # Changes are written before deletions. So they are made, and their fids may now be others'.
    have_moved = bool(edits["deleted"]) and not gone and renumbers_rows(layer)
    due = {
        fid: {n: v for n, v in new.items() if as_text(now[fid].get(n)) == as_text(old[n])}
        for fid, old, new in edits["changed"]
        if fid in now and not have_moved
    }
    # New features are written in order, after the last old one. That may have been cut short.
    added, last = list(edits["added"]), edits["last_fid"]
    later = _places(layer, added) if have_moved else {f for f in layer.allFeatureIds() if f > last}
    rows = _rows(layer, list(later))
    for fid in sorted(later):
        if added and _is_at(rows[fid], added[0]) and (fid > last or _agrees(rows[fid], added[0])):
            due[fid] = {n: v for n, v in added.pop(0).items() if rows[fid].get(n) is None}
    shapes = {fid: _geometry(row[_SHAPE]) for fid, row in due.items() if _SHAPE in row}
    values = {fid: changed for fid, row in due.items() if (changed := _attributes(layer, row))}
    _expect(layer, not shapes or provider.changeGeometryValues(shapes))
    _expect(layer, not values or provider.changeAttributeValues(values))
    _expect(layer, not added or provider.addFeatures([_feature(layer, row) for row in added])[0])
    # Last, since a shapefile then numbers its rows anew.
    _expect(layer, not gone or provider.deleteFeatures(gone))


def journal_name(layer: QgsVectorLayer) -> str:
    """Returns a name for the layer that has no password, and stays the same if its folder moves."""
    if layer.providerType() != "ogr":
        return layer.dataProvider().uri().table()
    return PurePath(layer.source().partition("|")[0].replace("\\", "/")).name


def _rows(layer: QgsVectorLayer, fids: list[int]) -> dict[int, Row]:
    request = QgsFeatureRequest().setFilterFids(fids)
    return {feature.id(): _row(feature) for feature in layer.dataProvider().getFeatures(request)}


def _row(feature: QgsFeature) -> Row:
    values = dict(zip(feature.fields().names(), map(as_plain, feature.attributes())))
    return {**values, _SHAPE: _hex(feature.geometry())}


def _is_still(now: Row, old: Row, new: Row) -> bool:
    """Whether a row to delete is as it was, but for `new`, which QGIS writes before deleting."""
    return all(name in new or now.get(name) == value for name, value in old.items())


def _is_at(one: Row, other: Row) -> bool:
    """Whether the extents agree. A format may round coordinates, or make a line a multi-line."""
    box, other_box = (_geometry(row[_SHAPE]).boundingBox() for row in (one, other))
    return box == other_box or (
        box.buffered(_ROUNDING).contains(other_box) and other_box.buffered(_ROUNDING).contains(box)
    )


def _places(layer: QgsVectorLayer, added: list[Row]) -> set[int]:
    """Returns the rows that may be these new ones. GeoJSON gives one a deleted feature's place."""
    fids = set(heapq.nlargest(len(added), layer.allFeatureIds()))
    index = QgsSpatialIndex(layer.getFeatures(QgsFeatureRequest().setNoAttributes()))
    for row in added:
        fids.update(index.intersects(_geometry(row[_SHAPE]).boundingBox().buffered(_ROUNDING)))
    return fids


def _agrees(stored: Row, new: Row) -> bool:
    """Whether the rows have the same texts and whole numbers. A format may round the rest."""
    exact = ((n, v) for n, v in new.items() if n != _SHAPE and not isinstance(v, float))
    return all(v is None or as_text(stored.get(n)) == as_text(v) for n, v in exact)


def _hex(geometry: QgsGeometry) -> str:
    return geometry.asWkb().data().hex()


def _geometry(text: str) -> QgsGeometry:
    return from_wkb(bytes.fromhex(text))


def _attributes(layer: QgsVectorLayer, row: Row) -> Attributes:
    fields = layer.dataProvider().fields()
    indexes = ((fields.indexOf(name), value) for name, value in row.items() if name != _SHAPE)
    return {i: v if v is None else fields[i].convertCompatible(v) for i, v in indexes if i >= 0}


def _feature(layer: QgsVectorLayer, row: Row) -> QgsFeature:
    feature = QgsFeature(layer.dataProvider().fields())
    feature.setGeometry(_geometry(row[_SHAPE]))
    for index, value in _attributes(layer, row).items():
        feature.setAttribute(index, value)
    return feature


def _expect(layer: QgsVectorLayer, succeeded: bool) -> None:
    if not succeeded:
        raise _unfinished(layer, " ".join(layer.dataProvider().errors()[-1:]))


def _unfinished(layer: QgsVectorLayer, cause: str) -> AddressingError:
    text = tr("The last save of “{layer}” was cut short, and cannot be finished. {cause}")
    return AddressingError(text.format(layer=layer.name(), cause=cause))
