"""Letters from a template that the office can edit.

A template is plain text. A blank line separates its paragraphs, one that begins with # is set large,
and a word in braces is filled in. A paragraph with a blank to fill and nothing to put in it is
left out, so that one template serves those who had an address before and those who had none.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from datetime import date

from ...errors import AddressingError
from ...language import tr
from ..document import Text
from ..map_page import MapPage

CORNER_MAP = (66, 36)  # millimetres: a map of this size is printed beside the envelope's window
_BLANK = re.compile(r"\{([^{}]*)\}")
_ESSENTIAL = ("address", "effective_date")  # never left out along with another blank
# Other names for blanks, which offices have in their own wordings.
_SYNONYMS = {"name": "owner", "parcel": "lot", "effective": "effective_date"}


@dataclass
class Letter:
    to: str  # the lines that show through the envelope's window
    body: list[Text]
    map: MapPage | None = None
    day: date = field(default_factory=date.today)
    draft: bool = False
    tells_how_to_post: bool = False
    deadline: date | None = None  # for posting the number, if the letter gives one


def blanks_in(template: str) -> set[str]:
    return set(map(_key, _BLANK.findall(template)))


def check_template(template: str, known: Collection[str]) -> None:
    if not template.strip():
        raise AddressingError(tr("The letter has no text."))
    for name in _BLANK.findall(template):
        if _key(name) not in map(_key, known):
            message = tr("The letter asks for {blank}, which is not known. It can use: {known}.")
            blanks = ", ".join(f"{{{blank}}}" for blank in known)
            raise AddressingError(message.format(blank=f"{{{name}}}", known=blanks))
    if stray := re.search(r"\w*[{}]\w*", _BLANK.sub(" ", template)):
        message = tr("The letter has an unmatched brace, at “{text}”.")
        raise AddressingError(message.format(text=stray[0]))


def fill(template: str, values: Mapping[str, str]) -> list[Text]:
    """Returns the paragraphs. Raises if leaving one out would lose the address or its date.

    >>> fill("Dear {owner},\\n\\nIt was {old}.\\n\\n# {new}", {"owner": "{A}", "old": "", "new": "7"})
    [Text(text='Dear {A},', large=False), Text(text='7', large=True)]
    """
    values = {_key(name): value for name, value in values.items()}
    check_template(template, values)
    body, told = [], set[str]()
    left_out: dict[str, str] = {}  # for each blank of a dropped paragraph, the one with no value
    for paragraph in map(str.strip, re.split(r"\n\s*\n", template.replace("\r", ""))):
        names = [_key(name) for name in _BLANK.findall(paragraph)]
        if empty := [name for name in names if not values[name]]:
            left_out |= dict.fromkeys(names, empty[0])
        elif paragraph:
            told.update(names)
            text = _filled(paragraph.removeprefix("#").strip(), values)
            body.append(Text(text, paragraph.startswith("#")))
    for name in _ESSENTIAL:
        if name in left_out and name not in told and values[name]:
            message = tr(
                "The letter about {address} would lose the paragraph with {blank}, because "
                "{empty} has no value. Put {empty} in a paragraph of its own."
            )
            blank, empty_blank = f"{{{name}}}", f"{{{left_out[name]}}}"
            raise AddressingError(
                message.format(address=values["address"], blank=blank, empty=empty_blank)
            )
    return body


def _filled(paragraph: str, values: Mapping[str, str]) -> str:
    """A value keeps its lines where it has a line to itself. In a sentence, commas join them."""
    lines = []
    for line in map(str.strip, paragraph.splitlines()):
        text = _BLANK.sub(lambda blank: values[_key(blank[1])], line)
        lines.append(text if _BLANK.fullmatch(line) else text.replace("\n", ", "))
    return "\n".join(lines)


def _key(name: str) -> str:
    key = "_".join(name.lower().split())
    return _SYNONYMS.get(key, key)
