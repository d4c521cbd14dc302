"""Finds the values that break a rule which the rest of their layer keeps."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, cast

from ...lists import group_pairs
from ...model.features import RETIRED, Segment, Site
from ...names.words import DIRECTIONS, TYPES, plain
from .context import Context
from .dependent_values import in_order
from .rows import ADDRESS_PARTS, NUMBER, Row, address_part, is_same
from .rule import Rule
from .templates import Template, find_words, is_another_address

_LEAST_FIT = 0.8
_LEAST_FIT_OF_A_NUMBER = 0.99  # a second number, such as a calculated one, may rightly differ
_ALWAYS_FILLED = 0.97  # the share of rows with a value, from which a blank breaks the rule


class StaleValue(NamedTuple):
    rule: Rule
    stored: str
    expected: str
    can_be_replaced: bool  # not if it may be something that only a person knows


def stale_values(
    rules: Mapping[str, Rule], context: Context, fids: Iterable[int] | None = None
) -> Iterator[tuple[Site | Segment, list[StaleValue]]]:
    """Yields each feature in use that has stale values, of `fids` or else of the whole layer."""
    checked = [r for r in in_order(rules) if _is_kept_by_the_layer(r, context)]
    if not checked:
        return
    every = {rule.column for rule in checked}
    rows = _suspects(checked, context) if fids is None else ((r, every) for r in context.read(fids))
    for row, doubtful in rows:
        if row.feature.status == RETIRED:
            continue
        # Each value is judged by the corrected ones before it, so that one fix mends the row.
        row = Row(row.feature, dict(row.cells))
        stale: list[StaleValue] = []
        for rule in checked:
            stored = row.cells[rule.column]
            if not (rule.column in doubtful or stale) or _is_excused(rule, stored, row):
                continue
            expected = rule.value(row, context)
            if not expected or rule.agrees(stored, expected):
                continue
            if value := _judged(rule, stored, expected, row, context):
                stale.append(value)
                row.cells[rule.column] = value.expected if value.can_be_replaced else stored
        if stale:
            yield row.feature, stale


def _is_kept_by_the_layer(rule: Rule, context: Context) -> bool:
    is_number = isinstance(rule, Template) and len(rule.parts) == 1 and rule.has_number(context)
    least = _LEAST_FIT_OF_A_NUMBER if is_number else _LEAST_FIT
    return rule.is_checked and (rule.fit or 0) >= least


def _judged(
    rule: Rule, stored: str, expected: str, row: Row, context: Context
) -> StaleValue | None:
    """Returns what is wrong with a value that differs from its rule's, or None if it may be true."""
    if stored and isinstance(rule, Template) and rule.has_name(context):
        if not rule.has_number(context):
            return StaleValue(rule, stored, expected, True)
        if _only_adds_to(stored, expected, row):
            return None
        remarks = [text for text in re.findall(r"\(.*?\)", stored) if "(" not in expected]
        is_own = not is_another_address(stored, row)
        return StaleValue(rule, stored, " ".join([expected, *remarks]), is_own)
    # A word that the neighbours have too belongs to the place, as a small postal town does.
    if re.search(r"[^\W\d]", stored) and len(rule.sources) == 1:
        near = context.neighbours(row.feature)
        if any(all(o.text(s) == row.text(s) for s in rule.columns_used) for o in near):
            return None
    return StaleValue(rule, stored, expected, True)


def _only_adds_to(stored: str, expected: str, row: Row) -> bool:
    """Whether a whole address has all that it should, and besides only words such as "rear"."""
    own, wanted = (re.findall(r"[^\W_]+", plain(text)) for text in (stored, expected))
    rest = iter(own)
    start = f"{row.text(NUMBER)} {row.feature.name}"
    if len(own) == len(wanted) or not all(word in rest for word in wanted):
        return False
    # The added word may be what is left of an old name or number: 12A, N Pine Rd or Pine Rd Ext.
    if span := find_words(stored, start):
        after = plain(stored[span[1] :]).split()[:1] if stored[span[1] :].startswith(" ") else []
        is_of_name = any(word in DIRECTIONS or word in TYPES for word in after)
        return not is_of_name or after[0] in wanted or stored[span[1] :].startswith(" (")
    return own[: len(wanted)] == wanted and not find_words(expected, start)


def _is_excused(rule: Rule, stored: str, row: Row) -> bool:
    if stored:  # a label that is made of the name's parts may as well be the whole name
        return isinstance(row.feature, Segment) and is_same(stored, row.feature.name)
    has_address = row.text(NUMBER) if isinstance(row.feature, Site) else row.feature.name
    return rule.filled < _ALWAYS_FILLED or not has_address


def _suspects(rules: list[Rule], context: Context) -> Iterator[tuple[Row, Collection[str]]]:
    """Yields the rows that may break a rule, and in which columns, from one reading of the columns concerned."""
    table = context.district.table(context.kind)
    sources = {name for rule in rules for name in (rule.column, *rule.sources)}
    read_fids, columns = context.rows.whole_columns(sources - ADDRESS_PARTS.keys())
    fids = table.column("fid")
    texts: dict[str, Sequence[str]] = dict(columns)
    if read_fids != fids:
        for name, column in columns.items():
            texts[name] = list(map(defaultdict(str, zip(read_fids, column)).__getitem__, fids))
    for part in sources & ADDRESS_PARTS.keys():
        texts[part] = _address_parts(part, context)
    doubtful = group_pairs((at, r.column) for r in rules for at in r.suspects(texts, context))
    for at in sorted(doubtful):
        cells = {name: texts[name][at] for name in columns}
        yield Row(cast("Site | Segment", table[fids[at]]), cells), doubtful[at]


def _address_parts(part: str, context: Context) -> list[str]:
    """Returns a part of every row's address. Each distinct one is worked out only once."""
    roles = ("number", "number_text", "prefix", "suffix") if part == NUMBER else ("name",)
    keys = list(context.district.table(context.kind).rows(*roles))
    known = {key: address_part(part, Site(0, **dict(zip(roles, key)))) for key in set(keys)}
    return list(map(known.__getitem__, keys))
