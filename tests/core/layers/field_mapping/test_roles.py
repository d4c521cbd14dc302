"""Empty layers in known schemas are recognised, and what cannot be told is asked for."""

import pytest
import shapely
from qgis.core import QgsProcessingException

from civic_addressing.core.columns.recognition.layers import recognise_layers
from civic_addressing.core.columns.recognition.sample import Sample
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.exchange.nena.model import LAYER_NAMES, layout_of
from civic_addressing.core.exchange.west_virginia.tables import LAYOUTS
from civic_addressing.core.layers.field_mapping.roles import require, roles_of
from civic_addressing.core.layers.storage.new_book import book_fields
from civic_addressing.core.model.features import Kind
from civic_addressing.core.model.role_labels import role_label

from support.layers import layer_file


def empty(kind, names):
    return recognise_layers({kind: Sample({name: [] for name in names})})[kind].roles


@pytest.mark.parametrize("kind", Kind)
def test_an_empty_address_book(kind):
    assert empty(kind, book_fields(kind).values()) == book_fields(kind)


@pytest.mark.parametrize("version", ["3", "2"])
def test_nena(version):
    roads, sites = (
        empty(kind, layout_of(LAYER_NAMES[kind], version).by_name) for kind in list(Kind)[:2]
    )
    both = {
        "uid": "NGUID",
        "base_name": "St_Name",
        "post_type": "St_PosTyp",
        "pre_dir": "St_PreDir",
    }
    assert both.items() <= roads.items() and both.items() <= sites.items()
    assert "name" not in roads | sites
    assert [roads[f"right_{role}"] for role in ("from", "to", "community", "esn", "postcode")] == [
        "FromAddr_R", "ToAddr_R", "MSAGComm_R", "ESN_R", "PostCode_R",
    ]  # fmt: skip
    assert [sites[role] for role in ("number", "suffix", "community", "postcode", "unit")] == [
        "Add_Number", "AddNum_Suf", "MSAGComm", "Post_Code", "Unit",
    ]  # fmt: skip


def test_west_virginia():
    sided = {
        "from": "FROM_ADD",
        "to": "TO_ADD",
        "esn": "ESN",
        "postcode": "ZIP",
        "county": "CNTY_ID",
    }
    assert empty(Kind.ROADS, LAYOUTS["STREET"].by_name) == {
        "uid": "STREET_ID", "name": "LABEL", "road_class": "STREET_TYP",
        "left_community": "MSAG_LLC", "right_community": "MSAG_LLC",
        **{f"{s}_{role}": f"{s[0].upper()}_{n}" for role, n in sided.items() for s in ("left", "right")},
    }  # fmt: skip
    assert empty(Kind.SITES, LAYOUTS["SITE"].by_name) == {
        "uid": "SITE_ID", "number": "ADDRESS_NU", "number_label": "ADDR_LABEL", "side": "SIDE",
        "segment": "STREET_ID", "community": "MSAG_LLC", "esn": "ESN", "postcode": "ZIP",
        "site_type": "SITE_TYPE", "addressable": "ADDRESSABL", "parcel": "PARCEL_NUM",
    }  # fmt: skip
    assert empty(Kind.ZONES, LAYOUTS["EMERGENCY_ZONE"].by_name) == {
        "esn": "ESN", "fire": "ESA_FIRE", "police": "ESA_LAW", "medical": "ESA_EMS",
    }  # fmt: skip


@pytest.mark.parametrize(
    ("kind", "schema", "candidates"),
    [
        (
            Kind.ROADS,
            {"A": ["Elm St", "Oak Ave"], "B": ["Fir Ln", "Ash Rd"], "LEN": ["5", "9"]},
            "A, B",
        ),
        (Kind.SITES, {"N1": ["12", "14"], "N2": ["3", "4"], "OWNER": ["Smith", ""]}, "N1, N2"),
    ],
)
def test_where_it_cannot_tell_the_error_lists_the_candidates(kind, schema, candidates):
    sample = Sample(schema)
    with pytest.raises(AddressingError, match=f"The candidates are: {candidates}. Say which."):
        require(
            kind, recognise_layers({kind: sample})[kind].roles, lambda: sample, "Mine", "Say which."
        )


def test_fields_settles_what_cannot_be_told(run, tmp_path):
    fields = {"A": str, "B": str, "l_from": int, "l_to": int}
    rows = [(shapely.LineString([(0, 0), (99, 0)]), "Elm St", "Oak Ave", 1, 9)]
    roads = layer_file(tmp_path / "roads.gpkg", "LineString", fields, rows)
    with pytest.raises(QgsProcessingException, match="candidates are: A, B"):
        run("msag", ROADS=roads, STANDARD="maine")
    [row] = run("msag", ROADS=roads, STANDARD="maine", FIELDS="roads.name=B")["layer"].getFeatures()
    assert row["street"] == "OAK AV"


@pytest.mark.parametrize("kind", Kind)
def test_each_role_has_a_label_of_its_own(kind):
    assert len({role_label(role) for role in roles_of(kind)}) == len(roles_of(kind))
