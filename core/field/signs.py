"""Road signs."""

from __future__ import annotations

import shapely

from ..district.district import District
from ..language import tr

_BESIDE = 50.0  # metres


def conditions() -> dict[str, str]:
    """From what is stored to what is shown."""
    return {"good": tr("Good"), "damaged": tr("Damaged"), "missing": tr("Missing")}


def roads_beside(district: District, xy: tuple[float, float]) -> list[str]:
    """The names that a sign here may bear, the nearest road's first."""
    fids = district.network.index.near(shapely.Point(xy), _BESIDE)
    return list(dict.fromkeys(road.name for fid in fids for road in district.network.roads_of(fid)))
