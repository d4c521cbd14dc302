"""What a crew is asked to look at: the open findings and comments of its area."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from ..checks.catalogue import title
from ..checks.finding import NOTICE
from ..district.district import District
from ..language import tr
from ..progress import Progress, no_progress
from ..review.comments import comments_of, pin_position
from ..review.exceptions import open_findings_of

# Which findings are sent.
FOR_A_VISIT, ALL, NONE = SCOPES = ("visit", "all", "none")
# The checks whose findings depend on what is on the ground. The rest are settled at a desk.
_SEEN_ON_THE_GROUND = frozenset(
    """number-form duplicate-address reused-number wrong-parity out-of-sequence off-distance
    stacked-points unit-form posted-number unknown-road name-mismatch far-from-road out-of-range
    wrong-block unnamed-road near-miss unsplit-crossing discontinuous-road forked-road name-change
    isolated-road""".split()
)


class Job(NamedTuple):
    """One row of the work list."""

    xy: tuple[float, float]  # on the plane
    finding: str  # the title of its check
    message: str
    road: str
    severity: str


def outcomes() -> dict[str, str]:
    """Returns what a crew can answer, from the stored code to its label."""
    return {
        "confirmed": tr("The problem is real"),
        "right": tr("The map matches the ground"),
        "corrected": tr("I corrected it"),
        "unchecked": tr("I could not check it"),
    }


def work_list(
    district: District,
    area: BaseGeometry,
    sites: Iterable[int],
    segments: Iterable[int],
    scope: str = FOR_A_VISIT,
    progress: Progress = no_progress,
) -> list[Job]:
    """Returns the open findings of these features, and the open comments, that lie in `area`.

    A finding that was made an exception is left out.
    """
    if scope == NONE:
        return []
    jobs = [
        Job(finding.xy, title(finding.code), finding.message, finding.road, finding.severity)
        for finding in open_findings_of(district, sites, segments, progress)
        if finding.xy and (scope == ALL or finding.code in _SEEN_ON_THE_GROUND)
    ]
    jobs += [
        Job(pin_position(district, comment), tr("Comment"), comment.text, comment.road, NOTICE)
        for comment in comments_of(district)
        if not comment.resolved
    ]
    return [job for job in jobs if shapely.intersects_xy(area, *job.xy)]
