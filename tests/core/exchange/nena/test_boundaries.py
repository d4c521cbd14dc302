"""The five boundary layers."""

import pytest
import shapely

from civic_addressing.core.errors import AddressingError
from civic_addressing.core.exchange.nena import model
from civic_addressing.core.exchange.nena.boundaries import BoundaryLayer
from civic_addressing.core.exchange.nena.dissolving import dissolved
from civic_addressing.core.model.features import Zone
from civic_addressing.core.records.agencies import Agency

from support.districts import PLANE
from support.exports import SHARED, open_dataset, reasons, stored_rows
from support.nena import PINE, export

ZONES = [
    Zone(0, shapely.box(x, -300, x + 600, 300), fire=fire, police=police, psap="County 911")
    for x, fire, police in (
        (0, "7", "Sheriff"),
        (600, "Birch Fire", "SHERIFF "),
        (1200, "", "Sheriff"),
    )
]
FIRE = Agency(
    "7", "Alder Fire", "fire", "", "fire.example.org", "sip:f@example.org", "https://example.org/f"
)


def test_zones_are_dissolved_by_agency(tmp_path):
    prepared, *_ = export(path := tmp_path / "out.gpkg", [PINE], zones=ZONES, records=[FIRE])
    alder, birch = stored_rows(path, "FirePolygon")
    assert alder.items() >= {
        "DsplayName": "Alder Fire", "Agency_ID": "fire.example.org", "ServiceURI": "sip:f@example.org",
        "AVcard_URI": "https://example.org/f", "ServiceURN": "urn:emergency:service:responder.fire",
    }.items()  # fmt: skip
    assert alder["NGUID"].startswith("urn:emergency:uid:gis:Fire:") and birch["ServiceURI"] == ""
    for name in ("PolicePolygon", "PsapPolygon", "ProvisioningPolygon"):
        [whole] = stored_rows(path, name)
        [part] = shapely.transform(shapely.from_wkt(whole["shape"]), PLANE.project).geoms
        assert part.area == pytest.approx(1800 * 600, rel=1e-4)
    assert [name for name, _ in reasons(prepared, "does not fit")] == [
        "County 911",
        "Sheriff",
        "Birch Fire",
    ]
    notes = " ".join(reason for _, reason in reasons(prepared, "note"))
    assert "no agency for FirePolygon" in notes and "are empty: EmsPolygon." in notes


def test_a_layer_of_its_own_replaces_the_zones(tmp_path):
    boxes = [shapely.box(-69 + x, 45, -68.9 + x, 45.1) for x in (0, 0.1, 0.2)]
    rows = [({"dept": name}, box) for name, box in zip(("Rescue 1", "Rescue 1", None), boxes)]
    own = {"medical": BoundaryLayer("Ambulances", ["dept"], rows)}
    prepared, *_ = export(path := tmp_path / "out.gpkg", [PINE], boundaries=own)
    for name in ("EmsPolygon", "ProvisioningPolygon"):
        [row] = stored_rows(path, name)
        assert shapely.from_wkt(row["shape"]).area == pytest.approx(0.02)
    assert reasons(prepared, "left out") == [("Ambulances", "It names no agency.")]
    unclear = BoundaryLayer("Areas", ["a", "b"], [({"a": "x", "b": "y"}, boxes[0])])
    with pytest.raises(AddressingError, match="which field of “Areas”"):
        export(path, [PINE], boundaries={"fire": unclear})


def test_dissolving_leaves_no_crack_along_a_long_edge_and_keeps_an_enclave():
    south = shapely.box(0, 0, 20_000, 900).difference(shapely.box(100, 100, 200, 200))
    north = shapely.box(5000, 900, 9000, 2000)
    [whole] = dissolved([[south, north]], PLANE)[0].geoms
    assert whole.is_valid and len(whole.interiors) == 1


@pytest.mark.parametrize("field", ["agency_id", "service_uri", "vcard_uri"])
def test_an_agencys_id_and_uris_must_have_their_form(field):
    assert (
        not FIRE.fault and "Alder Fire must be" in Agency(name="Alder Fire", **{field: "a b"}).fault
    )


@pytest.mark.skipif(not (SHARED / "data/nena").is_dir(), reason="NENA's templates are not at hand")
@pytest.mark.parametrize(("version", "file"), [("3", "v3.0.gpkg"), ("2", "v2.0a.gdb.zip")])
@pytest.mark.parametrize("name", ["out.gpkg", "out.gdb"])
def test_every_layer_is_as_in_the_template(tmp_path, version, file, name):
    def described(layer):
        fields = [f for f in layer.schema if not f.name.startswith("Shape_")]
        return layer.GetGeomType(), {(f.name.rstrip("_"), f.width, f.IsNullable()) for f in fields}

    export(tmp_path / name, [PINE], version=version, zones=ZONES)
    template = SHARED / f"data/nena/NG911_GISDataModelTemplate_{file}"
    with open_dataset(tmp_path / name) as ours, open_dataset(template) as theirs:
        for layer in (layer for layer in model.INDICATORS if model.has_layer(layer, version)):
            assert described(ours.GetLayerByName(layer)) == described(theirs.GetLayerByName(layer))
