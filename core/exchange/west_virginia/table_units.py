"""Units that are rows of a download's UNIT table, and have no point of their own."""

from __future__ import annotations

from collections import defaultdict

from ...district.buildings import TableUnits, unit_sites
from ...district.district import District
from ...district.same_address import number_key, subaddress
from ...model.features import Site
from ...names.keys import name_key
from ...names.places import community_key
from .download import download_of, read_download
from .tables import DELETE


def units_by_site_id(sites_file: str) -> dict[int, list[str]]:
    """Returns the units of the download or working copy that this file is part of, if any."""
    if (path := download_of(sites_file)) is None:
        return {}
    download, units = read_download(path, only=["UNIT"]), defaultdict(list)
    for values, _ in download.edited.get("UNIT", download.rows("UNIT")):
        if values.get("UNIT_NUM") and values.get("DELREC") != DELETE:
            units[values.get("SITE_ID", 0)].append(values["UNIT_NUM"])
    return units


def without_points(district: District, units: TableUnits) -> TableUnits:
    """Returns each unit once, without those that the layer has a point for, even a retired one."""
    taken, by_fid = set(map(_address, district.sites)), defaultdict(list)
    for site in unit_sites(district.sites, units):
        if _address(site) not in taken:
            taken.add(_address(site))
            by_fid[site.fid].append(site.unit)
    return by_fid


def _address(site: Site) -> tuple[object, ...]:
    if not site.civic_number:
        return ()
    # The table has no floors.
    return (
        number_key(site),
        name_key(site.name),
        subaddress(site._replace(floor="")),
        community_key(site.community),
    )
