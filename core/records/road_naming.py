"""Stored cases of naming a road, and the names that are approved for use."""

from __future__ import annotations

import json
from dataclasses import dataclass
from typing import NamedTuple

from ..language import tr
from .book import Record, stored

AGAINST = "-"  # an owner's answer: none of the petition's names


class Owner(NamedTuple):
    """Somebody who is written to, and has one vote however many buildings they own."""

    name: str = ""  # "" where it is not known
    mailing: str = ""  # in lines
    properties: str = ""  # their addresses or lots, as they are printed
    answer: str = ""  # one of the petition's names, AGAINST, or "" for none yet
    answered: str = ""  # an ISO date
    uids: tuple[str, ...] = ()  # of their sites. One who was added by hand has none


@stored("civic_road_namings")
@dataclass(frozen=True)
class RoadNaming(Record):
    """The naming of a lane, or the renaming of a road. Each date is ISO, and "" until it is known."""

    number: int = 0
    outline: str = ""  # the line, as WKT in longitude and latitude
    lon: float | None = None  # a point on the line
    lat: float | None = None
    old_name: str = ""  # "" for a lane that has none
    joins: str = ""  # the road that a lane leaves
    sites: str = "[]"  # JSON: the uids of the buildings' points
    owner_rows: str = "[]"  # JSON: each an Owner
    name_rows: str = "[]"  # JSON: the suggested names, the most preferred first
    asked: str = ""  # when the owners were asked for names
    names_due: str = ""
    choice_rows: str = "[]"  # JSON: the names on the petition
    petitioned: str = ""
    petition_due: str = ""
    decided: str = ""
    name: str = ""  # that the council chose; "" if it has not decided, or has refused
    motion: str = ""  # the reference of its motion or minute
    named: str = ""  # when the layers were changed
    owners_told: str = ""
    signs_ordered: str = ""
    agencies_told: str = ""
    opened: str = ""
    finished: str = ""
    steps: str = "[]"  # JSON: each an ISO date, a name and a text

    @property
    def title(self) -> str:
        return tr("Road naming {number}").format(number=self.number)

    @property
    def uids(self) -> list[str]:
        return json.loads(self.sites)

    @property
    def owners(self) -> list[Owner]:
        return [Owner._make((*texts, tuple(uids))) for *texts, uids in json.loads(self.owner_rows)]

    @property
    def names(self) -> list[str]:
        return json.loads(self.name_rows)

    @property
    def choices(self) -> list[str]:
        return json.loads(self.choice_rows)

    @property
    def trail(self) -> list[tuple[str, str, str]]:
        return [(day, who, text) for day, who, text in json.loads(self.steps)]

    @property
    def road_label(self) -> str:
        """What to call the road in a sentence, until it has its new name."""
        if self.old_name:
            return self.old_name
        if self.joins:
            return tr("the unnamed road off {road}").format(road=self.joins)
        return tr("the unnamed road")


@stored("civic_approved_names")
@dataclass(frozen=True)
class ApprovedName(Record):
    """A name that any new road may be given. Unlike a reserved name, it is held for nobody."""

    name: str = ""
    theme: str = ""
