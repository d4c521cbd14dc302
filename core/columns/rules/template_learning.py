"""Finds the template that a column follows, by looking for the row's other values in it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from .rows import ADDRESS_PARTS, NAME, NUMBER, Column, Row, is_same
from .rule import Candidate
from .sample import FEWEST_ROWS, Sample, gain
from .templates import CASES, Part, Template, find_words, is_another_address

_LOOKED_AT = 30  # rows, to tell whether one column is found in another
_EXAMPLES = 6  # rows that are turned into templates, in each round
_ROUNDS = 3


def template_for(column: Column, sources: Sequence[str], sample: Sample) -> Iterator[Candidate]:
    """Yields the best template, if there is one. Of `sources` that are alike, the first is used."""
    name = column.name
    parts = [part for source in sources if (part := _part_within(name, source, sample))]
    # Another whole address would hide the parts that this one is made of.
    parts = [part for part in parts if not _is_address(part.source, sample)]
    # In a column of numbers, 0 stands for none.
    rows = sample.having(name, len(sample.rows))
    rows = [row for row in rows if not (column.is_numeric and row.cells[name] == "0")]
    if not (parts and rows):
        return
    # The few rows with a unit or a suffix show where that goes, so they must be among those tried.
    rare = (row for p in parts for row in sample.having(p.source, 5) if row.cells[name])
    trial = [*rows[:100], *rare]
    best: Template | None = None
    missed, least = trial, float(len(trial))
    for _ in range(_ROUNDS):
        examples = missed[: _EXAMPLES // 2] + missed[-_EXAMPLES // 2 :]
        found = [t for row in examples for t in _templates_of(row, name, parts)]
        found += [_merged(best, template) for template in found if best]
        for template in dict.fromkeys(found):
            misses = _misses(template, trial)
            # The whole name follows any rename, and so is worth a few more misses than its parts.
            cost = len(misses) + (0 if NAME in template.sources else 0.04 * len(trial))
            if cost < least:
                best, missed, least = template, misses, cost
    if best is None:
        return
    best = _with_affixes(best, column, sample)
    fit = 1 - len(_misses(best, rows)) / len(rows)
    rule = replace(best, fit=fit, filled=sample.filled(name))
    could_have = sum(map(any, zip(*map(sample.texts, rule.sources))))
    is_sparse = len(rows) < 0.5 * could_have
    is_sure = fit >= 0.8 and _is_no_chance(rule, fit, rows, sample)
    if NAME in rule.sources:
        # However many ways it is written in, a column with the road's name must follow a rename.
        named = sum(bool(find_words(row.cells[name], row.text(NAME))) for row in rows)
        is_sure |= named >= 0.95 * len(rows) >= FEWEST_ROWS
    if is_sure and not column.role and _has_values_of_its_own(rule, rows, sample):
        is_sure = False
    if is_sparse and is_sure:
        # An alias such as "Route 5" has part of the name in it, but is not to follow a rename.
        is_sure = NAME in rule.sources or not (rule.parts[0].before or rule.after)
        yield Candidate(replace(rule, fills_new_rows=False), is_sure)
        yield Candidate(rule, False)
    elif is_sure or fit >= 0.4:
        yield Candidate(rule, is_sure)


def _is_address(source: str, sample: Sample) -> bool:
    column = sample.columns.get(source)
    return bool(column and not column.role and _part_within(source, NAME, sample))


def _has_values_of_its_own(template: Template, rows: list[Row], sample: Sample) -> bool:
    """Whether the rows that differ are too many, or too alike, to be slips.

    A mailing address is mostly the site's own, and a postal town mostly the community.
    """
    name, missed = template.column, _misses(template, rows)
    if template.has_number(sample.context) and template.has_name(sample.context):
        elsewhere = sum(is_another_address(row.cells[name], row) for row in missed)
        return elsewhere > max(2, 0.02 * len(rows))
    if len(template.parts) > 1 or template.has_name(sample.context):
        return False
    words = Counter(row.cells[name] for row in missed if not row.cells[name].isdigit())
    return max(words.values(), default=0) > 2


def _with_affixes(template: Template, column: Column, sample: Sample) -> Template:
    """Adds the number's prefix and suffix, which no row may have had yet, beside the bare number."""
    by_role = {other.role: name for name, other in sample.columns.items()}
    parts, sources = list(template.parts), template.sources
    if by_role.get("number") not in sources or (len(parts) == 1 and not column.role):
        return template
    at = sources.index(by_role["number"])
    if "suffix" in by_role and by_role["suffix"] not in sources:
        parts.insert(at + 1, Part(" ", by_role["suffix"]))
    if "prefix" in by_role and by_role["prefix"] not in sources and not at:
        parts[:1] = [Part(parts[0].before, by_role["prefix"]), parts[0]._replace(before="")]
    return replace(template, parts=tuple(parts))


def _is_no_chance(template: Template, fit: float, rows: list[Row], sample: Sample) -> bool:
    values = [row.cells[template.column] for row in rows]
    if NAME in template.sources:
        return True
    if len(set(values)) == 1:  # as a code that repeats the only ESN does
        roles = [sample.columns[s].role for s in template.sources if s in sample.columns]
        return roles in (["esn"], ["postcode"])
    # Without the road's name in it, a column that is often the same as another may be its own.
    is_labelled = len(template.parts) > 1 or template.sources[0] in ADDRESS_PARTS
    return len(rows) >= 3 and fit >= (0.85 if is_labelled else 0.95) and gain(fit, values) >= 0.7


def _part_within(column: str, source: str, sample: Sample) -> Part | None:
    """Returns how `source` is written in `column`, or None if it is usually not there."""
    counts = sample.counts(source)
    if not counts or (len(counts) == 1 and counts.total() > 5 and len(next(iter(counts))) < 2):
        return None
    ways: Counter[Part] = Counter()
    tried = found = 0
    for whole, text in zip(sample.texts(column), sample.texts(source)):
        if not (whole and text):
            continue
        tried += 1
        if text.lower() in whole.lower() and (fitting := _ways(whole, text, source)):
            found += 1
            ways.update(fitting)
        if tried == _LOOKED_AT or tried - found > 0.4 * _LOOKED_AT:
            break
    if not ways or found < 0.6 * tried:
        return None
    # Where the source is in capitals anyway, a name that is typed otherwise should be put in them.
    is_capitals = all(map(str.isupper, list(sample.counts(column))[:_LOOKED_AT]))
    return max(ways, key=lambda part: (ways[part], is_capitals and part.case == "upper"))


def _ways(whole: str, text: str, source: str) -> list[Part]:
    if text.isdigit():
        widths = (0, *range(len(text), 13))
        ways = [Part("", source, "", width) for width in widths]
        return [part for part in ways if find_words(whole, part.written(text))]
    if not (span := find_words(whole, text)):
        return []
    written = whole[span[0] : span[1]]
    return [Part("", source, case) for case in CASES if CASES[case](text) == written] or [
        Part("", source, "title")
    ]


def _templates_of(row: Row, column: str, parts: list[Part]) -> list[Template]:
    """Returns the templates that give this row's value. The longest values are placed first."""
    whole, templates = row.cells[column], []
    for usable in (parts, [part for part in parts if part.source != NUMBER]):
        rest, placed = whole, []
        texts = [(part.written(row.text(part.source)), part) for part in usable]
        for text, part in sorted(texts, key=lambda pair: -len(pair[0])):
            if text and (span := find_words(rest, text)):
                placed.append((span, part))
                rest = rest[: span[0]] + "\0" * len(text) + rest[span[1] :]
        ordered, end = [], 0
        for span, part in sorted(placed):
            ordered.append(part._replace(before=whole[end : span[0]]))
            end = span[1]
        if ordered:
            templates += [Template(column, tuple(ordered), whole[end:], g) for g in (False, True)]
    return templates


def _merged(template: Template, other: Template) -> Template:
    """Returns `template` with the parts that only `other` has, each after the one that it follows."""
    parts, at = list(template.parts), 0
    for part in other.parts:
        sources = [known.source for known in parts]
        if part.source in sources:
            at = sources.index(part.source) + 1
        else:
            parts.insert(at, part)
            at += 1
    return replace(template, parts=tuple(parts), keeps_gaps=other.keeps_gaps)


def _misses(template: Template, rows: list[Row]) -> list[Row]:
    sources, column = template.sources, template.column
    return [
        row
        for row in rows
        if not is_same(row.cells[column], template.written([row.text(s) for s in sources]))
    ]
