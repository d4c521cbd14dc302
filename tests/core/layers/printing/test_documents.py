"""Printing the conversion package, letters and tables."""

import pytest

from civic_addressing.core.documents.document import Document, Grid, Letterhead
from civic_addressing.core.documents.letters.templates import Letter, fill
from civic_addressing.core.errors import AddressingError, Cancelled
from civic_addressing.core.layers.printing.conversion_package import Package, prepare_package
from civic_addressing.core.layers.printing.documents import Stationery
from civic_addressing.core.layers.printing.letter_pages import why_unprintable, write_letters
from civic_addressing.core.layers.printing.typesetting import write_document
from civic_addressing.core.layers.project.parcel_source import ParcelSource
from civic_addressing.core.progress import no_progress

from support.districts import district, house, ranged
from support.pdf_text import pages_of

HEAD = Letterhead("Town of Alder", "The Officer")


def test_a_cancelled_package_leaves_the_last_one_whole(project, tmp_path):
    (kept := tmp_path / "1-cover-letter.pdf").write_text("the last one")
    place = district([ranged("Pine Rd", (0, 0), (500, 0), 1, 100)], [house(1, 9, 19)])
    stationery = Stationery.of({}, project)
    prepared = prepare_package(place, ParcelSource(), Package(), stationery, no_progress)

    def cancel(share):
        if share > 0.6:
            raise Cancelled

    with pytest.raises(Cancelled):
        prepared.write(tmp_path, cancel)
    assert list(tmp_path.iterdir()) == [kept] and kept.read_text() == "the last one"


def test_a_letter_that_cannot_fit_is_refused_not_cut(qgis_app, tmp_path):
    long = Letter("Al", fill("\n\n".join(["Many words. " * 40] * 20), {}))
    with pytest.raises(AddressingError, match="one page"):
        write_letters(tmp_path / "l.pdf", [long], HEAD, "a4")
    assert "window" in why_unprintable(Letter("Line\n" * 12, []), HEAD, "letter")
    assert not list(tmp_path.iterdir())


def test_a_long_table_keeps_every_row_and_letter(qgis_app, tmp_path):
    rows = [(f"row{n}", "<i>&") for n in range(120)] + [("last", "W" * 400)]
    document = Document("A <list>", [Grid(("First", "Second"), rows)])
    write_document(tmp_path / "d.pdf", document, HEAD)
    pages = pages_of(tmp_path / "d.pdf")
    assert len(pages) > 2 and all("First" in page for page in pages)
    assert "".join(pages).count("W") == 400 and "".join(pages).count("row") == 120
    write_document(tmp_path / "d.html", document, HEAD)
    assert (tmp_path / "d.html").read_text().count("<td>&lt;i&gt;&amp;</td>") == 120
