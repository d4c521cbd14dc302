"""Checks of a site that do not need its road. Whole columns are filtered for suspects first."""

from __future__ import annotations

from itertools import compress

import numpy as np
import shapely

from ...district.district import District
from ...district.road_sites import ROAD_ROLES
from ...district.same_address import subaddress
from ...language import tr
from ...lists import first_few, group_pairs
from ...model.civic_numbers import CivicNumber, affix_keys, number_of, number_readings
from ...model.features import Kind, Site
from ...model.in_use import are_in_use
from ...model.table import Table
from ...names.keys import name_key
from ...records.field_work import Verification
from ..collector import Report, label
from ..finding import NOTICE, NUMBER, Fix
from . import rules

BESIDE = 120.0


def positions(sites: Table[Site]) -> np.ndarray:
    return np.array([sites.column("x"), sites.column("y")], float).T


def check_sites(report: Report, sites: Table[Site]) -> None:
    district, numbering = report.district, report.district.standard.numbering
    fids, xy = np.array(sites.column("fid"), np.int64), positions(sites)
    in_use = are_in_use(district.standard, sites)

    def where(suspect: np.ndarray) -> list[Site]:
        return sites.many(fids[suspect & in_use].tolist())

    def filled(role: str) -> np.ndarray:
        if not sites.has(role):
            return np.zeros(len(sites), bool)
        return np.fromiter(map(bool, sites.column(role)), bool, len(sites))

    numbers, has_text = np.array(sites.column("number"), float), filled("number_text")
    numbered, placed = ~np.isnan(numbers), ~np.isnan(xy[:, 0])
    for site in where(~placed):
        report.site("bad-geometry", site, tr("{0} has no position.").format(label(site)))
    _check_unnumbered(report, where(~numbered & ~has_text))
    unusual = (numbers < numbering.lowest) | (numbers > numbering.highest)
    for site in where(unusual | has_text | (numbered & (filled("prefix") | filled("suffix")))):
        rules.number_form(report, site)
    for site in where(filled("unit")):
        rules.unit_form(report, site)
    if district.sites.roles & ROAD_ROLES:
        for site in where(numbered & ~filled("name")):
            message = tr("Number {0} has no road name.").format(site.civic_number)
            report.site("unknown-road", site, message)
    if posted := _posted(district):
        for site in where(np.array([uid in posted for uid in sites.column("uid")]) & numbered):
            _check_sign(report, site, posted[site.uid])
    rows = in_use & numbered & placed
    _check_stacks(report, fids[rows], xy[rows], is_all=sites is district.sites)


def _check_unnumbered(report: Report, sites: list[Site]) -> None:
    """Reports each. One that names no road is listed under the nearest, for the reviewer."""
    district = report.district
    nameless = [site for site in sites if site.is_placed and not site.name]
    beside: dict[int, str] = {}
    if nameless:
        points = shapely.points([(site.x, site.y) for site in nameless])
        rows, fids, distances = district.network.index.pairs(points, BESIDE)
        order = np.lexsort((fids, -distances))
        names = district.segments.values("name", fids[order].tolist())
        beside = {nameless[row].fid: n for row, n in zip(rows[order].tolist(), names) if n}
    for site in sites:
        fix = Fix(tr("Give it a number"), NUMBER) if site.is_placed else None
        if site.name:
            message = tr("A site on {0} has no number.").format(site.name)
            report.site("missing-number", site, message, fix=fix)
        elif road := beside.get(site.fid):
            message = tr("A site beside {0} has no number.").format(road)
            report.site("missing-number", site, message, fix=fix, road=road)
        else:
            message = tr("A site far from any named road (feature {0}) has no number.")
            report.site("missing-number", site, message.format(site.fid), fix=fix)


def _posted(district: District) -> dict[str, str]:
    """Returns, by unique ID, the number on the sign when a site was last verified."""
    visits = sorted(district.book.all(Verification), key=lambda visit: visit.when)
    latest = {visit.site: visit.posted_number.strip() for visit in visits}
    return {uid: text for uid, text in latest.items() if uid and text}


def _check_sign(report: Report, site: Site, posted: str) -> None:
    stored = _plain(number_of(site))
    if stored not in map(_plain, number_readings(posted)):
        message = tr("The sign at {0} says {1}.").format(site.address, posted)
        report.site("posted-number", site, message, posted)


def _plain(read: CivicNumber) -> tuple[object, ...]:
    return read.numbers, *affix_keys(read)


def _check_stacks(report: Report, fids: np.ndarray, xy: np.ndarray, is_all: bool) -> None:
    """Reports each stack of points once, on its first address. Each spot is looked up once."""
    district, within = report.district, report.limits.stacked_metres
    if is_all:
        crowded = _crowded(xy, within)
        fids, xy = fids[crowded], xy[crowded]
    if not len(fids):
        return
    spots, spot_rows = np.unique(xy[:, 0] + 1j * xy[:, 1], return_inverse=True)
    rows, hits, _ = district.index(Kind.SITES).pairs(shapely.points(spots.real, spots.imag), within)
    spot_of = dict(zip(fids.tolist(), spot_rows.tolist()))
    shared = np.bincount(rows, minlength=len(spots))[rows] > 1
    for row, stack in group_pairs(zip(rows[shared].tolist(), hits[shared].tolist())).items():
        sites = [site for site in district.sites.many(sorted(stack)) if site.number]
        sites = list(compress(sites, are_in_use(district.standard, sites)))
        if len(sites) > 1 and spot_of.get(sites[0].fid) == row:
            _check_stack(report, sites)


def _check_stack(report: Report, sites: list[Site]) -> None:
    addresses = {(site.number, name_key(site.name)): site.address for site in reversed(sites)}
    parcels = {site.parcel for site in sites}
    if len(addresses) == 1 and any(site.unit for site in sites):
        # Among a building's units, one point with no unit is the building's own.
        _check_alike(report, [site for site in sites if not site.unit])
    elif len(parcels) == 1 and all(parcels):
        return  # a parcel's one point, repeated for each of its addresses
    elif len(addresses) > 1:
        shown = sorted(addresses.values())
        message = tr("{0} are on the same spot.").format(first_few(shown, 4, "; "))
        # One number on each road is most likely a corner lot.
        is_corner = len({key for _, key in addresses}) == len(addresses)
        usual = NOTICE if is_corner else ""
        report.site("stacked-points", sites[0], message, *shown, others=sites[1:], usual=usual)
    elif "unit" not in report.district.sites.roles:
        _check_alike(report, sites)


def _check_alike(report: Report, sites: list[Site]) -> None:
    if len(sites) > 1 and len(set(map(subaddress, sites))) == 1:
        message = tr(
            "{0} has {1} points on the same spot, with no unit or building to tell them apart."
        )
        message = message.format(sites[0].address, len(sites))
        report.site("stacked-points", sites[0], message, len(sites), others=sites[1:], usual=NOTICE)


def _crowded(xy: np.ndarray, within: float) -> np.ndarray:
    """Returns True for each point with another that near, and for a few more in its grid cell."""
    crowded, size = np.zeros(len(xy), bool), 2 * within + 0.01
    for shift in ((0, 0), (0, 0.5), (0.5, 0), (0.5, 0.5)):
        cells = np.floor(xy / size + shift).astype(np.int64)
        keys = cells[:, 0] * 2**32 + cells[:, 1]
        _, cell, counts = np.unique(keys, return_inverse=True, return_counts=True)
        crowded |= counts[cell] > 1
    return crowded
