"""What has been done to get a civic number or a road sign posted."""

from __future__ import annotations

from dataclasses import dataclass

from .book import Record, stored


def posting_key(site: str, number: str) -> str:
    """Returns the key of a number's `PostingSteps`, so that a new number begins with none."""
    return f"{site}:{number}"


@stored("civic_posting_steps")
@dataclass(frozen=True)
class PostingSteps(Record):
    """The days are ISO dates, or "". That it is verified is a `Verification`, or a `RoadSign`."""

    legend: str = ""  # the number, or the road's name
    site: str = ""  # a number's site: its uid or, if it has none, its address. "" for a road sign
    lon: float | None = None  # of a road sign's intersection
    lat: float | None = None
    told: str = ""  # when the owner was written to
    due: str = ""  # the deadline in that letter
    ordered: str = ""
    put_up: str = ""
