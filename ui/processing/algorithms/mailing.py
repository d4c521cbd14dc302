"""civic:firstletter, civic:labels and civic:orders"""

from __future__ import annotations

from ....core.documents.document import PAPERS
from ....core.documents.letters.labels import LabelRequest
from ....core.documents.letters.wordings import FIRST
from ....core.documents.letters.writing import to_every_owner
from ....core.documents.posting.orders import AT_ROAD, PLATES, SIGNS
from ....core.errors import not_none
from ....core.language import tr, translatable
from ....core.layers.printing.documents import prepare_labels, prepare_letters, prepare_order
from ....core.model.features import Kind
from ..document_options import DocumentAlgorithm, add_owners, parcels_of, stationery_of, template_of
from ..export_base import add_omissions, deliver, table_units_of
from ..run import Run

_FILES = "PDF (*.pdf);;Excel (*.xlsx);;CSV (*.csv)"
_PLATES = {"all": PLATES, "at-road": AT_ROAD, "none": ""}


class FirstLetter(DocumentAlgorithm):
    ID = "firstletter"
    TITLE = translatable("Write the first letter to owners")
    HELP = translatable(
        "Writes once to every owner, before any address is given: why roads are to be named and "
        "buildings numbered, and whom to ask. It goes to each owner's own mailing address, so it "
        "reaches those who live elsewhere."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_standard()
        self.add_owners_and_template()
        self.add_text("COMMITTEE", tr("The committee’s members, and their telephones"), lines=True)
        self.add_stationery(is_signed=True)
        self.add_fields_and_book()
        self.add_file_output(tr("Letters"), "PDF (*.pdf)")
        add_omissions(self)

    def produce(self, run: Run) -> str:
        district = self.read_district(run)
        parcels = parcels_of(run).read(district, run.progress(0.1, 0.2))
        values = {"committee": run.text("COMMITTEE").strip()}
        mailing = to_every_owner(district, parcels, template_of(run) or FIRST.text(), values)
        stationery, progress = stationery_of(run), run.progress(0.2, 0.4)
        prepared = prepare_letters(district, parcels, mailing, stationery, progress)
        return deliver(run, prepared, run.progress(0.4, 1))


class MailingLabels(DocumentAlgorithm):
    ID = "labels"
    TITLE = translatable("Make mailing labels")
    HELP = translatable(
        "Makes a label for each owner, or for each occupied address and unit. For one road or "
        "area, select or filter the addresses. A PDF fits Avery 5160 or L7160 sheets, and a "
        "spreadsheet has columns for a mail merge."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES")
        self.add_standard()
        self.add_choice("TO", tr("To"), ["occupants", "owners"], "occupants")
        add_owners(self)
        self.add_last_line()
        self.add_choice("PAPER", tr("Paper"), PAPERS)
        self.add_fields_and_book()
        self.add_file_output(tr("Labels"), _FILES)
        add_omissions(self)

    def produce(self, run: Run) -> str:
        not_none(run.input("ADDRESSES")).require_saved()
        district = self.read_district(run)
        parcels = parcels_of(run).read(district, run.progress(0.1, 0.2))
        only, units = run.selection.fids.get(Kind.SITES), table_units_of(run, district)
        wanted = LabelRequest(run.choice("TO") == "owners", only, table_units=units)
        stationery, progress = stationery_of(run), run.progress(0.2, 0.6)
        prepared = prepare_labels(district, parcels, wanted, stationery, progress)
        return deliver(run, prepared, run.progress(0.6, 1))


class OrderList(DocumentAlgorithm):
    ID = "orders"
    TITLE = translatable("Make the order list of plates and signs")
    HELP = translatable(
        "Lists the number plates and road name signs that are needed, with the standard's "
        "specifications. It leaves out those that the address book records as ordered, put up or "
        "verified. For one road or area, select or filter the layers."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES", optional=True)
        self.add_standard()
        self.add_choice("PLATES", tr("Number plates"), _PLATES, "all")
        self.add_choice("SIGNS", tr("Road name signs"), ["all", "none"], "all")
        self.add_flag("ORDERED", tr("Include those that are on order already"))
        self.add_stationery()
        self.add_fields_and_book()
        self.add_file_output(tr("Order list"), _FILES)
        add_omissions(self)

    def produce(self, run: Run) -> str:
        district = self.read_district(run)
        kinds = [_PLATES[run.choice("PLATES")], *[SIGNS] * (run.choice("SIGNS") == "all")]
        area, fids = run.area(district), run.selection.fids.get(Kind.SITES)
        if fids is None and area is not None:
            fids = set(district.index(Kind.SITES).near(area, 0))
        stationery, progress = stationery_of(run), run.progress(0.1, 0.6)
        prepared = prepare_order(
            district, fids, area, kinds, run.flag("ORDERED"), stationery, progress
        )
        return deliver(run, prepared, run.progress(0.6, 1))
