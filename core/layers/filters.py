"""Reads past a layer's filter. A hidden address still holds its number, and a road its length."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from qgis.core import Qgis, QgsFeatureRequest, QgsVectorLayer, QgsVectorLayerFeatureSource

from ..errors import AddressingError
from ..language import tr
from .postgis.columns import own_fid_field
from .reading import Source
from .streams import plain_file


def past_filter(source: Source, layer: QgsVectorLayer) -> Source:
    """`source`, which is `layer`'s, with the hidden features too."""
    twin = layer.clone()
    if not (_keeps_fids(layer) and twin.setSubsetString("") and twin.isValid()):
        text = tr(
            "What the filter of “{layer}” hides cannot be read, so a number could be wrong. "
            "Clear the filter, or choose in the settings to leave out what it hides."
        )
        raise AddressingError(text.format(layer=layer.name()))
    file = None if layer.isModified() else plain_file(twin)
    return replace(source, features=_Whole(layer, twin), count=twin.featureCount(), file=file)


def _keeps_fids(layer: QgsVectorLayer) -> bool:
    """Whether a feature has the same fid with the filter and without."""
    if layer.providerType() in ("ogr", "memory", "delimitedtext", "spatialite"):
        return not layer.subsetString().lstrip().lower().startswith("select")
    return bool(own_fid_field(layer))


class _Whole:
    """The saved features of `twin`, with the unsaved edits of `layer`. Safe in a task."""

    def __init__(self, layer: QgsVectorLayer, twin: QgsVectorLayer) -> None:
        self._shown, self._saved = map(QgsVectorLayerFeatureSource, (layer, twin))
        self._edited: set[int] = set()
        if (edits := layer.editBuffer()) is not None:
            self._edited = {*edits.allAddedOrEditedFeatures(), *edits.deletedFeatureIds()}
        # An unsaved change to the fields moves them.
        self._places = [twin.fields().indexOf(name) for name in layer.fields().names()]
        self._are_moved = self._places != list(range(len(self._places)))

    def getFeatures(self, request: QgsFeatureRequest) -> Iterator[Any]:
        if request.filterType() == Qgis.FeatureRequestFilterType.Fid:  # only ever an unsaved one
            yield from self._shown.getFeatures(request)
            return
        stored, edited = QgsFeatureRequest(request), self._edited
        if self._are_moved:
            stored.setSubsetOfAttributes([place for place in self._places if place >= 0])
        for feature in self._saved.getFeatures(stored):
            if feature.id() not in edited:
                if self._are_moved:
                    values = [*feature.attributes(), None]
                    feature.setAttributes([values[place] for place in self._places])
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
    """Most data sources cannot edit a feature that the filter hides."""
    if layer.subsetString() and not layer.getFeature(fid).isValid():
        text = tr(
            "This would change a feature that the filter of “{layer}” hides. Clear the filter."
        )
        raise AddressingError(text.format(layer=layer.name()))
