"""Which features a result covers. The work behind it is always done on the whole layers."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass, field

from .features import F, Kind


@dataclass(frozen=True)
class Selection:
    """By kind, the ids of the chosen features. A kind that is not there is chosen whole."""

    fids: Mapping[Kind, Set[int]] = field(default_factory=dict)

    def is_partial(self, kind: Kind) -> bool:
        return kind in self.fids

    def has(self, kind: Kind | None, fid: int | None) -> bool:
        return kind is None or kind not in self.fids or fid in self.fids[kind]

    def of(self, kind: Kind, features: Iterable[F]) -> list[F]:
        return [feature for feature in features if self.has(kind, feature.fid)]

    def extended(self, kind: Kind, fids: Iterable[int]) -> Selection:
        if kind not in self.fids:
            return self
        return Selection({**self.fids, kind: {*self.fids[kind], *fids}})


EVERYTHING = Selection()
