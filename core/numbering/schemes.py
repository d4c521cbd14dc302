"""Decides each road's scheme: its own numbers first, then the office's rules, then the standard."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..district.district import District
from ..errors import AddressingError
from ..language import tr
from ..network.road import HANDS, Road
from ..records.numbering_rules import Rule
from .blocks import block_reaches
from .conformance import conforming_scheme
from .conventions import convention
from .existing_numbers import anchors_of
from .fitting import Assumptions, Fitting, from_ranges, within_ranges
from .infill import in_sequence
from .methods import Layout, odd_hand
from .origins import Origin, origin_of
from .reach import Neighbours, Reach, Scheme, order_along, rounded, slot_of
from .stretches import Stretch, community_of, stretches


def require_numbering(district: District) -> None:
    if district.standard.names_only:
        message = tr("{0} has no rules for numbers. Choose another standard.")
        raise AddressingError(message.format(tr(district.standard.title)))


def scheme_of(district: District, road: Road) -> Scheme:
    """Returns the scheme that a new number on this road has to fit."""
    return district.cached_by_name(
        road.key, ("scheme", road), lambda: _fitted_scheme(district, road)
    )


def fresh_scheme(district: District, road: Road) -> Scheme:
    """Returns the scheme that the road would have if it had no numbers yet."""
    return district.cached_by_name(
        road.key, ("fresh", road), lambda: _scheme_by_rules(district, road)
    )


def scheme_from_addresses(district: District, road: Road) -> Scheme:
    """Returns the scheme that the road would have if its stored ranges were blank."""
    return _fitted_scheme(district, road, with_ranges=False)


def rule_origin(district: District, road: Road) -> Origin:
    """Returns where the rules would begin the road, whatever its numbers do."""
    asking: set[Road] = district.shared("origins being sought", set)

    def number_at(source: Road, measure: float) -> float:
        if source in asking:  # crescents on each other, in a circle
            return 0.0
        return float(scheme_of(district, source).reach_at(1, measure).slots_at([measure])[0])

    def seek() -> Origin:
        asking.add(road)
        try:
            return origin_of(district, road, number_at)
        finally:
            asking.discard(road)

    return district.cached_by_name(road.key, ("origin", road), seek)


def default_spacing(district: District, road: Road, stretch: Stretch) -> tuple[float, str]:
    """Returns the interval and odd side that hold on a stretch, where its numbers do not say."""
    numbering = district.standard.numbering
    interval, odd_side = numbering.interval_metres, str(numbering.odd_side)
    if _method(district, road, stretch) == "shoreline":
        interval = numbering.shoreline_interval_metres
    if numbering.learn and (learned := convention(district, community_of(district, road))):
        interval, odd_side = learned.interval, learned.odd_side
    return stretch.setting("interval") or interval, stretch.setting("odd_side") or odd_side


def _method(district: District, road: Road, stretch: Stretch) -> str:
    default = "shoreline" if road.is_shore else district.standard.numbering.method
    return stretch.setting("method") or default


def _fitted_scheme(district: District, road: Road, with_ranges: bool = True) -> Scheme:
    parts = stretches(district, road)
    if _method(district, road, parts[0]) == "shoreline" and road.line.closed:
        return _among_neighbours(district, _scheme_by_rules(district, road))
    is_empty = not district.road_sites(road).numbers.any()
    if is_empty or not district.standard.numbering.learn:
        plain = _without_addresses(district, road, parts, with_ranges)
        if plain and not is_empty:
            plain = conforming_scheme(district, plain)
        if plain:
            return plain
    anchors = anchors_of(district, road, with_ranges)
    if not anchors.size:
        return fresh_scheme(district, road)
    origin = rule_origin(district, road)
    interval, odd_side = default_spacing(district, road, max(parts, key=lambda s: s.end - s.start))
    odd_hands = {way: odd_hand(district, road, way, odd_side) for way in (1, -1)}
    assumed = Assumptions(interval, origin.direction, odd_hands, origin.rule == "dead-end")
    fitting = Fitting(district, road, anchors, assumed, with_ranges)
    source = "addresses" if anchors.is_address.any() else "ranges"
    reaches = block_reaches(fitting) or fitting.reaches()
    return _with_overrides(district, road, reaches, source, parts)


def _without_addresses(
    district: District, road: Road, parts: list[Stretch], with_ranges: bool
) -> Scheme | None:
    """Returns the scheme that ignores addresses, or None if the ranges are too patchy to follow."""
    if with_ranges and (reaches := from_ranges(road)):
        return _with_overrides(district, road, reaches, "ranges", parts)
    if with_ranges and any(span.range_on(hand) for hand in HANDS for span in road.frontage(hand)):
        return None
    return fresh_scheme(district, road)


def _with_overrides(
    district: District,
    road: Road,
    reaches: dict[int, list[Reach]],
    source: str,
    parts: list[Stretch],
) -> Scheme:
    reason = tr("The numbers rise the way that the road's ranges do.")
    if source == "addresses":
        reason = tr("The numbers rise the way that the road's addresses do.")
    scheme = Scheme(road, reaches, source, reason)
    try:
        _overrule(district, scheme, parts)
    except AddressingError as error:
        scheme.problem = str(error)
    return _limited(district, scheme)


def _scheme_by_rules(district: District, road: Road) -> Scheme:
    origin = rule_origin(district, road)
    parts = stretches(district, road)[:: origin.direction]
    scheme = Scheme(road, {hand: [] for hand in HANDS}, "rules", origin.reason)
    numbering = district.standard.numbering
    has_intervals = all(part.setting("interval") for part in parts)
    if numbering.learn and not convention(district) and not has_intervals:
        scheme.problem = tr("There are too few addresses to learn from. Choose a standard.")
    slot, begins = _after_trunk(district, road), parts[0].entrance(origin.direction)
    for before, part in zip([None, *parts], parts):
        rule = part.start_rule
        restarts = bool(before and before.county and part.county != before.county)
        if rule and (not before or rule != before.start_rule) and not _resumes(parts, part):
            slot, restarts = _first_slot(rule.start, rule.carry_on, slot), True
        elif restarts:
            slot = 0.0
        begins = part.entrance(origin.direction) if restarts else begins
        try:
            reaches, slot = _laid_out(district, road, part, origin.direction, slot, begins)
        except AddressingError as error:
            scheme.problem = str(error)
            bare = part._replace(rules=())
            reaches, slot = _laid_out(
                district, road, bare, origin.direction, slot, begins, "interval"
            )
        for reach in reaches:
            scheme.reaches[reach.hand].append(reach)
    if scheme.main.method == "shoreline":
        scheme.reason = tr(
            "A shoreline is numbered from one end of the island or lake to the other."
        )
    elif scheme.main.method == "grid":
        scheme.reason = tr("Numbers rise away from the origin of the grid.")
    return _limited(district, scheme)


def _resumes(parts: list[Stretch], part: Stretch) -> bool:
    """Returns whether an earlier stretch has used this one's start number, so numbers run on."""
    return any(earlier.start_rule == part.start_rule for earlier in parts[: parts.index(part)])


def _first_slot(start: int | None, carry_on: bool, reached: float) -> float:
    if carry_on:
        last = start if start is not None else 2 * int(rounded(reached))
        return (last // 100 + 1) * 50.0
    return float((start or 0) // 2)


def _after_trunk(district: District, road: Road) -> float:
    """Returns a branch's first slot: the hundred after the rest of its road, so none repeats."""
    if not road.trunk:
        return 0.0
    same_name = district.network.named(road.key)
    earlier = [r for r in same_name[: same_name.index(road)] if road.trunk in (r, r.trunk)]
    reaches = (reach for other in earlier for reach in scheme_of(district, other).all_reaches)
    return _first_slot(None, True, max(reach.cells[-1].high for reach in reaches))


def _laid_out(
    district: District,
    road: Road,
    part: Stretch,
    direction: int,
    slot: float,
    begins: float,
    method: str = "",
) -> tuple[list[Reach], float]:
    layout = Layout(
        district, road, part, direction, *default_spacing(district, road, part), slot, begins
    )
    methods = {"blocks": layout.by_blocks, "grid": layout.by_grid, "shoreline": layout.by_shoreline}
    method = method or _method(district, road, part)
    if method == "grid" and not part.start_rule:
        layout.first_slot = 0.0
    return methods.get(method, layout.by_interval)()


def _overrule(district: District, scheme: Scheme, parts: list[Stretch]) -> None:
    """Lays out afresh the stretches for which the office has made a rule of its own."""
    road = scheme.road
    for part in parts[:: scheme.main.direction]:
        for_road = Stretch(part.start, part.end, tuple(rule for rule in part.rules if rule.road))
        has_numbers = bool(part.rules) and _has_numbers(scheme, part)
        if for_road.setting("method") == "range":
            for reach in scheme.all_reaches:
                if reach.start < part.end and reach.end > part.start:
                    reach.method = "range"
                    reach.estimate = within_ranges(reach, reach.estimate, (part.start, part.end))
            continue
        is_new = part.start_rule or for_road.setting("interval") or for_road.setting("odd_side")
        if not (for_road.setting("method") or (is_new and not has_numbers)):
            continue
        fitted = scheme.reach_at(1, (part.start + part.end) / 2)
        begins = part.entrance(fitted.direction)
        slot = 0.0
        if 0 < begins < road.length:
            slot = float(scheme.reach_at(1, begins - fitted.direction).slots_at([begins])[0])
        if rule := part.start_rule:
            before = [reach.neighbours for reach in scheme.all_reaches]
            earlier = (n.last_slots[(n.measure - begins) * fitted.direction <= 0] for n in before)
            last = max((slots.max() for slots in earlier if len(slots)), default=slot)
            slot = _first_slot(rule.start, rule.carry_on, last)
        if not for_road.setting("odd_side"):
            part = part._replace(rules=(Rule(odd_side=fitted.odd_side), *part.rules))
        origin = begins if rule else fitted.origin
        reaches, _ = _laid_out(district, road, part, fitted.direction, slot, origin)
        for reach in reaches:
            old = scheme.reach_at(reach.hand, (reach.start + reach.end) / 2)
            is_alike = old.direction == reach.direction and old.parity == reach.parity
            if is_alike and (has_numbers or not rule):
                reach.neighbours = old.neighbours
        for hand in HANDS:
            kept = [
                replace(reach, start=max(reach.start, low), end=min(reach.end, high))
                for reach in scheme.reaches[hand]
                for low, high in ((0.0, part.start), (part.end, road.length))
                if reach.start < high and reach.end > low and high > low
            ]
            kept += [reach for reach in reaches if reach.hand == hand]
            scheme.reaches[hand] = sorted(kept, key=lambda reach: reach.start)


def _has_numbers(scheme: Scheme, part: Stretch) -> bool:
    measures = [m for r in scheme.all_reaches for m in r.neighbours.measure]
    for hand in HANDS:
        measures += [(s.start + s.end) / 2 for s in scheme.road.frontage(hand) if s.range_on(hand)]
    return any(part.start < measure < part.end for measure in measures)


def _among_neighbours(district: District, scheme: Scheme) -> Scheme:
    """Keeps a shore's new numbers in sequence with its addresses, without estimating from them."""
    road_sites = district.road_sites(scheme.road)
    for reach in scheme.all_reaches:
        order = order_along(road_sites.place, reach.direction)
        measure, numbers = road_sites.place.measure, road_sites.numbers
        inside = (measure >= reach.start) & (measure <= reach.end)
        rows = np.flatnonzero(inside & (numbers > 0) & (numbers % 2 == reach.parity))
        rows = rows[np.argsort(order[rows])]
        rows = rows[in_sequence(numbers[rows], np.zeros(len(rows)))]
        slots, sites = slot_of(numbers[rows]), [road_sites.sites[row] for row in rows]
        reach.neighbours = Neighbours(order[rows], measure[rows], slots, slots, sites)
    return scheme


def _limited(district: District, scheme: Scheme) -> Scheme:
    numbering = district.standard.numbering
    for side in scheme.reaches.values():
        side.sort(key=lambda reach: reach.start)
        for reach in side:
            reach.lowest = max(reach.lowest, numbering.lowest)
            reach.highest = min(reach.highest, numbering.highest)
    return scheme
