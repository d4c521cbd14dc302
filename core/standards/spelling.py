"""A road name as a standard spells it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection

from ..names.keys import name_key
from ..names.parts import NameParts, full_direction, full_pre_type, short_direction, split_with
from ..names.routes import is_exit
from ..names.words import COMPASS, POSTAL, ROAD_TYPES, SEPARATORS, TYPES, plain
from .names import NameRules
from .standard import Standard

# A list is taken to have been abbreviated throughout if it has this many types such as Rd and St
# for each that is in full.
_SHORT_FOR_EACH_FULL = 100


def standard_parts(
    name: str, standard: Standard, layer_parts: NameParts | None = None
) -> NameParts:
    """Returns the parts with their types and directions in the standard's form.

    `layer_parts` is the layer's split, which is followed. The base name's words are not rewritten.
    A name in capitals stays so, and one typed all in lower case gains its capitals.
    """
    rules = standard.names
    parts = given_parts(name, rules, layer_parts)
    given = parts.text
    if given.islower():
        parts = NameParts(*map(_capitalised, parts))
    spell_first = full_direction if rules.pre_direction == "full" else short_direction
    parts = parts._replace(
        pre_dir=spell_first(parts.pre_dir),
        pre_type=parts.pre_type if is_exit(given) else _pre_type(parts.pre_type, rules),
        post_type=_short_type(parts.post_type, rules),
        post_dir=short_direction(parts.post_dir),
    )
    return NameParts(*map(str.upper, parts)) if given.isupper() else parts


def given_parts(name: str, rules: NameRules, layer_parts: NameParts | None = None) -> NameParts:
    """Returns the parts as the standard divides them, each still spelt as it was given."""
    if layer_parts and layer_parts.base_name.strip():
        return NameParts(*(" ".join(part.split()) for part in layer_parts))
    return split_with(name, rules.spellings, rules.spelt_direction == "direction")


def list_parts(names: Collection[str], rules: NameRules) -> dict[str, NameParts]:
    """Returns the parts of each name of one list, each still spelt as it was given.

    Where a list is abbreviated throughout, what it leaves in full is part of the base name: the
    River of Calumet River, and the South of South Van Ness Ave.
    """
    parts = {name: given_parts(name, rules) for name in set(names)}
    types = (plain(split.post_type) for split in parts.values())
    usual = (word for word in types if TYPES.get(word) in ROAD_TYPES)
    in_full = Counter(word == TYPES[word] for word in usual if POSTAL[TYPES[word]] != TYPES[word])
    if in_full[False] < _SHORT_FOR_EACH_FULL * max(1, in_full[True]):
        return parts
    short = {
        word: full
        for word, full in rules.spellings.items()
        if word != full or POSTAL.get(word) == word or word in ROAD_TYPES
    }
    directed = {name_key(name) for name, split in parts.items() if plain(split.pre_dir) in COMPASS}
    for name in parts:
        split = split_with(name, short, False)
        # East Oak St is still E Oak St, if the list has that too.
        if split.pre_dir and plain(split.pre_dir) not in COMPASS and split.post_type:
            split = split.joined([1])
        if name_key(name) not in directed or plain(split.pre_dir) in COMPASS:
            parts[name] = split
    return parts


def type_of(word: str, rules: NameRules) -> str:
    """Returns a type in full and in capitals, however it is spelt."""
    return rules.spellings.get(plain(word), plain(word))


def with_own_type(parts: NameParts, rules: NameRules) -> NameParts:
    """Spells the type in full if the standard reads it in its own way: Maine's Pr is a pier."""
    word = plain(parts.post_type)
    full = type_of(word, rules)
    return parts if full == TYPES.get(word, word) else parts._replace(post_type=full.title())


def _short_type(word: str, rules: NameRules) -> str:
    full = type_of(word, rules)
    short = rules.abbreviations.get(full)
    if short is None:
        short = POSTAL.get(full, word)
        if type_of(short, rules) != full:  # the standard uses that abbreviation for another type
            short = full
    return short.title()


def _pre_type(text: str, rules: NameRules) -> str:
    *authority, way = full_pre_type(text).split() or [""]
    if rules.pre_type == "short" and type_of(way, rules) in rules.abbreviations:
        way = _short_type(way, rules)
    return " ".join([*authority, way])


def _capitalised(text: str) -> str:
    if plain(text) in SEPARATORS:
        return text
    text = re.sub(r"(?<![^\s-])[^\W\d]|(?<=\d)[a-z]\b", lambda first: first[0].upper(), text)
    return re.sub(r"(?<=\bMc)[a-z]|(?<=\bO')[a-z]", lambda letter: letter[0].upper(), text)
