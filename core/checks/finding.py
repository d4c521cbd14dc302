"""What every check gives."""

from __future__ import annotations

from dataclasses import dataclass

ERROR, WARNING, NOTICE = "error", "warning", "notice"


@dataclass(frozen=True)
class Finding:
    code: str
    severity: str
    message: str
    xy: tuple[float, float] | None = None  # on the plane
    sites: tuple[int, ...] = ()  # fids, the one at fault first
    segments: tuple[int, ...] = ()
