"""Lists the owners of some buildings, each once."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..documents.parcels import Parcel, Parcels
from ..language import tr
from ..lists import group_pairs
from ..model.features import Site
from ..records.road_naming import Owner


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
    holdings = []
    for site in sites:
        for lot in parcels.of(site).parcels or [Parcel(site.parcel)]:
            address = site.civic_number and f"{site.civic_number} {site.name}".strip()
            label = address or (tr("lot {0}").format(lot.id) if lot.id else "")
            key = owner_key(lot.owner) or ("", lot.id or label or site.fid)
            at_property = f"{address}\n{site.community} {site.postcode}".strip() if address else ""
            holdings.append((key, (lot, label or tr("a building with no number"), at_property)))
    owners = []
    for held in group_pairs(holdings).values():
        lots, labels, at_properties = zip(*held)
        mailing = next(filter(None, (*(lot.mailing for lot in lots), *at_properties)), "")
        owners.append(Owner(lots[0].owner, mailing, ", ".join(dict.fromkeys(labels))))
    return owners


def owner_label(owner: Owner) -> str:
    return owner.name or tr("Owner of {0}").format(owner.properties)
