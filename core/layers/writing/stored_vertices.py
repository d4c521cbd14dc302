"""Writes a new line or point from the vertices that the layer has stored.

The plain model is flat, straight and reprojected. Tracing gives back the very coordinates, the
heights, the measures and the curves, so that no move, split, merge or flip loses any of them.
"""

from __future__ import annotations

from typing import cast

import numpy as np
import shapely
from qgis.core import (
    QgsCompoundCurve,
    QgsCurve,
    QgsGeometry,
    QgsLineString,
    QgsMultiLineString,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...editing.plan import Edit
from ...editing.segments.lines import SAME_VERTEX, TracedEdit
from ...errors import not_none
from ...network.line import Line, plain_line
from ..projection import Projector
from ..reading.features_by_id import Features


class _Stored:
    """One part of a feature's line: its rows of x, y, z and m, and where it lies on the plane."""

    def __init__(self, curve: QgsCurve, projector: Projector) -> None:
        self.curve = not_none(curve.clone())
        points = not_none(curve.curveToLine()).points()
        self.rows = np.array([(p.x(), p.y(), p.z(), p.m()) for p in points]).reshape(-1, 4)
        self.line: Line = plain_line(projector.to_plane(self.rows[:, :2]))


def traced(
    layer: QgsVectorLayer, projector: Projector, edit: Edit, features: Features
) -> QgsGeometry:
    """Returns the edit's shape as a geometry in the layer's CRS."""
    own_fids = [fid for fid in (edit.fid, edit.copy_of) if fid is not None]
    fids = dict.fromkeys([*own_fids, *(edit.traces if isinstance(edit, TracedEdit) else ())])
    geometries = [features[fid].geometry() for fid in fids]
    shape = not_none(edit.shape)
    if own_fids and shapely.get_type_id(shape) == 0:
        return _moved(geometries[0], projector.geometry(shape))
    if shapely.get_dimensions(shape) != 1 or not fids:
        return projector.geometry(shape)
    parts = [
        _Stored(cast(QgsCurve, part), projector)
        for geometry in geometries
        if geometry.type() == layer.geometryType()
        for part in geometry.constParts()
        if part.nCoordinates() > 1
    ]
    parts = [part for part in parts if part.line.length > 0]
    if not parts:
        return projector.geometry(shape)
    lines = [shapely.get_coordinates(line) for line in shapely.get_parts(shape)]
    if len(lines) == 1 and own_fids and any(part.curve.hasCurvedSegments() for part in parts):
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
    stays_multi = bool(own_fids) and geometries[0].isMultipart()
    return QgsGeometry(whole if stays_multi or len(lines) > 1 else whole.geometryN(0).clone())


def _moved(old: QgsGeometry, point: QgsGeometry) -> QgsGeometry:
    """Returns `old` at the place of `point`, with its height, its measure and any other parts."""
    if old.isEmpty() or old.type() != point.type():
        return point
    moved, to, centre = QgsGeometry(old), point.asPoint(), old.pointOnSurface().asPoint()
    if not_none(old.constGet()).nCoordinates() == 1:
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
    for part in reversed(parts):  # the feature's own are first in the list, and override the others
        located = part.line.locate(xy)
        on = located.offset <= SAME_VERTEX
        for axis in (2, 3):
            rows[on, axis] = np.interp(located.measure[on], part.line.measures, part.rows[:, axis])
    for part in reversed(parts):
        if part.line.xy.shape == xy.shape:  # a flip keeps even repeated vertices apart
            for way in (1, -1):
                if np.abs(part.line.xy[::way] - xy).max() <= 1e-6:
                    return part.rows[::way]
        tree = shapely.STRtree(shapely.points(part.line.xy))
        new, stored = tree.query_nearest(shapely.points(xy), SAME_VERTEX, all_matches=False)
        rows[new] = part.rows[stored]
    for axis in (2, 3):  # a vertex off every stored line takes its height from its neighbours
        known = np.isfinite(rows[:, axis])
        if known.any():
            rows[~known, axis] = np.interp(
                line.measures[~known], line.measures[known], rows[known, axis]
            )
        else:  # the whole line has moved, and each vertex takes that of the nearest stored place
            located = parts[0].line.locate(xy)
            rows[:, axis] = np.interp(
                located.measure, parts[0].line.measures, parts[0].rows[:, axis]
            )
    rows[:, 2] = np.nan_to_num(rows[:, 2])
    return _with_crests(rows, line, parts)


def _with_crests(rows: np.ndarray, line: Line, parts: list[_Stored]) -> np.ndarray:
    """Returns the rows, with each joint put back that looks straight but bends in height."""
    crests = {}
    for part in parts:
        located = line.locate(part.line.xy[[0, -1]])
        for row, measure, offset in zip(part.rows[[0, -1]], located.measure, located.offset):
            is_new = np.abs(line.measures - measure).min() > SAME_VERTEX
            level = [np.interp(measure, line.measures, rows[:, axis]) for axis in (2, 3)]
            if is_new and offset <= SAME_VERTEX and (np.abs(row[2:] - level) > SAME_VERTEX).any():
                crests[round(float(measure), 3)] = row
    order = np.argsort([*line.measures, *crests], kind="stable")
    return np.vstack([rows, *crests.values()])[order]


def _curved(xy: np.ndarray, parts: list[_Stored]) -> QgsCompoundCurve | None:
    """Returns the line as stretches of the stored curves, or None if it is not only those."""
    stretches, covered = [], 0.0
    for part in parts:
        located = part.line.locate(xy)
        on = np.flatnonzero(located.offset <= SAME_VERTEX)
        if len(on) < 2:
            continue
        start, end = located.measure[on[[0, -1]]] / part.line.length
        covered += abs(end - start) * part.line.length
        low, high = sorted((start, end))
        curve, length = part.curve, part.curve.length()
        if high - low < 1 - 1e-9:
            curve = not_none(curve.curveSubstring(low * length, high * length))
        stretches.append((on[0], curve if start < end else not_none(curve.reversed())))
    if abs(covered - plain_line(xy).length) > 0.01:
        return None
    whole = QgsCompoundCurve()
    for _, curve in sorted(stretches, key=lambda stretch: stretch[0]):
        pieces = [curve]
        if isinstance(curve, QgsCompoundCurve):
            pieces = [not_none(curve.curveAt(index)) for index in range(curve.nCurves())]
        for piece in pieces:
            whole.addCurve(piece.clone())
    return whole
