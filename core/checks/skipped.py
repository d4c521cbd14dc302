"""Says, once each, which checks had no field or layer to work on."""

from __future__ import annotations

from ..language import tr
from ..model.features import Kind
from .addresses.frontage import comparable_roles
from .attributes import roles_for
from .catalogue import role_title
from .collector import Report
from .zones import has_agencies


def check_what_is_missing(report: Report) -> None:
    district = report.district

    def say(what: str, message: str) -> None:
        report.add("not-run", message, [what])

    if not len(district.sites):
        say("sites", tr("There are no addresses, so the checks of addresses did not run."))
    elif not len(district.segments):
        say("roads", tr("There are no roads, so the addresses were not compared with any."))
    elif not comparable_roles(district):
        message = tr(
            "Addresses were not compared with their side of the road: the two layers have no "
            "community, ESN or postcode in common."
        )
        say("sides", message)
    if "left_from" not in district.segments.roles:
        say("ranges", tr("The roads have no range fields, so the checks of ranges did not run."))
    elif district.segments.potential_ranges:
        message = tr(
            "A number that is outside its side's actual range is not listed if the segment's "
            "potential range holds it."
        )
        say("potential ranges", message)
    if not len(district.zones):
        say("zones", tr("There are no zones, so the checks of zones did not run."))
    elif not has_agencies(district):
        say("agencies", tr("The zones name no agencies, so those were not checked."))
    for role in report.limits.required:
        if not any(roles_for(district, kind, role) for kind in (Kind.ROADS, Kind.SITES)):
            message = tr("No layer has a field for the {0}, which the standard requires.")
            say(role, message.format(role_title(role)))
