"""Writes files so that a failed or cancelled export leaves the previous one whole."""

from __future__ import annotations

import csv
import os
import re
import shutil
import tempfile
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr, osr

from ..errors import AddressingError
from ..language import tr

SHEET_SUFFIXES = (".xlsx", ".csv")
# In an exported folder, the list of what the export wrote. Nothing else is ever removed.
MANIFEST = ".civic-export"
_ABANDONED_AFTER = 6 * 3600  # seconds; longer than any export takes
_SHAPEFILE_INDEXES = (".qix", ".sbn", ".sbx")
_FORMULA = re.compile(r"\s*[=@]|\s*[-+](?![0-9.]*$)")
_XLSX_ROWS, _XLSX_CELL = 1_048_575, 32_767


@contextmanager
def replacing(path: str | Path) -> Iterator[Path]:
    """Gives a path that does not exist yet, at which to make a file or a folder.

    When the block ends without an error, that takes the place of `path`, and so does any file made
    beside it. A folder is merged into the one that is there: the files of an earlier export go, and
    all others stay. If one file cannot be replaced, none is.
    """
    path = Path(path).absolute()
    stage = None
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        _clear_up(path if path.is_dir() else path.parent)
        # On the same disk as the target, so that each move is a rename.
        stage = Path(tempfile.mkdtemp(prefix=".civic-", dir=path if path.is_dir() else path.parent))
        draft = stage / "new" / path.name
        draft.parent.mkdir()
        yield draft
        if not draft.exists() or (path.exists() and draft.is_dir() != path.is_dir()):
            raise AddressingError(tr("{0} cannot be written. Choose another name.").format(path))
        if draft.is_dir():
            _swap(draft, path, _stale(draft, path), stage / "old")
        else:
            _swap(draft.parent, path.parent, [], stage / "old")
    except OSError as error:
        raise AddressingError(
            tr("{0} cannot be written, and is left as it was. {1}").format(
                path, error.strerror or error
            )
        ) from error
    finally:
        if stage and not _is_mid_swap(stage):
            shutil.rmtree(stage, ignore_errors=True)


@contextmanager
def writing(path: str | Path) -> Iterator[None]:
    """Turns GDAL's failures into a message about `path`."""
    try:
        with gdal.ExceptionMgr(), ogr.ExceptionMgr(), osr.ExceptionMgr():
            yield
    except RuntimeError as error:
        raise AddressingError(tr("{0} cannot be written. {1}").format(path, error)) from error


def require_suffix(path: str | Path, *suffixes: str) -> str:
    """The one of them that the name ends in."""
    if (suffix := Path(path).suffix.lower()) not in suffixes:
        text = tr("The name of {path} must end in {suffix}.")
        raise AddressingError(text.format(path=path, suffix=" / ".join(suffixes)))
    return suffix


def close_dataset(dataset: Any) -> None:
    """If closing fails, as on a full disk, GDAL 3.10 frees it twice and QGIS crashes."""
    try:
        dataset.Close()
    finally:
        if dataset.this is not None:
            dataset.thisown = False


@contextmanager
def created(driver: str, path: Path) -> Iterator[Any]:
    """A new vector file. Use it inside `writing`."""
    dataset = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    try:
        yield dataset
    finally:
        close_dataset(dataset)


@contextmanager
def new_geopackage(path: Path) -> Iterator[Any]:
    """A dataset to fill in one transaction. Call it inside `writing`."""
    with created("GPKG", path) as dataset:
        dataset.StartTransaction()
        yield dataset
        dataset.CommitTransaction()


def write_sheet(path: str | Path, header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    """A CSV or XLSX file, by its suffix. Numbers stay numbers, text stays text, and None is blank.

    CSV has no types, so text that a spreadsheet would run as a formula gets a leading apostrophe.
    """
    suffix = require_suffix(path, *SHEET_SUFFIXES)
    with replacing(path) as draft:
        if suffix == ".csv":
            with draft.open("w", newline="", encoding="utf-8-sig") as file:
                csv.writer(file).writerows(map(_inert, row) for row in [header, *rows])
        else:
            with writing(path):
                _write_workbook(draft, header, list(rows))


def _inert(value: Any) -> Any:
    return "'" + value if isinstance(value, str) and _FORMULA.match(value) else value


def _write_workbook(path: Path, header: Sequence[str], rows: list[Sequence[Any]]) -> None:
    if len(rows) > _XLSX_ROWS or any(len(str(v)) > _XLSX_CELL for row in rows for v in row):
        raise AddressingError(tr("This is more than a workbook can hold. Save it as CSV."))
    if not rows:  # GDAL heads only a sheet that has rows, and leaves its own default names out
        header, rows = [f"Field{n + 1}" for n in range(len(header))], [header]
    with created("XLSX", path) as workbook:
        sheet = workbook.CreateLayer(re.sub(r"[^\w -]", " ", path.stem)[:31], None, ogr.wkbNone)
        for column, name in enumerate(header):
            kinds = {type(row[column]) for row in rows if row[column] not in (None, "")}
            numeric = ogr.OFTInteger64 if kinds == {int} else ogr.OFTReal
            is_numeric = kinds and kinds <= {int, float}
            sheet.CreateField(ogr.FieldDefn(name, numeric if is_numeric else ogr.OFTString))
        for row in rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for column, value in enumerate(row):
                if value not in (None, ""):
                    feature.SetField(column, str(value))
            sheet.CreateFeature(feature)


def _clear_up(folder: Path) -> None:
    """Remove the drafts that a killed QGIS left, so that none is sent on with a delivery."""
    for stage in folder.glob(".civic-*/"):
        with suppress(OSError):
            is_old = time.time() - stage.stat().st_mtime > _ABANDONED_AFTER
            if is_old and (stage / "new").is_dir() and not _is_mid_swap(stage):
                shutil.rmtree(stage)


def _is_mid_swap(stage: Path) -> bool:
    """Then it holds the only copy of the old files, and must be kept."""
    return bool(_files(stage / "old") and _files(stage / "new"))


def _files(folder: Path) -> list[Path]:
    return sorted(file.relative_to(folder) for file in folder.rglob("*") if file.is_file())


def _stale(draft: Path, folder: Path) -> list[Path]:
    """Lists the draft's files in its manifest, and returns those of the earlier export."""
    listed = "".join(f"{file.as_posix()}\n" for file in _files(draft) if file.name != MANIFEST)
    (draft / MANIFEST).write_text(listed, "utf-8")
    if not (folder / MANIFEST).is_file():
        return []
    earlier = set((folder / MANIFEST).read_text("utf-8", "replace").splitlines())
    return [file for file in _files(folder) if file.as_posix() in earlier]


def _swap(draft: Path, folder: Path, stale: list[Path], attic: Path) -> None:
    new = _files(draft)
    for file in new:
        # Its journal would be played into the new file.
        if (folder / f"{file}-wal").exists():
            raise AddressingError(
                tr("{0} is open. Remove it from the project, or choose another name.").format(
                    folder / file
                )
            )
    indexes = [f.with_suffix(s) for f in new if f.suffix == ".shp" for s in _SHAPEFILE_INDEXES]
    old = [file for file in dict.fromkeys([*new, *stale, *indexes]) if (folder / file).is_file()]
    moves = [(folder / f, attic / f) for f in old] + [(draft / f, folder / f) for f in new]
    if len(new) == 1 and old in ([], new):  # one rename, which even a crash cannot interrupt
        moves = moves[-1:]
    done = []
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            os.replace(source, target)
            done.append((source, target))
    except BaseException:
        for source, target in reversed(done):
            os.replace(target, source)
        raise
