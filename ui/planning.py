"""Works a large plan out in a task, and then previews it."""

from __future__ import annotations

from collections.abc import Callable

from ..core.district import District
from ..core.editing.plan import Plan
from ..core.progress import Progress
from .office import Office


def plan_in_task(office: Office, title: str, work: Callable[[District, Progress], Plan]) -> None:
    office.run(title, work, office.offer)
