"""Numbers the states of the data, so that a plan made from an older one can be refused."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import count

from ..errors import AddressingError
from ..language import tr

_numbers = count(1)  # one series for every district, so that any two revisions can be compared
_working_from: ContextVar[int] = ContextVar("working_from", default=0)


class OutOfDate(AddressingError):
    def __init__(self) -> None:
        super().__init__(tr("The layers have changed since this was worked out. Try again."))


def next_revision() -> int:
    """Higher than any that has been given."""
    return next(_numbers)


def revision_in_use() -> int:
    """The newest state that this thread can have seen: the present, or the start of its task."""
    return _working_from.get() or next_revision()


@contextmanager
def working_from(revision: int) -> Iterator[None]:
    """Date the plans that are made within the block, as a task does that works on a copy."""
    token = _working_from.set(revision)
    try:
        yield
    finally:
        _working_from.reset(token)
