"""Decides what the hyphen means in a number such as 4-12.

It may be a run of numbers, a unit and then its number as Canada Post writes them, or a number
and then its unit.
"""

from __future__ import annotations

import re
from collections.abc import Callable

from ..language import tr
from ..model.address_lines import Address
from ..model.civic_numbers import read_number
from .points import is_short_run
from .results import AMBIGUOUS, POINT, Match

_PAIR = re.compile(r"([0-9]{1,6}[A-Z]?|[A-Z][0-9]{0,3}) ?- ?([1-9][0-9]{0,5}[A-Z]?)", re.I)


def with_hyphen_settled(whole: Match, listed: Address, find: Callable[[Address], Match]) -> Match:
    """`whole` is the match of the number as it is written. `find` gives that of another reading."""
    pair = None if listed.unit else _PAIR.fullmatch(listed.number)
    site = whole.found and whole.found.site
    if not pair or (site and (site.number_text or site.suffix or site.prefix)):
        return whole
    first, second = (read_number(text) for text in pair.groups())
    others = [find(listed._replace(number=pair[2], unit=pair[1]))]
    is_falling = first and second and not first.prefix and second.number < first.number
    if is_falling:
        others.append(find(listed._replace(number=pair[1], unit=pair[2])))
    with_unit = [m for m in others if m.found and m.found.site and m.found.site.unit]
    found = with_unit or [match for match in others if match.found]
    number = read_number(listed.number)
    is_whole = number and (is_short_run(number) or number.last == number.number) and not is_falling
    if whole.found and not with_unit and is_whole and (whole.kind == POINT or not found):
        return whole
    if len(found) > 1:
        offered = tuple(match.found for match in found if match.found)
        note = tr("Either part of {number} may be the unit.").format(number=listed.number)
        return Match(AMBIGUOUS, whole.listed, note, candidates=offered, road=found[0].road)
    if found:
        return found[0]
    return whole if not whole.found or is_falling else others[0]
