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
    matches = charset_normalizer.from_bytes(content, cp_isolation=_ENCODINGS, threshold=1)
    # The library may rank Windows-1252 above valid UTF-8 that has a few words in another script.
    in_utf8 = (m for m in matches if m.encoding == "utf_8" and b"\0" not in content)
    match = next(in_utf8, matches.best())
    if match is None:
        message = tr("{file} cannot be read as text. Save it again as UTF-8.")
        raise AddressingError(message.format(file=name))
    return str(match)
