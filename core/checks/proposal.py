"""What is wrong with an address that is about to be written."""

from __future__ import annotations

import shapely

from ..district import District
from ..language import tr
from ..model import RETIRED, Site
from ..numbering.proposals import Proposal
from ..numbering.taken import former_numbers, holders, same_place
from ..numbering.working import unit_of
from ..units import length_text
from .finding import ERROR, NOTICE, WARNING, Finding

FAR_FROM_ROAD = 150.0


def concerns(district: District, site: Site, proposal: Proposal) -> list[Finding]:
    """`site` bears the number in question, which need not be the one proposed. Worst first."""
    road, reach, number = proposal.road, proposal.reach, site.number
    if not road or not number:
        return []
    found: list[Finding] = []

    def say(code: str, severity: str, message: str, *others: Site) -> None:
        found.append(
            Finding(code, severity, message, (site.x, site.y), (site.fid, *(o.fid for o in others)))
        )

    point = shapely.Point(site.x, site.y)
    for other in holders(district, road).get(number, ()):
        same = (other.civic_number, other.building, other.unit) == (
            site.civic_number,
            site.building,
            site.unit,
        )
        if other.fid != site.fid and same and same_place(other, site.community, point):
            if other.status == RETIRED:
                say("reused-number", WARNING, tr("{0} was retired.").format(other.address), other)
            else:
                say(
                    "duplicate-address",
                    ERROR,
                    tr("{0} is already in use.").format(other.address),
                    other,
                )
            break
    former = former_numbers(district, road).get(number)
    if former and former.site != site.uid and not found:
        say(
            "reused-number",
            WARNING,
            tr("Another site had the number {0} until {1}.").format(number, former.until),
        )

    numbering = district.standard.numbering
    if not numbering.lowest <= number <= numbering.highest:
        message = tr("This standard's numbers run from {0} to {1}.")
        say("number-form", ERROR, message.format(numbering.lowest, numbering.highest))
    if (site.prefix or site.suffix) and not numbering.suffixes:
        say("number-form", WARNING, tr("This standard allows only whole numbers."))
    if reach and number % 2 != reach.parity:
        message = (
            tr("{0} is even, and this side of {1} is odd.")
            if reach.parity
            else tr("{0} is odd, and this side of {1} is even.")
        )
        say("wrong-parity", ERROR, message.format(number, road.name))
    before, after = proposal.before, proposal.after
    if before and before.fid != site.fid and number < (before.number or 0):
        say(
            "out-of-sequence",
            ERROR,
            tr("{0} would come after {1}.").format(number, before.civic_number),
            before,
        )
    if after and after.fid != site.fid and number > (after.number or 0):
        say(
            "out-of-sequence",
            ERROR,
            tr("{0} would come before {1}.").format(number, after.civic_number),
            after,
        )
    ends = proposal.span and proposal.span.segment.range_on(proposal.drawn_side)
    if ends and not min(ends) <= number <= max(ends):
        say(
            "out-of-range",
            WARNING,
            tr("{0} is outside this side's range, {1} to {2}.").format(number, *sorted(ends)),
        )
    if proposal.offset > FAR_FROM_ROAD and site.access_lon is None:
        distance = length_text(proposal.offset, unit_of(district))
        say(
            "far-from-road",
            WARNING,
            tr("It is {0} from {1}. Check where its driveway begins.").format(distance, road.name),
        )
    if road.trunk:
        say(
            "forked-road",
            NOTICE,
            tr("{0} forks, and this branch should have a name of its own.").format(road.name),
        )
    return sorted(found, key=lambda finding: (ERROR, WARNING, NOTICE).index(finding.severity))
