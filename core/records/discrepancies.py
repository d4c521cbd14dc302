"""Stored reports that an address is wrong."""

from __future__ import annotations

import json
from dataclasses import dataclass

from ..language import tr, translatable
from .book import Record, stored

DISPATCH, MAILBOX, OTHER = "dispatch", "mailbox", "other"
SOURCES = {
    DISPATCH: translatable("From dispatch"),
    MAILBOX: translatable("Wrong number posted"),
    OTHER: translatable("Other report"),
}
OUTCOMES = {
    "sign corrected": translatable("The owner has posted the right number"),
    "data corrected": translatable("The address, range or zone was corrected"),
    "agency corrected": translatable("The agency has corrected its records"),
    "no fault": translatable("Nothing was wrong"),
}


@stored("civic_discrepancies")
@dataclass(frozen=True)
class Discrepancy(Record):
    number: int = 0
    source: str = OTHER
    reporter: str = ""  # who raised it, with their own reference
    text: str = ""
    posted: str = ""  # the number on the sign, or the one that the caller gave
    site: str = ""  # a uid; "" where there is no point
    address: str = ""
    lon: float | None = None
    lat: float | None = None
    opened: str = ""  # an ISO date
    finished: str = ""
    outcome: str = ""  # a key of OUTCOMES
    steps: str = "[]"  # JSON: each an ISO date, a name and a text

    @property
    def title(self) -> str:
        return tr("Discrepancy {number}").format(number=self.number)

    @property
    def trail(self) -> list[tuple[str, str, str]]:
        return [(day, who, text) for day, who, text in json.loads(self.steps)]

    @property
    def description(self) -> str:
        posted = self.posted and tr("Number in use: {number}.").format(number=self.posted)
        return " ".join(filter(None, (self.text, posted)))
