"""Unique IDs for new features, in the form that a layer's own id field holds."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cache
from itertools import chain, count, islice

from qgis.core import QgsField

from ..columns.rules.ids import pattern_of
from ..exchange.west_virginia.tables import LAYERS, LAYOUTS
from ..records.book import new_key

UUID_FIELD = "uuid"
UUID_DEFAULT = "uuid('WithoutBraces')"
# In a state download, only a negative number marks a record as new.
_STATE_KEYS = {LAYOUTS[table].fields[0].name for table in LAYERS.values()}
_SAMPLE = 200


def uid_maker(
    field: QgsField | None, existing: list[str], earlier: Iterable[str] = ()
) -> Callable[[], str]:
    """Returns a function that makes IDs: the next in the layer's own series, or else UUIDs.

    A field that has no series and cannot hold a UUID gets negative numbers. `earlier` has the IDs
    of deleted features, whose history a new one must not inherit.
    """
    maker = cache(lambda: _maker(field, existing, earlier))  # opening a layer does not wait for it
    return lambda: maker()()


def _maker(
    field: QgsField | None, existing: list[str], earlier: Iterable[str]
) -> Callable[[], str]:
    examples = list(islice(filter(None, existing), _SAMPLE))
    example, used = next(iter(examples), ""), chain(existing, earlier)
    is_short = field is not None and (
        field.isNumeric() or 0 < field.length() < max(36, len(example))
    )
    pattern = pattern_of(examples) if len(examples) >= 3 else None
    if field is not None and pattern and field.name().upper() not in _STATE_KEYS:
        used = chain(uids := list(used))
        first = pattern.highest(uids) + 1
        has_negatives = any(uid.startswith("-") for uid in uids)
        if not (has_negatives or 0 < field.length() < len(pattern.written(first))):
            series = map(pattern.written, count(first))
            return lambda: next(series)
    if is_short:
        taken = (int(uid) for uid in used if uid.startswith("-") and uid[1:].isdigit())
        numbers = count(min(taken, default=0) - 1, -1)
        return lambda: str(next(numbers))
    if example.startswith("{"):
        return lambda: "{" + new_key().upper() + "}"
    if example.startswith("urn:") and example.count(":") >= 6:
        # In NENA's form, the local ID stands between the rest.
        head, _, agency = example.rsplit(":", 2)
        return lambda: f"{head}:{new_key()}:{agency}"
    return new_key
