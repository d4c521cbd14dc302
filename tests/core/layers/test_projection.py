"""Projecting coordinates to the district's plane."""

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from civic_addressing.core.layers.projection import Projector

from support.districts import PLANE


def test_a_provinces_coordinates_are_projected_alike_by_each_new_pool_of_threads(qgis_app):
    xy = np.random.default_rng(1).uniform((4e5, 49e5), (6e5, 51e5), (320_000, 2))
    for _ in range(3):
        crs = QgsCoordinateReferenceSystem("EPSG:26919")
        projector = Projector(crs, QgsCoordinateTransformContext(), PLANE)
        assert np.abs(projector.to_plane(xy)[::1000] - projector.to_plane(xy[::1000])).max() < 1e-6
