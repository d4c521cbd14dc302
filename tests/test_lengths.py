"""Every length that a user reads is in the standard's unit."""

import ast
import re

import pytest
from plugin_package import ROOT

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.documents.sign_schedule import set_back
from civic_addressing.core.documents.source_data import without_stray_vertices
from civic_addressing.core.editing.segments.splitting import split_segment
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.numbering.conventions import unit_of
from civic_addressing.core.numbering.explanation import conventions_text
from civic_addressing.core.standards.loader import BUILT_IN
from civic_addressing.core.units import area_text, land_area_text
from civic_addressing.ui.setup.standard_page import StandardPage

from support.districts import HIGHWAY, PINE, district, house, proposals, road

METRIC = ("nova-scotia", "british-columbia", "canada")
each_standard = pytest.mark.parametrize("standard", BUILT_IN)


def by_unit(standard, metric, imperial):
    return metric if standard in METRIC else imperial


def numbered_every(metres, standard):
    sites = [house(2 * slot - 1, slot * metres, 20) for slot in range(10, 200, 10)]
    return district([HIGHWAY, PINE], sites, standard)


@each_standard
def test_a_preview_and_a_refusal(standard):
    place = district([PINE], standard=standard)
    first, _ = split_segment(place, 1, [(1000, 0)]).comparisons
    length = by_unit(standard, "1,000 m", "3,281 ft")
    assert first.note == f"Pine Rd, piece 1: {length}. Addresses: 0."
    with pytest.raises(AddressingError, match=by_unit(standard, "within 1.5 m", "within 4.9 ft")):
        split_segment(place, 1, [(0.1, 0)])


@each_standard
def test_a_finding_and_a_note_on_a_document(standard):
    strayed = road("Oak St", (0, 0), (500, 0), (700, 100_000), (1000, 0))
    place, far = district([strayed], standard=standard), by_unit(standard, "100 km", "62 mi")
    messages = [finding.message for finding in check_all(place)]
    assert f"Oak St has a stray vertex, {far} from here. Move it or delete it." in messages
    (note,) = without_stray_vertices(place)[1]
    assert note.reason == f"It has a stray vertex {far} away, which is left out."


@each_standard
def test_a_documents_column(standard):
    grid = set_back(district([PINE], [house(79, 400, 103.5)], standard), 7)
    assert grid.header[1] == by_unit(standard, "Set back (m)", "Set back (ft)")
    assert grid.rows == [("79 Pine Rd", by_unit(standard, 100, 328))]


def test_areas():
    assert (area_text(100, "m"), area_text(100, "ft")) == ("100 m²", "1,076 ft²")
    assert (land_area_text(1e6, "m"), land_area_text(1e6, "ft")) == ("100.0 ha", "247.1 acres")


def test_the_learned_standard_takes_the_unit_from_the_addresses():
    assert unit_of(numbered_every(15.24, "learned")) == "ft"
    place = numbered_every(10, "learned")
    (remote,) = proposals(place, (2000, 2000))
    assert remote.problem == "No named road lies within 500 m."


@pytest.mark.parametrize(
    ("base", "numbering", "interval", "text"),
    [
        ("maine", {"learn": True}, 15, "49.21 ft"),
        ("nova-scotia", {"learn": True}, 15.24, "15.24 m"),
        ("learned", {"unit": "m", "interval": 10}, 15.24, "15.24 m"),
    ],
)
def test_learning_the_interval_keeps_a_unit_that_was_chosen(base, numbering, interval, text):
    place = numbered_every(interval, {"extends": base, "numbering": numbering})
    assert unit_of(place) == text.split()[1]
    assert f"every {text} on each side" in conventions_text(place)


@each_standard
def test_the_settings_show_the_reach_in_the_unit_and_store_metres(qgis_app, standard):
    page = StandardPage({"extends": standard})
    assert page.reach.text() == by_unit(standard, "500 m", "1640 ft")
    assert page.data() == {"extends": standard}
    page.reach.setValue(1000)
    assert page.data()["numbering"] == {"reach_metres": by_unit(standard, 1000, 304.8)}


def test_changing_the_unit_keeps_the_reach(qgis_app):
    page = StandardPage({"extends": "nova-scotia"})
    page.inputs["unit"].setCurrentIndex(1)
    page.inputs["unit"].activated.emit(1)
    assert page.reach.text() == "1640 ft" and "reach_metres" not in page.data()["numbering"]


def test_no_other_module_writes_a_unit_after_a_figure():
    unit = re.compile(r"(^|[\d}]) (m|ft|km|mi|ha|acres|metres|feet|miles)²?(?!\w)")
    found = []
    for path in [*ROOT.glob("core/**/*.py"), *ROOT.glob("ui/**/*.py")]:
        nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
        docstrings = [node.value for node in nodes if isinstance(node, ast.Expr)]
        texts = [n.value for n in nodes if isinstance(n, ast.Constant) and n not in docstrings]
        found += [path for text in texts if isinstance(text, str) and unit.search(text)]
    assert set(found) == {ROOT / "core" / "units.py"}
