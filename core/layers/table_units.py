"""Ties the rows of a West Virginia download's UNIT table to the points of its SITE layer."""

from __future__ import annotations

from qgis.core import QgsFeatureRequest

from ..district import District
from ..exchange.schema import whole
from ..exchange.west_virginia.table_units import TableUnits, units_by_site_id, without_points
from .reading import Source
from .values import as_text


def read_table_units(district: District, sites: Source, file: str) -> TableUnits:
    """Empty for any other layer. `file` is the one that the layer is in. Safe in a task."""
    index = sites.fields.lookupField("SITE_ID")
    if index < 0 or not (units := units_by_site_id(file)):
        return {}
    found = {}
    for feature in sites.features.getFeatures(QgsFeatureRequest().setSubsetOfAttributes([index])):
        # A copy of a point has its SITE_ID, but not its units.
        if own := units.pop(whole(as_text(feature.attribute(index))) or 0, None):
            found[feature.id()] = own
    return without_points(district, found)
