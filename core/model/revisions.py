"""Numbers each state of the data, so that a plan made from an older one can be refused."""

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
    """Returns a revision that is higher than any given before."""
    return next(_numbers)


def revision_in_use() -> int:
    """Returns the newest revision that this thread can have seen: now, or its task's start."""
    return _working_from.get() or next_revision()


@contextmanager
def working_from(revision: int) -> Iterator[None]:
    """Gives this revision to the plans made in the block, for a task that works on a copy."""
    token = _working_from.set(revision)
    try:
        yield
    finally:
        _working_from.reset(token)
