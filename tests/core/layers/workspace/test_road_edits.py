"""Flipping, splitting and merging seeded random roads, in real files of several formats."""

import random

import numpy as np
import pytest
import shapely
from osgeo import ogr, osr
from qgis.core import QgsVectorLayer

from civic_addressing.core.editing.roads.driveways import name_driveway
from civic_addressing.core.editing.roads.name_records import add_alias, reserve
from civic_addressing.core.editing.roads.new_road import NewRoad, add_roads
from civic_addressing.core.editing.roads.renaming import rename_road, rename_stretch
from civic_addressing.core.editing.roads.spellings import find_spellings, merge_spellings
from civic_addressing.core.editing.segments.flipping import flip_segments
from civic_addressing.core.editing.segments.merging import merge_segments
from civic_addressing.core.editing.segments.range_edit import draft_ranges, typed_range
from civic_addressing.core.editing.segments.sides import fill_sides
from civic_addressing.core.editing.segments.splitting import split_segment
from civic_addressing.core.layers.workspace.adding_fields import USUAL_ROLES, add_fields
from civic_addressing.core.model.features import Kind, Zone
from civic_addressing.core.records.book import TABLE_NAMES

from support.districts import PLANE
from support.layers import open_layers, rows_of
from support.random_roads import houses_along, random_line, random_ranges

NAMES = ("Pine Rd", "Oak Avenue", "Mill St", "Heron Way", "Quarry Rd", "Elm St")
FORMATS = [
    ("gpkg", "LINESTRING", 26919),
    ("gpkg", "MULTILINESTRING ZM", 4326),
    ("shp", "LINESTRING Z", 26983),
    ("geojson", "LINESTRING", 4326),
]


def write(path, epsg, rows):
    """Each row is WKT with `{}` for its coordinates, their rows on the plane, and its values."""
    wgs84, reference = osr.SpatialReference(), osr.SpatialReference()
    for each, code in ((wgs84, 4326), (reference, epsg)):
        each.ImportFromEPSG(code)
        each.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    transform, shapes = osr.CoordinateTransformation(wgs84, reference), []
    for wkt, vertices, _ in rows:
        xy = np.array(transform.TransformPoints(PLANE.unproject(vertices[:, :2])))[:, :2].round(9)
        text = ",".join(" ".join(map(str, row)) for row in np.hstack([xy, vertices[:, 2:]]))
        shapes.append(ogr.CreateGeometryFromWkt(wkt.format(text)))
    driver = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".geojson": "GeoJSON"}[path.suffix]
    with ogr.ExceptionMgr(), ogr.GetDriverByName(driver).CreateDataSource(str(path)) as dataset:
        layer = dataset.CreateLayer(path.stem, reference, shapes[0].GetGeometryType())
        for name in rows[0][2]:
            is_text = any(isinstance(values[name], str) for *_, values in rows)
            layer.CreateField(ogr.FieldDefn(name, ogr.OFTString if is_text else ogr.OFTInteger))
        for shape, (*_, values) in zip(shapes, rows):
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(shape)
            for name, value in values.items():
                feature.SetField(name, value) if value is not None else feature.SetFieldNull(name)
            layer.CreateFeature(feature)
    return QgsVectorLayer(str(path), path.stem, "ogr")


@pytest.fixture(params=FORMATS, ids=lambda each: f"{each[0]} {each[1]}")
def town(request, gui, tmp_path):
    suffix, kind, epsg = request.param
    rng, roads, sites = random.Random(kind + suffix), [], []
    for index, name in enumerate(NAMES):
        xy, ends = random_line(rng, 400.0 * index), random_ranges(rng)
        extra = [[rng.randint(0, 99) for _ in kind.partition(" ")[2]] for _ in xy]
        values = {"uuid": f"road-{index}", "name": name, "label": name.upper()}
        values |= dict(zip(("l_from", "l_to", "r_from", "r_to"), ends))
        values |= {"esn_l": "1", "esn_r": rng.choice("12"), "oneway": rng.choice(("FT", "TF", "B"))}
        values |= {"curb_left": rng.randint(0, 9), "curb_right": rng.randint(0, 9)}
        wkt = kind + (" (({}))" if "MULTI" in kind else " ({})")
        roads.append((wkt, np.hstack([xy, extra]), values))
        for number, x, y, side in houses_along(rng, xy, ends):
            values = {"number": number, "road": name, "segment": f"road-{index}"}
            values["side"] = {"L": "Left", "R": "Right"}[side]
            sites.append(("POINT ({})", np.array([[x, y]]), values))
    layers = [
        write(tmp_path / f"{n}.{suffix}", epsg, r) for n, r in (("roads", roads), ("sites", sites))
    ]
    return open_layers(gui, *layers)


def everything(workspace):
    """Every stored value and coordinate, bit for bit."""
    layers = [
        (rows_of(layer), [bytes(f.geometry().asWkb()) for f in layer.getFeatures()])
        for layer in workspace.layers.values()
    ]
    book = workspace.district.book
    return layers, [sorted(map(repr, book.all(kind))) for kind in TABLE_NAMES]


def somewhere_on(rng, segment):
    return segment.shape.interpolate(rng.uniform(0.1, 0.9), normalized=True).coords[0]


def test_flipping_twice_restores_the_data_exactly(town):
    before = everything(town)
    fids = town.district.segments.column("fid")
    addresses = [site.address for site in town.district.sites]
    town.apply(flip_segments(town.district, fids))
    once = everything(town)
    assert [site.address for site in town.district.sites] == addresses
    for old, new in zip(before[0][0][0], once[0][0][0]):
        assert (new["curb_left"], new["l_from"]) == (old["curb_right"], old["r_to"])
    assert all(old["side"] != new["side"] for old, new in zip(before[0][1][0], once[0][1][0]))
    town.apply(flip_segments(town.district, fids))
    assert everything(town) == before


def test_splitting_then_merging_restores_the_data_exactly(town):
    rng, before = random.Random(1), everything(town)
    for segment in list(town.district.segments):
        vertices = shapely.get_coordinates(segment.shape)[1:-1].tolist()
        for points in ([somewhere_on(rng, segment), somewhere_on(rng, segment)], vertices[:1]):
            if points:
                town.apply(split_segment(town.district, segment.fid, points))
                pieces = [s.fid for s in town.district.segments if s.name == segment.name]
                assert len(pieces) > 1
                town.apply(flip_segments(town.district, pieces[-1:]))
                town.apply(merge_segments(town.district, pieces))
                assert everything(town) == before


def actions(place, rng):
    segment = rng.choice([s for s in place.segments if s.shape.length > 50])
    (own,), (x, y) = place.network.roads_of(segment.fid), somewhere_on(rng, segment)
    spur, name = (
        shapely.LineString([(x, y), (x + 5, y + 120)]),
        f"{rng.choice('BDFG')}orse {x:.0f} Rd",
    )
    zones = [Zone(1, shapely.box(-99, -999, x, 9999), esn="7"), Zone(2, shapely.box(x, -999, 9999, 9999), esn="8")]  # fmt: skip
    typed = typed_range(segment) | {"left_from": "3001", "left_to": "3099"}
    houses = [site.fid for site in place.road_sites(own).sites[:2]]
    return {
        "rename": lambda: rename_road(place, own, name),
        "side": lambda: rename_road(place, own, name, hand=1),
        "stretch": lambda: rename_stretch(place, own, name, own.length / 4, own.length / 2),
        "ranges": lambda: draft_ranges(place, segment.fid, typed, adjust=True).plan,
        "split": lambda: split_segment(place, segment.fid, [(x, y)]),
        "flip": lambda: flip_segments(place, [segment.fid]),
        "road": lambda: add_roads(place, [NewRoad(spur, name)]),
        "driveway": lambda: name_driveway(place, NewRoad(spur, name), houses),
        "sides": lambda: fill_sides(place, zones=zones),
        "spellings": lambda: merge_spellings(place, find_spellings(place, by_standard=True)),
        "alias": lambda: add_alias(place, own, name),
        "reserve": lambda: reserve(place, name),
    }


def test_any_action_and_its_undo_restore_the_data_exactly(town, gui):
    rng = random.Random(2)
    # With review on, a plan also marks what it changes as proposed.
    add_fields(gui.office.workspace, USUAL_ROLES)
    town.setup.set_review(town.layer(Kind.ROADS).storageType() == "GeoJSON")

    def apply_undo_and_redo(plan):
        before = everything(town)
        assert gui.office.apply(plan) is not None, gui.iface.messages()
        stack, after = gui.iface.activeLayer().undoStack(), everything(town)
        assert after != before, plan.title
        stack.undo()
        gui.sync()
        assert everything(town) == before, plan.title
        stack.redo()
        gui.sync()
        assert everything(town) == after, plan.title
        return stack

    for action in actions(town.district, rng):
        apply_undo_and_redo(actions(town.district, rng)[action]()).undo()
        gui.sync()
    segment = next(iter(town.district.segments))
    apply_undo_and_redo(split_segment(town.district, segment.fid, [somewhere_on(rng, segment)]))
    pieces = [s.fid for s in town.district.segments if s.name == segment.name]
    apply_undo_and_redo(merge_segments(town.district, pieces))


def test_a_label_that_repeats_the_name_follows_a_rename(town):
    town.apply(rename_road(town.district, town.district.roads_called("Pine Rd")[0], "Larch Rd"))
    labels = {row["name"]: row["label"] for row in rows_of(next(iter(town.layers.values())))}
    assert labels["Larch Rd"] == "LARCH RD" and "Pine Rd" not in labels


def test_an_arc_stays_an_arc_through_a_flip_a_split_and_a_merge(gui, tmp_path):
    arc = np.array([(0, 0), (100, 40), (200, 0)], float)
    values = {"name": "Pine Rd", "l_from": 1, "l_to": 39, "r_from": 2, "r_to": 40}
    layer = write(
        tmp_path / "roads.gpkg", 26919, [("COMPOUNDCURVE (CIRCULARSTRING ({}))", arc, values)]
    )
    town = open_layers(gui, layer)
    before, length = everything(town), layer.getFeature(1).geometry().length()
    for _ in range(2):
        town.apply(flip_segments(town.district, [1]))
    assert everything(town) == before
    town.apply(split_segment(town.district, 1, [(60, 35)]))
    assert [f.geometry().asWkt().count("CircularString") for f in layer.getFeatures()] == [1, 1]
    town.apply(merge_segments(town.district, town.district.segments.column("fid")))
    merged = layer.getFeature(1).geometry()
    assert "CircularString" in merged.asWkt() and merged.length() == pytest.approx(length)
