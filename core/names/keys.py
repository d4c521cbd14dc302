"""When two spellings are one road name."""

import re
from functools import lru_cache

from .words import DIRECTIONS, TYPES


@lru_cache(maxsize=131072)
def name_key(name: str) -> str:
    """A name with case, punctuation and abbreviation taken out. Never stored, never shown."""
    words = re.findall(r"[^\W_]+", name.upper().replace("'", ""))
    return " ".join(DIRECTIONS.get(word) or TYPES.get(word, word) for word in words)
