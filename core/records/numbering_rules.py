"""An office's own settings for the whole district, a community, a road or a stretch of one."""

from __future__ import annotations

from dataclasses import dataclass

from .book import Record, stored


@stored("civic_rules")
@dataclass(frozen=True)
class Rule(Record):
    """Numbering settings. The narrowest rule that gives one wins; "" and None give none."""

    community: str = ""
    road: str = ""
    # A point on the road, which tells it from others of the same name.
    at_lon: float | None = None
    at_lat: float | None = None
    # For a stretch, its far end; the point above is then its near end.
    to_lon: float | None = None
    to_lat: float | None = None

    method: str = ""
    interval: float | None = None  # metres
    odd_side: str = ""
    start: int | None = None  # the first number
    # Begin at the hundred after `start`, or after the last number before this stretch.
    carry_on: bool = False
    # A road's origin; for a community or the district, its centre and the origin of its grid.
    origin_lon: float | None = None
    origin_lat: float | None = None

    @property
    def at(self) -> tuple[float, float] | None:
        return _point(self.at_lon, self.at_lat)

    @property
    def to(self) -> tuple[float, float] | None:
        return _point(self.to_lon, self.to_lat)

    @property
    def origin(self) -> tuple[float, float] | None:
        return _point(self.origin_lon, self.origin_lat)

    @property
    def sets_start(self) -> bool:
        return self.start is not None or self.carry_on

    @property
    def is_empty(self) -> bool:
        return not (self.method or self.interval or self.odd_side or self.sets_start or self.origin)


def _point(lon: float | None, lat: float | None) -> tuple[float, float] | None:
    return None if lon is None or lat is None else (lon, lat)
