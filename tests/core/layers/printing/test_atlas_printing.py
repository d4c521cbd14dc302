"""Printing an atlas to PDF."""

from concurrent.futures import ThreadPoolExecutor, wait
from threading import get_ident

import pytest
import shapely

from civic_addressing.core.documents import map_page
from civic_addressing.core.documents.atlas import MapOptions
from civic_addressing.core.documents.document import Letterhead
from civic_addressing.core.documents.map_book import map_book
from civic_addressing.core.errors import Cancelled
from civic_addressing.core.layers.printing.atlas_printing import AtlasPrinter
from civic_addressing.core.layers.printing.documents import Stationery, prepare_map
from civic_addressing.core.layers.printing.map_layers import ruler
from civic_addressing.core.layers.printing.pdf_canvas import PdfCanvas
from civic_addressing.core.progress import no_progress

from support.districts import PINE, district, house, road
from support.pdf_text import pages_of


def test_a_number_at_the_very_edge_reaches_the_paper(project, tmp_path):
    place, options = district([PINE], [house(1, 9, 19)]), MapOptions(scale=30_000)
    atlas = map_book(place, options, ruler)
    frame = atlas.pages[1].frame
    low = shapely.Point(frame.to_ground((50, 1.4)))
    atlas.pages[1].marks.append(map_page.Mark(map_page.NUMBER, low, "5656", 0, 7))
    AtlasPrinter(atlas, place, Letterhead(), project).print(tmp_path / "edge.pdf", no_progress)
    assert "5656" in pages_of(tmp_path / "edge.pdf")[2]


def test_a_cancelled_map_leaves_the_last_one_whole(project, tmp_path):
    (pdf := tmp_path / "book.pdf").write_text("the last one")

    def cancel(share):
        if share > 0.3:
            raise Cancelled

    place = district([PINE], [house(1, 9, 19)])
    prepared = prepare_map(map_book, place, MapOptions(), Stationery.of({}, project), no_progress)
    with pytest.raises(Cancelled):
        prepared.write(pdf, cancel)
    assert pdf.read_text() == "the last one" and list(tmp_path.iterdir()) == [pdf]


def test_a_task_sets_no_type_itself(qgis_app, project, tmp_path, monkeypatch):
    """A font that one thread loads and another lets go of can crash Qt."""
    threads, text = set(), PdfCanvas.text
    monkeypatch.setattr(
        PdfCanvas, "text", lambda *a, **k: (threads.add(get_ident()), text(*a, **k))
    )
    roads = [road(f"Pine {n} Rd", (0, 9 * n), (300, 9 * n)) for n in range(45)]
    stationery, pdf = Stationery.of({}, project), tmp_path / "book.pdf"
    prepared = prepare_map(map_book, district(roads), MapOptions(), stationery, no_progress)
    with ThreadPoolExecutor() as pool:
        writing = pool.submit(prepared.write, pdf, no_progress)
        while not wait([writing], 0.005).done:
            qgis_app.processEvents()
    writing.result()
    index = " ".join(pages_of(pdf)).partition("Road index")[2]
    assert threads == {get_ident()} and all(each.name in index for each in roads)
