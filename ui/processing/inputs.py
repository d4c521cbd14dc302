"""An algorithm's input layer: the features that it was given, and the whole layer behind them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import TypeVar

from qgis.core import (
    Qgis,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication

from ...core.errors import AddressingError, not_none
from ...core.language import tr
from ...core.layers.field_mapping.roles import FieldMap
from ...core.layers.main_thread import on_main_thread
from ...core.layers.reading.arrow_reader import plain_file
from ...core.layers.reading.complete_reads import WEB_SERVICES, LayerFeatures, partial_read
from ...core.layers.reading.filters import (
    filter_of,
    keeps_fids,
    past_filter,
    unfiltered_with_any_fids,
)
from ...core.layers.reading.layer_sources import source_of, whole_source
from ...core.layers.reading.postgis_reader import plain_table
from ...core.layers.reading.reader import Source
from ...core.layers.values import FeatureSource, as_text
from ...core.lists import group_pairs
from ...core.model.features import Kind

T = TypeVar("T")


class Input:
    """Gives either the features that Processing hands over, or the whole layer.

    `is_narrowed` says that `given` is a selection, or has a limit or an expression. If the layer's
    filter is `respected_filter`, what it hides is never read.
    """

    def __init__(
        self,
        given: QgsProcessingFeatureSource,
        layer: QgsVectorLayer | None,
        is_narrowed: bool,
        respected_filter: str,
        check_cancel: Callable[[], None],
    ) -> None:
        self.given, self._layer, self._is_narrowed = given, layer, is_narrowed
        self._check_cancel = check_cancel
        self.is_filtered = layer is not None and bool(filter_of(layer))
        self._reads_past_filter = layer is not None and filter_of(layer) not in (
            "",
            respected_filter,
        )
        self.respects_filter = self.is_filtered and not self._reads_past_filter

    @property
    def is_partial(self) -> bool:
        """Whether `given_source` may lack features of `whole_source`."""
        return self._is_narrowed or self._reads_past_filter

    @cached_property
    def features(self) -> FeatureSource:
        """The features that were given, with any broken geometries, so that those are reported."""
        if self._layer is None or self._is_narrowed:
            return _Narrowed(self.given, self._layer)
        return self.on_layers_thread(lambda: LayerFeatures(not_none(self._layer)))

    def require_saved(self) -> None:
        if self._layer is not None and self._layer.isModified():
            raise unsaved_edits(self._layer)

    def given_source(self, kind: Kind, roles: FieldMap) -> Source:
        given, layer = self.given, None if self._is_narrowed else self._layer
        name, fields, crs = given.sourceName(), given.fields(), given.sourceCrs()
        count, file, table = given.featureCount(), plain_file(layer), plain_table(layer)
        return Source(kind, name, self.features, fields, crs, roles, count, file, table)

    def whole_source(self, kind: Kind) -> Source:
        """Returns the whole layer, with no roles yet."""
        layer = self._layer
        if layer is None or not self.is_partial:
            return self.given_source(kind, {})

        def take() -> Source:
            source = source_of(kind, layer, {})
            if not self._reads_past_filter or keeps_fids(layer):
                return whole_source(source, layer, self._reads_past_filter)
            if layer.isModified():
                raise unsaved_edits(layer)
            return whole_source(source, unfiltered_with_any_fids(layer), False)

        return self.on_layers_thread(take)

    def past_filter(self, source: Source) -> Source:
        """Returns the result of `whole_source`, with what a respected filter hides too."""
        return self.on_layers_thread(lambda: past_filter(source, not_none(self._layer)))

    def whole_fids(self, whole: Source) -> dict[int, int]:
        """Maps the id of each given feature to its id in `whole`, the result of `whole_source`."""
        if not self._reads_past_filter or keeps_fids(not_none(self._layer)):
            return {f.id(): f.id() for f in self.features.getFeatures(_ids_only())}
        # A web service numbers its features anew for each filter, so they are matched by content.
        features = whole.features.getFeatures(QgsFeatureRequest())
        fids = group_pairs((self._content(feature), feature.id()) for feature in features)
        try:
            return {f.id(): fids[self._content(f)].pop(0) for f in self.features.getFeatures()}
        except LookupError:
            text = tr("“{layer}” has changed since it was loaded. Reload it, and try again.")
            raise AddressingError(text.format(layer=whole.name)) from None

    @cached_property
    def _stored_fields(self) -> list[int]:
        fields = self.given.fields()
        stored = Qgis.FieldOrigin.Provider
        return [index for index in range(fields.count()) if fields.fieldOrigin(index) == stored]

    def _content(self, feature: QgsFeature) -> tuple[bytes | str, ...]:
        values = (as_text(feature.attribute(index)) for index in self._stored_fields)
        return feature.geometry().asWkb().data(), *values

    def on_layers_thread(self, work: Callable[[], T]) -> T:
        """Runs `work` on the main thread for a project's layer, and otherwise on this one."""
        if self._layer is not None and self._layer.thread() == QCoreApplication.instance().thread():
            return on_main_thread(work, self._check_cancel)
        return work()


def unsaved_edits(layer: QgsVectorLayer) -> AddressingError:
    text = tr("“{layer}” has unsaved edits. Save or discard them, and run this again.")
    return AddressingError(text.format(layer=layer.name()))


def _ids_only() -> QgsFeatureRequest:
    return QgsFeatureRequest().setNoAttributes()


class _Narrowed:
    """Some of a layer's features, as Processing chooses them."""

    def __init__(self, source: QgsProcessingFeatureSource, layer: QgsVectorLayer | None) -> None:
        self._source = source
        is_service = layer is not None and layer.providerType() in WEB_SERVICES
        self._service = LayerFeatures(not_none(layer)) if is_service else None

    def fields(self) -> QgsFields:
        return self._source.fields()

    def getFeatures(self, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
        request, read = request or QgsFeatureRequest(), 0
        count = self._source.featureCount()
        if self._service and count < 0:
            # The count for an expression is unknown, so check a whole read, which QGIS caches.
            for _ in self._service.getFeatures(_ids_only()):
                pass
        skip = Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks
        for feature in self._source.getFeatures(request, skip):
            read += 1
            yield feature
        if self._service and read < count and read != request.limit():
            raise partial_read(self._service.name, read, count)
