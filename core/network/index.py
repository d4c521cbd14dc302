"""A spatial index that stays current as features are edited."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import shapely

_REBUILD_AFTER = 2000  # edits


class _Tier:
    def __init__(self, fids: Any, shapes: Any) -> None:
        self.fids = np.asarray(fids, dtype=np.int64)
        self.shapes = np.asarray(shapes, dtype=object)
        self.tree = shapely.STRtree(self.shapes)
        self.current = np.ones(len(self.fids), bool)


class ShapeIndex:
    """A tree cannot be changed, so edited shapes go into a second, small one."""

    def __init__(self, fids: Sequence[int], shapes: Any) -> None:
        self._base = _Tier(fids, shapes)
        self._edits: dict[int, Any] = {}
        self._tiers = [self._base]

    def update(self, shapes: Mapping[int, Any]) -> None:
        """Give features new shapes. None takes one out."""
        base = self._base
        base.current[np.isin(base.fids, list(shapes))] = False
        self._edits.update(shapes)
        recent = _Tier(list(self._edits), list(self._edits.values()))
        self._tiers = [base, recent]
        if len(self._edits) > _REBUILD_AFTER:
            self._base = _Tier(
                np.concatenate([base.fids[base.current], recent.fids]),
                np.concatenate([base.shapes[base.current], recent.shapes]),
            )
            self._edits, self._tiers = {}, [self._base]

    def pairs(self, shapes: Any, radius: Any) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Every (row of `shapes`, fid, distance) within `radius`, which may differ by row."""
        shapes = np.asarray(shapes, dtype=object)
        radius = np.broadcast_to(radius, len(shapes))
        # A box query and then `distance` is several times faster than the tree's own nearest.
        west, south, east, north = shapely.bounds(shapes).T
        boxes = shapely.box(west - radius, south - radius, east + radius, north + radius)
        found = []
        for tier in self._tiers:
            rows, hits = tier.tree.query(boxes)
            keep = tier.current[hits]
            rows, hits = rows[keep], hits[keep]
            distance = shapely.distance(shapes[rows], tier.shapes[hits])
            keep = distance <= radius[rows]
            found.append((rows[keep], tier.fids[hits[keep]], distance[keep]))
        rows, fids, distances = (np.concatenate(column) for column in zip(*found))
        return rows, fids, distances

    def near(self, shape: Any, radius: float) -> list[int]:
        """The fids within `radius` of one shape, nearest first."""
        _, fids, distances = self.pairs([shape], radius)
        return fids[np.argsort(distances, kind="stable")].tolist()
