"""Reads many of a layer's features by id at once.

Each request to a layer copies all its unsaved edits. After a bulk edit, asking for features one
by one therefore takes minutes.
"""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsFeature, QgsFeatureRequest, QgsVectorLayer

Features = dict[int, QgsFeature]
_FEW = 20


def features_by_id(layer: QgsVectorLayer, fids: Iterable[int | None]) -> Features:
    """Returns the features with their unsaved edits. An unknown id gives an invalid feature."""
    wanted = {fid for fid in fids if fid is not None}
    # A shapefile logs an error for each unsaved feature's id in a list.
    saved = [fid for fid in wanted if fid >= 0]
    by_id = {feature.id(): feature for feature in layer.getFeatures(saved)} if saved else {}
    if len(wanted) - len(saved) > _FEW:
        unsaved = layer.getFeatures(QgsFeatureRequest().setFilterExpression("$id < 0"))
        by_id |= {feature.id(): feature for feature in unsaved if feature.id() in wanted}
    # Some data sources give a feature that the filter hides only when asked for it alone.
    return by_id | {fid: layer.getFeature(fid) for fid in wanted - by_id.keys()}
