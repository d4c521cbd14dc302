"""Ties the rows of a West Virginia download's UNIT table to the points of its SITE layer."""

from __future__ import annotations

from qgis.core import QgsFeatureRequest

from ...district.buildings import TableUnits
from ...district.district import District
from ...exchange.west_virginia.table_units import units_by_site_id, without_points
from ...formats.tables import whole
from ..values import as_text
from .reader import Source


def read_table_units(district: District, sites: Source, file: str) -> TableUnits:
    """Returns the units of each site, from the layer's `file`, or {} for any other layer.

    This is safe in a task.
    """
    index = sites.fields.lookupField("SITE_ID")
    if index < 0 or not (units := units_by_site_id(file)):
        return {}
    by_fid = {}
    for feature in sites.features.getFeatures(QgsFeatureRequest().setSubsetOfAttributes([index])):
        # A copy of a point has its SITE_ID, but not its units.
        if site_units := units.pop(whole(as_text(feature.attribute(index))) or 0, None):
            by_fid[feature.id()] = site_units
    return without_points(district, by_fid)
