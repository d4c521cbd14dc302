"""The `checks` section of a standard."""

from dataclasses import dataclass


@dataclass(frozen=True)
class CheckRules:
    pass
