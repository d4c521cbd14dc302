"""How long jobs report, and how they are stopped."""

import gc
import threading
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from typing import TypeVar

T = TypeVar("T")

# Called with the share done, from 0 to 1. It raises Cancelled to stop the job.
Progress = Callable[[float], None]

_bulk_jobs: list[tuple[int, ...]] = []  # for each one under way, the thresholds before any began
_bulk_lock = threading.Lock()


@contextmanager
def in_bulk(new_objects: int = 100_000) -> Iterator[None]:
    """Makes Python's garbage collector search only new objects, until the last such job ends.

    At its usual rate it would search a large job's millions of new records again and again, and
    the window would wait each time. It runs after this many `new_objects`, in place of Python's
    700 or 2,000: more is faster in all, with longer pauses.
    """
    with _bulk_lock:
        usual = _bulk_jobs[0] if _bulk_jobs else gc.get_threshold()
        _bulk_jobs.append(usual)
        gc.set_threshold(new_objects, 10_000)
    try:
        yield
    finally:
        with _bulk_lock:
            _bulk_jobs.pop()
            if not _bulk_jobs:
                # This moves what the jobs have kept to the oldest generation, without a search.
                gc.freeze()
                gc.unfreeze()
                gc.set_threshold(*usual)


def no_progress(_share: float) -> None:
    """Ignores the progress of a job that nobody is watching."""


def sub_progress(progress: Progress, start: float, end: float) -> Progress:
    """Returns the Progress of one stage of a job, which runs from `start` to `end` of the whole."""
    return lambda share: progress(start + share * (end - start))


def with_progress(items: Collection[T], progress: Progress) -> Iterator[T]:
    """Yields the items, and reports progress about 200 times on the way."""
    step = max(1, len(items) // 200)
    for index, item in enumerate(items):
        if index % step == 0:
            progress(index / len(items))
        yield item
