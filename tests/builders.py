"""Small places, drawn in metres east and north on the plane."""

from dataclasses import replace

import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsProject,
    QgsVariantUtils,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QMetaType

from civic_addressing.core.district.district import District
from civic_addressing.core.layers.project.layer_guessing import guess_settings
from civic_addressing.core.layers.projection import Projector
from civic_addressing.core.model.features import Driveway, Segment, Site, Zone
from civic_addressing.core.model.table import Table
from civic_addressing.core.network.plane import Plane
from civic_addressing.core.numbering.proposals import propose
from civic_addressing.core.records.book import Book
from civic_addressing.core.standards.loader import from_data

PLANE = Plane(-69, 45)
_TYPES = {int: QMetaType.Type.Int, float: QMetaType.Type.Double, str: QMetaType.Type.QString}


def road(name, *vertices, **values):
    return Segment(0, shapely.LineString(vertices), name=name, **values)


def ranged(name, start, end, low, high, **values):
    """Odd on the left from `low`, and even on the right up to `high`."""
    ends = {"left_from": low, "left_to": high - 1, "right_from": low + 1, "right_to": high}
    return road(name, start, end, **ends, **values)


def site(x, y, **values):
    return Site(0, float(x), float(y), **values)


def house(number, x, y, name="Pine Rd", **values):
    return site(x, y, number=number, name=name, **values)


HIGHWAY = road("Valley Hwy", (0, -3000), (0, 3000))
PINE = road("Pine Rd", (0, 0), (5000, 0))  # a dead end off the highway, with north on its left


def pine(place):
    return place.roads_called("Pine Rd")[0]


def line(*vertices):
    return shapely.LineString(vertices)


def table(record, rows):
    """Fids count from 1. The layer has a field for each role that some row uses."""
    rows = [row._replace(fid=fid) for fid, row in enumerate(rows, 1)]
    blank = record(0)
    roles = {r for row in rows for r in record._fields[1:] if getattr(row, r) != getattr(blank, r)}
    return Table.of(record, rows, roles | {"name"})


def district(roads, sites=(), standard="nova-scotia", records=(), zones=(), driveways=()):
    """`standard` is a built-in one's id, or the settings of one's own."""
    return District(
        from_data({"extends": standard} if isinstance(standard, str) else standard),
        PLANE,
        table(Segment, roads),
        table(Site, sites),
        table(Zone, zones),
        table(Driveway, [Driveway(0, shapely.LineString(line)) for line in driveways]),
        Book(records),
    )


def proposals(place, *points):
    """Each point is a Site or an (x, y)."""
    return propose(place, table(Site, [p if isinstance(p, Site) else site(*p) for p in points]))


def numbers(place, *points):
    return [proposal.number for proposal in proposals(place, *points)]


def at(prefix, x, y):
    """A point as a record's two fields: `at("origin", 0, 0)`."""
    return dict(zip((f"{prefix}_lon", f"{prefix}_lat"), PLANE.lonlat(x, y)))


def layer_file(path, geometry, fields, rows=(), crs="EPSG:26919"):
    """A real file, opened. `fields` gives each a type, or (type, width); a row is (shape, *values)."""
    reference = QgsCoordinateReferenceSystem(crs)
    draft = QgsVectorLayer(f"{geometry}?crs={crs}", path.stem, "memory")
    for name, kind in fields.items():
        kind, width = kind if isinstance(kind, tuple) else (kind, 0)
        draft.dataProvider().addAttributes([QgsField(name, _TYPES[kind], len=width)])
    draft.updateFields()
    context = QgsProject.instance().transformContext()
    projector = Projector(reference, context, PLANE)
    for shape, *values in rows:
        feature = QgsFeature(draft.fields())
        if shape is not None:
            feature.setGeometry(projector.geometry(shape))
        feature.setAttributes(values)
        assert draft.dataProvider().addFeature(feature)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.fileEncoding = "UTF-8"
    QgsVectorFileWriter.writeAsVectorFormatV3(draft, str(path), context, options)
    return QgsVectorLayer(str(path), path.stem, "ogr")


def rows_of(source):
    """A layer's or a saved file's features, as dicts with None for NULL."""
    layer = (
        source
        if isinstance(source, QgsVectorLayer)
        else QgsVectorLayer(str(source), "saved", "ogr")
    )
    return [
        {k: None if QgsVariantUtils.isNull(v) else v for k, v in feature.attributeMap().items()}
        for feature in layer.getFeatures()
    ]


def open_layers(hands, *layers, standard="nova-scotia", new_fields=None):
    """Add a user's own layers to the project, and set the plugin up on what it guesses.

    The fields that set-up offers are declined, but for `new_fields`.
    """
    project = hands.office.project
    project.addMapLayers(list(layers))
    hands.canvas.setDestinationCrs(layers[0].crs())
    hands.office.set_up(
        replace(guess_settings(project), standard={"extends": standard}), False, (), new_fields
    )
    hands.look_at((400, 0), 350)
    return hands.office.workspace
