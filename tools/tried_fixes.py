"""Measures the fixes on real places.

    python tools/tried_fixes.py ROADS ADDRESSES [ROADS ADDRESSES ...]

Every finding of a place is fixed in one batch, the ticked fixes are applied, and the whole place is
checked again. It fails if there is a new error, or if any address has changed. For a place that has
only one of the two layers, give "" for the other.
"""

from __future__ import annotations

import os
import sys
import time
from collections import Counter

from hidden_addresses import read_place
from qgis.core import QgsApplication

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.checks.finding import ERROR, SEVERITIES
from civic_addressing.core.district.district import District
from civic_addressing.core.editing.plan import Plan, district_after
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.remedies.batch import fix_plan
from civic_addressing.core.remedies.trial import new_findings


def addresses(place: District) -> set[tuple[object, ...]]:
    return {(s.fid, s.address.upper(), s.community, s.postcode) for s in place.sites}


def does_no_harm(place: District) -> bool:
    """Prints what the ticked fixes do, and returns whether all is well."""
    before, start = check_all(place), time.process_time()
    try:
        plan = fix_plan(place, before)
    except AddressingError as error:
        plan = Plan("", notes=(str(error),))
    seconds = time.process_time() - start
    fixed = district_after(place, plan)
    after = check_all(fixed)
    new = new_findings(before, after)
    changed = addresses(place) ^ addresses(fixed)
    print(*plan.notes, sep="\n")
    was, now, gained = (Counter(f.severity for f in each) for each in (before, after, new))
    for severity in SEVERITIES:
        print(f"{severity}s: {was[severity]} to {now[severity]}, {gained[severity]} new")
    print(f"addresses changed: {len({fid for fid, *_ in changed})}; {seconds:.0f} s of CPU")
    return not (changed or gained[ERROR]) and now[ERROR] <= was[ERROR]


if __name__ == "__main__":
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    application = QgsApplication([], False)
    application.initQgis()
    results = []
    for roads, points in zip(sys.argv[1::2], sys.argv[2::2]):
        print(f"\n{points or roads}", flush=True)
        results.append(does_no_harm(read_place(roads, points)))
    sys.exit(not all(results))
