"""Records stay with their sites when the sites' unique IDs are replaced."""

from dataclasses import replace

from civic_addressing.core.documents.parcels import Parcel, Parcels
from civic_addressing.core.documents.posting.stages import Stage, number_items, with_step
from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.model.features import Kind
from civic_addressing.core.records.attachments import Attachment
from civic_addressing.core.road_naming import cases
from civic_addressing.core.road_naming.owners import owners_by_site
from civic_addressing.core.tracking.ids import book_with_new_ids

from support.districts import PINE, district, house, pine


def with_id(place, uid):
    (site,) = place.sites
    place.book.write(book_with_new_ids(place.book, Kind.SITES, {site.uid: uid} if site.uid else {}))
    place.update(Kind.SITES, [site._replace(uid=uid)])
    return place


def test_a_naming_case_keeps_its_owners_and_a_site_its_documents():
    document, parcels = Attachment(site="old"), Parcels([Parcel("L1", "Ann Roy", "Box 1")])
    place = district([PINE], [house(19, 100, 20, uid="old", parcel="L1")], records=[document])
    place = district_after(place, cases.begin_renaming(place, pine(place), parcels, "me")[1])
    (case,) = cases.cases_of(with_id(place, "new"))
    assert case.uids == ["new"] and [p.owner for p in owners_by_site(case)["new"]] == ["Ann Roy"]
    assert place.book.all(Attachment) == [replace(document, site="new")]


def test_a_plate_stays_on_order_when_its_site_gets_an_id_or_another():
    for old in ("", "old"):
        place = district([PINE], [house(19, 100, 20, uid=old)])
        (steps,) = with_step(number_items(place, place.sites), ordered="2026-01-05")
        place.book.put(steps)
        (item,) = number_items(with_id(place, "new"), place.sites)
        assert item.stage is Stage.ORDERED
