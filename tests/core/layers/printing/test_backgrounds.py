"""The project's layers, drawn behind a map."""

import pytest
import shapely
from qgis.core import (
    QgsFeature,
    QgsFillSymbol,
    QgsPalLayerSettings,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QImage

from civic_addressing.core.documents.map_page import Frame
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.layers.printing.backgrounds import draw_background
from civic_addressing.core.layers.printing.map_layers import plane_crs
from civic_addressing.core.layers.projection import from_wkb

from support.districts import PLANE

FRAME = Frame(0, 0, 10_000, 40, 20)


def drawn(project, layer):
    return QImage.fromData(draw_background([layer], project, plane_crs(PLANE), FRAME, lambda: None))


def test_a_layer_is_drawn_in_its_place_paler_and_without_labels(project):
    lake, feature = QgsVectorLayer("Polygon?crs=EPSG:4326", "Lake", "memory"), QgsFeature()
    feature.setGeometry(
        from_wkb(shapely.transform(shapely.box(0, 0, 300, 300), PLANE.unproject).wkb)
    )
    lake.dataProvider().addFeature(feature)
    lake.renderer().setSymbol(QgsFillSymbol.createSimple({"color": "blue"}))
    image = drawn(project, lake)
    north_east, north_west, south_east = (
        image.pixelColor(*at) for at in ((180, 60), (140, 60), (180, 100))
    )
    assert north_east.blue() > 240 and 60 < north_east.red() < 120
    assert north_west.name() == south_east.name() == "#ffffff"
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.isExpression = "'Ada Roy'", True
    lake.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    lake.setLabelsEnabled(True)
    assert drawn(project, lake) == image


def test_a_layer_that_cannot_be_read_is_an_error(project, tmp_path):
    with pytest.raises(AddressingError, match="background layer"):
        drawn(project, QgsVectorLayer(str(tmp_path / "gone.gpkg"), "Gone", "ogr"))
