"""One layer's rules: those that the project stores, and the rest learned when first needed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field

from ...district.district import District
from ...model.features import Kind
from .context import Context, Projections
from .copies import FromSegment
from .learning import Learner, Rules
from .rows import ADDRESS_PARTS, LayerRows, Polygons
from .rule import Rule

RULED_KINDS = (Kind.ROADS, Kind.SITES)
_GROWTH = 1.25  # of the layer, after which its rules are learned again


@dataclass
class Learned:
    """Keeps a layer's rules from one action to the next."""

    rules: Rules = field(default_factory=dict)
    setup: Hashable = None  # the columns and the stored rules that they were learned with
    size: int = 0
    highest_ids: dict[Hashable, int] = field(default_factory=dict)


@dataclass
class LayerRules:
    """It reads the layer as it was when this was made, and so can be handed to a task."""

    kind: Kind
    rows: LayerRows
    projections: Projections
    polygons: Mapping[str, Polygons] = field(default_factory=dict)
    stored: Mapping[str, Rule] = field(default_factory=dict)
    roads: LayerRules | None = None  # for addresses
    user: str = ""
    learned: Learned = field(default_factory=Learned)

    def context(self, district: District) -> Context:
        roads = self.roads.context(district) if self.roads else None
        return Context(
            district,
            self.kind,
            self.rows,
            self.projections,
            self.polygons,
            roads,
            self.user,
            highest_ids=self.learned.highest_ids,
        )

    def rules(self, district: District) -> Rules:
        """Returns the rule of each column that can have one, in the layer's order."""
        learned, size = self.learned, len(district.table(self.kind))
        chosen = {name: rule for name, rule in self.stored.items() if self._can_apply(rule)}
        setup = tuple(self.rows.columns.values()), tuple(chosen.values())
        if learned.setup != setup or size > _GROWTH * learned.size:
            learned.rules = Learner(self.context(district)).rules(chosen)
            learned.setup, learned.size = setup, size
        return learned.rules

    def candidates(self, district: District) -> dict[str, list[Rule]]:
        """Returns, by column, what its rule could be: the present one first, Ask and Off last."""
        learner, rules = Learner(self.context(district)), self.rules(district)
        return {name: learner.candidates(name, rules) for name in rules}

    def usual_values(self, column: str, most: int = 200) -> list[str]:
        """Returns the column's values for a pick list, commonest first. It reads the whole column."""
        counts = Counter(filter(None, self.rows.whole_columns([column])[1][column]))
        return [text for text, _ in counts.most_common(most)]

    def _can_apply(self, rule: Rule) -> bool:
        """Whether the columns that a stored rule names are still there."""
        of_roads = self.roads.rows.columns if self.roads else {}
        if isinstance(rule, FromSegment) and not {rule.left, rule.right} <= of_roads.keys():
            return False
        return set(rule.columns_used) <= self.rows.columns.keys() | ADDRESS_PARTS.keys()


RulesOf = Callable[[Kind], LayerRules | None]  # None for a layer that has no rules
