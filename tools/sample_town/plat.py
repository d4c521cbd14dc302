"""A developer's plat, south of Water St: two roads and twelve lots, in two phases."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsFeature,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsProject,
    QgsSingleSymbolRenderer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from shapely import LineString, box

from civic_addressing.core.layers.projection import Projector

from .town import PLANE

ROADS = [
    (LineString([(200, -160), (200, -390)]), "Larch Dr", "1"),
    (LineString([(200, -390), (200, -520)]), "Larch Dr", "2"),
    (LineString([(200, -390), (400, -390)]), "Elm Ln", "2"),  # the town has an Elm St
]
_CORNERS = [
    *((140, south, 192, north) for north, south in ((-262, -322), (-322, -382))),
    *((208, south, 260, north) for north, south in ((-262, -322), (-322, -382))),
    *(
        (x, south, x + 52, north)
        for x in (140, 208)
        for north, south in ((-398, -458), (-458, -518))
    ),
    *((x, south, x + 68, south + 60) for south in (-382, -458) for x in (260, 328)),
]
LOTS = [(box(*corners), str(n), "1" if n <= 4 else "2") for n, corners in enumerate(_CORNERS, 1)]


def add_plat(project: QgsProject, folder: Path) -> None:
    """As two layers of their own, as a surveyor would send them."""
    projector = Projector(project.crs(), project.transformContext(), PLANE)
    dashed = QgsLineSymbol.createSimple({"color": "#8a7fa8", "line_style": "dot"})
    pale = QgsFillSymbol.createSimple({"color": "#e9e6f2", "outline_color": "#c4bdd8"})
    for title, geometry, label, rows, symbol in (
        ("Plat roads", "LineString", "name", ROADS, dashed),
        ("Plat lots", "Polygon", "lot", LOTS, pale),
    ):
        fields = f"field={label}:string&field=phase:string"
        draft = QgsVectorLayer(f"{geometry}?crs={project.crs().authid()}&{fields}", title, "memory")
        for shape, *values in rows:
            feature = QgsFeature(draft.fields())
            feature.setGeometry(projector.geometry(shape))
            feature.setAttributes(values)
            draft.dataProvider().addFeature(feature)
        path = str(folder / f"{title.lower().replace(' ', '-')}.gpkg")
        options = QgsVectorFileWriter.SaveVectorOptions()
        QgsVectorFileWriter.writeAsVectorFormatV3(draft, path, project.transformContext(), options)
        layer = QgsVectorLayer(path, title, "ogr")
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))
        node = project.layerTreeRoot().addLayer(project.addMapLayer(layer, False))
        node.setItemVisibilityChecked(False)
