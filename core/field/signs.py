"""Road signs."""

from __future__ import annotations

import shapely

from ..district.district import District
from ..language import tr

_BESIDE = 50.0  # metres


def conditions() -> dict[str, str]:
    """Returns the label of each stored condition."""
    return {"good": tr("Good"), "damaged": tr("Damaged"), "missing": tr("Missing")}


def roads_beside(district: District, xy: tuple[float, float]) -> list[str]:
    """Returns the road names that a sign here may show, the nearest road's first."""
    fids = district.network.index.near(shapely.Point(xy), _BESIDE)
    return list(dict.fromkeys(road.name for road in district.network.roads_of_all(fids)))
