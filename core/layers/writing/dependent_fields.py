"""The fields that play no role, but have to follow a flip or a rename all the same."""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import product
from string import capwords

from qgis.core import QgsFeature, QgsVectorLayer

from ...editing.plan import Edit
from ...editing.segments.lines import TracedEdit
from ...lists import group_pairs
from ...model.features import LEFT, NAME_PARTS, RIGHT, Kind
from ...names.parts import split_name
from ..field_mapping.roles import FieldMap
from ..values import Attributes, as_range_end, as_text, for_field, is_computed

_WORD = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+")
_SIDES = {"l": "r", "left": "right", "lt": "rt", "lf": "rt", "g": "d", "gauche": "droite"}
_ENDS = {"from": "to", "f": "t", "fr": "to", "start": "end", "begin": "end", "first": "last"}
_WAYS = {"ft": "tf", "forward": "backward", "fwd": "bwd", "source": "target"}
_PAIRS = [*_SIDES.items(), *_ENDS.items(), *_WAYS.items()]
_OPPOSITES = group_pairs([*_PAIRS, *((other, one) for one, other in _PAIRS)])
_SIDE_WORDS, _END_WORDS = {*_SIDES, *_SIDES.values()}, {*_ENDS, *_ENDS.values()}
# What may be run together with a bare L, R, F or T, as in LFROMHN, ZIPL, TFIDR and FNODE.
_STEMS = "from to add addr hn zip parity tfid arid plus offset esn node lev elev zlev typ name comm"
_RUN_TOGETHER = re.compile(f"left|right|{'|'.join(sorted(_STEMS.split(), key=len)[::-1])}|[lrft]")
_NOT_A_COPY = re.compile("old|former|prev|orig|hist|alias|alt|from|cross|mail|own|^to", re.I)


def following_values(
    layer: QgsVectorLayer, roles: FieldMap, edit: Edit, planned: Attributes, earlier: QgsFeature
) -> Attributes:
    """Returns what to write besides `planned`, or in its place.

    `earlier` is the feature that the edit changes or copies.
    """
    is_turned = isinstance(edit, TracedEdit) and edit.turned
    if not (is_turned or "name" in edit.values):
        return {}
    stored = earlier.attributes()
    values = _renamed(layer, roles, edit, stored) if "name" in edit.values else {}
    if is_turned and edit.kind is Kind.ROADS:
        values |= _swapped(layer, roles, stored, planned)
    elif is_turned and (index := layer.fields().indexOf(roles.get("side", ""))) in planned:
        word = {"L": "Left", "R": "Right"}[planned[index]]
        was = as_text(stored[index])
        values[index] = _cased(word if len(was) > 1 else word[0], was)
    return values


@lru_cache(maxsize=64)
def mirrored_fields(names: tuple[str, ...]) -> dict[str, str]:
    """Returns, by field, the other field that its value belongs in once the line is flipped.

    >>> mirrored_fields(("L_From", "L_To", "R_From", "R_To", "ZIPL", "ZIPR", "COLOR"))["L_From"]
    'R_To'
    """
    words = {name: _words(name) for name in names}
    by_words = {its_words: name for name, its_words in words.items()}
    partners = {}
    for name, its_words in words.items():
        options = product(*(_OPPOSITES.get(word, [word]) for word in its_words))
        partner = next((by_words[o] for o in options if o in by_words and o != its_words), None)
        # FromDate and ToDate say nothing about the line's ends.
        is_dated = re.search("date|time|year|day|valid(?!_?[lr]$)", name, re.I)
        if partner and (not is_dated or set(its_words) & _SIDE_WORDS):
            partners[name] = partner
    return {name: partner for name, partner in partners.items() if partners.get(partner) == name}


def side_and_end(name: str) -> tuple[tuple[str, ...], str, int] | None:
    """Returns the rest of the name, the side and the end, for a field that is named for both.

    >>> side_and_end("Potential_R_To")
    (('potential',), 'R', 1)
    """
    words = _words(name)
    sides = [LEFT if word in _SIDES else RIGHT for word in words if word in _SIDE_WORDS]
    ends = [0 if word in _ENDS else 1 for word in words if word in _END_WORDS]
    rest = tuple(word for word in words if word not in _SIDE_WORDS | _END_WORDS)
    return (rest, sides[0], ends[0]) if len(sides) == len(ends) == 1 else None


def _words(name: str) -> tuple[str, ...]:
    words: list[str] = []
    for word in map(str.lower, _WORD.findall(name)):
        pieces = _RUN_TOGETHER.findall(word)
        words += pieces if "".join(pieces) == word and word not in _OPPOSITES else [word]
    return tuple(words)


def _swapped(
    layer: QgsVectorLayer, roles: FieldMap, stored: list[object], planned: Attributes
) -> Attributes:
    fields, values = layer.fields(), {}
    for name, partner in mirrored_fields(tuple(fields.names())).items():
        index, value = fields.indexOf(name), stored[fields.indexOf(partner)]
        if name not in roles.values() and partner not in roles.values():
            values[index] = value
        elif index in planned and as_range_end(planned[index]) == as_range_end(value):
            values[index] = value  # as it was stored: 0012 and not 12
    return values


def _renamed(
    layer: QgsVectorLayer, roles: FieldMap, edit: Edit, stored: list[object]
) -> Attributes:
    """Returns the new name for each field that repeated the old one, as a label does."""
    fields = layer.fields()

    def old(role: str) -> str:
        index = fields.indexOf(roles.get(role, ""))
        return as_text(stored[index]) if index >= 0 else ""

    name = old("name") or " ".join(filter(None, map(old, NAME_PARTS)))
    new = edit.values["name"]
    copies = {name.casefold(): new} if name else {}
    bases = {split_name(name).base_name.casefold(): split_name(new).base_name} if name else {}
    values = {}
    for index, field in enumerate(fields):
        was = as_text(stored[index])
        if is_computed(fields, index):
            continue
        if field.name() in roles.values() or field.isNumeric() or _NOT_A_COPY.search(field.name()):
            continue
        # Cambridge St lies in the city of Cambridge, so a base name needs a field that says road.
        says_road = re.search("street|road|^l?st_?n|^rd", field.name(), re.I)
        if text := copies.get(was.casefold()) or (says_road and bases.get(was.casefold())):
            if was.isupper():
                text = text.upper()
            elif text.isupper():
                text = capwords(text)
            values[index] = for_field(text, layer, index)
    return values


def _cased(word: str, like: str) -> str:
    if like.isupper():
        return word.upper()
    return word.lower() if like.islower() else word
