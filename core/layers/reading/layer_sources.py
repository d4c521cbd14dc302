"""A layer as a Source for a task to read: with or without its unsaved edits, and past its filter."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

from qgis.core import QgsVectorLayer

from ...errors import AddressingError
from ...language import tr
from ...model.features import Kind
from ..field_mapping.roles import FieldMap, check_fields
from ..values import FeatureSource
from .arrow_reader import plain_file
from .complete_reads import LayerFeatures
from .filters import past_filter, unfiltered
from .postgis_reader import fid_field, plain_table
from .reader import Source


def source_of(kind: Kind, layer: QgsVectorLayer, roles: FieldMap) -> Source:
    """Returns a source that reads the layer itself, and so is for the main thread only."""
    return Source(kind, layer.name(), layer, layer.fields(), layer.crs(), roles)


def whole_source(source: Source, layer: QgsVectorLayer, reads_past_filter: bool) -> Source:
    """Returns `layer`'s `source` in a form that a task can read, with the unsaved edits."""
    source = replace(source, features=LayerFeatures(layer), fields=layer.fields())
    if reads_past_filter:
        return past_filter(source, layer)
    count = layer.featureCount()
    return replace(source, count=count, file=plain_file(layer), table=plain_table(layer))


def saved_source(source: Source, layer: QgsVectorLayer, reads_past_filter: bool) -> Source:
    """Returns `layer`'s `source` in a form that a task can read, without the unsaved edits."""
    check_fields(source.roles, layer.fields().names(), layer.name())
    edits = layer.editBuffer()
    unsaved = {field.name() for field in edits.addedAttributes()} if edits is not None else set()
    if fields := sorted(unsaved & set(source.roles.values())):
        text = tr("The field {field} of “{layer}” is not saved yet. Save the layer's edits first.")
        raise AddressingError(text.format(field=fields[0], layer=layer.name()))
    if reads_past_filter:
        return whole_source(source, unfiltered(layer), False)
    if not layer.isModified():
        return whole_source(source, layer, False)
    if layer.providerType() in ("ogr", "memory", "spatialite") or fid_field(layer):
        return whole_source(source, layer.clone(), False)
    # A clone of any other would give the features other fids.
    provider = layer.dataProvider()
    roles = {role: name for role, name in source.roles.items() if name in provider.fields().names()}
    features = cast(FeatureSource, provider.featureSource())  # it lacks only `fields`
    count = provider.featureCount()
    return replace(source, features=features, fields=provider.fields(), roles=roles, count=count)
