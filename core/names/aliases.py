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
