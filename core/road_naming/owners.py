"""Lists the owners of some buildings, each once."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from ..documents.parcels import Parcel, Parcels
from ..language import tr
from ..lists import group_pairs
from ..model.features import Site
from ..records.road_naming import Owner, RoadNaming


def owner_key(text: str) -> str:
    """Returns a name or an address in a form that ignores case, punctuation and word order.

    >>> owner_key("SMITH, JOHN E.") == owner_key("John E Smith")
    True
    """
    return " ".join(sorted(re.findall(r"\w+", text.casefold())))


def owner_identity(parcels: Parcels, site: Site) -> str:
    """Serves as `District.owner_of`: the owners' names or, where they are unknown, the lot."""
    lots = parcels.of(site).parcels
    names = sorted({owner_key(lot.owner) for lot in lots} - {""})
    return "; ".join(names) or next((lot.id for lot in lots), "") or site.parcel


def owners_of(sites: Iterable[Site], parcels: Parcels) -> list[Owner]:
    """Returns a row for each owner. Where one is not known, the lot or the building has its own."""
    holdings = (
        (owner_key(lot.owner) or ("", lot.id or site.address or site.fid), (site, lot))
        for site in sites
        for lot in parcels.of(site).parcels or [Parcel(site.parcel)]
    )
    owners = []
    for held in group_pairs(holdings).values():
        own, lots = zip(*held)
        mailing = next((lot.mailing for lot in lots if lot.mailing), _at_property(own[0]))
        owners.append(holding(Owner(lots[0].owner, mailing), own))
    return owners


def holding(owner: Owner, sites: Sequence[Site]) -> Owner:
    """Returns the owner with just these sites."""
    labels = map(_property_label, sites)
    uids = tuple(dict.fromkeys(site.uid for site in sites))
    return owner._replace(properties=", ".join(dict.fromkeys(labels)), uids=uids)


def owners_by_site(case: RoadNaming) -> dict[str, list[Parcel]]:
    """Returns, by unique ID, whom to write to about each site. The case may have corrected them."""
    known = (owner for owner in case.owners if owner.name and owner.mailing)
    return group_pairs((uid, Parcel("", o.name, o.mailing)) for o in known for uid in o.uids)


def owner_label(owner: Owner) -> str:
    return owner.name or tr("Owner of {0}").format(owner.properties)


def _at_property(site: Site) -> str:
    lines = f"{site.civic_number} {site.name}\n{site.community} {site.postcode}"
    return lines.strip() if site.address else ""


def _property_label(site: Site) -> str:
    if site.address:
        return f"{site.civic_number} {site.name}".strip()
    return tr("lot {0}").format(site.parcel) if site.parcel else tr("a building with no number")
