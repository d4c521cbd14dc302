"""How an English name sounds over a radio, roughly.

A sound is one character: a consonant in capitals, a short vowel in lower case, and a digit for a
long vowel (1 bay, 2 bee, 3 by, 4 bow, 5 boo, 6 bough, 7 boy, 8 bird). C is the ch of church,
X the sh of shore and Q the th of thorn.
"""

import re
from functools import lru_cache

_C = "[bcdfgjklmnpqrstvxz]"
_SILENT_E = rf"(?=(?:{_C}|th)es?$)"
# At each place in a word, the first of these that matches gives the sound.
_SPELLINGS = (
    ("^(?:kn|gn|pn)", "N"), ("^wr", "R"), ("^ps", "S"), ("^rh", "R"), ("wh", "W"),
    ("^mc", "MaK"), ("^th(?=om|am)", "T"), ("^x", "Z"),
    ("^y(?=[aeiou])", "Y"), ("(?<=[aeiou])y(?=[aou])", "Y"), ("mb$|mn$", "M"), ("mp(?=s|t)", "M"),
    ("^sean$", "XoN"), ("(?<=l)o?ui(?=s)|ewi", "5i"),
    ("(?<=l)eigh$", "2"), ("(?<=^h)ear(?=t)", "aR"), ("(?<=[mdr])e?y(?=er)", "3"),
    ("eigh|aigh", "1"), ("igh", "3"), ("ough(?=t)|augh", "o"), ("ough|eaux?", "4"),
    ("(?<=[aeiou])gh", ""), ("gh", "G"), ("gn$", "N"), ("ph", "F"), ("(?<=^[mn]i)ch(?=[ao])", "K"),
    ("t?ch(?![rl])", "C"), ("^sch(?!oo|ol|uy|e[dmn])", "X"), ("^geo(?=ff)", "Je"), ("sch", "SK"),
    ("ch|ck|cq", "K"), ("sh|[ts]i(?=on)", "X"), ("th", "Q"), ("qu", "KW"),
    ("d?g(?=e(?!t|r[bt]|ar)|y|i[an])|dg|j", "J"), ("s?c(?=[eiy])", "S"), ("[cq]", "K"), ("x", "KS"),
    ("(?<=s)t(?=les?$|en$)", ""), ("(?<=[aeiou])h(?![aeiouy])", ""),
    (rf"(?<={_C})le(?=s?$)", "eL"), ("(?<=[tb])re(?=s?$)", "8"),
    ("air|are$|(?<=^[bp])ear$", "eR"), ("ear(?=[lnt])|[eiuy]r(?![aeiouyr])", "8"),
    ("(?<=...)[ao]r(?=s?$)(?<![aeiou]..)", "8"), ("oor|oar|our|ore$", "oR"),
    ("(?<=..[lnrks])ey|(?<=..)ie$", "2"), ("a[iye]|ey|ei(?=[nl])", "1"), ("e[eai]", "2"),
    ("ie$|ye|uy", "3"), ("ie", "2"), ("oa|oe|ow(?=e?s?$)", "4"), ("oo|ew|eu|ue|ui", "5"),
    ("o[uw]", "6"), ("o[iy]", "7"), ("a[uw]|a(?=ll$)", "o"),
    (f"a{_SILENT_E}", "1"), (f"e{_SILENT_E}", "2"), (f"[iy]{_SILENT_E}|i(?=ld)", "3"),
    (f"o{_SILENT_E}|o$|o(?=ld)", "4"), (f"u{_SILENT_E}|u$", "5"),
    (r"(?<=[aeiouy].)e(?=s?$)|(?<=[aeiouy]..)e(?=s?$)|(?<=[aeiouy]...)e$", ""),
    ("(?<=^.)y$|(?<=^[^aeiou].)y$", "3"), ("[eiy]$", "2"), ("y", "i"),
)  # fmt: skip
_READER = re.compile("|".join(f"({spelling})" for spelling, _ in _SPELLINGS) + "|(.)")
VOWELS = frozenset("aeiou12345678")
_MISHEARD = {
    frozenset(pair) for pair in "BP DT GK MN FV SZ FQ BV JC CX ei i2 ae ou o4 e1 u5 o6".split()
}
# Sounds that `_MISHEARD` links, even through others, share a mark.
_MARKS = str.maketrans("PVFQTKNZCX" + "".join(sorted(VOWELS)), "BBBBDGMSJJ" + "a" * len(VOWELS))
# A short vowel between two syllables, before r, l or n: the e of Catherine and of Berkeley.
# The one after Mc bears the stress.
_WEAK = re.compile(
    "(?:(?<=[aeiou1-8][A-Z])|(?<=[aeiou1-8][A-Z]{2}))(?<!^MaK)[aeiou](?=[RLN][aeiou1-8])"
)
_LONG = 6  # sounds; in a word of this many, one can be lost unnoticed


@lru_cache(maxsize=65536)
def sounds_of(word: str) -> str:
    """Returns the sounds of a word, one character for each.

    >>> sounds_of("GRAY"), sounds_of("GREY"), sounds_of("BEACH"), sounds_of("JIM")
    ('GR1', 'GR1', 'B2C', 'JiM')
    """

    def sound(match: re.Match[str]) -> str:
        rule = (match.lastindex or 0) - 1
        if rule < len(_SPELLINGS):
            return _SPELLINGS[rule][1]
        return match[0] if match[0] in VOWELS else match[0].upper()

    return _undoubled(_READER.sub(sound, word.lower()))


def spoken(words: tuple[str, ...]) -> str:
    """Returns the sounds of several words run together."""
    return _undoubled("".join(map(sounds_of, words)))


def outline(sounds: str) -> str:
    """Returns an index key that is shared by all the sounds that might be taken for these."""
    return re.sub("a+", "a", sounds.translate(_MARKS)).rstrip("S")


def shortened_outlines(sounds: str) -> set[str]:
    return {outline(shorter) for shorter in _less_one_sound(sounds)}


def sound_alike(one: str, other: str) -> bool:
    """Returns True if at most one stressed sound is misheard or lost, or an s ends only one."""
    if outline(one) == outline(other):
        plural = (one[-1:] in "SZ") != (other[-1:] in "SZ")
        return _difference(one.rstrip("SZ"), other.rstrip("SZ")) + 0.5 * plural <= 1
    shorter, longer = sorted((one, other), key=len)
    return any(_difference(shorter, cut) <= 0.5 for cut in _less_one_sound(longer))


def _difference(one: str, other: str) -> float:
    if len(one) != len(other):
        return 2
    total, stressed = 0.0, True
    for mine, theirs in zip(one, other):
        if mine != theirs:
            near = frozenset((mine, theirs)) in _MISHEARD
            if stressed or mine not in VOWELS or theirs not in VOWELS:
                total += 1 if near else 2
            else:
                total += 0.25 if near or (mine.islower() and theirs.islower()) else 1
        stressed = stressed and mine not in VOWELS
    return total


def _less_one_sound(sounds: str) -> list[str]:
    """Returns the sounds with a weak vowel lost, or a consonant beside another (Johnston's t)."""
    if len(sounds) < _LONG:
        return []
    # The stress is then on the first syllable, so a last -ine is weak too.
    slurred = [
        sounds[: weak.start()] + re.sub("3N$", "iN", sounds[weak.end() :])
        for weak in _WEAK.finditer(sounds)
    ]
    return slurred + [
        sounds[:at] + sounds[at + 1 :]
        for at in range(2, len(sounds))
        if sounds[at] not in VOWELS
        if sounds[at - 1] not in VOWELS or sounds[at + 1 : at + 2] not in (*VOWELS, "")
    ]


def _undoubled(sounds: str) -> str:
    return re.sub(r"(.)\1+", r"\1", sounds)
