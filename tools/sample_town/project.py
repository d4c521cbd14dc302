"""Writes the town as an address book, a backdrop and a QGIS project."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsProject,
    QgsReferencedRectangle,
    QgsSingleSymbolRenderer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from civic_addressing.core.layers.project.settings import write_settings
from civic_addressing.core.layers.projection import Projector
from civic_addressing.core.layers.storage.new_book import add_to_project, create_address_book
from civic_addressing.core.layers.styles import guide_layer, style_layers
from civic_addressing.core.layers.workspace.workspace import Workspace
from civic_addressing.core.model.features import Kind
from civic_addressing.core.records.book import TABLE_NAMES
from civic_addressing.core.records.book_file import BookFile

from . import land, lane
from .buildings import subdivision_lots
from .town import PLANE, STANDARD, parcel_id, town

CRS = "EPSG:26919"


def build_project(
    project: QgsProject, folder: Path, district: Any = None, has_lane: bool = False
) -> Path:
    """Fill `project`, and save it in `folder` with its data. `district` replaces the town's.

    With `has_lane`, the town has a shared driveway that needs a name.
    """
    district = district or town()[0]
    district = lane.with_lane(district) if has_lane else district
    crs = QgsCoordinateReferenceSystem(CRS)
    projector = Projector(crs, project.transformContext(), PLANE)
    project.setFileName(str(folder / "alder.qgz"))
    project.setTitle("Alder and Birchfield")
    project.setCrs(crs)
    project.setBackgroundColor(QColor("#f3f4ec"))
    _add_backdrop(project, folder / "backdrop.gpkg", projector, has_lane)

    path = folder / "alder.gpkg"
    create_address_book(path, crs, {kind: _rows(district, kind, projector) for kind in Kind})
    BookFile(path).write(
        {(kind, r.key): r for kind in TABLE_NAMES for r in district.book.all(kind)}
    )
    settings = add_to_project(project, path, {"extends": STANDARD})
    letterhead = {
        "name": "Town of Alder",
        "title": "Addressing Officer",
        "officer": "Pat Example",
        "address": "Town Office, Alder, ME",
        "phone": "555-0100",
    }
    settings = replace(settings, letterhead=letterhead)
    write_settings(project, settings)
    workspace = Workspace(project, settings)
    style_layers(workspace)
    workspace.close()

    root = project.layerTreeRoot()
    stacked = [
        workspace.layer(kind) for kind in (Kind.SITES, Kind.ROADS, Kind.DRIVEWAYS, Kind.ZONES)
    ]
    stacked.insert(1, project.addMapLayer(guide_layer(crs)))
    stacked += [project.mapLayersByName(n)[0] for n in ("Buildings", "Parcels", "Railway", "Water")]
    # Not `reorderGroupLayers`, which in QGIS 3.44 goes on reading each node after it has freed it.
    for position, node in enumerate([root.findLayer(layer) for layer in stacked]):
        root.insertChildNode(position, node.clone())
        root.removeChildNode(node)
    view = projector.geometry(shapely.box(-450, -300, 1050, 760)).boundingBox()
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(view, crs))
    project.write()
    return Path(project.fileName())


def _rows(district: Any, kind: Kind, projector: Projector) -> list[Any]:
    features = list(district.table(kind))
    shapes = [shapely.Point(f.x, f.y) if kind is Kind.SITES else f.shape for f in features]
    return [(g.asWkb().data(), f._asdict()) for g, f in zip(projector.geometries(shapes), features)]


def _parcels() -> list[tuple[Any, list[str]]]:
    """Each building's share of the land about it, clear of the roads."""
    built = [(index, b) for index, b in enumerate(town()[1], 1) if b.footprint]
    points = shapely.points([building.xy for _, building in built])
    cells = shapely.get_parts(shapely.voronoi_polygons(shapely.multipoints(points)))
    roads = shapely.union_all([shape.buffer(7, 2) for shape, _ in land.roads()])
    taken = shapely.union_all([roads, land.LAKE, *subdivision_lots()])
    lots = []
    for (index, building), point in zip(built, points):
        cell = next(cell for cell in cells if cell.contains(point))
        plot = cell.intersection(building.footprint.buffer(38, join_style="mitre")).difference(
            taken
        )
        lots += [(part, index) for part in shapely.get_parts(plot) if part.contains(point)]
    lots += [(lot, 800 + index) for index, lot in enumerate(subdivision_lots())]
    return [
        (
            lot,
            [
                parcel_id(i),
                f"Owner of {parcel_id(i)}",
                f"RR {i % 3 + 1} Box {i}\n{_post_town(lot)}",
            ],
        )
        for lot, i in lots
    ]


def _post_town(lot: Any) -> str:
    town, _, postcode, _ = min(land.ZONES, key=lambda zone: zone[3].distance(lot.centroid))
    return f"{town} ME {postcode}"


def _add_backdrop(project: QgsProject, path: Path, projector: Projector, has_lane: bool) -> None:
    parcels = _parcels() + lane.LOTS * has_lane
    footprints = [b.footprint for b in town()[1] if b.footprint] + lane.FOOTPRINTS * has_lane
    water = land.LAKE.union(land.RIVER.buffer(7))
    layers = [
        ("Water", "Polygon", [], [(water, [])], {"color": "#b9d9ec", "outline_style": "no"}),
        ("Railway", "LineString", [], [(land.RAILWAY, [])], {"color": "#666666", "line_style": "dash"}),
        ("Parcels", "Polygon", ["parcel_id", "owner", "mailing_address"], parcels, {"color": "#eceee0", "outline_color": "#d9dcc8"}),
        ("Buildings", "Polygon", [], [(each, []) for each in footprints], {"color": "#cdbfb2", "outline_color": "#b3a394"}),
    ]  # fmt: skip
    for name, geometry, fields, rows, style in layers:
        draft = QgsVectorLayer(
            f"{geometry}?crs={CRS}" + "".join(f"&field={f}:string" for f in fields), name, "memory"
        )
        for shape, values in rows:
            feature = QgsFeature(draft.fields())
            feature.setGeometry(projector.geometry(shape))
            feature.setAttributes(values)
            draft.dataProvider().addFeature(feature)
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.layerName = name.lower()
        if path.exists():
            options.actionOnExistingFile = (
                QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
            )
        QgsVectorFileWriter.writeAsVectorFormatV3(
            draft, str(path), project.transformContext(), options
        )
        layer = QgsVectorLayer(f"{path}|layername={name.lower()}", name, "ogr")
        symbol = (QgsFillSymbol if geometry == "Polygon" else QgsLineSymbol).createSimple(style)
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))
        project.addMapLayer(layer)
