"""A road name split into its parts."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from .words import DIRECTIONS, TYPES


class NameParts(NamedTuple):
    """NENA's eight parts, in the order in which they are read."""

    pre_modifier: str = ""
    pre_dir: str = ""
    pre_type: str = ""
    pre_separator: str = ""
    base_name: str = ""
    post_type: str = ""
    post_dir: str = ""
    post_modifier: str = ""

    @property
    def text(self) -> str:
        return " ".join(filter(None, self))


@lru_cache(maxsize=65536)
def split_name(name: str) -> NameParts:
    """The parts of a name, each spelt as it was given."""
    words = name.split()
    post_dir = words.pop() if len(words) > 2 and words[-1].upper() in DIRECTIONS else ""
    post_type = words.pop() if len(words) > 1 and is_type(words[-1]) else ""
    pre_dir = words.pop(0) if len(words) > 1 and words[0].upper() in DIRECTIONS.values() else ""
    return NameParts(
        pre_dir=pre_dir, base_name=" ".join(words), post_type=post_type, post_dir=post_dir
    )


def is_type(word: str) -> bool:
    return word.upper().rstrip(".") in TYPES


def spell_out(parts: NameParts) -> NameParts:
    """The same name with its types and directions in full, as NENA's model wants them."""
    directions = {short: word for word, short in DIRECTIONS.items() if word != short}
    return parts._replace(
        pre_dir=directions.get(parts.pre_dir.upper(), parts.pre_dir).title(),
        post_dir=directions.get(parts.post_dir.upper(), parts.post_dir).title(),
        post_type=TYPES.get(parts.post_type.upper().rstrip("."), parts.post_type).title(),
    )
