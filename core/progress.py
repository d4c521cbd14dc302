"""How long jobs report, and how they are stopped."""

from collections.abc import Callable, Collection, Iterator
from typing import TypeVar

T = TypeVar("T")

# Called with the share done, from 0 to 1. It raises Cancelled to stop the job.
Progress = Callable[[float], None]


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
