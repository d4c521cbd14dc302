"""The mistakes that are left in the town for a reviewer to find. All are on four outlying roads."""

from __future__ import annotations

from dataclasses import replace

import shapely

from civic_addressing.core.district.district import District
from civic_addressing.core.editing.addresses.renumber import reverse_direction, swap_sides
from civic_addressing.core.editing.plan import Edit, Plan, district_after
from civic_addressing.core.model.features import Kind, Site


def with_faults(district: District) -> District:
    for name, spoil in (("Juniper Ln", reverse_direction), ("Tannery Rd", swap_sides)):
        # Without its rule and former addresses, the change looks as if it had always been so.
        plan = spoil(district, district.roads_called(name)[0])
        district = district_after(district, replace(plan, put=()))

    lake, stage = (_houses(district, name) for name in ("Lakeshore Rd", "Stagecoach Rd"))
    odd = [site for site in lake if site.number % 2]
    even = [site for site in stage if not site.number % 2]
    slips = [
        (odd[1], {"number": odd[1].number + 1}),
        (odd[-2], {"number": odd[2].number + 2}),
        (even[1], {"number": even[0].number}),
        (even[-1], {"name": "Stage Coach Rd", "base_name": "Stage Coach"}),
        (even[-2], {"esn": "102"}),
    ]
    edits = [Edit(Kind.SITES, site.fid, values) for site, values in slips]

    first = district.roads_called("Lakeshore Rd")[0].spans[2].segment
    ends = {"left_to": first.left_to, "left_from": first.left_from}
    high = max(ends, key=ends.__getitem__)
    edits.append(Edit(Kind.ROADS, first.fid, {high: ends[high] + 10}))

    loose = district.roads_called("Tannery Rd")[0].segments[0]
    xy = shapely.get_coordinates(loose.shape)
    xy[xy[:, 1].argmax(), 1] -= 1.6
    edits.append(Edit(Kind.ROADS, loose.fid, shape=shapely.linestrings(xy)))
    return district_after(district, Plan("", tuple(edits)))


def _houses(district: District, name: str) -> list[Site]:
    sites = (site for site in district.sites if site.name == name and site.number)
    return sorted(sites, key=lambda site: site.number)
