"""Explains in words how a proposed number was worked out."""

from __future__ import annotations

from ..district.district import District
from ..language import tr
from ..units import density_text, length_text
from .conventions import Convention, convention, numbered_communities, surveyed, unit_of
from .origins import begins_at
from .reach import Reach
from .results import Proposal
from .schemes import scheme_of

_MOST_COMMUNITIES = 40


def working_text(district: District, proposal: Proposal) -> str:
    """Returns a text such as "1,243 m along Pine Rd from Valley Hwy, odd side, after 241"."""
    reach, road = proposal.reach, proposal.road
    if not reach or not road:
        return ""
    distance = length_text(proposal.distance or 0, unit_of(district))
    from_end = reach.origin == (0 if reach.direction > 0 else road.length)
    if from_end and (start := begins_at(district, road, reach.direction)):
        where = tr("{0} along {1} from {2}").format(distance, road.name, start)
    else:
        where = tr("{0} along {1}").format(distance, road.name)
    # Not left or right: a row stores those as its segment is drawn, which may be the other way.
    side = tr("odd side") if reach.parity else tr("even side")
    return ", ".join(filter(None, (where, side, neighbours_text(proposal))))


def neighbours_text(proposal: Proposal) -> str:
    before, after = proposal.before, proposal.after
    if before and after:
        return tr("between {0} and {1}").format(before.civic_number, after.civic_number)
    if before:
        return tr("after {0}").format(before.civic_number)
    return tr("before {0}").format(after.civic_number) if after else ""


def method_text(reach: Reach, unit: str, has_range: bool = True) -> str:
    if reach.method == "range" and not has_range:
        return tr("Worked out from the road's other ranges.")
    interval = length_text(reach.interval, unit, 2 if reach.interval < 10 else 1)
    return {
        "interval": tr("One odd and one even number every {0}."),
        "infill": tr("Fitted among the existing addresses, which rise by 2 about every {0}."),
        "range": tr("In proportion, within the segment's range."),
        "blocks": tr("A new hundred at each intersection."),
        "grid": tr("A pair of numbers for every {0} of the grid."),
        "shoreline": tr("A number every {0} of shore."),
    }[reach.method].format(interval)


def origin_text(district: District, reach: Reach) -> str:
    return scheme_of(district, reach.road).reason


def odd_side_text(odd_side: str) -> str:
    return {
        "left": tr("odd on the left"),
        "right": tr("odd on the right"),
        "south-west": tr("odd on the south and west"),
        "north-east": tr("odd on the north and east"),
    }[odd_side]


def convention_text(district: District, learned: Convention, place: str) -> str:
    numbering, side = district.standard.numbering, odd_side_text(learned.odd_side)
    unit = learned.unit if numbering.learn_unit else numbering.unit
    pair, single = (length_text(learned.interval / n, unit, 2) for n in (1, 2))
    if not learned.by_distance:
        text = tr(
            "{0} has {1}: {2} of {3} roads agree. The distance between numbers varies from road to road, so a road with no addresses or ranges gets the usual one: a pair every {4}."
        )
        return text.format(place, side, learned.agreeing, learned.roads, pair)
    text = tr(
        "{0} numbers every {1} on each side (one number to {2}, {3}), {4}: {5} of {6} roads agree."
    )
    density = density_text(learned.interval, unit)
    return text.format(place, pair, single, density, side, learned.agreeing, learned.roads)


def conventions_text(district: District, most: int = 4) -> str:
    """Describes the whole layer's convention, and those of the communities that differ."""
    whole, names = surveyed(district), numbered_communities(district)[:_MOST_COMMUNITIES]
    if not whole:
        return tr("There are too few addresses to learn from. Choose a standard.")
    by_name = {name: convention(district, name) for name in names}
    local = {name: c for name, c in by_name.items() if c and c is not convention(district)}
    if len(local) <= 1:
        return convention_text(district, whole, tr("This town"))
    unlike = [
        name
        for name, learned in local.items()
        if learned.odd_side != whole.odd_side or not 0.8 < learned.interval / whole.interval < 1.25
    ]
    differing = []
    for name in unlike[:most]:
        place = name.title() if name.isupper() else name
        differing.append(convention_text(district, surveyed(district, name) or local[name], place))
    if len(unlike) > most:
        more = tr("{0} more communities have a scheme of their own.")
        differing.append(more.format(len(unlike) - most))
    return "\n".join([convention_text(district, whole, tr("This area")), *differing])
