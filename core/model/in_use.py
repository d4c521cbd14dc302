"""Whether a site has a claim to its address: it is not retired, and is not a shed or the like.

A proposed address is in use, so nobody else is given it. Whether it is also in force, and so is
delivered, is for `review.approval.in_force` to say.
"""

from __future__ import annotations

from collections.abc import Iterable
from operator import attrgetter

import numpy as np

from ..standards.standard import Standard
from .features import RETIRED, Site
from .site_types import takes_address
from .table import Table

_ROLES = ("status", "addressable", "site_type")  # all that `is_in_use` looks at


def is_in_use(standard: Standard, site: Site) -> bool:
    return site.status != RETIRED and takes_address(standard, site)


def are_in_use(standard: Standard, sites: Table[Site] | Iterable[Site]) -> np.ndarray:
    """Returns `is_in_use` for each site, as an array."""
    if not isinstance(sites, Table):
        rows = list(map(attrgetter(*_ROLES), sites))
    elif any(map(sites.has, _ROLES)):
        rows = list(sites.rows(*_ROLES))
    else:
        return np.ones(len(sites), bool)
    answers = {row: is_in_use(standard, Site(0, **dict(zip(_ROLES, row)))) for row in set(rows)}
    if all(answers.values()):
        return np.ones(len(rows), bool)
    return np.fromiter(map(answers.__getitem__, rows), bool, len(rows))
