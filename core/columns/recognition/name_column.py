"""Finds a column that holds the road's name, whole or not. `name_parts` finds the rest of it."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Sequence

from ...names.words import ROAD_TYPES
from .contents import (
    are_addresses,
    are_directions,
    are_names,
    has_type,
    is_leading_type,
    is_type,
    main_word,
    most,
    name_words,
    number_and_road,
)
from .frontage import Frontage
from .guess import Guess
from .header_words import has_word, is_meaningless
from .sample import Sample

_MOST_COMPARED = 600  # rows, between the layers
_MOST_IN_ONE = 150  # rows, between the columns of one
are_types = most(lambda value: is_type(value) or is_leading_type(value), 0.8)
have_road_types = most(lambda name: not ROAD_TYPES.isdisjoint(name_words(name)))


def hinted_name(guess: Guess) -> str:
    """Returns the filled column that is named as a road name or a base name, or ""."""
    columns = [*guess.named("name"), *guess.named("base_name")]
    columns += [*guess.resembling("name"), *guess.resembling("base_name")]
    return next(filter(guess.sample.filled, columns), "")


def names_in(sample: Sample, column: str) -> Sequence[str]:
    """Returns the road that a column of names, or of whole addresses, has in each row."""
    if are_names(sample, column) or not are_addresses(sample, column):
        return sample.columns[column]
    return [number_and_road(value)[1] for value in sample.columns[column]]


def have_same_road(one: Sequence[str], other: Sequence[str]) -> float:
    """Returns the share of the rows with both names in which they seem to be of one road."""
    pairs = [(a, b) for a, b in zip(one, other) if a and b]
    pairs = pairs[:: len(pairs) // _MOST_IN_ONE + 1]
    return sum(main_word(a) == main_word(b) for a, b in pairs) / max(1, len(pairs))


def agreeing_names(roads: Guess, sites: Guess, frontage: Frontage) -> tuple[str, str]:
    """Returns the column of each layer that most often gives an address its nearest road's name.

    The addresses' may hold whole addresses. A column that is named for the role is kept unless
    another agrees far better. Where nothing agrees, only such a column is returned, or else "".
    """
    hints = hinted_name(roads) or roads.roles.get("left_name", ""), hinted_name(sites)
    rows = frontage.rows[:: len(frontage.sites) // _MOST_COMPARED + 1]
    on_roads = {
        column: [main_word(roads.sample.columns[column][row]) for _, row in rows]
        for column in filter(None, (hints[0], *roads.unused(_could_be_names)))
    }
    scores: dict[tuple[str, str], float] = {}
    for column in filter(None, (hints[1], *sites.unused(_could_name_roads, "full_address"))):
        values, is_whole = sites.sample.columns[column], not are_names(sites.sample, column)
        is_whole &= column != hints[1]
        texts = (number_and_road(values[row])[1] if is_whole else values[row] for row, _ in rows)
        words = list(map(main_word, texts))
        for other, others in on_roads.items():
            score = _agreement(words, others)
            has_types = _has_types(sites, column) or _has_types(roads, other)
            if score and (has_types or other == hints[0] or column == hints[1]):
                # The name's own column is better than a whole address that repeats it.
                scores[other, column] = score * (0.8 if is_whole else 1)
    if not scores:
        return hints
    best = max(scores.values())
    floor = 0.3 * best if best >= 4 else 0

    def rank(pair: tuple[str, str]) -> tuple[int, float]:
        return sum(a == b for a, b in zip(pair, hints)) * (scores[pair] >= floor), scores[pair]

    found = max(scores, key=rank)
    return found if floor else (hints[0] or found[0], hints[1] or found[1])


def name_alone(guess: Guess, known: Collection[str] = (), is_roads: bool = False) -> str:
    """Returns the column of road names where no other layer helps, or "" if it is not clear.

    `known` are the names of the place's roads, if there are any.
    """
    sample = guess.sample
    columns = guess.unused(_could_be_names)
    if known:
        words = set(map(main_word, known))
        shares = {c: sample.share(c, lambda value: main_word(value) in words) for c in columns}
        varied = [c for c in columns if shares[c] > 0.6 and len(sample.counts(c)) > 1]
        if varied:
            return max(varied, key=lambda c: shares[c] * len(sample.counts(c)))
    for address in guess.unused(are_addresses, "full_address"):
        roads = names_in(sample, address)
        # A town that follows the road may seem to be part of it, but has fewer values.
        for column in sorted(columns, key=lambda c: -len(sample.counts(c)))[:6]:
            is_filled = sample.filled(column) >= 0.8 * sample.filled(address)
            is_varied = len(sample.counts(column)) >= 0.5 * len(set(roads))
            if is_filled and is_varied and have_same_road(roads, sample.columns[column]) > 0.85:
                return column
    if guess.has("full_address"):
        return ""
    # An owner's mailing street looks just the same as an address's own.
    columns = [c for c in columns if is_roads or is_meaningless(c) or has_word(c, "street", "name")]
    typed = [column for column in columns if _share_with_type(sample, column) > 0.6]
    # A town's name may end in Creek or Hill too.
    typed = [c for c in typed if len(sample.counts(c)) > 3 or have_road_types(sample, c)]
    fullest = max(map(sample.filled, typed), default=0)
    typed = [column for column in typed if sample.filled(column) >= 0.5 * fullest]
    return _clearest(sample, typed or _beside_a_type(guess, columns))


def _could_be_names(sample: Sample, column: str) -> bool:
    is_part = are_directions(sample, column) or are_types(sample, column)
    return are_names(sample, column) and not is_part


def _could_name_roads(sample: Sample, column: str) -> bool:
    return _could_be_names(sample, column) or are_addresses(sample, column)


def _share_with_type(sample: Sample, column: str) -> float:
    values = list(sample.counts(column))[:100]
    return sum(map(has_type, values)) / len(values)


def _has_types(guess: Guess, column: str) -> bool:
    """Whether a column's names have their types, there or in another column, as towns' do not."""
    if _share_with_type(guess.sample, column) > 0.4:
        return True
    return len(guess.sample.counts(column)) > 1 and bool(guess.unused(are_types))


def _agreement(words: list[str], others: list[str]) -> float:
    """Returns about how many different roads agree, or 0 if most rows do not."""
    counts = Counter(filter(None, words))
    same = Counter(word for word, other in zip(words, others) if word and word == other)
    if same.total() < 0.35 * counts.total():
        return 0.0
    return sum(count / counts[word] for word, count in same.items())


def _beside_a_type(guess: Guess, columns: list[str]) -> list[str]:
    """Returns the columns of base names: those whose value tells what the row's type is."""
    sample, order = guess.sample, list(guess.sample.columns)
    for type_column in guess.unused(are_types)[:1]:
        found = []
        for column in columns:
            types: dict[str, Counter[str]] = defaultdict(Counter)
            for name, kind in zip(sample.columns[column], sample.columns[type_column]):
                types[name][kind] += bool(name and kind)
            usual = sum(max(counts.values()) for counts in types.values())
            is_varied = 3 < len(sample.counts(column)) < 0.7 * sample.filled(column)
            if is_varied and usual >= 0.85 * sample.filled(type_column):
                found.append(column)
        most_values = max((len(sample.counts(column)) for column in found), default=0)
        found = [column for column in found if len(sample.counts(column)) > most_values / 2]
        return found or [c for c in columns if order.index(c) + 1 == order.index(type_column)]
    return []


def _clearest(sample: Sample, columns: list[str]) -> str:
    """Returns the column if all are of one name, or else the one that neighbours share most."""
    if not columns:
        return ""

    def continuity(column: str) -> int:
        values = sample.columns[column]
        same = (one for one, other in sample.neighbours if values[one] == values[other] != "")
        return len(set(same))

    def rivals(column: str) -> list[str]:
        own = sample.columns[column]
        return [other for other in columns if have_same_road(own, sample.columns[other]) < 0.8]

    if not rivals(columns[0]):
        return columns[0]
    scores = {column: continuity(column) for column in columns}
    best = max(columns, key=scores.__getitem__)
    return best if all(scores[best] > 1.15 * scores[c] + 5 for c in rivals(best)) else ""
