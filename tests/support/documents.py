"""Builds parcels for documents, and reads the labels of an atlas."""

from collections import Counter

import shapely

from civic_addressing.core.documents.parcels import Parcel


def lot(name, x, owner="Owner", mailing="RR 1 Box 1\nAlder ME 04001", **values):
    """A parcel 40 m wide, centred on `x`, on the north side of Pine Rd."""
    return Parcel(name, owner, mailing, shapely.box(x - 20, 0, x + 20, 60), **values)


def texts(atlas, kind):
    """Counts each label of one kind over all the pages of an atlas."""
    return Counter(m.text for page in atlas.pages for m in page.marks if m.kind == kind and m.size)
