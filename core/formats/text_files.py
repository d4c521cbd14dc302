"""Turns the bytes of a user's text file into text."""

from __future__ import annotations

import charset_normalizer

from ..errors import AddressingError
from ..language import tr

# Given a free choice, the library takes most short Windows-1252 files for something else.
_ENCODINGS = ["utf_8", "utf_16", "cp1252"]


def decode_text(name: str, content: bytes) -> str:
    """Returns the text of a file in UTF-8, UTF-16 or Windows-1252, without a byte order mark.

    Raises an AddressingError about the file `name` if it is none of those.
    """
    # With a sample of one byte, the library takes the first encoding that reads the whole file.
    # Judging more, it may prefer Windows-1252 to valid UTF-8 that has a word in another script.
    match = charset_normalizer.from_bytes(
        content, steps=1, chunk_size=1, cp_isolation=_ENCODINGS, threshold=1
    ).best()
    if match is None:
        message = tr("{file} cannot be read as text. Save it again as UTF-8.")
        raise AddressingError(message.format(file=name))
    return str(match)
