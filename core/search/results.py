"""What a search answers."""

from __future__ import annotations

from enum import Enum, IntEnum
from typing import NamedTuple

from shapely.geometry.base import BaseGeometry

from ..model.features import Site
from ..records.requests import Request

MOST = 20  # results of one search


class Subject(Enum):
    """What a result is, which decides what choosing it does."""

    ADDRESS = "address"
    ROAD = "road"
    PLACE = "place"  # an intersection, or a number in a road's range
    POSITION = "position"  # a latitude and longitude
    PARCEL = "parcel"
    REQUEST = "request"
    NOTICE = "notice"  # it only says something


class Closeness(IntEnum):
    """How well a result agrees with the text, from the best."""

    EXACT = 0
    PARTIAL = 1  # the text is its start, or a part of it
    NEAREST = 2  # it is offered only because nothing matches


class Result(NamedTuple):
    subject: Subject
    closeness: Closeness
    title: str
    description: str = ""
    shape: BaseGeometry | None = None  # on the plane; None for what is not on the map
    site: Site | None = None  # as it is in the layer
    road: str = ""  # the name of the road that it is, or is on
    parcel_id: str = ""
    request: Request | None = None


def described(*parts: str) -> str:
    """Returns the parts of a description on one line, without the blank ones."""
    return " · ".join(filter(None, parts))
