"""UNIT, OLD_ADDRESS and SITE_PICTURE: the tables that refer to a site."""

from __future__ import annotations

from collections.abc import Collection
from functools import partial
from pathlib import Path

from ...documents.conversion_roll import postal_address, postal_parts, roll, shared_old_addresses
from ...documents.parcels import Parcels
from ...field.photos import photo_path, photos_by_subject
from ...formats.tables import Values, whole
from ...language import tr
from ...lists import group_by
from ...model.address_lines import read_last_line
from ...model.features import Kind, Site
from ...names.places import split_zip
from ...omissions import NO_FIT, omission_of
from ...records.addresses import FormerAddress
from .returned_tables import Delivery, ReturnedTable
from .sites import Sites, Structure
from .tables import DELETE, STATE

_FROM_THE_OFFICE = "I"  # the source "Client"
_NO_TELEPHONE = 0  # the field may not be null, and the plugin keeps no resident's number


def fill_site_details(
    delivery: Delivery, sites: Sites, book: str, parcels: Parcels | None
) -> dict[str, Path]:
    """Fills the tables, and returns the photographs by name. They are beside the file `book`."""
    deleted = {
        row.values["SITE_ID"]
        for row in sites.rows.table.rows
        if row.values.get("DELREC") == DELETE
        and (before := sites.rows.before.get(row.values["SITE_ID"]))
        and before.values.get("DELREC") != DELETE
    }
    is_native = sites.rows.is_native
    units = _units(delivery, _from_download(delivery, "UNIT", is_native, deleted), sites)
    old = _from_download(delivery, "OLD_ADDRESS", is_native)
    if parcels:
        _postal_addresses(delivery, old, sites.structures, parcels)
    _old_addresses(delivery, old, sites.structures, units)
    pictures = _from_download(delivery, "SITE_PICTURE", is_native)
    return _pictures(delivery, pictures, sites.structures, book)


def _from_download(
    delivery: Delivery, name: str, is_native: bool, deleted: Collection[int] = ()
) -> ReturnedTable:
    """Returns a table that begins with the download's rows, as they now are."""
    table = ReturnedTable(delivery, name, is_native)
    rows = delivery.download.edited.get(name, table.downloaded) if is_native else []
    table.reserve(row.values.get(table.key) for row in rows)
    for row in rows:
        changes: Values = {"DELREC": DELETE} if row.values.get("SITE_ID") in deleted else {}
        if not (key := row.values.get(table.key)) or key in table.seen:
            changes[table.key] = table.new_id()
        if name == "OLD_ADDRESS" and "PHONE_NUM" not in row.values:
            changes["PHONE_NUM"] = _NO_TELEPHONE
        table.send_row(row, **changes)
    table.delete_missing()
    return table


def _units(delivery: Delivery, table: ReturnedTable, sent: Sites) -> dict[int, int]:
    """Adds the units, and returns their ids by site fid. A new house gets one with no number."""
    known = {(v.get("SITE_ID"), v.get("UNIT_NUM", "")): v for v, _ in table.table.rows}
    with_units, ids = {site for site, _ in known}, {}
    for values, sites, is_new in sent.structures:
        key, units = values["SITE_ID"], [site for site in sites if site.unit]
        if not units and is_new and values["ADDRESSABL"] and key not in with_units:
            units = sites
        for site in units:
            unit = known.get((key, site.unit)) or table.send(
                {
                    "UNIT_ID": table.new_id(),
                    "SITE_ID": key,
                    "UNIT_NUM": site.unit,
                    "COMMENTS": sent.unit_comments.get(site.fid),
                    "LOC_INFO": _location_info(site),
                    "DELREC": DELETE if site.fid in delivery.retired[Kind.SITES] else None,
                },
                partial(omission_of, site),
                vital=["UNIT_NUM"],
            )
            if unit:
                ids[site.fid] = unit["UNIT_ID"]
    return ids


def _location_info(site: Site) -> str:
    floor = f"Floor {site.floor}" if site.floor else ""
    return ", ".join(filter(None, (site.building_name, site.building, floor)))


def _postal_addresses(
    delivery: Delivery, table: ReturnedTable, structures: list[Structure], parcels: Parcels
) -> None:
    """Adds the old addresses of the conversion list, each with its owner's name."""
    retired = delivery.retired[Kind.SITES]
    ids = {s.fid: v["SITE_ID"] for v, sites, _ in structures for s in sites if s.fid not in retired}
    entries, _ = roll(delivery.district, delivery.district.sites.many(list(ids)), parcels)
    shared = shared_old_addresses(entries)
    known = {(v.get("SITE_ID"), v.get("UNPARSEDAD")) for v, _ in table.table.rows}
    for entry in entries:
        site, text = entry.site, postal_address(entry.parcel, entry.site.postcode)
        if not text or entry.is_unchanged or (ids[site.fid], text) in known:
            continue
        known.add((ids[site.fid], text))
        if text in shared:
            reason = tr("Several buildings claim the old address {address}, so it is not sent.")
            delivery.omissions.append(omission_of(site, reason.format(address=text), NO_FIT))
            continue
        parts, lines = postal_parts(text), entry.parcel.mailing.splitlines()
        # The owner's town is the old address's only if the mail went there.
        place = read_last_line(lines[-1] if text in map(str.strip, lines) else "")
        is_placed = place.community and place.state and place.postcode[:1].isdigit()
        postcode, extension = split_zip(place.postcode)
        town = {"CITY": place.community, "STATE": place.state, "ZIP": postcode}
        row = {
            "OLDADD_ID": table.new_id(),
            "SITE_ID": ids[site.fid],
            "RES_NAME": entry.parcel.owner,
            "BOX": parts.box,
            "PO_BOX": parts.post_box,
            "NUM": parts.number,
            "STREET": parts.street,
            "UNPARSEDAD": text,
            "SOURCE": _FROM_THE_OFFICE,
            "PHONE_NUM": _NO_TELEPHONE,
            **({**town, "ZIPP4": extension or None} if is_placed else {"STATE": STATE}),
        }
        table.send(row, partial(omission_of, site))


def _old_addresses(
    delivery: Delivery, table: ReturnedTable, structures: list[Structure], units: dict[int, int]
) -> None:
    formers = sorted(delivery.district.book.all(FormerAddress), key=lambda old: old.until)
    by_site = group_by(formers, lambda former: former.site)
    known = {(v.get("SITE_ID"), v.get("UNPARSEDAD")) for v, _ in table.table.rows}
    for values, sites, _ in structures if by_site else ():
        for site in (site for site in sites if site.uid):
            for former in by_site.get(site.uid, ()):
                number = former.civic_number or str(former.number or "")
                text = " ".join(filter(None, (number, former.road, former.unit)))
                # While a change of address awaits its day, the old one is still the address.
                current = site.civic_number, site.name, site.unit
                is_current = (number, former.road, former.unit) == current
                if is_current or (values["SITE_ID"], text) in known:
                    continue
                known.add((values["SITE_ID"], text))
                row = {
                    "OLDADD_ID": table.new_id(),
                    "SITE_ID": values["SITE_ID"],
                    "UNIT_ID": units.get(site.fid),
                    "NUM": number,
                    "STREET": former.road,
                    "UNPARSEDAD": text,
                    "CITY": delivery.msag.names.get(whole(former.community) or 0, former.community),
                    "STATE": STATE,
                    "SOURCE": _FROM_THE_OFFICE,
                    "PHONE_NUM": _NO_TELEPHONE,
                    "COMMENTS": former.reason,
                }
                table.send(row, partial(omission_of, site), day=former.until)


def _pictures(
    delivery: Delivery, table: ReturnedTable, structures: list[Structure], book: str
) -> dict[str, Path]:
    listed = [str(values.get("FILE_NAME", "")) for values, _ in table.table.rows]
    downloaded = delivery.download.photographs() if listed else {}
    present = [downloaded[name.lower()] for name in listed if name.lower() in downloaded]
    files = {file.name: file for file in present}
    photos, known = photos_by_subject(delivery.district), set(listed)
    for values, sites, _ in structures if photos else ():
        for site, photo in ((s, p) for s in sites if s.uid for p in photos.get(s.uid, ())):
            file = photo_path(book, photo)
            if file.name in known:
                continue
            if not file.is_file():
                reason = tr("Its photograph {file} cannot be found.").format(file=photo.file)
                delivery.omissions.append(omission_of(site, reason, NO_FIT))
                continue
            # Its description is the crew's note, which may be about the people who live there.
            row = {
                "PICTURE_ID": table.new_id(),
                "SITE_ID": values["SITE_ID"],
                "FILE_NAME": file.name,
            }
            if table.send(
                row, partial(omission_of, site), vital=["FILE_NAME"], day=photo.taken[:10]
            ):
                files[file.name] = file
                values["PHOTO"] = values.get("PHOTO", 0) + 1
    return files
