"""civic:rename"""

import pytest
from qgis.core import QgsProcessingException
from shapely import LineString, Point

from support.layers import layer_file, rows_of
from support.ruled_layers import address_file, road_file, usual_columns

FIELDS = "roads.name=road; addresses.name=road; addresses.number=num"


def test_addresses_and_roads_come_out_whole(run, tmp_path):
    roads, sites = (
        road_file(tmp_path / "r.gpkg"),
        address_file(tmp_path / "s.gpkg", **usual_columns()),
    )
    expected, options = (
        rows_of(sites),
        {"ROADS": roads, "ADDRESSES": sites, "FIELDS": FIELDS, "STANDARD": "learned"},
    )
    result = run(
        "rename", ROAD="pine road", NAME="Elm St", OUTPUT_ROADS=tmp_path / "out.gpkg", **options
    )
    assert rows_of(sites) == expected
    for row in expected[:15]:
        row |= {"road": "Elm St", "c2": row["c2"].replace("PINE RD", "ELM ST")}
    assert rows_of(result["layer"]) == expected
    assert [row["r2"] for row in rows_of(result["OUTPUT_ROADS"])][2:4] == ["ELM ST", "JUNIPER LN"]
    for wrong, words in (
        ({"ROAD": "Fir Rd"}, "No road is called Fir Rd"),
        ({"NAME": " "}, "new name"),
        ({"OUTPUT_ROADS": tmp_path / "r.gpkg"}, "r.gpkg"),
        ({"OUTPUT_ROADS": tmp_path / "o.gpkg", "OUTPUT": tmp_path / "o.gpkg"}, "separate files"),
    ):
        with pytest.raises(QgsProcessingException, match=words):
            run("rename", **{"ROAD": "Pine Rd", "NAME": "Elm St", **options, **wrong})


def test_a_community_chooses_among_roads_of_one_name_or_a_part_of_one(run, tmp_path):
    lines = [[(0, 0), (1000, 0)], [(1000, 0), (2000, 0)], [(0, 30_000), (1000, 30_000)]]
    roads = layer_file(
        tmp_path / "r.gpkg",
        "LineString",
        {"road": str},
        [(LineString(xy), "Main St") for xy in lines],
    )
    places = [
        ((100, 20), "Alder"),
        ((1500, 20), "Birch"),
        ((100, 30_020), "Cedar"),
        (None, "Birch"),
    ]
    houses = [
        (xy and Point(xy), 10 * at + 1, "Main St", town) for at, (xy, town) in enumerate(places)
    ]
    sites = layer_file(
        tmp_path / "s.gpkg", "Point", {"num": int, "road": str, "community": str}, houses
    )

    def renamed(community):
        options = {
            "FIELDS": FIELDS,
            "STANDARD": "learned",
            "COMMUNITY": community,
            "OUTPUT_ROADS": tmp_path / "o.gpkg",
        }
        result = run(
            "rename", ROADS=roads, ADDRESSES=sites, ROAD="Main St", NAME="Elm St", **options
        )
        outputs = (result["layer"], result["OUTPUT_ROADS"])
        return ["".join(row["road"][0] for row in rows_of(output)) for output in outputs]

    assert renamed("cedar") == ["MMEM", "MME"]
    assert renamed("Birch") == ["MEME", "MEM"]
    for community in ("", "Dogwood"):
        with pytest.raises(QgsProcessingException, match="Alder, Birch, Cedar"):
            renamed(community)
