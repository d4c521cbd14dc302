"""The `names` section of a standard."""

from dataclasses import dataclass


@dataclass(frozen=True)
class NameRules:
    pass
