"""Every check's title, and its severity unless the standard sets another."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any

from ..language import tr, translatable
from ..standards.standard import Standard
from .finding import ERROR, NOTICE, WARNING, Finding

OFF = "off"
CHECKS = {
    "missing-number": (WARNING, translatable("No number")),
    "number-form": (ERROR, translatable("Number not valid")),
    "duplicate-address": (ERROR, translatable("Duplicate address")),
    "reused-number": (WARNING, translatable("Retired number in use")),
    "wrong-parity": (ERROR, translatable("Odd or even on the wrong side")),
    "out-of-sequence": (ERROR, translatable("Out of sequence")),
    "off-distance": (WARNING, translatable("Number does not fit the distance")),
    "stacked-points": (WARNING, translatable("Addresses on one spot")),
    "unit-form": (WARNING, translatable("Unit not valid")),
    "posted-number": (WARNING, translatable("The sign shows another number")),
    "unknown-road": (ERROR, translatable("Unknown road")),
    "name-mismatch": (WARNING, translatable("Road name spelt differently")),
    "far-from-road": (WARNING, translatable("Far from its road")),
    "out-of-range": (WARNING, translatable("Outside the road's ranges")),
    "wrong-block": (WARNING, translatable("In another block's range")),
    "side-values": (WARNING, translatable("Differs from its side of the road")),
    "unnamed-road": (WARNING, translatable("Road needs a name")),
    "like-numbers": (WARNING, translatable("Similar numbers across a boundary")),
    "impassable-road": (WARNING, translatable("Impassable road with a name or numbers")),
    "range-missing": (WARNING, translatable("No range")),
    "range-form": (ERROR, translatable("Range not valid")),
    "range-overlap": (ERROR, translatable("Ranges overlap")),
    "range-gap": (NOTICE, translatable("Gap between ranges")),
    "range-direction": (WARNING, translatable("Range runs backwards")),
    "parity-switch": (WARNING, translatable("Odd and even change sides")),
    "parity-convention": (WARNING, translatable("Odd and even reversed along the road")),
    "origin-convention": (WARNING, translatable("Numbered from the wrong end")),
    "duplicate-name": (ERROR, translatable("Duplicate road name")),
    "similar-name": (WARNING, translatable("Similar road names")),
    "name-length": (WARNING, translatable("Name too long")),
    "name-characters": (WARNING, translatable("Characters that a name should not have")),
    "name-type": (WARNING, translatable("Road type not standard")),
    "name-words": (WARNING, translatable("Words that a name should not have")),
    "name-spacing": (WARNING, translatable("Spacing in the name")),
    "type-shape": (NOTICE, translatable("Type does not fit the shape")),
    "bad-geometry": (ERROR, translatable("Bad geometry")),
    "near-miss": (WARNING, translatable("Ends that almost meet")),
    "unsplit-crossing": (WARNING, translatable("Not split at an intersection")),
    "stacked-segments": (WARNING, translatable("Segments on top of each other")),
    "discontinuous-road": (NOTICE, translatable("Road in separate pieces")),
    "forked-road": (NOTICE, translatable("Road forks")),
    "name-change": (NOTICE, translatable("Name changes mid-road")),
    "isolated-road": (WARNING, translatable("Road joins no other")),
    "zone-mismatch": (ERROR, translatable("Differs from its zone")),
    "unsplit-at-boundary": (WARNING, translatable("Not split at a boundary")),
    "zone-gap": (WARNING, translatable("Gap between zones")),
    "zone-overlap": (ERROR, translatable("Zones overlap")),
    "outside-zones": (WARNING, translatable("Outside every zone")),
    "zone-agency": (WARNING, translatable("Zone lacks an agency")),
    "required-value": (WARNING, translatable("Required value missing")),
    "domain-value": (WARNING, translatable("Value not allowed")),
    "too-long": (WARNING, translatable("Value too long")),
    "duplicate-id": (ERROR, translatable("Duplicate ID")),
    "broken-link": (WARNING, translatable("Broken link")),
    "stale-value": (WARNING, translatable("Value out of date")),
    "msag-missing": (WARNING, translatable("Missing from the MSAG")),
    "msag-extra": (WARNING, translatable("In the MSAG only")),
    "msag-range": (WARNING, translatable("MSAG range differs")),
    "msag-overlap": (ERROR, translatable("One number under two ESNs")),
    "not-run": (NOTICE, translatable("Checks that did not run")),
}
_ROLES = {
    "community": translatable("community"),
    "esn": translatable("ESN"),
    "postcode": translatable("postcode"),
    "county": translatable("county"),
    "name": translatable("road name"),
    "base_name": translatable("base name"),
    "alias": translatable("alias"),
    "road_class": translatable("road class"),
    "site_type": translatable("site type"),
    "unit": translatable("unit"),
    "building": translatable("building"),
    "floor": translatable("floor"),
    "building_name": translatable("building name"),
    "parcel": translatable("parcel"),
    "uid": translatable("ID"),
    "status": translatable("status"),
    "side": translatable("side"),
    "parity": translatable("parity"),
}


def title(code: str) -> str:
    return tr(CHECKS[code][1]) if code in CHECKS else code


def severity_title(severity: str) -> str:
    return {ERROR: tr("Error"), WARNING: tr("Warning"), NOTICE: tr("Notice")}[severity]


def severity_counts(findings: Iterable[Finding]) -> str:
    """Returns a text such as "Errors: 2, notices: 1", or "" for no findings."""
    counts = Counter(finding.severity for finding in findings)
    texts = {
        ERROR: tr("errors: {0:,}"),
        WARNING: tr("warnings: {0:,}"),
        NOTICE: tr("notices: {0:,}"),
    }
    return ", ".join(text.format(counts[s]) for s, text in texts.items() if counts[s]).capitalize()


def severity_of(standard: Standard, code: str, usual: str = "") -> str:
    """Returns the standard's severity, or else `usual`, or else the check's own. It may be OFF."""
    severities: Mapping[Any, str] = standard.checks.severities
    return severities.get(code) or usual or CHECKS[code][0]


def role_title(role: str) -> str:
    role = role.removeprefix("left_").removeprefix("right_")
    return tr(_ROLES[role]) if role in _ROLES else role
