"""Tells a road name whose accented letters were read in the wrong encoding."""

import re

# What accented letters turn into, and no name has.
_STRAY = re.compile(
    r"[\ufffd\x80-\x9f‚ƒ„…†‡ˆ‰‹›•˜™¡¢£¤¥¦§¨©¬¯±¶¸]|[ÃÂ][^\x00-\x7f]|[a-z][–—‘][a-z]|\w[“”]\w"
)
_WORD = re.compile(r"[^\W\d_]+")


def is_garbled(name: str) -> bool:
    """Whether a name has a symbol, or an accented capital inside a word, in place of a letter.

    >>> [is_garbled(name) for name in ("Rue BŽlanger", "Rue BÃ©langer", "Rue de l’Église")]
    [True, True, False]
    """
    if name.isascii():
        return False
    return bool(_STRAY.search(name)) or any(
        letter.isupper() and not letter.isascii()
        for word in _WORD.findall(name)
        if not word.isupper()
        for letter in word[1:]
    )
