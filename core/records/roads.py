"""What is stored about roads: aliases, reserved names, and marks such as private."""

from dataclasses import dataclass

from .book import Record, stored


@stored("civic_aliases")
@dataclass(frozen=True)
class Alias(Record):
    road: str = ""  # the road's own name
    community: str = ""
    name: str = ""
    until: str = ""  # for a former name, the ISO date on which it ended
    # Only a stretch or a side lost this name. The rest keeps it, so no address is matched by it.
    in_part: bool = False


@stored("civic_reserved_names")
@dataclass(frozen=True)
class ReservedName(Record):
    name: str = ""
    community: str = ""  # "": everywhere
    reserved_for: str = ""
    date: str = ""  # an ISO date


@stored("civic_road_marks")
@dataclass(frozen=True)
class RoadMark(Record):
    """A mark on a segment, such as private. Its key is the segment's uid."""

    mark: str = ""
    road_class: str = ""  # as the mark left it
    earlier_class: str = ""  # to go back to
