"""Numbers in road names, spelt and in digits."""

import re

_SMALL = """ZERO ONE TWO THREE FOUR FIVE SIX SEVEN EIGHT NINE TEN ELEVEN TWELVE THIRTEEN FOURTEEN
FIFTEEN SIXTEEN SEVENTEEN EIGHTEEN NINETEEN""".split()
_TENS = "TWENTY THIRTY FORTY FIFTY SIXTY SEVENTY EIGHTY NINETY".split()
_IRREGULAR = {
    1: "FIRST", 2: "SECOND", 3: "THIRD", 5: "FIFTH", 8: "EIGHTH", 9: "NINTH", 12: "TWELFTH",
}  # fmt: skip

CARDINALS = dict(zip(_SMALL, range(20))) | dict(zip(_TENS, range(20, 100, 10)))
ORDINALS = {
    _IRREGULAR.get(value) or re.sub("Y$", "IE", word) + "TH": value
    for word, value in CARDINALS.items()
    if value
}
_ORDINAL = re.compile(r"[0-9]+(ST|ND|RD|TH|E|RE|ER|ERE|EME|IEME)")
_FRENCH_ORDINAL = re.compile(r"[0-9]+(E|RE|ER|ERE|EME|IEME)")


def is_ordinal(word: str) -> bool:
    return word in ORDINALS or bool(_ORDINAL.fullmatch(word))


def is_french_ordinal(word: str) -> bool:
    return bool(_FRENCH_ORDINAL.fullmatch(word))


def in_digits(words: list[str]) -> list[str]:
    """Returns the words with spelt numbers in digits.

    >>> in_digits(["TWENTY", "FIRST", "STREET"]), in_digits(["ROUTE", "ONE"]), in_digits(["01ST"])
    (['21ST', 'STREET'], ['ROUTE', '1'], ['1ST'])
    """
    written: list[str] = []
    for before, word in zip(["", *words], words):
        value = CARDINALS.get(word, ORDINALS.get(word))
        if value is None:
            written.append(word.lstrip("0") if word[0] == "0" and is_ordinal(word) else word)
            continue
        if before in _TENS and 0 < value < 10:
            value += int(written.pop())
        written.append(f"{value}{_ending(value)}" if word in ORDINALS else str(value))
    return written


def _ending(value: int) -> str:
    return "TH" if 10 < value < 14 else {1: "ST", 2: "ND", 3: "RD"}.get(value % 10, "TH")


def in_words(word: str) -> str:
    """Returns a number under 100 as it is said, and any other word as it is.

    >>> in_words("4"), in_words("21ST"), in_words("OAK")
    ('FOUR', 'TWENTY FIRST', 'OAK')
    """
    number = re.fullmatch(r"([1-9][0-9]?)(ST|ND|RD|TH)?", word)
    if not number:
        return word
    value = int(number[1])
    table = ORDINALS if number[2] else CARDINALS
    tens, last = (_TENS[value // 10 - 2], value % 10) if value > 20 and value % 10 else ("", value)
    return f"{tens} {next(name for name in table if table[name] == last)}".strip()
