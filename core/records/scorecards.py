"""The scorecards that are kept, so that the next one can show the trend."""

from __future__ import annotations

import json
from dataclasses import dataclass

from .book import Record, stored


@stored("civic_scorecards")
@dataclass(frozen=True)
class KeptScorecard(Record):
    tested: str = ""  # an ISO time, with the office's offset
    results: str = "{}"  # JSON: by test, its result, its count and its rate

    @property
    def by_test(self) -> dict[str, tuple[str, int | None, float | None]]:
        return {test: tuple(result) for test, result in json.loads(self.results).items()}
