"""Unique IDs for new features, in the form that a layer's own id field holds."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import chain, count

from qgis.core import QgsField

from ..records.book import new_key

UUID_FIELD = "uuid"
UUID_DEFAULT = "uuid('WithoutBraces')"


def uid_maker(
    field: QgsField | None, existing: list[str], earlier: Iterable[str] = ()
) -> Callable[[], str]:
    """Returns a function that makes IDs: UUIDs where they fit, and otherwise negative numbers.

    A negative number is how states mark a new record. `earlier` has the IDs of deleted features,
    whose history a new one must not inherit.
    """
    example = next(filter(None, existing), "")
    if field is not None and (field.isNumeric() or 0 < field.length() < max(36, len(example))):
        used = chain(existing, earlier)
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
