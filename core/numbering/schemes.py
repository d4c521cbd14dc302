"""Decides each road's scheme: its own numbers first, then the office's rules, then the standard."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..district.district import District
from ..errors import AddressingError
from ..language import tr
from ..network.assembly import LONGEST_GAP
from ..network.line import Line
from ..network.road import HANDS, Road
from ..records.numbering_rules import Rule
from .blocks import block_reaches
from .conformance import could_give, follow_their_ranges, gives_all, in_order, with_neighbours
from .conventions import convention
from .existing_numbers import Anchors, anchors_of, range_ends, range_pattern, with_range_ends
from .fitting import Assumptions, Fitting, from_ranges, within_ranges
from .methods import Layout, odd_hand
from .origins import Origin, lowest_entrance, origin_of
from .reach import Reach, Scheme, rounded
from .stray_ranges import stray_ranges
from .stretches import Stretch, community_of, stretches

_NARROW_GAP = 100.0  # metres. Numbers always run on across a gap that is no wider.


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


def orderly_scheme(district: District, road: Road) -> Scheme:
    """Returns the scheme that the road would have if its stray ranges were put in order."""
    return _fitted_scheme(district, road, with_strays=False)


def scheme_from_addresses(district: District, road: Road) -> Scheme:
    """Returns the scheme that the road would have if its stored ranges were blank."""
    return _fitted_scheme(district, road, with_ranges=False)


def rule_origin(district: District, road: Road) -> Origin:
    """Returns where the rules would begin the road, whatever its numbers do."""
    asking: set[Road] = district.shared("origins being sought", set)

    def number_at(source: Road, measure: float) -> float:
        if source in asking:  # crescents on each other, in a circle
            return 0.0
        return _slot_at(district, source, measure)

    def seek() -> Origin:
        asking.add(road)
        try:
            return origin_of(district, road, number_at)
        finally:
            asking.discard(road)

    return district.cached_by_name(road.key, ("origin", road), seek)


def ring_origin(district: District, key: str, ring: Line) -> tuple[float, float] | None:
    """Returns where a ring begins, if the standard goes by the numbers at its entrances."""
    if district.standard.numbering.circle_origin != "lowest-number":
        return None

    def without_this_rule() -> District:
        """The other roads' numbers may depend on the ring, which is still being put together."""
        view = district.with_records([])
        view.ring_origin = None
        return view

    view = district.shared("rings begun by class", without_this_rule)
    return lowest_entrance(view, key, ring, partial(_slot_at, view))


def _slot_at(district: District, road: Road, measure: float) -> float:
    return float(scheme_of(district, road).reach_at(1, measure).slots_at([measure])[0])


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


class _FitInputs(NamedTuple):
    """What a road's scheme is fitted from, besides its addresses."""

    district: District
    road: Road
    parts: list[Stretch]
    with_ranges: bool
    with_strays: bool


def _fitted_scheme(
    district: District, road: Road, with_ranges: bool = True, with_strays: bool = True
) -> Scheme:
    parts = stretches(district, road)
    if _method(district, road, parts[0]) == "shoreline" and road.line.closed:
        return _among_neighbours(district, _scheme_by_rules(district, road))
    with_ranges = with_ranges and bool(road.ranges)
    inputs = _FitInputs(district, road, parts, with_ranges, with_ranges and with_strays)
    if not district.road_sites(road).numbers.any():
        return _scheme_from(inputs, None)
    # A computed number says nothing new about its road, unless the road or its rule has changed
    # since. Fitting to it would make each number depend on the clicks before it.
    addresses = anchors_of(district, road)
    aside = addresses.is_computed
    while aside.any():
        scheme = _scheme_shown_by(inputs, addresses.take(~aside))
        explained = aside & could_give(district, scheme, addresses)
        if (explained == aside).all():
            return with_neighbours(district, scheme, addresses.take(aside))
        aside = explained
    return _scheme_shown_by(inputs, addresses)


def _scheme_shown_by(inputs: _FitInputs, addresses: Anchors) -> Scheme:
    """Returns the scheme that these addresses show, with them as its neighbours."""
    if not addresses.size:
        return _scheme_from(inputs, None)
    district, road, parts, with_ranges, with_strays = inputs
    are_in_order = with_ranges and bool(from_ranges(road, 1.0))
    fitted_to = partial(_scheme_from, inputs._replace(with_strays=with_strays and not are_in_order))
    # Addresses that the rules or the ranges give are set aside, and only the rest are fitted.
    in_ranges = np.zeros(addresses.size, bool)
    if with_ranges:
        ruled = [addresses.within(p.start, p.end) for p in parts if p.setting("method") == "range"]
        singly = np.any([in_ranges, *ruled], axis=0)
        in_ranges = follow_their_ranges(district, road, addresses, singly)
    if not with_ranges or are_in_order:
        plain = fitted_to(None)
        if gives_all(district, plain, addresses):
            return with_neighbours(district, plain, addresses)
    extents = [(part.start, part.end) for part in parts if any(rule.road for rule in part.rules)]
    if len(pieces := _pieces(road, _NARROW_GAP)) > 1:
        extents += pieces
    groups = [rows for extent in extents if (rows := addresses.within(*extent)).any()]
    while True:
        aside = np.any([in_ranges, *groups], axis=0)
        scheme = fitted_to(None if aside.all() else addresses.take(~aside))
        given = [rows for rows in groups if gives_all(district, scheme, addresses.take(rows))]
        if len(given) == len(groups):
            return with_neighbours(district, scheme, addresses.take(aside))
        groups = given


def _pieces(road: Road, widest: float) -> list[tuple[float, float]]:
    """Returns the measures of the road's pieces, where it has gaps that are wider than this."""
    ends = [end for gap in road.gaps if gap[1] - gap[0] > widest for end in gap]
    return list(zip([0.0, *ends[1::2]], [*ends[::2], road.length]))


def _scheme_from(inputs: _FitInputs, addresses: Anchors | None) -> Scheme:
    """Returns the scheme of the road's ranges and rules, fitted to these addresses if any."""
    district, road, parts, with_ranges, with_strays = inputs
    if not (addresses or with_ranges):
        return fresh_scheme(district, road)
    interval, odd_side = default_spacing(district, road, max(parts, key=lambda s: s.end - s.start))
    if not addresses and (reaches := from_ranges(road, interval)):
        return _with_overrides(district, road, reaches, None, parts)
    anchors = addresses
    if with_ranges:
        anchors = with_range_ends(road, addresses) if addresses else range_ends(road)
    if not anchors:
        return fresh_scheme(district, road)
    direction, odd = range_pattern(road) if with_ranges else (0, 0)
    odd_hands = {way: odd or odd_hand(district, road, way, odd_side) for way in (1, -1)}
    assumed = Assumptions(interval, direction, odd_hands, True)
    if not direction:
        origin = rule_origin(district, road)
        assumed = Assumptions(interval, origin.direction, odd_hands, origin.rule == "dead-end")
    fitted = _piece_by_piece(Fitting(district, road, anchors, assumed, with_ranges))
    for stray in stray_ranges(fitted, addresses) if with_strays else ():
        _lay_over(fitted, [stray], stray.start, stray.end, (stray.hand,))
    return _with_overrides(district, road, fitted.reaches, addresses, parts)


def _piece_by_piece(whole: Fitting) -> Scheme:
    """Returns the fitted scheme. A piece that no numbers can be counted on to follows the rules.

    Numbers are not counted across a wide gap, or across any gap down past 1.
    """
    district, road, anchors = whole.district, whole.road, whole.anchors
    scheme = Scheme(road, {hand: [] for hand in HANDS}, "", "")
    for start, end in _pieces(road, LONGEST_GAP):
        inside = anchors.take(anchors.within(start, end))
        if end - start == road.length:
            scheme.reaches = block_reaches(whole) or whole.reaches()
        elif inside.size:
            fitted = replace(whole, anchors=inside, extent=(start, end)).reaches()
            _lay_over(scheme, fitted[1] + fitted[-1], start, end)
        else:
            _lay_over(scheme, fresh_scheme(district, road).all_reaches, start, end)
    for start, end in _pieces(road, _NARROW_GAP):
        middle, is_bare = (start + end) / 2, not anchors.within(start, end).any()
        if is_bare and scheme.reach_at(1, middle).slots_at([middle])[0] < 1:
            _lay_over(scheme, fresh_scheme(district, road).all_reaches, start, end)
    return scheme


def _clipped(reaches: list[Reach], start: float, end: float) -> list[Reach]:
    return [
        replace(reach, start=max(reach.start, start), end=min(reach.end, end))
        for reach in reaches
        if reach.start < end and reach.end > start and end > start
    ]


def _lay_over(
    scheme: Scheme, reaches: list[Reach], start: float, end: float, hands: tuple[int, ...] = HANDS
) -> None:
    """Puts these reaches in place of the scheme's own, between two measures."""
    for hand in hands:
        side = scheme.reaches[hand]
        new = _clipped([reach for reach in reaches if reach.hand == hand], start, end)
        kept = _clipped(side, 0.0, start) + new + _clipped(side, end, scheme.road.length)
        scheme.reaches[hand] = sorted(kept, key=lambda reach: reach.start)


def _with_overrides(
    district: District,
    road: Road,
    reaches: dict[int, list[Reach]],
    addresses: Anchors | None,
    parts: list[Stretch],
) -> Scheme:
    reason = tr("The numbers rise the way that the road's ranges do.")
    if addresses:
        reason = tr("The numbers rise the way that the road's addresses do.")
    scheme = Scheme(road, reaches, "addresses" if addresses else "ranges", reason)
    try:
        _overrule(district, scheme, parts, addresses)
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


def _overrule(
    district: District, scheme: Scheme, parts: list[Stretch], addresses: Anchors | None
) -> None:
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
            if addresses and is_alike and (has_numbers or not rule):
                near = addresses.within(min(old.start, reach.start), max(old.end, reach.end))
                near &= addresses.hands == reach.hand
                reach.neighbours = in_order(district, reach, addresses.take(near))
        _lay_over(scheme, reaches, part.start, part.end)


def _has_numbers(scheme: Scheme, part: Stretch) -> bool:
    measures = [m for r in scheme.all_reaches for m in r.neighbours.measure]
    for hand in HANDS:
        measures += [(s.start + s.end) / 2 for s in scheme.road.frontage(hand) if s.range_on(hand)]
    return any(part.start < measure < part.end for measure in measures)


def _among_neighbours(district: District, scheme: Scheme) -> Scheme:
    """Keeps a shore's new numbers in sequence with its addresses, without estimating from them."""
    addresses = anchors_of(district, scheme.road)
    for reach in scheme.all_reaches:
        inside = addresses.take(addresses.within(reach.start, reach.end))
        reach.neighbours = in_order(district, reach, inside)
    return scheme


def _limited(district: District, scheme: Scheme) -> Scheme:
    numbering = district.standard.numbering
    for side in scheme.reaches.values():
        side.sort(key=lambda reach: reach.start)
        for reach in side:
            reach.lowest = max(reach.lowest, numbering.lowest)
            reach.highest = min(reach.highest, numbering.highest)
    return scheme
