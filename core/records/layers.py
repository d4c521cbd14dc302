"""What is stored about layers: their settings, their last reading and values without a field."""

from __future__ import annotations

from dataclasses import dataclass

from .book import Record, stored


@stored("civic_details")
@dataclass(frozen=True)
class FeatureDetails(Record):
    kind: str = ""
    uid: str = ""
    # Only format 1 has an address and a position here. See `details_format_1`.
    label: str = ""
    lon: float | None = None
    lat: float | None = None
    values: str = "{}"  # JSON, by role


@stored("civic_status_words")
@dataclass(frozen=True)
class StatusWord(Record):
    """What an office has said that one word of its status field means."""

    kind: str = ""
    word: str = ""
    meaning: str = ""  # one of STATUSES


@stored("civic_layers")
@dataclass(frozen=True)
class LayerSetup(Record):
    fields: str = "{}"  # JSON: from each role to its field
    review: bool = False  # whether changes wait for approval


@stored("civic_seen_layers")
@dataclass(frozen=True)
class LayerSnapshot(Record):
    """A layer as it was last read, against which edits made without the plugin are found."""

    fields: str = "{}"  # JSON, as in Origin
    filter: str = ""
    checksum: str = "0"  # a whole number too large for a column
    steps: int = 0  # how many SnapshotRows it has
    is_void: bool = False  # after a save by someone with other fields or another filter


@stored("civic_seen_rows", is_log=True)
@dataclass(frozen=True)
class SnapshotRows(Record):
    layer: str = ""  # the key of a LayerSnapshot
    step: int = 0
    removed: str = ""  # each as `snapshots._packed` gives them
    added: str = ""
