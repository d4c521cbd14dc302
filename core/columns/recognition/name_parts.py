"""Finds the columns that make up a road's name: the whole of it, and each of its parts."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...formats.sheets import header_key
from ...language import tr
from ...model.features import NAME_PARTS
from ...names.regions import REGION_CODES
from ...names.words import (
    FRENCH_TYPES,
    POST_MODIFIERS,
    PRE_MODIFIERS,
    ROAD_TYPES,
    SEPARATORS,
    plain,
)
from .contents import (
    Suits,
    are_addresses,
    are_base_names,
    are_directions,
    has_type,
    is_direction,
    is_leading_type,
    is_type,
    main_word,
    most,
    name_words,
)
from .guess import Guess
from .header_words import has_word, is_meaningless, resembles
from .headers import DIRECTIONS_AFTER, DIRECTIONS_BEFORE, NENA
from .name_column import have_road_types, have_same_road, names_in
from .sample import Sample

NAME_ROLES = ("name", *NAME_PARTS)
PARTS = "post_type pre_dir post_dir pre_type pre_separator pre_modifier post_modifier".split()
_MOST_COMPARED = 200  # rows
# The E of E101 looks just like a direction.
_RANGE_PREFIX = re.compile("(num|number|hn)pre")
_RARE = 0.005  # of the rows
# What a part's column holds, and its role when it stands before the base name and after it.
_KINDS: list[tuple[Suits, str, str]] = [
    (are_directions, "pre_dir", "post_dir"),
    (most(lambda v: is_type(v) or is_leading_type(v), 0.7), "pre_type", "post_type"),
    (most(lambda v: plain(v) in SEPARATORS, 0.8), "pre_separator", ""),
    (
        most(lambda v: plain(v) in PRE_MODIFIERS or plain(v) in POST_MODIFIERS, 0.8),
        "pre_modifier",
        "post_modifier",
    ),
]


def whole_names(guess: Guess) -> list[str]:
    """Returns each row's road name, as the layer or the list would be read."""
    if "base_name" not in guess.roles and "name" not in guess.roles:
        if "full_address" in guess.roles:
            return list(names_in(guess.sample, guess.roles["full_address"]))
        return [a or b for a, b in zip(guess.values("right_name"), guess.values("left_name"))]
    parts = zip(*map(guess.values, NAME_PARTS))
    return [n or " ".join(filter(None, words)) for n, words in zip(guess.values("name"), parts)]


def take_name(
    guess: Guess, column: str, others: Sequence[str] = (), on_trial: bool = False
) -> None:
    """Give the name's roles, starting from a `column` of names, which is "" if there is none.

    `others` has each row's name in the other layer, where it is known. With `on_trial`, every
    column of directions is taken, for the other layer to confirm in a second call.
    """
    guess.drop(*NAME_ROLES)
    guess.doubts.pop("direction", None)
    guess.doubts.pop("base_name", None)
    sample = guess.sample
    wholes, bases = guess.hinted("name"), guess.hinted("base_name")
    spellings = _spellings(guess, column, wholes + bases) if column else []
    # A column of names is no part, even if its only name is Hill or North.
    guess.roles |= {f"spelling {name}": name for name in spellings}
    guess.take_by_name(PARTS)
    guess.take("pre_dir", list(filter(sample.filled, guess.named("pre_dir", DIRECTIONS_BEFORE))))
    guess.take("post_dir", list(filter(sample.filled, guess.named("post_dir", DIRECTIONS_AFTER))))
    hinted = set(guess.roles.values())
    if column:
        _take_parts_by_values(guess, spellings, others, on_trial)
    guess.drop(*(f"spelling {name}" for name in spellings))
    empty = [c for c in dict.fromkeys(wholes + bases) if not sample.filled(c)]
    _take_whole_and_base(guess, spellings + empty, wholes, bases, others)
    if "base_name" not in guess.roles:
        guess.drop(*(role for role in PARTS if guess.roles.get(role) not in hinted))
    elif header_key(guess.roles.get("post_type", "")) in NENA:
        for role in ("pre_modifier", "post_modifier"):  # which may be any word, as in VT Route 12
            guess.take(role, guess.headed(role))
    elif (base := guess.roles["base_name"]) not in bases and 0 < len(sample.counts(base)) < 3:
        text = tr("{field} is read as the base name, from very few roads. It may be an alias.")
        guess.doubts["base_name"] = text.format(field=base)


def _spellings(guess: Guess, column: str, hinted: list[str]) -> list[str]:
    """Returns the columns that hold the same names as `column`, with more or fewer parts."""
    sample = guess.sample
    return [
        other
        for other in dict.fromkeys([column, *hinted, *guess.unused(are_base_names)])
        if other == column
        or (
            (other in hinted or sample.filled(other) >= 0.9 * sample.filled(column))
            and have_same_road(sample.columns[column], sample.columns[other]) >= 0.8
            and not are_addresses(sample, other)
        )
    ]


def _shown(part: Sequence[str], names: Sequence[str]) -> tuple[float, float, int]:
    """Returns how often a part is early in its row's name, how often late, and in how many rows."""
    pairs = [pair for pair in zip(part, names) if all(pair)]
    pairs = pairs[:: len(pairs) // _MOST_COMPARED + 1]
    before = after = 0
    for value, name in pairs:
        words, wanted, main = name_words(name), set(name_words(value)), main_word(name)
        at = words.index(main) if main in words else 0
        before += wanted <= set(words[:at])
        after += wanted <= set(words[at + 1 :])
    return before / max(1, len(pairs)), after / max(1, len(pairs)), len(pairs)


def _take_parts_by_values(
    guess: Guess, spellings: list[str], others: Sequence[str], on_trial: bool
) -> None:
    sample = guess.sample
    own = [sample.columns[name] for name in spellings]
    # Of several whole addresses, the shortest has least after the road.
    columns = guess.unused(are_addresses, "full_address")
    columns.sort(key=lambda column: sum(map(len, sample.columns[column])))
    addresses = (names_in(sample, column) for column in columns[:1])
    own += [roads for roads in addresses if have_same_road(roads, own[0]) >= 0.85]

    def is_rare(column: str) -> bool:
        return sample.filled(column) < sample.size * _RARE

    unplaced: list[tuple[str, str, str]] = []
    movable = (*PARTS, "prefix", "suffix", "one_way", "road_class")
    for test, early, late in _KINDS:
        placed = []
        for column in guess.unused(test, *movable):
            if _is_country(guess, column):
                continue
            values = sample.columns[column]
            share, role = max(
                pair for names in own for pair in zip(_shown(values, names)[:2], (early, late))
            )
            if share >= 0.7 and role:
                # Of a type in full and the same in short, the one that the name has is taken.
                as_given = max(_as_given(values, names) for names in own)
                placed.append((guess.roles.get(role) == column, share + as_given, role, column))
            elif share >= 0.3 and test is are_directions and is_rare(column):
                guess.take(role, [] if column in guess.roles.values() else [column])
            elif column not in guess.roles.values():
                unplaced.append((column, early, late))
        for _, _, role, column in sorted(placed):
            guess.give(role, column)
    # The other layer's names place what this one's do not.
    for column, early, late in sorted(unplaced, key=lambda item: -sample.filled(item[0])):
        if _RANGE_PREFIX.search(header_key(column)):
            continue
        before, after, count = _shown(sample.columns[column], others)
        if max(before, after) >= 0.6:
            role = early if before >= after else late
        elif count < 3:
            role = _role_by_habit(guess, column, spellings, early, on_trial)
        else:
            role = ""
        if role and not guess.has(role) and column not in guess.roles.values():
            guess.give(role, column)
            if count < 3 and early == "pre_dir" and not resembles(column, "direction"):
                text = tr("{field} is read as the direction before the road's name. Check that.")
                if role == late:
                    text = tr("{field} is read as the direction after the road's name. Check that.")
                guess.doubts["direction"] = text.format(field=column)
        elif early == "pre_dir" and count < 3 and _are_surely_directions(sample, column):
            text = tr("{field} holds directions, and is not read as part of the road's name.")
            guess.doubts["direction"] = text.format(field=column)


def _is_country(guess: Guess, column: str) -> bool:
    """Whether every row has US, which on US Route 5 alone looks like a part of the name."""
    return column not in guess.roles.values() and guess.sample.counts(column) == {
        "US": guess.sample.size
    }


def _are_surely_directions(sample: Sample, column: str) -> bool:
    """N alone is as likely to mean no, and E and O to mean even and odd."""
    values = {value.upper() for value in sample.counts(column)}
    return len(values) > 1 and values != {"E", "O"} and sample.share(column, is_direction) > 0.97


def _as_given(part: Sequence[str], names: Sequence[str]) -> float:
    pairs = [pair for pair in zip(part, names) if all(pair)][:_MOST_COMPARED]
    return sum(value in name.split() for value, name in pairs) / max(1, len(pairs))


def _role_by_habit(guess: Guess, column: str, names: list[str], early: str, on_trial: bool) -> str:
    """Returns the likely role of a part that no whole name shows, or "" if it may be no part."""
    sample, order = guess.sample, list(guess.sample.columns)
    at, name_at = order.index(column), order.index(names[0])
    type_at = order.index(guess.roles["post_type"]) if "post_type" in guess.roles else name_at
    is_beside = 1 in (abs(at - name_at), at - type_at) or at == name_at + 2
    is_likely = on_trial or is_beside or is_meaningless(column) or resembles(column, "direction")
    if early == "pre_dir":
        is_doubtful = not _are_surely_directions(sample, column)
        if not is_likely or (is_doubtful and not resembles(column, "direction")):
            return ""
        is_quadrant = sample.share(column, lambda v: len(name_words(v)[0]) == 2) > 0.8
        follows = 0 < at - name_at <= 2 or (resembles(column, "direction") and at > name_at)
        is_late = (is_quadrant and at != name_at - 1) or follows or guess.has("pre_dir")
        return "post_dir" if is_late and not guess.has("post_dir") else "pre_dir"
    if early == "pre_type" and (is_likely or len(sample.counts(column)) > 2):
        ends_in_type = most(lambda name: not ROAD_TYPES.isdisjoint(name_words(name)[1:]))
        if any(ends_in_type(sample, name) for name in names):
            return ""
        is_state = sample.share(column, lambda value: value.upper() in REGION_CODES) > 0.9
        is_one_word = len(sample.counts(column)) < 2 and not have_road_types(sample, column)
        if (is_state or is_one_word) and not has_word(column, "type"):
            return ""
        if sample.share(column, lambda v: is_type(v) and plain(v) not in FRENCH_TYPES) > 0.5:
            return "post_type"
        return "pre_type" if sample.share(column, lambda value: len(value) > 2) > 0.5 else ""
    return early if early == "pre_separator" and "pre_type" in guess.roles else ""


def _take_whole_and_base(
    guess: Guess, columns: list[str], wholes: list[str], bases: list[str], others: Sequence[str]
) -> None:
    """Choose the name's columns. Beside its parts, "StreetName" may be "Pine" or "N Pine Rd"."""
    sample = guess.sample
    parts = [role for role in PARTS if guess.has(role)]

    def lacking(column: str) -> list[str]:
        shown = {role: _shown(guess.values(role), sample.columns[column]) for role in parts}
        lacks = [role for role, (*shares, count) in shown.items() if count and max(shares) < 0.3]
        # A name that has its type is whole, though a few rows have a direction that it omits.
        is_rare = all(sample.filled(guess.roles[role]) < sample.size * _RARE for role in lacks)
        return [] if is_rare and "post_type" in parts else lacks

    def length(column: str) -> float:
        values = list(sample.counts(column))[:_MOST_COMPARED]
        return sum(len(name_words(value)) for value in values) / max(1, len(values))

    def is_base(column: str) -> bool:
        if parts and sample.filled(column):
            return bool(lacking(column))
        if column not in wholes:
            return not sample.filled(column) or (column in bases and "post_type" in guess.roles)
        is_plain = column in bases and header_key(column) != "roadname"
        return is_plain and "post_type" in guess.roles and sample.share(column, has_type) <= 0.6

    def as_other_layer(column: str) -> int:
        return sum(a == b for a, b in zip(sample.columns[column], others) if b)

    short = list(filter(is_base, columns))
    longest = max(map(length, columns), default=0)
    full = [c for c in columns if c not in short and (length(c) >= 0.85 * longest or not length(c))]
    if full:
        guess.roles["name"] = min(
            full,
            key=lambda c: (not sample.filled(c), (*wholes, c).index(c) if c in wholes else 999,
                           -as_other_layer(c), -sample.filled(c)),
        )  # fmt: skip
    if not short:
        return
    has_type_column = guess.has("post_type") or guess.has("pre_type")
    # NENA's legacy name has the MSAG's spelling, and does not go with the other parts.
    if header_key(guess.roles.get("post_type", "")) in NENA:
        short = [c for c in short if header_key(c) != "lstname"] or short
    base = min(
        short,
        key=lambda c: (not sample.filled(c), -len(lacking(c)), length(c) * (1 if has_type_column else -1)),
    )  # fmt: skip
    if not guess.roles.keys() & set(PARTS):
        guess.take("name", [base])
        return
    guess.roles["base_name"] = base
    if not guess.has("name") and sample.filled(base):
        guess.drop(*(role for role in parts if role not in lacking(base)))
    elif guess.has("name") and sample.filled(base) and not _parts_make_the_name(guess):
        guess.drop("base_name")


def _parts_make_the_name(guess: Guess) -> bool:
    rows = [row for row in zip(*map(guess.values, NAME_ROLES)) if row[0] and any(row[1:])]
    rows = rows[:: len(rows) // _MOST_COMPARED + 1]
    same = sum(name_words(name) == name_words(" ".join(parts)) for name, *parts in rows)
    return same >= 0.6 * len(rows)
