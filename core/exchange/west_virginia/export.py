"""The whole delivery: worked out, checked, and written to a folder."""

from __future__ import annotations

import shutil
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

import shapely
from osgeo import ogr, osr

from ...district.district import District
from ...documents.parcels import Parcels
from ...field.verification import Share
from ...files import replacing
from ...formats.datasets import new_dataset, writing
from ...formats.dbase import write_dbf
from ...formats.tables import Layout, Row, spatial_reference, write_table
from ...language import tr
from ...model.features import RETIRED, Kind
from ...omissions import NOTE, Omission, PreparedExport, in_force_part, refuse_inputs
from ...progress import Progress, no_progress, sub_progress, with_progress
from ...review.approval import REVIEWED_KINDS, with_status
from ...standards.loader import built_in
from ..checked_rows import CheckedRows, about_name
from ..original_values import Originals
from .community_lists import communities
from .download import Download, download_of, read_download
from .edited_in_place import undo_history
from .metadata import Provenance, metadata_of
from .office_columns import OfficeColumns
from .returned_tables import Delivery, is_native
from .site_details import fill_site_details
from .sites import Sites
from .streets import Streets
from .tables import CRS, DELETE, DOMAIN_TABLES, LAYOUTS
from .zones_and_agencies import fill_unnamed, fill_zones

PHOTOS = "PHOTOS"
_THE_STATE = (-82.7, 37.1, -77.6, 40.7)  # degrees: west, south, east, north


@dataclass(frozen=True)
class DeliveryRequest:
    county: int
    with_proposed: bool = False
    roads_file: str = ""  # a download is looked for in this file and beside it
    download: str = ""  # the download's path, if it is elsewhere
    msag_list: str = ""
    postal_list: str = ""
    book: str = ""  # the photographs are beside this file
    letterhead: Mapping[str, str] = field(default_factory=dict)
    parcels: Parcels | None = None  # whose owners and old addresses go into OLD_ADDRESS
    # For each list of communities, by role, the header where the guess is wrong.
    msag_columns: Mapping[str, str] | None = None
    postal_columns: Mapping[str, str] | None = None
    with_site_comments: bool = False  # from a layer that is not in the state's form


def prepare_delivery(
    originals: Originals, request: DeliveryRequest, progress: Progress = no_progress
) -> PreparedExport:
    """Works out every table. `originals` holds `office_columns.COLUMNS`, in the state's CRS."""
    source = Path(request.download) if request.download else None
    if source is None and is_native(originals, Kind.ROADS):
        source = download_of(request.roads_file)
    download = read_download(source, sub_progress(progress, 0, 0.2)) if source else Download()
    if source and source.is_dir() and source == Path(request.roads_file).parent:
        undo_history(download, originals)
    district, omissions = in_force_part(originals.district, request.with_proposed)
    delivery = Delivery(
        originals,
        *_with_retired(originals.district, district),
        request.county,
        download,
        communities("MSAG_LLC", request.msag_list, download, request.msag_columns),
        communities("POSTAL_LLC", request.postal_list, download, request.postal_columns),
        omissions,
        office_columns={
            kind: OfficeColumns(originals[kind], kind, request.with_site_comments)
            for kind in Kind
            if not is_native(originals, kind)
        },
    )
    streets = Streets(delivery)
    streets.fill(sub_progress(progress, 0.2, 0.45))
    sites = Sites(delivery, streets)
    sites.fill(sub_progress(progress, 0.45, 0.9))
    photos = fill_site_details(delivery, sites, request.book, request.parcels)
    fill_zones(delivery)
    fill_unnamed(delivery, streets.unnamed)
    _fill_lists(delivery)
    tables = [delivery.tables[name] for name in LAYOUTS]
    omissions += delivery.list_notes() + _notes(delivery)
    omissions += [note for columns in delivery.office_columns.values() for note in columns.notes()]
    if request.parcels is not None:
        omissions += [Omission(NOTE, "", text) for text in request.parcels.notices]
    summary = tr("Streets: {streets:,}. Sites: {sites:,}. Photographs: {photos:,}.").format(
        streets=len(streets.rows.table.rows), sites=len(sites.rows.table.rows), photos=len(photos)
    )
    about = Provenance(request.county, request.letterhead, request.with_proposed)
    sources = [path for path in (download.path, Path(request.roads_file)) if path and path.name]
    return PreparedExport(summary, omissions, partial(_write, tables, photos, about, sources))


def _with_retired(whole: District, in_force: District) -> tuple[District, dict[Kind, set[int]]]:
    """Returns `in_force` with the retired features, and their fids. Only the state gets them."""
    retired = {
        kind: {fid for fid in with_status(whole, kind, RETIRED) if fid not in in_force.table(kind)}
        for kind in REVIEWED_KINDS
    }
    if any(retired.values()):
        in_force = in_force.copy()
        for kind, fids in retired.items():
            in_force.update(kind, whole.table(kind).many(sorted(fids)))
    return in_force, retired


def _fill_lists(delivery: Delivery) -> None:
    for name, codes in DOMAIN_TABLES.items():
        table = delivery.tables[name] = CheckedRows(LAYOUTS[name], delivery.omissions)
        table.rows += (Row(dict(zip(table.layout.by_name, entry))) for entry in codes.items())
    for listing in (delivery.msag, delivery.postal):
        layout = listing.layout
        table = delivery.tables[layout.name] = CheckedRows(layout, delivery.omissions)
        for row in listing.rows:
            table.add(row.values, about_name(layout.name))


def _notes(delivery: Delivery) -> list[Omission]:
    notes, tables = [], delivery.tables
    live = [v for v, _ in tables["SITE"].rows if v["ADDRESSABL"] and v.get("DELREC") != DELETE]
    share = Share(sum(values["CONFIRMED"] for values in live), len(live))
    # The state's figure, whichever standard the office works to.
    if live and not share.is_above(built_in("west-virginia").procedure.verified_above_percent):
        notes.append(tr("{share}. The state requires over 95%.").format(share=share.text))
    if delivery.is_native(Kind.ROADS) and delivery.download.path is None:
        notes.append(
            tr(
                "The download that these streets came from was not found. Their names get new "
                "IDs, and no deletion can be flagged."
            )
        )
    if not delivery.is_native(Kind.ROADS) and delivery.download.path:
        notes.append(tr("The roads are not in the state's form, so every one is sent as new."))
    bounds = _bounds([tables["STREET"], tables["SITE"]])
    if bounds and not shapely.box(*bounds).intersects(shapely.box(*_THE_STATE)):
        notes.append(tr("The data lies outside West Virginia. Is its CRS right?"))
    return [Omission(NOTE, "", note) for note in notes]


def _bounds(tables: list[CheckedRows]) -> tuple[float, float, float, float] | None:
    """Returns the bounds of the tables' shapes in degrees, or None if there are none."""
    shapes = [shape for table in tables for _, shape in table.rows if shape is not None]
    if not shapes:
        return None
    with writing(CRS):
        transform = osr.CoordinateTransformation(
            spatial_reference(CRS), spatial_reference("EPSG:4269")
        )
        return transform.TransformBounds(*shapely.total_bounds(shapes).tolist(), 21)


def _write(
    tables: list[CheckedRows],
    photos: dict[str, Path],
    about: Provenance,
    sources: list[Path],
    path: Path,
    progress: Progress,
) -> None:
    for source in sources:
        if source.is_dir():
            refuse_inputs(path, [str(source)])
        elif source.stem.upper() in LAYOUTS:
            refuse_inputs(path, [str(source.parent)])
    everything = _bounds(tables) or _THE_STATE
    total, done = sum(len(table.rows) + 1 for table in tables) / 0.9, 0
    with replacing(path) as draft, writing(path):
        draft.mkdir()
        for table in tables:
            start, done = done, done + len(table.rows) + 1
            stage = sub_progress(progress, start / total, done / total)
            _write_table(draft, table.layout, table.rows, stage)
            text = metadata_of(table.layout, len(table.rows), _bounds([table]) or everything, about)
            (draft / f"{table.layout.name}.xml").write_text(text, "utf-8")
        for name, file in with_progress(photos.items(), sub_progress(progress, 0.9, 1)):
            (draft / PHOTOS).mkdir(exist_ok=True)
            shutil.copyfile(file, draft / PHOTOS / name)
        if about.is_draft:
            text = tr("This is a draft. It includes proposals. Do not send it to the state.")
            (draft / "DRAFT.txt").write_text(text + "\n", "utf-8")
        progress(1)


def _write_table(folder: Path, layout: Layout, rows: list[Row], progress: Progress) -> None:
    if layout.geometry != ogr.wkbNone:
        shapes, bare = [Row({}, shape) for _, shape in rows], replace(layout, fields=())
        path = folder / f"{layout.name}.shp"
        with new_dataset("ESRI Shapefile", path) as dataset:
            write_table(
                dataset, bare, shapes, spatial_reference(CRS), [], sub_progress(progress, 0, 0.7)
            )
        progress = sub_progress(progress, 0.7, 1)
    write_dbf(folder / f"{layout.name}.dbf", layout, rows, progress)
