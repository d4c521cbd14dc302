"""Other names by which a road is known."""

from dataclasses import dataclass

from ..records import Record, stored


@stored("civic_aliases")
@dataclass(frozen=True)
class Alias(Record):
    road: str = ""  # the road's own name
    community: str = ""
    name: str = ""
    until: str = ""  # for a former name, the ISO date on which it ended
    # Only a stretch or a side gave it up. The rest still bears it, so no address is matched by it.
    in_part: bool = False
