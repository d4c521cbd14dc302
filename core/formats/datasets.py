"""Creates and closes GDAL datasets, and turns GDAL's failures into messages."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from osgeo import gdal, ogr, osr

from ..errors import AddressingError
from ..language import tr


@contextmanager
def writing(path: str | Path) -> Iterator[None]:
    """Turns GDAL's failures into a message about `path`."""
    try:
        with gdal.ExceptionMgr(), ogr.ExceptionMgr(), osr.ExceptionMgr():
            yield
    except RuntimeError as error:
        raise AddressingError(tr("{0} cannot be written. {1}").format(path, error)) from error


def close_dataset(dataset: gdal.Dataset) -> None:
    """Closes a dataset. It is disowned even if that fails, as on a full disk."""
    # Otherwise GDAL 3.10 frees it twice, and QGIS crashes.
    try:
        dataset.Close()
    finally:
        if dataset.this is not None:
            dataset.thisown = False


@contextmanager
def new_dataset(driver: str, path: Path) -> Iterator[gdal.Dataset]:
    """Yields a new vector file, and closes it afterwards. Use it inside `writing`."""
    dataset = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    try:
        yield dataset
    finally:
        close_dataset(dataset)


@contextmanager
def new_geopackage(path: Path) -> Iterator[gdal.Dataset]:
    """Yields a new GeoPackage to fill in one transaction. Use it inside `writing`."""
    with new_dataset("GPKG", path) as dataset:
        dataset.StartTransaction()
        yield dataset
        dataset.CommitTransaction()


@contextmanager
def gdal_errors(message: str, path: Path | str) -> Iterator[None]:
    """Turns GDAL's failures into `message`, without changing its mode for other plugins."""
    try:
        with gdal.ExceptionMgr(), ogr.ExceptionMgr(), osr.ExceptionMgr():
            yield
    except (RuntimeError, OSError) as error:
        raise AddressingError(message.format(path, error)) from error
