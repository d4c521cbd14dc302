"""The `names` section of a standard. docs/reference/standards.md describes each setting."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from ..limits import bounded
from ..names.words import TYPES, plain

Scope = Literal["community", "adjacent", "postcode", "esn", "county", "everywhere"]
Clash = Literal["type", "direction", "spacing", "sound", "inside"]
Form = Literal["ring", "horseshoe", "same-road", "dead-end", "north-south", "east-west"]
Avoided = Literal[
    "no-type", "unlisted-type", "doubled-type", "type-after-spanish", "short-type-in-name",
    "direction-as-name", "direction-in-name", "type-as-name", "numbers", "leading-number",
    "spelt-ordinal", "route-number", "single-letter", "abbreviation", "direction-form",
    "bare-route", "renamed-extension",
]  # fmt: skip


@dataclass(frozen=True)
class TypeShape:
    """What a new road of one type looks like: any one of `forms`."""

    forms: tuple[Form, ...] = ()
    longest_metres: float = bounded(0, 0, 1_000_000)  # 0: any length


@dataclass(frozen=True)
class KeyWord:
    short: str = ""
    first: Literal["short", "full"] = "full"  # its form where it begins a name


@dataclass(frozen=True)
class MsagRules:
    """Two of the MSAG analyser's tables. The third is `NameRules.types`."""

    key_words: Mapping[str, KeyWord] = field(default_factory=dict, hash=False)
    vector_communities: tuple[str, ...] = ()
    special_names: tuple[str, ...] = ()


@dataclass(frozen=True)
class NameRules:
    # From a type in full to its abbreviation. One that is not here takes the postal one.
    types: Mapping[str, str] = field(default_factory=dict, hash=False)
    other_abbreviations: tuple[str, ...] = ()  # no fault, though `types` has another
    check_spelling: bool = True  # False where `types` is only custom, and not the standard's own
    new_types: tuple[str, ...] = ()  # empty: any
    spelt_direction: Literal["name", "direction"] = "name"  # the East of East Hill Rd
    pre_direction: Literal["short", "full"] = "short"
    pre_type: Literal["short", "full"] = "full"
    unique_in: tuple[Scope, ...] = ("community",)
    best_unique_in: tuple[Scope, ...] = ()
    # Where two communities' roads of one name may not have the same numbers.
    numbers_unique_in: tuple[Literal["postcode", "esn", "county"], ...] = ()
    # Stands in for a scope that the layers do not record.
    nearby_metres: float = bounded(5000, 0, 10_000_000)
    clashes: tuple[Clash, ...] = ("type", "spacing", "sound", "inside")
    compare_existing: bool = True  # look for those clashes between existing roads too
    longest: int = bounded(0, 0, 1000)  # 0: any length
    longest_base: int = bounded(0, 0, 1000)
    punctuation: str = "'-.&/"  # what a name may hold besides letters, digits and spaces
    discouraged_punctuation: str = ""  # between letters or digits, these get only a notice
    avoid: tuple[Avoided, ...] = ()
    allowed_names: tuple[str, ...] = ()  # exempt from `avoid` and `punctuation`
    shapes: Mapping[str, TypeShape] = field(default_factory=dict, hash=False)
    reminders: tuple[str, ...] = ()
    msag: MsagRules = field(default_factory=MsagRules)

    @cached_property
    def abbreviations(self) -> dict[str, str]:
        """The entries of `types`, by each type's usual full spelling in capitals."""
        return {
            TYPES.get(plain(full), plain(full)): short.strip() or full
            for full, short in self.types.items()
        }

    @cached_property
    def spellings(self) -> dict[str, str]:
        """Every spelling of a type, to the type in full. Maine's PR is a pier, not a prairie."""
        by_abbreviation = {plain(short): full for full, short in self.abbreviations.items()}
        return TYPES | by_abbreviation | {full: full for full in self.abbreviations}
