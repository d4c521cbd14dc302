"""Reads whatever a crew brings as a survey, and gives its rows as features."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsField,
    QgsGeometry,
    QgsPointXY,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QMetaType

from ...columns.recognition.lists import ListKind, read_list
from ...exchange.surveys import COLUMNS, NOTE, Survey, survey_of
from ...field.photos import PHOTO_SUFFIXES
from ...formats import gpx
from ...formats.sheets import sheet_of
from ...language import tr
from ...network.plane import Plane
from ...progress import Progress, no_progress, sub_progress, with_progress
from ..projection import Projector, bare_layer
from ..reading.crs_check import within_area
from . import geotags

_LABELS = ("name", "description", "comment")
_POSITION = {"latitude": ["latitude"], "longitude": ["longitude"]}
_MARGIN = 3.0  # degrees by which an office may overstep its zone


def read_survey(
    path: Path,
    crs: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
    tab: str = "",
    progress: Progress = no_progress,
    columns: Mapping[str, str] | None = None,
) -> tuple[Survey, QgsCoordinateReferenceSystem]:
    """Returns the survey and its CRS. `crs`, which may be invalid, is that of columns X and Y.

    `columns` gives a role's header in a list, where the guess is wrong.
    """
    problems: dict[int, str] = {}
    notices: list[str] = []
    labels: tuple[str, ...] = _LABELS
    if path.is_dir() or (path.suffix.lower() in PHOTO_SUFFIXES and path.exists()):
        lines, problems, notices = geotags.photo_lines(path, sub_progress(progress, 0, 0.6))
        sheet = sheet_of(path.name, geotags.HEADER, lines, _POSITION)
    elif path.suffix.lower() == ".gpx":
        lines, notices = gpx.gpx_lines(path)
        sheet = sheet_of(path.name, gpx.HEADER, lines, _POSITION)
    else:
        sheet, labels = read_list(path, ListKind.POINTS, columns, tab), ()
    unit = "degrees" if crs.isGeographic() else "length"
    survey = survey_of(sheet, unit if crs.isValid() else "", labels, sub_progress(progress, 0.6, 1))
    survey.notices += notices
    for row, problem in problems.items():
        survey.points[row - 1] = survey.points[row - 1]._replace(problem=problem)
    if survey.is_wgs84:
        return survey, QgsCoordinateReferenceSystem("EPSG:4326")
    _note_outside(survey, crs, context)
    return survey, crs


def survey_columns(survey: Survey) -> dict[str, QMetaType.Type]:
    columns = dict.fromkeys((*COLUMNS, *survey.headers, NOTE), QMetaType.Type.QString)
    return columns | {"number": QMetaType.Type.Int}


def survey_rows(
    survey: Survey, progress: Progress = no_progress
) -> Iterator[tuple[QgsGeometry | None, list[object]]]:
    for point in with_progress(survey.points, progress):
        read = point.number
        number = (read.prefix, read.house, read.suffix) if read else (None, None, None)
        values = (*number, point.road, *point.others, survey.note(point))
        shape = QgsGeometry.fromPointXY(QgsPointXY(*point.xy)) if point.xy else None
        yield shape, [value or None for value in values]


def survey_layer(
    survey: Survey, crs: QgsCoordinateReferenceSystem, progress: Progress = no_progress
) -> QgsVectorLayer:
    """Returns a scratch layer. It may be made in a task, and is handed to the main thread."""
    layer = bare_layer("Point", Path(survey.name).stem)
    layer.setCrs(crs)
    provider = layer.dataProvider()
    provider.addAttributes([QgsField(*column) for column in survey_columns(survey).items()])
    layer.updateFields()
    for shape, values in survey_rows(survey, progress):
        feature = QgsFeature()
        feature.setAttributes(values)
        feature.setGeometry(shape or QgsGeometry())
        provider.addFeature(feature)
    layer.updateExtents()
    layer.moveToThread(QgsApplication.instance().thread())
    return layer


def _note_outside(
    survey: Survey, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
) -> None:
    if crs.bounds().isEmpty():  # a local grid, which cannot be projected
        return
    projector = Projector(crs, context, Plane(0, 0), survey.name)
    xy = np.array([point.xy or (np.nan, np.nan) for point in survey.points], float)
    inside = within_area(projector, xy, _MARGIN)
    problem = tr("It lies outside the area of {crs}. The CRS may be wrong, or X and Y swapped.")
    problem = problem.format(crs=crs.userFriendlyIdentifier())
    for index in np.flatnonzero(~inside).tolist():
        if (point := survey.points[index]).xy:
            survey.points[index] = point._replace(problem=f"{problem} {point.problem}".strip())
