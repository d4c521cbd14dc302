"""Finds the values that break a rule which the rest of their layer keeps."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, cast

from ...lists import group_pairs
from ...model.features import RETIRED, Segment, Site
from .context import Context
from .dependent_values import in_order
from .rows import ADDRESS_PARTS, NUMBER, Row, address_part, is_same
from .rule import Rule

_LEAST_FIT = 0.8
_ALWAYS_FILLED = 0.97  # the share of rows with a value, from which a blank breaks the rule


class StaleValue(NamedTuple):
    rule: Rule
    stored: str
    expected: str


def stale_values(
    rules: Mapping[str, Rule], context: Context, fids: Iterable[int] | None = None
) -> Iterator[tuple[Site | Segment, list[StaleValue]]]:
    """Yields each feature in use that has stale values, of `fids` or else of the whole layer."""
    checked = [r for r in in_order(rules) if r.is_checked and (r.fit or 0) >= _LEAST_FIT]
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
            if expected and not rule.agrees(stored, expected):
                stale.append(StaleValue(rule, stored, expected))
                row.cells[rule.column] = expected
        if stale:
            yield row.feature, stale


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
