"""Works a large plan out in a task, and then previews it."""

from __future__ import annotations

from collections.abc import Callable

from ..core.district import District
from ..core.editing.plan import Plan
from ..core.language import tr
from ..core.progress import Progress
from .office import Office


def plan_in_task(office: Office, title: str, work: Callable[[District, Progress], Plan]) -> None:
    """An edit made meanwhile could have taken a number that the plan gives, so that voids it."""
    district, revision = office.district, office.district.revision

    def offer(plan: Plan) -> None:
        if office.district is district and district.revision == revision:
            office.offer(plan)
        else:
            office.warn(tr("The layers were edited while this was worked out. Try again."))

    office.run(title, work, offer)
