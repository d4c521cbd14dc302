"""Makes a working copy of a state download: an address book with the state's fields and ids."""

from __future__ import annotations

import shutil
import tempfile
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from ...errors import AddressingError
from ...files import replacing
from ...formats.datasets import writing
from ...formats.sheet_writer import require_suffix
from ...formats.tables import (
    WHOLE,
    Layout,
    Row,
    Values,
    fields,
    spatial_reference,
    whole,
    write_table,
)
from ...language import tr
from ...model.civic_numbers import read_number
from ...model.features import RETIRED, SIDES, side_role
from ...progress import Progress, no_progress, sub_progress, with_progress
from ...records.agencies import Agency
from ...records.book_file import BookFile, create
from .community_lists import communities
from .download import (
    AS_DOWNLOADED,
    EDITED_TABLES,
    Download,
    not_a_download,
    photo_folder,
    read_download,
)
from .names import PRIMARY, name_text
from .tables import CRS, DELETE, DOMAIN_TABLES, FLIP, LAYERS, LAYOUTS
from .zones_and_agencies import SERVICES

_LARGEST_ARCHIVE = 20_000_000_000  # bytes, once it is unpacked
# What the state keeps in other tables or as flags, in fields that the plugin's tools can edit.
_ADDED = {
    "STREET": "road_name:C left_name:C right_name:C status:C",
    "SITE": "number_prefix:C number_suffix:C unit:C status:C",
}


def open_download(source: Path, path: Path, progress: Progress = no_progress) -> str:
    """Copies a folder, or a zip file, to `path`, and returns a summary of what the copy holds.

    `source` may also be any file in the folder.
    """
    require_suffix(path, ".gpkg")
    if path.exists():
        raise AddressingError(tr("{0} exists already. Choose another name.").format(path))
    with _unpacked(source) as folder, replacing(path) as draft:
        download = read_download(folder, sub_progress(progress, 0, 0.3))
        if "STREET" not in download.tables:
            raise AddressingError(tr("{path} has no STREET layer.").format(path=source))
        with writing(path), create(draft) as dataset:
            dataset.StartTransaction()
            for layout, rows in with_progress(_tables(download), sub_progress(progress, 0.3, 0.9)):
                _check_types(layout, rows)
                write_table(dataset, layout, rows, spatial_reference(CRS), [], no_progress)
            dataset.CommitTransaction()
        BookFile(draft).write({(Agency, agency.key): agency for agency in _agencies(download)})
        _copy_photographs(download, photo_folder(draft))
        progress(1)
    return tr("Streets: {streets:,}. Sites: {sites:,}.").format(
        streets=len(download.rows("STREET")), sites=len(download.rows("SITE"))
    )


@contextmanager
def _unpacked(source: Path) -> Iterator[Path]:
    if source.suffix.lower() != ".zip" or not source.is_file():
        yield source
        return
    with tempfile.TemporaryDirectory(prefix="civic-") as folder:
        try:
            with zipfile.ZipFile(source) as archive:
                if sum(entry.file_size for entry in archive.infolist()) > _LARGEST_ARCHIVE:
                    raise AddressingError(tr("{path} is too large to unpack.").format(path=source))
                archive.extractall(folder)
        except (OSError, RuntimeError, zipfile.BadZipFile) as error:
            raise AddressingError(tr("Cannot read {0}: {1}.").format(source, error)) from None
        tables = (f for f in sorted(Path(folder).rglob("*")) if f.name.upper() == "STREET_NAME.DBF")
        if (table := next(tables, None)) is None:
            raise not_a_download(source)
        yield table.parent


def _tables(download: Download) -> list[tuple[Layout, list[Row]]]:
    msag = communities("MSAG_LLC", "", download).names
    working = {"STREET": _streets(download), "SITE": list(map(_site, download.rows("SITE")))}
    tables = []
    for name, layout in (LAYOUTS | download.layouts).items():
        if name in DOMAIN_TABLES:
            continue
        # A half-made feature must be able to be saved. The export checks what is required.
        layout = replace(layout, fields=tuple(f._replace(is_required=False) for f in layout.fields))
        rows = download.rows(name)
        if name in (*LAYERS.values(), *EDITED_TABLES):
            tables.append((replace(layout, name=AS_DOWNLOADED + name), rows))
        if name in working:
            added = fields(_ADDED[name] + (" community:C" if msag else ""))
            layout, rows = replace(layout, fields=layout.fields + added), working[name]
            for values, _ in rows:
                if community := msag.get(values.get("MSAG_LLC", 0)):
                    values["community"] = community
        tables.append((layout, rows))
    return tables


def _check_types(layout: Layout, rows: list[Row]) -> None:
    """Raises if a whole-number field holds something else, which GDAL would store as 0."""
    numeric = [field.name for field in layout.fields if field.type == WHOLE]
    for values, _ in rows:
        for name in numeric:
            if not isinstance(values.get(name, 0), int):
                text = tr("“{value}” is not a number that {field} can hold.")
                table = layout.name.removeprefix(AS_DOWNLOADED)
                raise AddressingError(text.format(value=values[name], field=f"{table}.{name}"))


def _streets(download: Download) -> list[Row]:
    names = {values.get("NAME_ID"): name_text(values) for values, _ in download.rows("STREET_NAME")}
    sided: dict[int, dict[str, str]] = defaultdict(dict)
    for join, _ in download.rows("STREET_NAME_JOIN"):
        is_current = join.get("NAME_ORDER") == PRIMARY and not join.get("HISTORIC")
        if is_current and join.get("SIDE") in SIDES:
            sided[join.get("STREET_ID", 0)][join["SIDE"]] = names.get(join.get("NAME_ID"), "")
    rows = []
    for stored, shape in download.rows("STREET"):
        values = _with_status(stored)
        name = values["road_name"] = names.get(values.get("LABEL_ID")) or values.get("LABEL", "")
        for side, side_name in sided.get(values.get("STREET_ID", 0), {}).items():
            if side_name != name:
                values[side_role(side, "name")] = side_name
        if values.get("FLIP_FLAG") == FLIP:
            _as_drawn(values)
        rows.append(Row(values, shape))
    return rows


def _as_drawn(values: Values) -> None:
    """Makes the ranges of a line flagged for flipping fall along it. The export flags it again."""
    for low, high in ((f"{side}_FROM_ADD", f"{side}_TO_ADD") for side in SIDES):
        if isinstance(values.get(low), int) and 0 <= values[low] < (whole(values.get(high)) or 0):
            values[low], values[high] = values[high], values[low]
            values.pop("FLIP_FLAG", None)


def _site(row: Row) -> Row:
    values, label = _with_status(row.values), read_number(row.values.get("ADDR_LABEL", ""))
    if label and label.number == values.get("ADDRESS_NU"):
        parts = {"number_prefix": label.prefix, "number_suffix": label.suffix}
        values |= {name: text for name, text in parts.items() if text}
    return Row(values, row.shape)


def _with_status(stored: Values) -> Values:
    """Turns a deletion flag into the status retired, so that the record can be reinstated."""
    values = dict(stored)
    if values.get("DELREC") == DELETE:
        del values["DELREC"]
        values["status"] = RETIRED
    return values


def _agencies(download: Download) -> list[Agency]:
    services = {kind: role for role, (_, kind) in SERVICES.items()}
    return [
        Agency(
            str(v["AGENCY_ID"]), v.get("AGENCY_NAM", ""), services.get(v.get("AGENCY_TYP", 0), "")
        )
        for v, _ in download.rows("AGENCY")
        if "AGENCY_ID" in v
    ]


def _copy_photographs(download: Download, folder: Path) -> None:
    names = {values.get("FILE_NAME", "").lower() for values, _ in download.rows("SITE_PICTURE")}
    for name, file in download.photographs().items() if names else ():
        if name in names:
            folder.mkdir(exist_ok=True)
            shutil.copyfile(file, folder / file.name)
