"""Long work on the district, done in the background."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

from ...core.district.district import District
from ...core.errors import AddressingError, Cancelled
from ...core.layers.tasks import Job
from ...core.model.revisions import revision_in_use, working_from
from ...core.progress import Progress
from .current_workspace import CurrentWorkspace
from .messages import Messages

T = TypeVar("T")


class Tasks:
    def __init__(self, current: CurrentWorkspace, messages: Messages) -> None:
        self._current, self._messages = current, messages
        self._jobs: list[Job] = []

    def run(
        self, title: str, work: Callable[[District, Progress], T], done: Callable[[T], object]
    ) -> Job:
        """Do `work` on a copy of the district, and give `done` its result. Errors are reported."""
        revision = revision_in_use()  # before `catch_up`, whose changes the caller has not seen
        self._current.workspace.refresher.catch_up()
        copy, keeper = self._current.district.copy(), self._current.workspace.record_buffer
        saves = keeper.saves

        def finish(result: T) -> None:
            if keeper.saves == saves:
                keeper.book.adopt(copy.book)
            with self._messages.reporting():
                done(result)

        def fail(error: AddressingError | Cancelled) -> None:
            if isinstance(error, AddressingError):
                self._messages.report(error)

        def work_on_copy(progress: Progress) -> T:
            try:
                return work(copy, progress)
            finally:
                copy.release()

        with working_from(revision):
            job = Job(title, work_on_copy, finish, fail)
        self._jobs = [*(earlier for earlier in self._jobs if earlier.is_wanted), job]
        return job.start()

    def abandon_all(self) -> None:
        while self._jobs:
            self._jobs.pop().abandon()
