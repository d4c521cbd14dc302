"""Makes dated changes to a district of plain data."""

from datetime import datetime, timedelta

from civic_addressing.core.model.features import kind_of
from civic_addressing.core.review.approval import new_approval
from civic_addressing.core.review.history import entry_for, timestamp


def save(place, old, new, days_ago=0):
    """Make a change, and enter it in the history."""
    kind = kind_of(old or new)
    when = (datetime.fromisoformat(timestamp()) - timedelta(days_ago)).isoformat()
    standing = new_approval(kind, (old or new).uid)
    place.book.put(entry_for(place, kind, (old, new), (standing, standing), "Clerk", when))
    place.update(kind, [new] if new else [], [] if new else [old.fid])
