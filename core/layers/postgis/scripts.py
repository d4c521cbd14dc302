"""The SQL that makes a book's tables and rules, or brings an older book's up to date."""

from __future__ import annotations

import json
import re
from pathlib import Path

from ...district.same_address import SAME_PLACE
from ...model.civic_numbers import LONGEST_RUN, MARKERS
from ...model.features import Kind
from ...model.site_types import UNADDRESSED
from ...model.subaddresses import DESIGNATORS, IMPLIED, POSITIONS
from ...names import numerals, words
from ...names.keys import AFTER_TYPES, KEY_TYPES, ONE_FORM, SWAPS
from ...names.places import PLACE_WORDS
from ...names.routes import PUBLIC_SYSTEMS, SYSTEMS
from ...network.assembly import LONGEST_GAP
from ...standards.standard import Standard
from ..storage.new_book import TABLES, book_fields

# Of the schema. Raise it with any change to the SQL files or to the words that they are given.
FORMAT = 2
_RULES = ("spelling.sql", "addresses.sql", "rules.sql", "calls.sql", "finish.sql")
_PLACEHOLDER = re.compile(r"(?<![:\w\]]):([a-z_]+)\b")


def creation_script(schema: str, standard: Standard) -> str:
    """Returns the script for a schema that holds the four layers and nothing else."""
    return _script(("tables.sql", *_RULES), schema, standard)


def upgrade_script(schema: str, standard: Standard) -> str:
    """Returns one transaction that changes no feature or record, and may safely be run twice."""
    return _script(("upgrade.sql", *_RULES), schema, standard)


def ownership_query(schema: str) -> str:
    """Returns a query whose one value is whether the login may upgrade the book."""
    return _read("owner.sql").replace(":schema", _literal(schema))


def site_types(standard: Standard) -> dict[str, bool]:
    """Returns, by each type's code and label, whether it takes an address."""
    types = standard.sites.types[::-1]  # the first that has a word wins
    return {word.lower(): t.addressed for t in types for word in (t.code, t.label) if word}


def _read(name: str) -> str:
    return Path(__file__).with_name(name).read_text("utf-8")


def _script(names: tuple[str, ...], schema: str, standard: Standard) -> str:
    # Each function keeps the search path, so that no table of an editor's can take a book's place.
    files = map(_read, ("path.sql", *names))
    values = {**_spellings(), **_layers(standard), "schema": schema, "format": FORMAT}
    return _PLACEHOLDER.sub(
        lambda match: _literal(values[match[1]]) if match[1] in values else match[0],
        "\n".join(files),
    )


def _layers(standard: Standard) -> dict[str, object]:
    return {
        "roles": {TABLES[k]: {name: role for role, name in book_fields(k).items()} for k in Kind},
        "site_types": site_types(standard),
        "unaddressed_types": UNADDRESSED.pattern.replace(r"\b", r"\y"),
        "same_place": SAME_PLACE,
        "longest_gap": LONGEST_GAP,
        "longest_run": LONGEST_RUN,
    }


def _spellings() -> dict[str, object]:
    # Latin, Greek and Cyrillic letters that are not a plainer letter with an accent.
    small = [c for c in map(chr, range(0xE0, 0x530)) if c != c.upper() == words.plain(c)]
    small = [c for c in small if len(c.upper()) == 1]
    leading = {word: full for word, full in words.TYPES.items() if full in words.LEADING_TYPES}
    return {
        "small_letters": "".join(small).encode().hex(),
        "capital_letters": "".join(small).upper().encode().hex(),
        "place_words": PLACE_WORDS,
        "unit_words": POSITIONS | DESIGNATORS,
        "implied_words": IMPLIED,
        "markers": MARKERS,
        "titles": words.TITLES,
        "before_titles": sorted(words.BEFORE_TITLES),
        "after_types": sorted(AFTER_TYPES),
        "word_swaps": SWAPS,
        "lettered_types": sorted(words.LETTERED_TYPES),
        "numerals": {w: numerals.in_digits([w])[0] for w in numerals.CARDINALS | numerals.ORDINALS},
        "road_words": ONE_FORM,
        "road_types": KEY_TYPES,
        "plain_types": sorted(words.ROAD_TYPES),
        "local_types": words.LOCAL_TYPES,
        "leading_types": leading | words.FRENCH_TYPES | words.SPANISH_TYPES,
        "always_leading": sorted(words.SPANISH_TYPES),
        "directions": words.DIRECTIONS,
        "french_directions": words.FRENCH_DIRECTIONS,
        "pre_modifiers": sorted(words.PRE_MODIFIERS),
        "post_modifiers": words.POST_MODIFIERS,
        "route_systems": SYSTEMS,
        "public_systems": "|".join(sorted(PUBLIC_SYSTEMS)),
    }


def _literal(value: object) -> str:
    """Returns a value as SQL that is safe in a function's body, whatever a standard holds."""
    if isinstance(value, int | float):
        return repr(value)
    # A dollar sign could end the body, and JSON has another way to write one.
    as_json = json.dumps(value, sort_keys=True).replace("$", r"\u0024")
    return "'" + (value if isinstance(value, str) else as_json).replace("'", "''") + "'"
