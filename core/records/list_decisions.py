"""What the office has decided about the rows of a list that did not match."""

from __future__ import annotations

from dataclasses import dataclass

from .book import Record, stored

ACCEPTED, NOTED, SAME_TOWN = "accepted", "noted", "same town"


@stored("civic_list_decisions")
@dataclass(frozen=True)
class ListDecision(Record):
    """It holds for every row, of any list, that gives this address. No resident's name is kept."""

    # ACCEPTED: the listed address means the one that is described below. NOTED: it is for the
    # list's owner to correct. SAME_TOWN: in every row, `listed_community` may mean `community`.
    action: str = ACCEPTED
    listed_number: str = ""
    listed_road: str = ""
    listed_unit: str = ""
    listed_community: str = ""  # or the postcode, where the row has no town
    site: str = ""  # a uid; "" for a place in a range, or a layer with no unique IDs
    is_point: bool = True  # False for a place in a range
    civic_number: str = ""
    road: str = ""
    unit: str = ""
    community: str = ""
    lon: float | None = None
    lat: float | None = None
    note: str = ""
    date: str = ""  # an ISO date
