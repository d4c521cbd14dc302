"""Groups items by a key, and lists the first few in a message."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeVar

import numpy as np

T = TypeVar("T")
K = TypeVar("K", bound=Hashable)


def group_by(items: Iterable[T], key: Callable[[T], K]) -> dict[K, list[T]]:
    """Returns the items by their key, with both in the order in which they came.

    >>> group_by(["Oak", "Pine", "Elm"], len)
    {3: ['Oak', 'Elm'], 4: ['Pine']}
    """
    listed = list(items)
    return group_pairs(zip(map(key, listed), listed))


def group_pairs(pairs: Iterable[tuple[K, T]]) -> dict[K, list[T]]:
    """Returns the second of each pair by the first, with both in the order in which they came."""
    groups = defaultdict(list)
    for key, value in pairs:
        groups[key].append(value)
    return dict(groups)


def grouped(labels: np.ndarray) -> Iterator[tuple[int, np.ndarray]]:
    """Yields each label, with the indexes at which it occurs."""
    order = np.argsort(labels, kind="stable")
    starts = np.flatnonzero(np.diff(labels[order], prepend=labels.min(initial=0) - 1)).tolist()
    for start, end in zip(starts, [*starts[1:], len(order)]):
        yield int(labels[order[start]]), order[start:end]


def group_alike(items: Iterable[T], is_alike: Callable[[T, T], bool]) -> list[list[T]]:
    """Puts each item in the first group for which `is_alike(its first item, this item)` holds."""
    groups: list[list[T]] = []
    for item in items:
        if group := next((group for group in groups if is_alike(group[0], item)), None):
            group.append(item)
        else:
            groups.append([item])
    return groups


def first_few(items: Iterable[object], most: int, separator: str = ", ") -> str:
    """Returns at most `most` items as text, with an ellipsis if there are more.

    >>> first_few([12, 14, 20], 2)
    '12, 14…'
    """
    texts = list(map(str, items))
    return separator.join(texts[:most]) + ("…" if len(texts) > most else "")
