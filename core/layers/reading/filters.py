"""Reads past a layer's filter. A hidden address still holds its number, and a road its length."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from qgis.core import (
    Qgis,
    QgsDataSourceUri,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsVectorLayer,
)

from ...errors import AddressingError
from ...language import tr
from .arrow_reader import plain_file
from .complete_reads import WEB_SERVICES, LayerFeatures
from .postgis_reader import fid_field
from .reader import Source

_EXTENT = "bbox"  # where a web service's source holds "only features in the view extent"


def filter_of(layer: QgsVectorLayer) -> str:
    """Returns a text for all that hides features from the layer, or "" if nothing does."""
    extent = _extent_of(layer)
    return " ".join(filter(None, (layer.subsetString(), extent and f"{_EXTENT}={extent}")))


def unfiltered(layer: QgsVectorLayer) -> QgsVectorLayer:
    """Returns a clone with no filter of any kind, whose features have the same ids as in `layer`.

    Being a clone, it lacks the unsaved edits. Raises AddressingError where there can be none.
    """
    if not keeps_fids(layer):
        raise _cannot_read(layer)
    return unfiltered_with_any_fids(layer)


def unfiltered_with_any_fids(layer: QgsVectorLayer) -> QgsVectorLayer:
    """Returns a clone with no filter, for reading only: its features may have other ids."""
    if _is_query(layer):
        raise _cannot_read(layer)
    clone = layer.clone()
    if _extent_of(layer):
        uri = QgsDataSourceUri(layer.source())
        uri.removeParam(_EXTENT)
        uri.setSql("")
        clone.setDataSource(uri.uri(False), layer.name(), layer.providerType())
    if clone.subsetString():
        clone.setSubsetString("")
    if not clone.isValid() or filter_of(clone):
        raise _cannot_read(layer)
    return clone


def keeps_fids(layer: QgsVectorLayer) -> bool:
    """Whether a feature has the same id with the layer's filter and without."""
    if not filter_of(layer):
        return True
    if layer.providerType() in ("ogr", "memory", "delimitedtext", "spatialite"):
        return not _is_query(layer)
    return bool(fid_field(layer))


def past_filter(source: Source, layer: QgsVectorLayer) -> Source:
    """Returns `layer`'s `source` with the hidden features too."""
    clone = unfiltered(layer)
    file = None if layer.isModified() else plain_file(clone)
    features = _WithUnsavedEdits(layer, clone)
    return replace(source, features=features, count=clone.featureCount(), file=file, table=None)


def _extent_of(layer: QgsVectorLayer) -> str:
    is_service = layer.providerType() in WEB_SERVICES
    return QgsDataSourceUri(layer.source()).param(_EXTENT) if is_service else ""


def _is_query(layer: QgsVectorLayer) -> bool:
    """Whether the filter is a whole SELECT, which may rename and join columns: another table."""
    return layer.subsetString().lstrip().lower().startswith("select")


def _cannot_read(layer: QgsVectorLayer) -> AddressingError:
    if _extent_of(layer):
        text = tr(
            "“{layer}” holds only the features in the view extent, so a number could be wrong. "
            "Add it again without that option, or choose in the settings to leave out the rest."
        )
    else:
        text = tr(
            "What the filter of “{layer}” hides cannot be read, so a number could be wrong. "
            "Clear the filter, or choose in the settings to leave out what it hides."
        )
    return AddressingError(text.format(layer=layer.name()))


class _WithUnsavedEdits:
    """The saved features of `clone`, with the unsaved edits of `layer`. Safe in a task."""

    def __init__(self, layer: QgsVectorLayer, clone: QgsVectorLayer) -> None:
        self._shown, self._saved = LayerFeatures(layer), LayerFeatures(clone)
        self._edited: set[int] = set()
        if (edits := layer.editBuffer()) is not None:
            self._edited = {*edits.allAddedOrEditedFeatures(), *edits.deletedFeatureIds()}
        # An unsaved change to the fields moves them.
        self._saved_indexes = [clone.fields().indexOf(name) for name in layer.fields().names()]
        self._are_moved = self._saved_indexes != list(range(clone.fields().count()))

    def fields(self) -> QgsFields:
        return self._shown.fields()

    def getFeatures(self, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
        request = request or QgsFeatureRequest()
        if request.filterType() == Qgis.FeatureRequestFilterType.Fid:  # only ever an unsaved one
            yield from self._shown.getFeatures(request)
            return
        stored, edited = QgsFeatureRequest(request), self._edited
        if self._are_moved:
            stored.setSubsetOfAttributes([at for at in self._saved_indexes if at >= 0])
        for feature in self._saved.getFeatures(stored):
            if feature.id() not in edited:
                if self._are_moved:
                    values = [*feature.attributes(), None]
                    feature.setAttributes([values[at] for at in self._saved_indexes])
                yield feature
        if request.filterFids():
            edited = edited.intersection(request.filterFids())
        for fid in sorted(edited):
            yield from self._shown.getFeatures(QgsFeatureRequest(request).setFilterFid(fid))


def filter_notice(layer: QgsVectorLayer, is_read_past: bool) -> str:
    if is_read_past:
        text = tr(
            "“{layer}” has a filter. What it hides still counts in numbers, checks and exports."
        )
    else:
        text = tr("“{layer}” has a filter. As the settings ask, what it hides is left out.")
    return text.format(layer=layer.name())


def require_shown(layer: QgsVectorLayer, fid: int) -> None:
    """Raises if the filter hides the feature, since most data sources cannot then edit it."""
    if layer.subsetString() and not layer.getFeature(fid).isValid():
        text = tr(
            "This would change a feature that the filter of “{layer}” hides. Clear the filter."
        )
        raise AddressingError(text.format(layer=layer.name()))
