"""civic:conversion, civic:adoption and civic:letters"""

from __future__ import annotations

from datetime import date

from qgis.core import QgsProcessingOutputFile

from ....core.documents.adoption import adoption
from ....core.documents.letters.wordings import CONVERSION
from ....core.documents.letters.writing import Mailing
from ....core.documents.sign_schedule import RIGHT_OF_WAY
from ....core.errors import AddressingError, not_none
from ....core.language import tr, translatable
from ....core.layers.printing.conversion_package import Package, prepare_package
from ....core.layers.printing.documents import prepare_letters
from ....core.model.features import Kind
from ..address_books import name_of
from ..document_options import DocumentAlgorithm, parcels_of, stationery_of, template_of
from ..export_base import add_omissions, add_proposed, deliver, table_units_of
from ..run import Run


class ConversionPackage(DocumentAlgorithm):
    ID = "conversion"
    TITLE = translatable("Make the conversion package")
    HELP = translatable(
        "Writes one folder. For the postmaster: the cover letter, the old-to-new list in rural "
        "route and box order, the roads with their ranges, and the intersection range map. For "
        "dispatchers: old and new road names. For the office: the lists by owner and by road, "
        "and the sign schedule. Each list is a PDF and a spreadsheet.\n\n"
        "Owners, lots and old addresses are joined from a parcel layer, a list, or both. "
        "Whatever is unmatched is shown. Telephone numbers are never read.\n\n"
        "With SINCE, it writes a supplementary package from the address book's history: a cover "
        "letter and the addresses that have changed since the start of that day. If a road's "
        "name, range or direction has changed, it adds the list of roads and the range map."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES")
        self.add_standard()
        self.add_owners_and_template()
        self.add_stationery(is_signed=True)
        self.add_text("POSTMASTER", tr("The cover letter is addressed to"), lines=True)
        label = tr("Width of the right of way, in metres")
        self.add_number("RIGHT_OF_WAY", label, RIGHT_OF_WAY, most=200)
        self.add_choice("SHEETS", tr("Spreadsheets"), ["xlsx", "csv"], "xlsx")
        self.add_day("SINCE", tr("Only the changes since the package of this day"))
        add_proposed(self)
        self.add_fields_and_book()
        self.add_folder_output(tr("Package"))
        add_omissions(self)

    def produce(self, run: Run) -> str:
        for name in run.partial_inputs():
            text = tr(
                "{input} is filtered or is a selection, and the cover letter certifies the list as "
                "complete. Give the whole layer, or save the part to convert as a layer of its own."
            )
            raise AddressingError(text.format(input=name))
        if run.day("SINCE") and not run.book.store:
            raise AddressingError(tr("Give BOOK, the companion file that holds the history."))
        district = self.read_district(run)
        package = Package(
            run.text("POSTMASTER"),
            template_of(run),
            run.number("RIGHT_OF_WAY"),
            run.flag("PROPOSED"),
            "." + run.choice("SHEETS"),
            table_units_of(run, district),
            run.day("SINCE"),
        )
        prepared = prepare_package(
            district, parcels_of(run), package, stationery_of(run), run.progress(0.1, 0.5)
        )
        return deliver(run, prepared, run.progress(0.5, 1))


class RecordAdoption(DocumentAlgorithm):
    ID = "adoption"
    TITLE = translatable("Record the postmaster’s adoption")
    HELP = translatable(
        "Records in the address book or companion file that the Postal Service has adopted a "
        "conversion. Until it is recorded, the letters to residents come with a warning.\n\n"
        "Give the book's file, or its roads. A book in PostGIS is named by its roads."
    )

    def initAlgorithm(self, config: object = None) -> None:
        label = tr("Address book or companion file")
        self.add_file("BOOK", label, "gpkg")
        self.add_layer("ROADS", optional=True)
        self.add_day("DAY", tr("Adopted on (by default, today)"))
        self.add_day("EFFECTIVE", tr("To be used from"))
        self.add_text("POSTMASTER", tr("Postmaster"))
        self.add_text("NOTE", tr("Note"))
        self.addOutput(QgsProcessingOutputFile("OUTPUT", label))

    def produce(self, run: Run) -> str:
        if not (store := run.book.store):
            raise AddressingError(tr("Give BOOK, or the ROADS of an address book."))
        store.open()
        store.require_writable()
        day, effective = run.day("DAY") or date.today(), run.day("EFFECTIVE")
        run.book.write(store, adoption(day, effective, run.text("POSTMASTER"), run.text("NOTE")))
        return name_of(store)


class WriteLetters(DocumentAlgorithm):
    ID = "letters"
    TITLE = translatable("Write letters to residents")
    HELP = translatable(
        "Writes to each owner with the new address and its effective date, one letter to a "
        "page, with the mailing address placed for a window envelope.\n\n"
        "It warns if the address book records no adoption by the postmaster, or the notice is "
        "shorter than the standard asks. Your own wording is a text file, in which {salutation}, "
        "{owner}, {address}, {old_address}, {units}, {lot}, {effective_date}, {town} and {contact} are filled in."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES")
        self.add_standard()
        self.add_owners_and_template()
        self.add_day("EFFECTIVE", tr("In effect from"), optional=False)
        self.add_day("DAY", tr("Sent on (by default, today)"))
        self.add_stationery(is_signed=True)
        self.add_last_line()
        self.add_flag("CHANGED", tr("Only those that had another address"))
        self.add_flag("RESIDENTS", tr("Write to the property where no owner’s address is known"))
        self.add_flag("MAP", tr("Add a small map"))
        add_proposed(self)
        self.add_fields_and_book()
        self.add_file_output(tr("Letters"), "PDF (*.pdf)")
        add_omissions(self)

    def produce(self, run: Run) -> str:
        if not (effective := run.day("EFFECTIVE")):
            raise AddressingError(tr("Give EFFECTIVE, the day on which the addresses take effect."))
        not_none(run.input("ADDRESSES")).require_saved()
        district = self.read_district(run)
        mailing = Mailing(
            template_of(run) or CONVERSION.text(),
            effective,
            run.day("DAY") or date.today(),
            only=run.selection.fids.get(Kind.SITES),
            only_changed=run.flag("CHANGED"),
            to_residents=run.flag("RESIDENTS"),
            with_map=run.flag("MAP"),
            with_proposed=run.flag("PROPOSED"),
            table_units=table_units_of(run, district),
        )
        parcels = parcels_of(run).read(district, run.progress(0.1, 0.15))
        prepared = prepare_letters(
            district, parcels, mailing, stationery_of(run), run.progress(0.15, 0.4)
        )
        return deliver(run, prepared, run.progress(0.4, 1))
