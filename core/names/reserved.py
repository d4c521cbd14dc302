"""Names that are set aside before their roads exist."""

from dataclasses import dataclass

from ..records import Record, stored


@stored("civic_reserved_names")
@dataclass(frozen=True)
class ReservedName(Record):
    name: str = ""
    community: str = ""  # "": everywhere
    reserved_for: str = ""
    date: str = ""  # an ISO date
