"""Chooses each column's rule from the candidates that a sample of the layer supports."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property

from ...model.features import LEFT, PLACE_ROLES, RIGHT, Kind
from .context import Context
from .copies import FromPolygon, FromSegment, Lookup, Neighbours, SameRoad
from .copy_learning import (
    from_polygons_for,
    from_segment_for,
    lookups_for,
    neighbours_for,
    same_road_for,
)
from .geometry_learning import ends_for, measures_for
from .ids import ids_for, serial_numbers
from .range_sets import NoRange, second_ranges
from .rows import ADDRESS_PARTS, NUMBER, YES_NO, Column, Row
from .rule import Ask, Blank, Candidate, Constant, LayerDefault, Off, Rule
from .sample import FEWEST_ROWS, Sample
from .stamps import Stamp, date_form, holds_people, stamps_for
from .template_learning import template_for
from .templates import SideWords, Template

Rules = dict[str, Rule]  # by column

LABEL_ROLES = ("full_address", "number_label")
SPELT_ROLES = ("post_type", "pre_dir", "post_dir")
_NEWEST = 25  # rows
_SIDE_ROLES = ("side", "rising_side")
# An action gives these in its own words, and their rules put them into the layer's.
REWORDED_ROLES = (*LABEL_ROLES, *SPELT_ROLES, *_SIDE_ROLES)
# A name can only rule a column out. Its values must still show a rule.
_SAYS_OBSERVED = re.compile(
    r"owner|^own|occupant|resident|phone|verif|inspect|checked|visit|built|yr_?blt|note|comment"
    r"|remark|(site|struct\w*?|bldg|building|place|unit|addr\w*?)_?(typ|use|class)|land_?use"
    r"|surface|paved|speed|lanes?$|condition|traffic|one_?way",
    re.I,
)
_SAYS_OTHER_NAME = re.compile(r"(?<![a-z])(old|alt)|former|prev|orig|hist|alias|mail|legacy", re.I)
_OBSERVED_WORDS = re.compile(
    r"\b(residen\w*|dwelling|single.family|sfr|commercial|industrial|vacant|occupied|mobile home"
    r"|house|building|verified|unverified|paved|gravel|asphalt|both|two.way|seasonal|gps|imagery"
    r"|aerial|rooftop)\b",
    re.I,
)
_ANSWERS = frozenset("y n yes no t f true false 0 1 -1 u unknown oui non".split())
# NENA's template refuses a row without these, even the first of a new layer.
_OF_THE_PLACE = re.compile(r"(discrpagid|country|a1|a2|state|county|inc_?muni)(_[lr])?", re.I)
_NO_RANGE = {"fromaddr": "0", "toaddr": "0", "parity": "Z"}
# Among copies that fit about as well, the one that is surest for a new row comes first.
_PREFERENCE = {FromPolygon: 0.12, Lookup: 0.03, FromSegment: 0.11, SameRoad: 0.0, Neighbours: 0.01}


class Learner:
    """Learns one layer's rules. It reads nothing until it is asked about a column."""

    def __init__(self, context: Context) -> None:
        self._context, self._columns = context, context.rows.columns
        self._roles = {column.role for column in self._columns.values()}

    def rules(self, chosen: Mapping[str, Rule] | None = None) -> Rules:
        """Returns a rule for each column that can have one, in the layer's order.

        Those in `chosen` are taken as they are.
        """
        columns = [column for column in self._columns.values() if self._takes_rule(column)]
        rules = {c.name: chosen[c.name] for c in columns if chosen and c.name in chosen}
        rules |= {c.name: LayerDefault(c.name) for c in columns if c.is_automatic}
        if unknown := [column for column in columns if column.name not in rules]:
            self._learn(unknown, rules)
        # A stored rule too, since it may be older than the layer's unit field.
        rules |= {
            n: r.with_unit(self._context) for n, r in rules.items() if isinstance(r, Template)
        }
        return {column.name: rules[column.name] for column in columns if column.name in rules}

    def candidates(self, name: str, rules: Mapping[str, Rule]) -> list[Rule]:
        """Returns what a column's rule could be: its present one, the likeliest, Ask and Off."""
        column = self._columns[name]
        found = [*self._own(column, rules), *self._copies(column, rules)]
        found.sort(key=lambda candidate: (not candidate.is_sure, -(candidate.rule.fit or 0)))
        filled = self._sample.filled(name)
        likely = [replace(candidate.rule, filled=filled) for candidate in found]
        present = [rules[name]] if name in rules else []
        return list(dict.fromkeys([*present, *likely, Ask(name), Off(name)]))

    @cached_property
    def _sample(self) -> Sample:
        return Sample(self._context)

    def _takes_rule(self, column: Column) -> bool:
        role = column.role
        if role in LABEL_ROLES:  # unless it is the only place where the address is stored
            return "number" in self._roles and bool(self._roles & {"name", "base_name"})
        if role in SPELT_ROLES:
            return "name" in self._roles
        if role in ("", *_SIDE_ROLES, *PLACE_ROLES, "parcel", "site_type"):
            return True
        return _for_required(column) is not None

    def _learn(self, columns: list[Column], rules: Rules) -> None:
        sample = self._sample
        rules |= {r.column: r for r in second_ranges(sample) if r.column not in rules}
        # A longer text may be made of shorter ones, and a coarser class may follow from a finer.
        for column in sorted(columns, key=lambda column: self._length(column.name)):
            if column.name not in rules:
                sure = (rule for rule, is_sure in self._own(column, rules) if is_sure)
                if rule := next(sure, None):
                    rules[column.name] = rule
        rest = [column for column in columns if column.name not in rules]
        for column in sorted(rest, key=self._fineness):
            copies = [rule for rule, is_sure in self._copies(column, rules) if is_sure]
            best = max(copies, key=lambda rule: self._merit(rule, rules), default=None)
            if rule := best or _for_required(column) or self._no_rule(column):
                rules[column.name] = rule

    def _own(self, column: Column, rules: Mapping[str, Rule]) -> Iterator[Candidate]:
        """Yields the candidates that need no other row, in the order in which they are preferred."""
        sample, role = self._sample, column.role
        if role in _SIDE_ROLES:
            yield from _side_words(column, sample)
        elif role in SPELT_ROLES:
            yield from self._spelling(column)
        elif role in LABEL_ROLES:
            yield from template_for(column, self._template_sources(column, rules), sample)
        if role:
            return
        is_open = not _SAYS_OBSERVED.search(column.name)
        stamps = list(stamps_for(column, sample))
        yield from (Candidate(rule, is_sure and is_open) for rule, is_sure in stamps)
        if not sample.counts(column.name):
            return
        yield from measures_for(column, sample)
        may_repeat = is_open and not _SAYS_OTHER_NAME.search(column.name)
        for rule, is_sure in template_for(column, self._template_sources(column, rules), sample):
            yield Candidate(rule, is_sure and may_repeat)
        yield from ends_for(column, sample)
        yield from (Candidate(rule, sure and is_open) for rule, sure in ids_for(column, sample))
        yield from self._constant(column)

    def _copies(self, column: Column, rules: Mapping[str, Rule]) -> Iterator[Candidate]:
        sample, role = self._sample, column.role
        if role not in ("", *PLACE_ROLES, "parcel") or len(sample.counts(column.name)) < 1:
            return
        yield from from_polygons_for(column, sample)
        if role:  # the action has tried the segment and the neighbours already
            return
        yield from from_segment_for(column, sample)
        sources = [
            name
            for name, other in self._columns.items()
            if other.role not in ("number", "name", "base_name", "uid", *LABEL_ROLES)
            if not isinstance(rules.get(name), Stamp)
            if not _depends_on(name, column.name, rules)
            and not isinstance(rules.get(name), Template)
        ]
        sources += [f"@{role}" for role in SPELT_ROLES]
        is_open = not self._is_observed(column)
        for rule, is_sure in lookups_for(column, sources, sample):
            yield Candidate(rule, is_sure and is_open)
        for rule, is_sure in (*same_road_for(column, sample), *neighbours_for(column, sample)):
            yield Candidate(rule, is_sure and is_open)

    def _merit(self, rule: Rule, rules: Mapping[str, Rule]) -> float:
        merit = (rule.fit or 0) + _PREFERENCE[type(rule)]
        if isinstance(rule, SameRoad) and rule.is_id:
            return merit + 0.1
        if isinstance(rule, Lookup):
            if rule.source in ADDRESS_PARTS:
                return merit + 1
            source = rules.get(rule.source)
            if isinstance(source, SameRoad) and source.is_id:  # which a new road does not have
                return merit - 0.5
            if isinstance(source, Neighbours) and source.must_all_agree:  # which is often blank
                return merit - 0.6
            is_known = self._columns[rule.source].role or not isinstance(source, Blank | None)
            # With fewer values, it is likelier that a new row's has been seen before.
            return merit - 1e-4 * len(self._sample.counts(rule.source)) - (0 if is_known else 1)
        return merit

    def _template_sources(self, column: Column, rules: Mapping[str, Rule]) -> list[str]:
        parts = [part for part in ADDRESS_PARTS if not (column.is_numeric and part == NUMBER)]
        order = list(self._columns)
        size = (self._length(column.name), order.index(column.name))

        def is_usable(other: Column) -> bool:
            if isinstance(rules.get(other.name), Template) or other.role in ("name", *LABEL_ROLES):
                return False
            is_shorter = (self._length(other.name), order.index(other.name)) < size
            return not _depends_on(other.name, column.name, rules) and bool(
                other.role or is_shorter
            )

        others = sorted(filter(is_usable, self._columns.values()), key=lambda c: not c.role)
        with_roles = [other.name for other in others if other.role]
        # The layer's own split of a name is better than a guess at it.
        return [*parts[:2], *with_roles, *parts[2:], *(c.name for c in others if not c.role)]

    def _spelling(self, column: Column) -> Iterator[Candidate]:
        """Yields a rule for a part of the name that is spelt out where the whole name is not."""
        short, in_full = f"@{column.role}", f"@{column.role}_in_full"
        for rule, is_sure in template_for(column, [short, in_full], self._sample):
            if rule.sources == (in_full,):
                yield Candidate(rule, is_sure)

    def _constant(self, column: Column) -> Iterator[Candidate]:
        sample = self._sample
        counts, filled = sample.counts(column.name), sample.filled(column.name)
        text = counts.most_common(1)[0][0]
        fit = sum(n for t, n in counts.items() if t.casefold() == text.casefold()) / counts.total()
        if fit >= 0.5:
            # A second value that comes up again is a real one, and not a slip.
            has_rival = any(n > 2 for t, n in counts.items() if t.casefold() != text.casefold())
            is_sure = fit >= 0.997 and not has_rival
            is_sure &= filled >= 0.9 or self._is_in_newest_rows(column)
            is_sure &= counts.total() >= FEWEST_ROWS and not self._is_observed(column)
            yield Candidate(Constant(column.name, text, fit=fit, filled=filled), is_sure)

    def _is_in_newest_rows(self, column: Column) -> bool:
        """Whether the rows with the highest ids all have a value: the office now fills it."""
        return any(all(row.cells[column.name] for row in rows) for rows in self._newest_rows)

    @cached_property
    def _newest_rows(self) -> list[list[Row]]:
        """The last rows of the sample, by each column that counts them."""
        rows = self._sample.rows
        return [
            [rows[at] for at in sorted(range(len(rows)), key=numbers.__getitem__)[-_NEWEST:]]
            for numbers in (serial_numbers(self._sample) if len(rows) >= 4 * _NEWEST else ())
        ]

    def _is_observed(self, column: Column) -> bool:
        """Whether it looks like something that a person finds out: a yes or no, a flag or a date."""
        counts = self._sample.counts(column.name)
        texts = [text.casefold() for text in counts]
        is_flag = all(len(t) == 1 for t in texts) and max(counts.values()) > 0.8 * counts.total()
        return is_flag or bool(
            _SAYS_OBSERVED.search(column.name)
            or holds_people(column, self._sample)
            or column.type == YES_NO
            or _ANSWERS.issuperset(texts)
            or all(re.fullmatch(r"0|(1[7-9]|20)\d\d", text) for text in texts)
            or sum(bool(_OBSERVED_WORDS.search(text)) for text in texts) > 0.3 * len(texts)
            or date_form(column, self._sample)
        )

    def _no_rule(self, column: Column) -> Rule | None:
        name, sample = column.name, self._sample
        if column.role not in ("", "site_type"):
            return None
        if column.has_default:
            return LayerDefault(name)
        if column.role or column.is_required:
            return Blank(name)
        has_enough = len(sample.rows) >= 2 * FEWEST_ROWS
        if self._context.kind is Kind.SITES:  # a unit has its own owner, and its own inspection
            return Blank(name, not (has_enough or _SAYS_OBSERVED.search(name)))
        is_id = sample.counts(name).total() >= 2 * FEWEST_ROWS and sample.is_unique(name)
        return Blank(name, not (is_id and not any({*" ."} & {*t} for t in sample.counts(name))))

    def _length(self, column: str) -> float:
        def mean() -> float:
            counts = self._sample.counts(column)
            return sum(len(text) * count for text, count in counts.items()) / max(1, counts.total())

        return self._context.cached(("length", column), mean)

    def _fineness(self, column: Column) -> tuple[int, float]:
        return -len(self._sample.counts(column.name)), -self._length(column.name)


def _depends_on(source: str, column: str, rules: Mapping[str, Rule]) -> bool:
    """Whether `source` is `column`, or is worked out from it."""
    seen, waiting = set(), [source]
    while waiting:
        if (name := waiting.pop()) not in seen:
            seen.add(name)
            waiting += rules[name].sources if name in rules else ()
    return column in seen


def _side_words(column: Column, sample: Sample) -> Iterator[Candidate]:
    counts = sample.counts(column.name)
    sided = Counter({text: n for text, n in counts.items() if text[0].upper() in (LEFT, RIGHT)})
    for word, _ in sided.most_common(1):
        words = ["Left", "Right"] if len(word) > 1 else [LEFT, RIGHT]
        if word.isupper() or word.islower():
            words = [text.upper() if word.isupper() else text.lower() for text in words]
        for text, _ in reversed(sided.most_common()):
            words[text[0].upper() == RIGHT] = text
        if words != [LEFT, RIGHT]:
            fit = sum(counts[text] for text in words) / counts.total()
            yield Candidate(SideWords(column.name, *words, fit=fit), True)


def _for_required(column: Column) -> Rule | None:
    name = column.name
    if not column.is_required or column.has_default:
        return None
    if _OF_THE_PLACE.fullmatch(name):
        return Neighbours(name)
    stem, _, side = name.lower().partition("_")
    return NoRange(name, _NO_RANGE[stem]) if stem in _NO_RANGE and side in ("l", "r") else None
