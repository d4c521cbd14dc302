"""Finding parcels, and keeping the sites' parcel IDs current."""

from shapely import box

from civic_addressing.core.documents.parcels import Parcel, Parcels
from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.maintenance.parcel_ids import ParcelIndex, refresh_parcel_ids

from support.small_town import HOMES, town


def test_parcel_ids_follow_a_split_and_a_merger_and_doubts_are_left():
    ids = ("7", "8", "9", "010", "gone")
    place = town([each._replace(parcel=parcel) for each, parcel in zip(HOMES, ids)])
    lots = [("7-A", 50, 150), ("8", 250, 520), ("10", 650, 750), ("11", 650, 750)]
    parcels = Parcels(Parcel(name, shape=box(west, 5, east, 90)) for name, west, east in lots)
    plan = refresh_parcel_ids(place, parcels)
    assert [s.parcel for s in district_after(place, plan).sites] == ["7-A", "8", "8", "010", "gone"]
    assert "on no parcel" in plan.comparisons[0].note


def test_parcels_are_found_by_id_or_owner():
    index = ParcelIndex(Parcels([Parcel("R04-012", "SMITH, JOHN"), Parcel("R04-120", "Zoë Côté")]))
    for text, found in (
        ("r4 12", 0),
        ("r04012", 0),
        ("john smith", 0),
        ("CÔTÉ", 1),
        ("zoe cote", 1),
    ):
        assert index.find(text, 1) == [index.parcels.all[found]], text
    assert index.find("--", 5) == index.find("jones", 5) == []
