"""Tests of the edges of a submission against the neighbours' boundaries and roads."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...checks.collector import label, middle_of
from ...checks.coverage import NARROW, SLIVER, Coverage, Flaw, areas_in
from ...checks.finding import Finding
from ...district.district import District
from ...language import tr
from ...network.plane import Plane
from ...units import area_text, length_text
from .boundaries import area_finding, on_plane, sliver_notice, sliver_sentence
from .results import Line, counted, finding_on, not_run

_AROUND = 0.05  # degrees beyond the submission, past which a neighbour's data is not read
_MOSTLY = 0.9
_SAME_ROAD = 3.0  # metres between two copies of one centreline


def neighbours_area(
    polygons: Sequence[BaseGeometry], area: BaseGeometry, plane: Plane
) -> BaseGeometry:
    """Returns the neighbours' ground near the provisioning `area`, on the plane. It may be empty.

    A state's layer has the office's own area too, which is left out.
    """
    shapes = _near(polygons, area, plane)
    inside = shapely.area(shapely.intersection(shapes, area))
    is_own = inside > _MOSTLY * shapely.area(shapes)
    return shapely.union_all(
        shapes[~is_own] if inside[is_own].sum() > _MOSTLY * area.area else shapes
    )


def neighbour_boundaries(
    written: District, area: BaseGeometry, neighbours: BaseGeometry, is_given: bool
) -> Line:
    test = "neighbour-boundaries"
    if not is_given:
        return not_run(test, tr("No layer of the neighbours’ boundaries is given."))
    if area.is_empty:
        return not_run(test, tr("There are no zones or boundary layers."))
    if not shapely.dwithin(area, neighbours, NARROW):
        return not_run(test, tr("None of the neighbours’ polygons adjoins your boundary."))
    overlaps = [Flaw(shape, ()) for shape in areas_in(area.intersection(neighbours))]
    findings: list[Finding] = []
    slivers = []
    for flaws, text in (
        (overlaps, tr("Both you and a neighbour cover these {area}.")),
        (
            Coverage([area, neighbours]).gaps(),
            tr("Neither you nor a neighbour covers these {area}."),
        ),
    ):
        for flaw in flaws:
            if flaw.is_sliver:
                slivers.append(flaw.shape)
            else:
                message = text.format(
                    area=area_text(flaw.shape.area, written.standard.numbering.unit)
                )
                findings.append(area_finding(test, message, flaw.shape))
    detail = tr("Gaps and overlaps of a metre or more along the shared edge: {count:,}.")
    sentences = detail.format(count=len(findings)), sliver_sentence(len(slivers))
    return counted(test, len(findings), findings + sliver_notice(test, slivers), *sentences)


def neighbour_roads(
    written: District, area: BaseGeometry, lines: Sequence[BaseGeometry] | None
) -> Line:
    """Counts the ends of roads that come near an end of a neighbour's road, and do not meet it."""
    test = "neighbour-roads"
    if lines is None:
        return not_run(test, tr("No layer of the neighbours’ roads is given."))
    segments = list(written.segments)
    shapes = np.array([segment.shape for segment in segments], object)
    theirs = _near(lines, shapely.GeometryCollection([*shapes]), written.plane)
    theirs = theirs[shapely.length(theirs) > 0]
    # A state's layer has the office's own roads too, whose ends would always meet themselves.
    middles = shapely.points(np.array([*map(middle_of, theirs)], float).reshape(-1, 2))
    is_own = shapely.intersects(area, middles)
    is_own[shapely.STRtree(shapes).query(middles, "dwithin", _SAME_ROAD)[0]] = True
    theirs = theirs[~is_own]
    ends, owners = _loose_ends(shapes)
    if not area.is_empty:
        is_at_edge = shapely.dwithin(area.boundary, ends, NARROW)
        ends, owners = ends[is_at_edge], owners[is_at_edge]
    their_ends = shapely.STRtree(shapely.get_parts(shapely.boundary(theirs)))
    (rows, _), distances = their_ends.query_nearest(
        ends, NARROW, return_distance=True, all_matches=False
    )
    if not len(rows):
        return not_run(test, tr("None of the neighbours’ roads ends near an end of yours."))
    text, findings = tr("{road} ends {distance} from the end of the neighbour’s road."), []
    for row, distance in zip(rows.tolist(), distances.tolist()):
        if distance >= SLIVER:
            segment, xy = segments[owners[row]], (ends[row].x, ends[row].y)
            apart = length_text(distance, written.standard.numbering.unit, 1)
            message = text.format(road=label(segment), distance=apart)
            findings.append(finding_on(test, message, [segment], xy=xy))
    detail = tr("Roads that end a metre or more from the neighbour’s road: {0:,} of {1:,}.")
    return counted(test, len(findings), findings, detail.format(len(findings), len(rows)))


def _near(lonlats: Sequence[BaseGeometry], around: BaseGeometry, plane: Plane) -> np.ndarray:
    """Returns, on the plane, those of the shapes that come near `around`."""
    shapes = np.array(lonlats, object)
    if around.is_empty:
        return shapes[:0]
    box = shapely.transform(around.envelope, plane.unproject).buffer(_AROUND)
    return on_plane(shapes[shapely.intersects(box, shapely.envelope(shapes))], plane)


def _loose_ends(lines: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Returns the ends that no other of these lines meets, and the index of each one's line."""
    ends, owners = shapely.get_parts(shapely.boundary(lines), return_index=True)
    touching = shapely.STRtree(lines).query(ends, "dwithin", SLIVER)[0]
    is_loose = np.bincount(touching, minlength=len(ends)) == 1
    return ends[is_loose], owners[is_loose]
