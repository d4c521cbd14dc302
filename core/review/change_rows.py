"""A change to a road or an address, as a row of the preview that shows the values which differ."""

from __future__ import annotations

from ..district.district import District
from ..editing.plan import Comparison
from ..editing.segments.computed_ranges import RANGE_ROLES, range_text
from ..language import labelled, tr
from ..model.features import Segment, Site, kind_of, shape_of
from ..model.role_labels import role_label
from .versions import differ, has_moved, label_of, reviewed_roles


def change_row(
    district: District, old: Segment | Site | None, new: Segment | Site, remark: str
) -> Comparison:
    """Returns the two labels or, if they are the same, the values that differ."""
    label, shape = label_of(new), shape_of(new)
    if old is None or label_of(old) != label:
        return Comparison(label_of(old) if old else "", label, remark, shape)
    roles = [r for r in reviewed_roles(district, kind_of(new)) if differ(old, new, [r])]
    if not roles:
        note = labelled(tr("Moved"), remark) if has_moved(old, new) else remark
        return Comparison(label, label, note, shape)

    def text(feature: Segment | Site) -> str:
        values = [
            labelled(role_label(role), getattr(feature, role) or tr("blank"))
            for role in roles
            if role not in RANGE_ROLES
        ]
        if isinstance(feature, Segment) and RANGE_ROLES.intersection(roles):
            values.insert(0, range_text(feature))
        return labelled(label, "; ".join(values))

    return Comparison(text(old), text(new), remark, shape)
