"""Writes a new line or point from the vertices that the layer has stored.

The plain model is flat, straight and reprojected. Tracing gives back the very coordinates, the
heights, the measures and the curves, so that no move, split, merge or flip loses any of them.
"""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely
from qgis.core import (
    QgsCompoundCurve,
    QgsGeometry,
    QgsLineString,
    QgsMultiLineString,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...editing.plan import Edit
from ...editing.segments.lines import SAME_VERTEX, TracedEdit
from ...network.line import Line, plain_line
from ..projection import Projector
from ..reading.features_by_id import Features


class _Stored:
    """One part of a feature's line: its rows of x, y, z and m, and where it lies on the plane."""

    def __init__(self, curve: Any, projector: Projector) -> None:
        self.curve = curve.clone()
        points = curve.curveToLine().points()
        self.rows = np.array([(p.x(), p.y(), p.z(), p.m()) for p in points]).reshape(-1, 4)
        self.line: Line = plain_line(projector.to_plane(self.rows[:, :2]))


def traced(
    layer: QgsVectorLayer, projector: Projector, edit: Edit, features: Features
) -> QgsGeometry:
    """The edit's shape as a geometry in the layer's CRS."""
    own = [fid for fid in (edit.fid, edit.copy_of) if fid is not None]
    fids = dict.fromkeys([*own, *(edit.traces if isinstance(edit, TracedEdit) else ())])
    geometries = [features[fid].geometry() for fid in fids]
    if own and shapely.get_type_id(edit.shape) == 0:
        return _moved(geometries[0], projector.geometry(edit.shape))
    if shapely.get_dimensions(edit.shape) != 1 or not fids:
        return projector.geometry(edit.shape)
    parts = [
        _Stored(part, projector)
        for geometry in geometries
        if geometry.type() == layer.geometryType()
        for part in geometry.constParts()
        if part.nCoordinates() > 1
    ]
    parts = [part for part in parts if part.line.length > 0]
    if not parts:
        return projector.geometry(edit.shape)
    lines = [shapely.get_coordinates(line) for line in shapely.get_parts(edit.shape)]
    if len(lines) == 1 and own and any(part.curve.hasCurvedSegments() for part in parts):
        curve = _curved(lines[0], parts)
        if curve is not None:
            return QgsGeometry(curve)
    whole = QgsMultiLineString()
    for xy in lines:
        x, y, z, m = _rows(xy, parts, projector).T.tolist()
        has_z, has_m = QgsWkbTypes.hasZ(layer.wkbType()), QgsWkbTypes.hasM(layer.wkbType())
        has_z = has_z or any(part.curve.is3D() for part in parts)
        whole.addGeometry(QgsLineString(x, y, z if has_z else [], m if has_m else []))
    # A format such as GeoJSON mixes single lines with multi-lines, and each stays what it was.
    stays_multi = bool(own) and geometries[0].isMultipart()
    return QgsGeometry(whole if stays_multi or len(lines) > 1 else whole.geometryN(0).clone())


def _moved(old: QgsGeometry, point: QgsGeometry) -> QgsGeometry:
    """`old` at the place of `point`, with its height, its measure and any other parts."""
    if old.isEmpty() or old.type() != point.type():
        return point
    moved, to, centre = QgsGeometry(old), point.asPoint(), old.pointOnSurface().asPoint()
    if old.constGet().nCoordinates() == 1:
        vertex = old.vertexAt(0)
        vertex.setX(to.x())
        vertex.setY(to.y())
        moved.moveVertex(vertex, 0)
    else:
        moved.translate(to.x() - centre.x(), to.y() - centre.y())
    return moved


def _rows(xy: np.ndarray, parts: list[_Stored], projector: Projector) -> np.ndarray:
    rows = np.column_stack([projector.from_plane(xy), np.full((len(xy), 2), np.nan)])
    line = plain_line(xy)
    for part in reversed(parts):  # the feature's own come first, and have the last word
        found = part.line.locate(xy)
        on = found.offset <= SAME_VERTEX
        for axis in (2, 3):
            rows[on, axis] = np.interp(found.measure[on], part.line.measures, part.rows[:, axis])
    for part in reversed(parts):
        if part.line.xy.shape == xy.shape:  # a flip keeps even repeated vertices apart
            for way in (1, -1):
                if np.abs(part.line.xy[::way] - xy).max() <= 1e-6:
                    return part.rows[::way]
        tree = shapely.STRtree(shapely.points(part.line.xy))
        own, stored = tree.query_nearest(shapely.points(xy), SAME_VERTEX, all_matches=False)
        rows[own] = part.rows[stored]
    for axis in (2, 3):  # a vertex off every stored line takes its height from its neighbours
        known = np.isfinite(rows[:, axis])
        if known.any():
            rows[~known, axis] = np.interp(
                line.measures[~known], line.measures[known], rows[known, axis]
            )
        else:  # the whole line has moved, and each vertex takes that of the nearest stored place
            found = parts[0].line.locate(xy)
            rows[:, axis] = np.interp(found.measure, parts[0].line.measures, parts[0].rows[:, axis])
    rows[:, 2] = np.nan_to_num(rows[:, 2])
    return _with_crests(rows, line, parts)


def _with_crests(rows: np.ndarray, line: Line, parts: list[_Stored]) -> np.ndarray:
    """A joint that looks straight from above is put back if the line bends there in height."""
    crests = {}
    for part in parts:
        found = line.locate(part.line.xy[[0, -1]])
        for row, measure, offset in zip(part.rows[[0, -1]], found.measure, found.offset):
            is_new = np.abs(line.measures - measure).min() > SAME_VERTEX
            level = [np.interp(measure, line.measures, rows[:, axis]) for axis in (2, 3)]
            if is_new and offset <= SAME_VERTEX and (np.abs(row[2:] - level) > SAME_VERTEX).any():
                crests[round(float(measure), 3)] = row
    order = np.argsort([*line.measures, *crests], kind="stable")
    return np.vstack([rows, *crests.values()])[order]


def _curved(xy: np.ndarray, parts: list[_Stored]) -> QgsCompoundCurve | None:
    """The line as stretches of the stored curves, if it is nothing else."""
    stretches, covered = [], 0.0
    for part in parts:
        found = part.line.locate(xy)
        on = np.flatnonzero(found.offset <= SAME_VERTEX)
        if len(on) < 2:
            continue
        start, end = found.measure[on[[0, -1]]] / part.line.length
        covered += abs(end - start) * part.line.length
        low, high = sorted((start, end))
        curve, length = part.curve.clone(), part.curve.length()
        if high - low < 1 - 1e-9:
            curve = part.curve.curveSubstring(low * length, high * length)
        stretches.append((on[0], curve if start < end else curve.reversed()))
    if abs(covered - plain_line(xy).length) > 0.01:
        return None
    whole = QgsCompoundCurve()
    for _, curve in sorted(stretches, key=lambda stretch: stretch[0]):
        is_compound = isinstance(curve, QgsCompoundCurve)
        for each in [curve.curveAt(i) for i in range(curve.nCurves())] if is_compound else [curve]:
            whole.addCurve(each.clone())
    return whole
