"""What the algorithms that print share: the letterhead, the paper and the owners."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    Qgis,
    QgsProject,
)

from ...core.columns.recognition.lists import ListKind, columns_from_text
from ...core.district.district import District
from ...core.documents.document import PAPERS
from ...core.errors import AddressingError
from ...core.formats.cells import decoded
from ...core.language import tr
from ...core.layers.printing.documents import Stationery
from ...core.layers.project.parcel_outlines import ParcelOutlines
from ...core.layers.project.parcel_source import ParcelSource
from .base import Algorithm
from .export_base import letterhead_of
from .run import Run

_LONGEST_TEMPLATE = 100_000  # bytes


class DocumentAlgorithm(Algorithm):
    def add_stationery(self, is_signed: bool = False) -> None:
        self.add_text("TOWN", tr("Town or county (by default, the project’s letterhead)"))
        if is_signed:
            self.add_text("OFFICE_ADDRESS", tr("The office’s address"))
            self.add_text("PHONE", tr("The office’s telephone"))
            self.add_text("OFFICER", tr("Signed by"))
            self.add_text("OFFICER_TITLE", tr("Their title"))
        self.add_choice("PAPER", tr("Paper"), PAPERS)

    def add_last_line(self) -> None:
        self.add_text("STATE", tr("State or province (by default, the letterhead’s)"))
        self.add_text("COMMUNITY", tr("Town in addresses, where the layers have none"))
        self.add_text("POSTCODE", tr("ZIP or postal code, where the layers have none"))

    def read_district(self, run: Run) -> District:
        return run.district(run.progress(0, 0.1), run.standard("learned"))

    def add_owners_and_template(self) -> None:
        add_owners(self)
        self.add_file("TEMPLATE", tr("Your own wording"))


def add_owners(algorithm: Algorithm) -> None:
    algorithm.add_source("PARCELS", tr("Parcels"), [Qgis.ProcessingSourceType.Vector])
    algorithm.add_file("OWNERS", tr("List of owners"))
    add_parcel_fields(algorithm)
    label = tr("Columns of the list, where the guess is wrong (id=Lot; mailing=Address)")
    algorithm.add_text("OWNERS_COLUMNS", label, advanced=True)


def add_parcel_fields(algorithm: Algorithm) -> None:
    label = tr("Parcel fields, where the guess is wrong (id=MAPLOT; owner=NAME1)")
    algorithm.add_text("PARCEL_FIELDS", label, advanced=True)


def stationery_of(run: Run) -> Stationery:
    names = {
        "name": "TOWN",
        "address": "OFFICE_ADDRESS",
        "phone": "PHONE",
        "officer": "OFFICER",
        "title": "OFFICER_TITLE",
        "paper": "PAPER",
        "state": "STATE",
        "community": "COMMUNITY",
        "postcode": "POSTCODE",
    }
    given = {key: str(text) for key, name in names.items() if (text := run.parameters.get(name))}
    project = run.context.project() or QgsProject.instance()
    return Stationery.of({**letterhead_of(run), **given}, project)


def parcels_of(run: Run) -> ParcelSource:
    parcels, path = run.input("PARCELS"), run.file("OWNERS")
    roles, in_list = (
        columns_from_text(run.text(name), ListKind.OWNERS, name)
        for name in ("PARCEL_FIELDS", "OWNERS_COLUMNS")
    )
    if parcels is None:
        return ParcelSource(list_path=path, list_roles=in_list)
    given = parcels.given
    return ParcelSource(
        given.sourceName(),
        parcels.features,
        tuple(given.fields().names()),
        None if given.wkbType() == Qgis.WkbType.NoGeometry else given.sourceCrs(),
        run.context.transformContext(),
        roles,
        path,
        in_list,
    )


def use_parcels(run: Run, district: District) -> None:
    """Lets the outlines of PARCELS, if it is given, help to choose each point's road."""
    if (parcels := run.input("PARCELS")) is None:
        return
    name, crs = parcels.given.sourceName(), parcels.given.sourceCrs()
    source = ParcelSource(name, parcels.features, crs=crs, context=run.context.transformContext())
    district.parcels = outlines = ParcelOutlines(source, district.plane)
    run.warn(*outlines.notices(district))


def template_of(run: Run) -> str:
    if not (name := run.file("TEMPLATE")):
        return ""
    path = Path(name)
    try:
        if path.stat().st_size > _LONGEST_TEMPLATE:
            raise AddressingError(tr("{name} is too long for a letter.").format(name=path.name))
        text = decoded(path.name, path.read_bytes()).strip()
    except OSError as error:
        raise AddressingError(tr("Cannot read {0}: {1}.").format(path, error.strerror)) from None
    if not text:
        raise AddressingError(tr("{0} is empty.").format(path.name))
    return text
