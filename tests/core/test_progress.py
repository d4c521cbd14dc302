"""A long job leaves Python's garbage collector running, and as it found it."""

import gc
import weakref

import pytest

from civic_addressing.core.progress import in_bulk


class Cycle:
    def __init__(self):
        self.itself = self


def test_garbage_is_still_collected_during_a_job():
    with in_bulk():
        first = weakref.ref(Cycle())
        for _ in range(500_000):
            Cycle()
        assert first() is None


def test_jobs_that_overlap_or_fail_restore_the_thresholds():
    before, first = gc.get_threshold(), in_bulk()
    first.__enter__()
    with pytest.raises(KeyError), in_bulk():
        first.__exit__(None, None, None)
        assert gc.get_threshold()[0] > before[0]
        raise KeyError
    assert gc.get_threshold() == before
