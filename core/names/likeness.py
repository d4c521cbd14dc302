"""Names that a dispatcher could take for one another, found without comparing every pair."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from ..progress import Progress, no_progress, with_progress
from .keys import key_parts
from .numerals import in_words
from .sounds import outline, shortened_outlines, sound_alike, spoken
from .words import COMPASS, DIRECTIONS, ROAD_TYPES

SAME, TYPE, DIRECTION, SPACING, SOUND, INSIDE = LIKENESSES = (
    "same", "type", "direction", "spacing", "sound", "inside",
)  # fmt: skip
_QUALIFIERS = frozenset("OLD NEW UPPER LOWER LITTLE BIG MIDDLE BACK THE".split())
# Oceanview is Ocean View written as one word.
_COMPOUND = re.compile("([A-Z]{3,})(?:VIEW|SIDE|WOOD|CREST|RIDGE|BROOK|HILL|HAVEN|SHORE)")
_LONGEST_SAID = 250  # characters; the work grows with the square of a name's length


class _Profile(NamedTuple):
    core: tuple[str, ...]  # the words that tell a name apart, without its type and directions
    kind: str
    directions: tuple[str, str]
    numbered: bool  # a route, or a numbered or lettered street: one of a series
    sounds: str
    runs: frozenset[str]  # its letters with no spaces, with and without its type


def likeness(one: str, other: str) -> str:
    """Returns how two name keys resemble each other: one of LIKENESSES, or "".

    >>> likeness("PINE ROAD", "PINE LANE"), likeness("GEM LANE", "JIM LANE")
    ('type', 'sound')
    """
    if one == other:
        return SAME
    if max(len(one), len(other)) > _LONGEST_SAID:
        return ""
    a, b = _profile(one), _profile(other)
    if a.core == b.core:
        if a.numbered:
            return ""
        if a.kind != b.kind:
            return TYPE
        return DIRECTION if a.directions != b.directions else SPACING
    if a.numbered or b.numbered:
        return ""
    if "".join(a.core) in b.runs or "".join(b.core) in a.runs:
        return SPACING
    if _sound_alike(a, b):
        return SOUND
    return INSIDE if a.core in _within(b.core) or b.core in _within(a.core) else ""


def is_extension(one: str, other: str) -> bool:
    """Returns whether one key is the other's extension or spur, which is named alike on purpose."""
    return any(
        longer.removesuffix(f" {word}") in (shorter, shorter.rpartition(" ")[0])
        for shorter, longer in ((one, other), (other, one))
        for word in ("EXTENSION", "SPUR")
        if longer.endswith(f" {word}")
    )


def is_numbered(key: str) -> bool:
    """Returns whether a key is that of a route, or of a numbered or lettered street."""
    return _profile(key).numbered


class SimilarNameIndex:
    """An index of name keys, so that only those with a similar spelling or sound are compared."""

    def __init__(self, keys: Iterable[str], progress: Progress = no_progress) -> None:
        self.keys = frozenset(keys)
        self._by_own_term: dict[str, list[str]] = defaultdict(list)
        self._by_variant: dict[str, list[str]] = defaultdict(list)
        for key in with_progress(self.keys, progress):
            own, variants = _index_terms(key)
            for term in own:
                self._by_own_term[term].append(key)
            for term in variants:
                self._by_variant[term].append(key)

    def candidates(self, key: str) -> set[str]:
        own, variants = _index_terms(key)
        keys = {other for term in own | variants for other in self._by_own_term.get(term, ())}
        return keys | {other for term in own for other in self._by_variant.get(term, ())}

    def like(self, key: str) -> dict[str, str]:
        """Returns each key that resembles this one, with its likeness."""
        return {other: how for other in self.candidates(key) if (how := likeness(key, other))}


@lru_cache(maxsize=131072)
def _profile(key: str) -> _Profile:
    parts = key_parts(key)
    core, pre_dir = parts.base_name.split(), parts.pre_dir
    kind = " ".join(filter(None, (parts.pre_type, parts.post_type, parts.post_modifier)))
    if parts.post_type == "EXTENSION" and len(core) > 1 and core[-1] in ROAD_TYPES:
        kind = f"{core.pop()} {kind}"
    if len(core) > 1 and core[0] in COMPASS and core[1] not in COMPASS and not pre_dir:
        pre_dir = core.pop(0)
    lettered = len(core) == 1 and len(core[0]) == 1 and core[0] not in DIRECTIONS
    numbered = (
        not core
        or lettered
        or (core[0][0].isdigit() and (len(core) == 1 or bool(parts.pre_type)))
        or (bool(parts.pre_type) and len(parts.base_name) <= 2)
    )
    core = [DIRECTIONS.get(word, word) for word in core]
    said = [in_words(COMPASS.get(word, word)) for word in core]
    run = "".join(core)
    return _Profile(
        tuple(core),
        kind,
        (pre_dir, parts.post_dir),
        numbered,
        spoken(tuple(" ".join(said).split())),
        frozenset({run, run + parts.post_type}),
    )


@lru_cache(maxsize=65536)
def _index_terms(key: str) -> tuple[set[str], set[str]]:
    """Returns a name's own terms and its variants. Similar names share a term that one owns."""
    if len(key) > _LONGEST_SAID or (profile := _profile(key)).numbered:
        return {key}, set()
    own = {"".join(profile.core), "~" + outline(profile.sounds)}
    derived = {*profile.runs, *map("".join, _within(profile.core))}
    return own, (derived | {"~" + mark for mark in shortened_outlines(profile.sounds)}) - own


def _sound_alike(a: _Profile, b: _Profile) -> bool:
    if not sound_alike(a.sounds, b.sounds):
        return False
    if len(a.core) != len(b.core):
        return True
    # The Hill that two names share does not make Ball and Bull any more alike.
    differing = [(x, y) for x, y in zip(a.core, b.core) if x != y]
    if len(differing) > 1 or len(a.core) == 1:
        return True
    said = [in_words(COMPASS.get(word, word)) for word in differing[0]]
    is_initial = any(len(word) == 1 and word.isalpha() for word in differing[0])
    return not is_initial and sound_alike(*(spoken(tuple(words.split())) for words in said))


def _within(core: tuple[str, ...]) -> list[tuple[str, ...]]:
    """Returns the shorter names a caller might give: Apple for Apple Hill, Mill for Old Mill."""
    if len(core) < 2:
        compound = _COMPOUND.fullmatch(core[0]) if core else None
        return [(compound[1],)] if compound and compound[1] not in _QUALIFIERS else []
    shorter = [core[:size] for size in range(1, len(core))]
    # Hill Rd is not inside Oak Hill Rd, for then it would be inside half the town.
    if core[0] in _QUALIFIERS or len(core) > 2:
        shorter.append(core[1:])
    return [words for words in shorter if len(words[-1]) > 1 and words[-1] not in _QUALIFIERS]
