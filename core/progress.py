"""How long jobs report, and how they are stopped."""

import gc
import threading
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from typing import TypeVar

T = TypeVar("T")

# Called with the share done, from 0 to 1. It raises Cancelled to stop the job.
Progress = Callable[[float], None]


_bulk_jobs: list[bool] = []  # for each one under way, whether the collector was on before any
_bulk_lock = threading.Lock()


@contextmanager
def in_bulk() -> Iterator[None]:
    """Pause Python's cycle collector, which would search millions of new records again and again.

    That is a third of a large job's time, and each search stalls the window.
    """
    with _bulk_lock:
        _bulk_jobs.append(_bulk_jobs[0] if _bulk_jobs else gc.isenabled())
        gc.disable()
    try:
        yield
    finally:
        with _bulk_lock:
            if _bulk_jobs.pop() and not _bulk_jobs:
                gc.enable()


def unwatched(_share: float) -> None:
    pass


def portion(progress: Progress, start: float, end: float) -> Progress:
    """Progress for one stage of a job."""
    return lambda share: progress(start + share * (end - start))


def watched(items: Collection[T], progress: Progress) -> Iterator[T]:
    step = max(1, len(items) // 200)
    for index, item in enumerate(items):
        if index % step == 0:
            progress(index / len(items))
        yield item
