"""Writes, reads and opens real layers, with shapes on the plane of `districts`."""

from dataclasses import replace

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

from civic_addressing.core.layers.project.layer_guessing import guess_settings
from civic_addressing.core.layers.projection import Projector

from support.districts import PLANE

_TYPES = {int: QMetaType.Type.Int, float: QMetaType.Type.Double, str: QMetaType.Type.QString}


def layer_file(path, geometry, fields, rows=(), crs="EPSG:26919"):
    """Writes a file and returns its layer.

    `fields` gives each field a type or (type, width). A row is (shape, *values).
    """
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


def open_layers(gui, *layers, standard="nova-scotia", new_fields=None):
    """Add a user's own layers to the project, and set the plugin up on what it guesses.

    The fields that set-up offers are declined, but for `new_fields`.
    """
    project = gui.office.project
    project.addMapLayers(list(layers))
    gui.canvas.setDestinationCrs(layers[0].crs())
    gui.office.set_up(
        replace(guess_settings(project), standard={"extends": standard}), False, (), new_fields
    )
    gui.look_at((400, 0), 350)
    return gui.office.workspace
