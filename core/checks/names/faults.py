"""Checks a name by itself against the standard, whatever other roads are called."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from ...language import tr
from ...names.garbled import is_garbled
from ...names.keys import name_key, plain_words
from ...names.numerals import ORDINALS, in_digits, is_ordinal
from ...names.parts import NameParts, full_pre_type
from ...names.routes import is_exit, system_of
from ...names.words import (
    COMPASS,
    DIRECTIONS,
    POSTAL,
    ROAD_TYPES,
    SHORTENED,
    SPANISH_TYPES,
    TITLES,
    TYPES,
    plain,
)
from ...standards.names import NameRules
from ...standards.spelling import given_parts, standard_parts, type_of
from ...standards.standard import Standard
from .msag_rules import Analyser

# Two of these together are a mistake under any standard, as in Pine Rd Rd.
_BARE_TYPES = ("ROAD", "STREET", "AVENUE", "DRIVE", "LANE", "BOULEVARD")
_ALSO_WORDS = frozenset({"IS", "UN", "ARC", "EST", "GEN", "REV", "DIV"})
# Routes of systems that are not known: FR 14 Rd and, with no type after it, Camp Lane 3.
_INITIALS_AND_NUMBER = re.compile(r"[A-Z]{1,2}[ #-]*\d+[A-Z]?")
_WORDS_AND_NUMBER = re.compile(r"[A-Z].*\d[A-Z]?")


class Fault(NamedTuple):
    code: str
    message: str
    # False for advice that a sound name can go against, such as an abbreviation to use.
    serious: bool = True
    # The given and the standard's spelling of a type, which many roads may share.
    spelling: tuple[str, str] | None = None


def name_faults(
    name: str, standard: Standard, new: bool, stored: NameParts | None = None
) -> list[Fault]:
    """Returns a name's faults. `new` adds the rules for new roads; `stored` is a layer's split."""
    rules = standard.names
    if not name_key(name):
        return [Fault("name-words", tr("“{0}” has no letter or digit in it.").format(name))]
    parts, spelt = given_parts(name, rules, stored), standard_parts(name, standard, stored)
    faults = [*_spacing(name), *_length(spelt, rules)]
    # A highway department names its ramps, by rules of its own.
    if name_key(name) not in map(name_key, rules.allowed_names) and not is_exit(name):
        faults += [*_characters(name, rules), *_types(parts, rules, new), *_words(parts, rules)]
        faults += [*_numbers(parts, rules), *_bare_route(parts, rules)]
    if new and "direction-form" in rules.avoid:
        faults += _directions(parts, spelt)
    if (
        rules.types
        and rules.check_spelling
        and plain(parts.post_type) not in map(plain, rules.other_abbreviations)
    ):
        faults += _spelling(parts, spelt)
    if rules.msag.key_words:
        faults += _msag_form(name, rules)
    return faults


def _spacing(name: str) -> Iterator[Fault]:
    if name != " ".join(name.split()):
        message = tr("“{0}” has stray or unusual spaces. Write “{1}”.")
        yield Fault("name-spacing", message.format(name, " ".join(name.split())))


def _length(spelt: NameParts, rules: NameRules) -> Iterator[Fault]:
    base = spelt._replace(pre_dir="", post_type="", post_dir="").text
    if 0 < rules.longest < len(spelt.text):
        message = tr("{0} has {1} characters, and the limit is {2}.")
        yield Fault("name-length", message.format(spelt.text, len(spelt.text), rules.longest))
    elif 0 < rules.longest_base < len(base):
        message = tr(
            "{0} has {1} characters without its type and directions, and the limit is {2}."
        )
        yield Fault("name-length", message.format(spelt.text, len(base), rules.longest_base))


def _characters(name: str, rules: NameRules) -> Iterator[Fault]:
    allowed = rules.punctuation + ("’" if "'" in rules.punctuation else "")
    marks = [
        mark if mark.isprintable() else f"U+{ord(mark):04X}"
        for mark in dict.fromkeys(unicodedata.normalize("NFC", name))
        if not (mark.isalnum() or mark.isspace() or mark in allowed or unicodedata.combining(mark))
    ]
    if is_garbled(name):
        message = tr("The accents in {0} look garbled. Check the layer’s encoding, or rename it.")
        yield Fault("name-characters", message.format(name))
    elif marks:
        message = tr("{0} has characters that a road name should not: {1}")
        joining = rf"(?<=\w)[{re.escape(rules.discouraged_punctuation + ' ')}](?=\w)"
        serious = any(mark in re.sub(joining, "", name) or len(mark) > 1 for mark in marks)
        yield Fault("name-characters", message.format(name, " ".join(marks)), serious)


def _types(parts: NameParts, rules: NameRules, new: bool) -> Iterator[Fault]:
    name, kind = parts.text, type_of(parts.post_type, rules)
    base = plain(parts.base_name).split()
    if not kind:
        # 300 S and San Juan 422 are numbered roads, which have none.
        is_numbered = base and base[-1].isdigit() and (parts.post_dir or len(base) > 1)
        if "no-type" in rules.avoid and not parts.pre_type and not is_numbered:
            yield Fault("name-type", tr("{0} has no type, such as Road or Lane.").format(name))
        return
    first = plain(parts.pre_type) or "".join(base[:1])
    if "type-after-spanish" in rules.avoid and first in SPANISH_TYPES:
        message = tr("{0} begins with a Spanish type, so it should not end in {1} too.")
        yield Fault("name-type", message.format(name, parts.post_type))
    if new and "renamed-extension" in rules.avoid and kind == "EXTENSION":
        message = tr("{0}: an extension keeps the name of its road, with no word added.")
        yield Fault("name-type", message.format(name))
    elif new and rules.new_types and kind not in (type_of(t, rules) for t in rules.new_types):
        message = tr("{0}: {1} is not a type for new roads. Those are: {2}.")
        allowed = ", ".join(rules.new_types).title()
        yield Fault("name-type", message.format(name, kind.title(), allowed))
    elif "unlisted-type" in rules.avoid and kind not in rules.abbreviations:
        message = tr("{0} ends in {1}, which is not on the standard's list of types.")
        yield Fault("name-type", message.format(name, parts.post_type))
    before = type_of(base[-1], rules) if len(base) > 1 and kind != "EXTENSION" else ""
    are_bare = before in _BARE_TYPES and kind in _BARE_TYPES
    is_mistake = are_bare and (before == kind or base[-1] != before)
    listed = before in (rules.abbreviations or POSTAL)
    if is_mistake or (new and "doubled-type" in rules.avoid and listed):
        message = tr("{0} has two types, {1} and {2}.")
        yield Fault("name-type", message.format(name, before.title(), kind.title()))


def _words(parts: NameParts, rules: NameRules) -> Iterator[Fault]:
    name, base = parts.text, plain(parts.base_name).split()
    whole, lettered = " ".join(base), bool(parts.pre_type)
    if "direction-as-name" in rules.avoid and whole in DIRECTIONS and not lettered:
        yield Fault("name-words", tr("{0} has a direction as its name.").format(name))
    elif "direction-in-name" in rules.avoid and any(word in COMPASS.values() for word in base):
        message = tr("{0} has a direction in its name. A direction belongs after the type.")
        yield Fault("name-words", message.format(name))
    elif "single-letter" in rules.avoid and (letter := _lone_letter(base)):
        yield Fault("name-words", tr("{0} has the single letter {1} in it.").format(name, letter))
    as_type = type_of(whole, rules)
    if "type-as-name" in rules.avoid and as_type in (rules.abbreviations or POSTAL):
        # Court St misleads. Mountain Rd hardly does, though Mountain is a type too.
        serious = as_type in ROAD_TYPES or as_type in (type_of(t, rules) for t in rules.new_types)
        yield Fault("name-words", tr("{0} has a road type as its name.").format(name), serious)
    for index, word in enumerate(base):
        title = TITLES.get(word) if index == 0 else None
        full = title or TYPES.get(word) or SHORTENED.get(word, word)
        is_type = word in TYPES and not title
        if len(word) >= len(full) or word in _ALSO_WORDS:
            continue
        if type_of(parts.post_type, rules) == "EXTENSION" and full in ROAD_TYPES:
            continue
        if "abbreviation" in rules.avoid or (is_type and "short-type-in-name" in rules.avoid):
            message = tr("{0} has the abbreviation {1} in its name. Spell it out.")
            yield Fault("name-words", message.format(name, word.title()))


def _directions(parts: NameParts, spelt: NameParts) -> Iterator[Fault]:
    """Checks that a direction is abbreviated before or after a name, and spelt out within it."""
    name, base = parts.text, plain(parts.base_name).split()
    if plain(parts.pre_dir) in ("N", "S") and len(base) > 1 and base[0] in ("E", "W"):
        message = tr("Write the direction of {0} as {1}, with no space.")
        yield Fault("name-spacing", message.format(name, plain(parts.pre_dir) + base[0]))
    elif len(base) > 1 and base[-1] in COMPASS and not parts.pre_type:
        message = tr("If the {1} of {0} is a direction, spell it out.")
        yield Fault("name-words", message.format(name, base[-1]), False)
    if any(plain(getattr(parts, r)) != plain(getattr(spelt, r)) for r in ("pre_dir", "post_dir")):
        message = tr("Abbreviate the direction of {0}: {1}.").format(name, spelt.text)
        yield Fault("name-words", message, False)


def _lone_letter(words: list[str]) -> str:
    """Returns a single letter, but not one left by dropping an apostrophe: Bras D Or, O Brien."""
    for word, after in zip(words, [*words[1:], ""]):
        elided = after and (word == "O" or (word in "DL" and after[0] in "AEIOUH"))
        if len(word) == 1 and word.isalpha() and not elided:
            return word
    return ""


def _numbers(parts: NameParts, rules: NameRules) -> Iterator[Fault]:
    name, words = parts.text, plain_words(parts.base_name)
    first = plain(parts.base_name).replace("-", " ").split()[:2]
    has_system = parts.pre_type and system_of(plain(parts.pre_type).split())
    numbered = _INITIALS_AND_NUMBER if parts.post_type or parts.post_dir else _WORDS_AND_NUMBER
    is_route = has_system or numbered.fullmatch(plain(parts.base_name))
    if is_route and "route-number" in rules.avoid:
        yield Fault("name-words", tr("{0} is a route number, not a name.").format(name))
    elif has_system:
        return
    elif "numbers" in rules.avoid and (
        re.search(r"\d", parts.base_name) or (len(words) == 1 and words[0][0].isdigit())
    ):
        message = tr("{0} has a number in it, which can be mistaken for the house number.")
        yield Fault("name-words", message.format(name))
    elif not first or parts.pre_type:
        return
    elif "leading-number" in rules.avoid and first[0][0].isdigit() and not is_ordinal(first[0]):
        message = tr("{0} begins with a number. Only an ordinal, such as 8th, may begin a name.")
        yield Fault("name-words", message.format(name))
    elif "spelt-ordinal" in rules.avoid and len(words) == 1 and first[-1] in ORDINALS:
        message = tr("Write {0} as {1}, unless the postal area has a {1} already.")
        message = message.format(parts.base_name, in_digits(first)[0].lower())
        yield Fault("name-words", message, False)


def _bare_route(parts: NameParts, rules: NameRules) -> Iterator[Fault]:
    """Checks that a highway's name says whose it is, as NM Highway 55 does."""
    if "bare-route" not in rules.avoid or not parts.pre_type:
        return
    words = plain(full_pre_type(parts.pre_type)).split()
    if words in (["HIGHWAY"], ["ROUTE"]) and parts.base_name[0].isdigit():
        message = tr("{0} does not say whose route it is. Put the state's letters, or US, first.")
        yield Fault("name-words", message.format(parts.text))
    elif words in (["STATE", "ROUTE"], ["STATE", "ROAD"]):
        message = tr("{0} is best written with the state's letters, then Highway {1}.")
        yield Fault("name-words", message.format(parts.text, parts.base_name), False)


def _spelling(parts: NameParts, spelt: NameParts) -> Iterator[Fault]:
    """Checks a type's abbreviation. A type in full is no fault, since exports abbreviate it."""
    given = plain(parts.post_type)
    wrong_type = given != plain(spelt.post_type) and len(given) < len(TYPES.get(given, ""))
    wrong_pre_type = len(plain(parts.pre_type)) < len(plain(spelt.pre_type))
    if wrong_type or wrong_pre_type:
        message = tr("The standard writes {0} as {1}.").format(parts.text, spelt.text)
        role = "post_type" if wrong_type else "pre_type"
        yield Fault("name-type", message, False, (getattr(parts, role), getattr(spelt, role)))


def _msag_form(name: str, rules: NameRules) -> Iterator[Fault]:
    """Checks the MSAG's rules on words. Prefixes differ by community; the rest have other codes."""
    analysis = Analyser(rules).analyse(name)
    if set(analysis.failed) & set("1678"):
        message = tr("In the MSAG, {0} is written {1}.").format(name, analysis.street)
        yield Fault("name-words", message, False)
