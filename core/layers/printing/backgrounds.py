"""Draws the project's own layers as a pale picture, to go behind a page of a map.

A picture keeps imagery to a sensible size, and can be drawn off the main thread. The layers' own
labels are left out: they would run into the numbers, and may be owners' names.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsExpressionContextUtils,
    QgsMapLayer,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QBuffer, QByteArray, QSize
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from ...documents.map_page import Frame
from ...errors import AddressingError, not_none
from ...language import tr
from ..main_thread import on_main_thread, tidy_on_main_thread

_DPI = 200
# The opacity of the white that is laid over the picture, so that black numbers read even on a forest.
_VEIL, _VEIL_ON_IMAGERY = 90, 160
_QUALITY = 85


def credit_of(layer: QgsMapLayer) -> str:
    """Returns a layer's name, with the copyright notice that its publisher gives, if any."""
    notices = [*layer.metadata().rights(), not_none(layer.serverProperties()).attribution()]
    notice = "; ".join(dict.fromkeys(filter(None, notices)))
    return f"{layer.name()} ({notice})" if notice else layer.name()


def draw_background(
    layers: Sequence[QgsMapLayer],
    project: QgsProject,
    crs: QgsCoordinateReferenceSystem,
    frame: Frame,
    check: Callable[[], None],
) -> QByteArray:
    """Returns a JPEG of the layers, the first on top. `check` raises if the task is cancelled."""
    dots = _DPI / 25.4
    size = QSize(round(frame.width * dots), round(frame.height * dots))
    image = QImage(size, QImage.Format.Format_ARGB32_Premultiplied)
    image.setDotsPerMeterX(round(1000 * dots))
    image.setDotsPerMeterY(round(1000 * dots))
    painter = QPainter(image)
    try:
        job = on_main_thread(partial(_prepared, layers, project, crs, frame, size, painter), check)
        try:
            job.renderPrepared()
            problems = [error.message for error in job.errors()]
        finally:
            tidy_on_main_thread(partial(sip.delete, job))
        has_imagery = any(isinstance(layer, QgsRasterLayer) for layer in layers)
        veil = QColor(255, 255, 255, _VEIL_ON_IMAGERY if has_imagery else _VEIL)
        painter.fillRect(image.rect(), veil)
    finally:
        painter.end()
    if problems:
        text = tr("A background layer could not be drawn. Leave it out, or try again. {cause}")
        raise AddressingError(text.format(cause=problems[0]))
    buffer = QBuffer()
    image.save(buffer, "JPG", _QUALITY)
    return QByteArray(buffer.data())


def _prepared(
    layers: Sequence[QgsMapLayer],
    project: QgsProject,
    crs: QgsCoordinateReferenceSystem,
    frame: Frame,
    size: QSize,
    painter: QPainter,
) -> QgsMapRendererCustomPainterJob:
    """Returns a job that has taken all it needs from the layers, so any thread may run it."""
    if any(sip.isdeleted(layer) or not layer.isValid() for layer in layers):
        raise AddressingError(tr("A background layer has been removed, or cannot be read."))
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(crs)
    settings.setTransformContext(project.transformContext())
    settings.setPathResolver(project.pathResolver())
    settings.setOutputDpi(_DPI)
    settings.setOutputSize(size)
    settings.setExtent(QgsRectangle(*frame.box().bounds))
    settings.setBackgroundColor(QColor("white"))
    settings.setFlag(Qgis.MapSettingsFlag.DrawLabeling, False)
    settings.setFlag(Qgis.MapSettingsFlag.DrawSelection, False)
    settings.setFlag(Qgis.MapSettingsFlag.RenderBlocking, True)  # waits for remote symbols
    context = project.createExpressionContext()
    context.appendScope(not_none(QgsExpressionContextUtils.mapSettingsScope(settings)))
    settings.setExpressionContext(context)
    job = QgsMapRendererCustomPainterJob(settings, painter)
    job.prepare()
    return job
