"""Makes a read that stops early an error.

QGIS ends a read without a word when a web service fails at a later page, a connection drops or a
file is damaged. The addresses that were not read would then look free.
"""

from __future__ import annotations

from collections.abc import Iterator

from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsDataSourceUri,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...errors import AddressingError
from ...language import tr
from ..projection import bare_layer

WEB_SERVICES = ("arcgisfeatureserver", "WFS", "OAPIF")


class LayerFeatures:
    """A layer's features as they are now, unsaved edits included. A task may read them.

    A request for all of them raises AddressingError if it ends with fewer than the source has.
    """

    def __init__(self, layer: QgsVectorLayer) -> None:
        provider = layer.dataProvider()
        self.name, self.count = layer.name(), layer.featureCount()
        self._features, self._fields = QgsVectorLayerFeatureSource(layer), layer.fields()
        self._provider, self._uri = layer.providerType(), layer.source()
        self._added_less_deleted = self.count - provider.featureCount() if provider else 0
        # A WFS that cannot count its features gives the number that QGIS has fetched so far.
        self._is_count_exact = self.count >= 0 and self._provider != "WFS"
        if self._provider == "postgres" and provider.uri().useEstimatedMetadata():
            uri = QgsDataSourceUri(provider.uri())
            uri.setUseEstimatedMetadata(False)
            self._uri, self._is_count_exact = uri.uri(False), False

    def fields(self) -> QgsFields:
        return self._fields

    def getFeatures(self, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
        request = request or QgsFeatureRequest()
        read = 0
        for feature in self._features.getFeatures(request):
            read += 1
            yield feature
        is_for_all = request.filterType() == Qgis.FeatureRequestFilterType.NoFilter
        if is_for_all and request.filterRect().isNull() and read != request.limit():
            self._require_all(read)

    def _require_all(self, read: int) -> None:
        if self._provider == "memory" or (self._is_count_exact and read >= self.count):
            return
        # The layer's own count may be an estimate, or older than a colleague's deletion.
        stored = _count_afresh(self._uri, self._provider)
        if stored is None:
            raise partial_read(self.name, read, self.count)
        if self._provider == "WFS" and stored <= 0 < read - self._added_less_deleted:
            text = tr(
                "The server of “{layer}” does not tell whether every feature came, as with WFS "
                "1.0. Add the layer again as WFS 1.1 or 2.0, or export it to a GeoPackage."
            )
            raise AddressingError(text.format(layer=self.name))
        if read < stored + self._added_less_deleted:
            raise partial_read(self.name, read, stored + self._added_less_deleted)


def partial_read(layer: str, read: int, count: int) -> AddressingError:
    if count > read:
        text = tr("Only {read:,} of the {count:,} features of “{layer}” could be read.")
    else:
        text = tr("Reading “{layer}” failed after {read:,} features.")
    remedy = tr("Check its file or connection, reload the layer, and try again.")
    return AddressingError(f"{text.format(read=read, count=count, layer=layer)} {remedy}")


def _count_afresh(uri: str, provider: str) -> int | None:
    """Returns the stored count: None if the source is unreachable or damaged, -1 if it has none."""
    layer = bare_layer(uri, "", provider)
    if not layer.isValid():
        return None
    if provider != "ogr":
        return layer.featureCount()
    # A sound file can state too many: a shapefile counts its deleted rows until it is repacked.
    levels: list[int] = []
    gdal.PushErrorHandler(lambda level, *_: levels.append(level))
    try:
        count = sum(1 for _ in layer.getFeatures())
    finally:
        gdal.PopErrorHandler()
    return None if max(levels, default=0) >= gdal.CE_Failure else count
