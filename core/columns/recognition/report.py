"""Says how the layers were read, so that a person can see whether the fields were told rightly."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection
from typing import NamedTuple, TypeVar

from ...district.district import District
from ...language import tr
from ...lists import first_few
from ...model.features import Kind

_MOST_COUNTED = 2000  # addresses, evenly spread
_EXAMPLES = 4
T = TypeVar("T")


class Reading(NamedTuple):
    examples: list[str]  # addresses as they are read or, with none, road names
    summary: str
    is_poor: bool  # whether so few found their road that a field is probably wrong


def missing_text(kind: Kind, roles: Collection[str]) -> str:
    """Returns a sentence that lists what matters and has no field, or "" if all has one."""
    wanted: dict[str, tuple[str, ...]] = {}
    if kind is Kind.ROADS:
        wanted = {
            tr("road name"): ("name", "base_name", "left_name"),
            tr("ranges"): ("left_from", "right_from"),
            tr("community"): ("left_community", "right_community"),
            tr("ESN"): ("left_esn", "right_esn"),
        }
    elif kind is Kind.SITES:
        wanted = {
            tr("number"): ("number", "full_address"),
            tr("road name"): ("name", "base_name", "full_address", "segment"),
            tr("number suffix"): ("suffix", "number_label", "full_address"),
            tr("unit"): ("unit",),
            tr("community"): ("community",),
            tr("ESN"): ("esn",),
        }
    # Beside a whole name, the parts are not needed.
    if "base_name" in roles and "name" not in roles:
        wanted[tr("direction")] = ("pre_dir", "post_dir")
    missing = [what for what, own in wanted.items() if not any(role in roles for role in own)]
    return tr("Not found: {roles}.").format(roles=", ".join(missing)) if missing else ""


def reading_of(district: District) -> Reading:
    """Returns some addresses as they are read, and how many have a road of their name."""
    sites = district.sites
    rows = zip(sites.column("fid"), sites.column("number"))
    fids = [fid for fid, number in rows if number]
    counted = sites.many(fids[:: len(fids) // _MOST_COUNTED + 1])
    if not counted:
        names = list(dict.fromkeys(filter(None, district.segments.column("name"))))
        summary = tr("No feature has an address yet. Road names: {count:,}.")
        return Reading(_spread(names), summary.format(count=len(names)), False)
    names_used = Counter(site.name for site in counted)
    lost = Counter(
        {n: count for n, count in names_used.items() if not (n and district.road_keys(n))}
    )
    found = len(counted) - lost.total()
    text = tr("{found:,} of {count:,} addresses found their road ({percent}%).")
    if len(counted) < len(fids):
        text = tr("{found:,} of {count:,} sampled addresses found their road ({percent}%).")
    summary = text.format(found=found, count=len(counted), percent=100 * found // len(counted))
    if lost:
        commonest = (name or tr("(no name)") for name, _ in lost.most_common())
        summary += " " + tr("No road is called: {names}").format(names=first_few(commonest, 3))
    # An address with many parts shows most about the fields.
    fullest = max(counted, key=lambda site: (bool(site.unit), len(site.address.split())))
    shown = dict.fromkeys([*_spread(counted)[:-1], fullest])
    examples = [", ".join(filter(None, (site.address, site.community))) for site in shown]
    return Reading(examples, summary, found < 0.8 * len(counted))


def _spread(items: list[T]) -> list[T]:
    return items[:: max(1, len(items) // _EXAMPLES)][:_EXAMPLES]
