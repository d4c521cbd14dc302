"""Addresses that are a box and not a place: post office boxes and rural routes."""

from __future__ import annotations

import re
from typing import NamedTuple

_ROUTE = (
    r"(?P<route>(?:(?P<rural>R\.? ?R|R\.? ?F\.? ?D|R\.? ?D|RURAL (?:ROUTE|RTE?)|RTE?|ROUTE)"
    r"|H\.? ?C\.? ?R?|HIGHWAY CONTRACT(?: ROUTE)?|STAR (?:ROUTE|RTE?))"
    r"[ .#]*(?:NO[ .]*)?(?P<number>[0-9]{0,4}))"
)
_BOX = r"[ .#]*(?P<box>(?:[0-9]|[A-Z](?![A-Z]{2}))[^\s,]*(?: [A-Z]\b(?! ?\w))?)"
_ON_ROUTE = re.compile(rf"{_ROUTE}[ ,]*(?:(?:BOX|BX){_BOX})?", re.IGNORECASE)
_AT_POST_OFFICE = re.compile(
    rf"(?:(?:P\.? ?O\.? ?|POST OFFICE )?BOX|POB|C\.?P\.?(?= ?[0-9]))(?![A-Z]){_BOX}", re.IGNORECASE
)
_START = re.compile(r"^|[,\n] *| (?=P\.? ?O\.? ?B|RR ?#? ?[0-9])", re.IGNORECASE)


class MailBox(NamedTuple):
    text: str  # all of it, as it was written
    box: str
    route: str = ""  # "R.R. #2"; "" for a box at the post office
    route_number: int = 0
    is_rural: bool = False  # otherwise a route is a highway contract


def read_box(text: str) -> MailBox | None:
    """Returns the box or the rural route with which a text begins, or None.

    >>> read_box("R.F.D. #2, Box 14A")[1:], read_box("PO Box 7").box, read_box("Route 9")
    (('14A', 'R.F.D. #2', 2, True), '7', None)
    """
    text = text.strip()
    match = _ON_ROUTE.match(text)
    # "Route 9" alone is a highway.
    if match and (match["box"] or (match["number"] and match[0][:2].upper() not in ("RT", "RO"))):
        route, number = match["route"].strip(" ,"), int(match["number"] or 0)
        return MailBox(
            match[0].strip(" ,"), match["box"] or "", route, number, bool(match["rural"])
        )
    match = _AT_POST_OFFICE.match(text)
    return MailBox(match[0], match["box"]) if match else None


def without_box(line: str) -> tuple[str, str]:
    """Returns a line without its box or rural route, and that box's text or ""."""
    for start in _START.finditer(line):
        if found := read_box(rest := line[start.end() :].strip()):
            return f"{line[: start.start()]}, {rest[len(found.text) :]}".strip(" ,"), found.text
    return line, ""
