"""The `checks` section of a standard."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from ..limits import bounded

Code = Literal[
    "missing-number", "number-form", "duplicate-address", "reused-number", "wrong-parity",
    "out-of-sequence", "off-distance", "stacked-points", "unit-form", "posted-number",
    "unknown-road", "name-mismatch", "far-from-road", "out-of-range", "wrong-block",
    "side-values", "unnamed-road", "like-numbers", "impassable-road",
    "range-missing", "range-form", "range-overlap", "range-gap", "range-direction",
    "parity-switch", "parity-convention", "origin-convention",
    "duplicate-name", "similar-name", "name-length", "name-characters", "name-type",
    "name-words", "name-spacing", "type-shape",
    "bad-geometry", "near-miss", "unsplit-crossing", "stacked-segments", "discontinuous-road",
    "forked-road", "name-change", "isolated-road",
    "zone-mismatch", "unsplit-at-boundary", "zone-gap", "zone-overlap", "outside-zones",
    "zone-agency",
    "required-value", "domain-value", "too-long", "duplicate-id", "broken-link",
    "stale-value",
    "msag-missing", "msag-extra", "msag-range", "msag-overlap",
    "not-run",
]  # fmt: skip
# On a road, the first four are each side's.
TextRole = Literal[
    "community", "esn", "postcode", "county", "name", "base_name", "alias", "road_class",
    "site_type", "unit", "building", "floor", "building_name", "parcel", "uid",
]  # fmt: skip


@dataclass(frozen=True)
class CheckRules:
    severities: Mapping[Code, Literal["error", "warning", "notice", "off"]] = field(
        default_factory=dict
    )
    far_from_road_metres: float = bounded(150, 1, 100_000)
    off_distance_metres: float = bounded(150, 1, 100_000)
    wrong_block_metres: float = bounded(40, 0, 10_000)
    like_numbers_metres: float = bounded(500, 0, 10_000)
    stacked_metres: float = bounded(0.5, 0, 100)
    near_miss_metres: float = bounded(3, 0.1, 100)
    boundary_metres: float = bounded(10, 0, 1000)  # how roughly a zone's edge may be drawn
    required: tuple[TextRole, ...] = ()
    longest: Mapping[TextRole, int] = field(default_factory=dict)
    domains: Mapping[TextRole, tuple[str, ...]] = field(default_factory=dict)
