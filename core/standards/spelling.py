"""A road name as a standard spells it."""

from __future__ import annotations

import re

from ..names.parts import NameParts, full_direction, full_pre_type, split_with
from ..names.words import DIRECTIONS, POSTAL, SEPARATORS, TYPES, plain
from .names import NameRules
from .standard import Standard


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
    spell_first = full_direction if rules.pre_direction == "full" else _short_direction
    parts = parts._replace(
        pre_dir=spell_first(parts.pre_dir),
        pre_type=_pre_type(parts.pre_type, rules),
        post_type=_short_type(parts.post_type, rules),
        post_dir=_short_direction(parts.post_dir),
    )
    return NameParts(*map(str.upper, parts)) if given.isupper() else parts


def given_parts(name: str, rules: NameRules, layer_parts: NameParts | None = None) -> NameParts:
    """Returns the parts as the standard divides them, each still spelt as it was given."""
    if layer_parts and layer_parts.base_name.strip():
        return NameParts(*(" ".join(part.split()) for part in layer_parts))
    return split_with(name, rules.spellings, rules.spelt_direction == "direction")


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


def _short_direction(word: str) -> str:
    return DIRECTIONS.get(plain(word), word)


def _capitalised(text: str) -> str:
    if plain(text) in SEPARATORS:
        return text
    text = re.sub(r"(?<![^\s-])[^\W\d]|(?<=\d)[a-z]\b", lambda first: first[0].upper(), text)
    return re.sub(r"(?<=\bMc)[a-z]|(?<=\bO')[a-z]", lambda letter: letter[0].upper(), text)
