"""What a site's type means for its address."""

import re

from ..standards.standard import SiteType, Standard
from .features import Site

# For layers that use words of their own and not the standard's list.
UNADDRESSED = re.compile(r"\b(shed|barn|hydrant|accessory|outbuilding|culvert|fire pond)\b", re.I)
_VACANT = re.compile(
    r"\b(vacant|unbuilt|undeveloped|unimproved|development site|under construction|in transition"
    r"|no building|terrain vague)\b|^(lot|land|parcel)$",
    re.IGNORECASE,
)
_ON_CENTRELINE = re.compile(r"\b(bridge|crossing|intersection|marker)\b", re.I)


def site_type(standard: Standard, text: str) -> SiteType:
    """Returns the standard's entry with this code or label, or one made from the words."""
    folded = text.strip().casefold()
    for entry in standard.sites.types if folded else ():
        if folded in (entry.code.casefold(), entry.label.casefold()):
            return entry
    return SiteType(
        text, text, not UNADDRESSED.search(text), "even" if _ON_CENTRELINE.search(text) else ""
    )


def takes_address(standard: Standard, site: Site) -> bool:
    return site.addressable != "0" and site_type(standard, site.site_type).addressed


def is_vacant(standard: Standard, site: Site) -> bool:
    """Returns whether the site's type says that nothing is built on it."""
    return bool(_VACANT.search(site_type(standard, site.site_type).label.strip()))
