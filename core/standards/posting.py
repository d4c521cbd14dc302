"""What a standard says of posting civic numbers, and of road name signs."""

from __future__ import annotations

import calendar
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Literal

from ..language import translatable
from ..limits import bounded


@dataclass(frozen=True)
class Numerals:
    """The least height of numerals that are read from no further than `within_metres`."""

    height_mm: float = bounded(100, 1, 2000)
    within_metres: float = bounded(10_000, 0, 10_000)


@dataclass(frozen=True)
class Posting:
    """The `posting` section. Its sentences go into the letter to an owner as they are."""

    # A setback is measured from the edge of this, which is taken to be `width_metres` wide.
    measured_from: Literal["right-of-way", "roadway"] = "right-of-way"
    width_metres: float = bounded(15, 0, 200)
    on_building_too: bool = True  # where the number is posted at the road
    numerals: tuple[Numerals, ...] = (Numerals(),)
    lit_from_metres: float = bounded(0, 0, 10_000)  # 0: no number need be lit
    on_building: str = translatable("Put the number on the front of the building, near the door.")
    at_road: str = translatable("At the road, put it on a post beside the driveway.")
    advice: tuple[str, ...] = (
        translatable(
            "Make it stand out from its background, by day and by night, and take down any other "
            "number that could be mistaken for it."
        ),
    )
    plates: tuple[str, ...] = ()  # for the order list: what a plate's maker must know
    days_to_correct: int = bounded(30, 1, 3650)
    months_to_correct: int = bounded(0, 0, 120)  # if not 0, in place of the days
    corrected_by: Literal["owner", "office"] = "owner"

    def height_mm(self, metres: float) -> float:
        """Returns the least height of numerals that are read from this far."""
        bands = sorted(self.numerals or (Numerals(),), key=lambda band: band.within_metres)
        return next((band for band in bands if metres <= band.within_metres), bands[-1]).height_mm

    def deadline(self, told: date) -> date:
        """Returns the last day for correcting a number, for an owner who is told on a day.

        >>> Posting(months_to_correct=6).deadline(date(2026, 8, 31))
        datetime.date(2027, 2, 28)
        """
        if not self.months_to_correct:
            return told + timedelta(self.days_to_correct)
        year, month = divmod(12 * told.year + told.month - 1 + self.months_to_correct, 12)
        return date(year, month + 1, min(told.day, calendar.monthrange(year, month + 1)[1]))


@dataclass(frozen=True)
class Signs:
    """The `signs` section: road name signs, for the order list."""

    colours: str = translatable("White on green")
    private_colours: str = ""  # for a private road, where they differ
    posts_at_crossroads: int = bounded(1, 1, 4)  # where four or more ways meet
    posts_on_arteries: int = bounded(1, 1, 4)
    specification: tuple[str, ...] = ()
