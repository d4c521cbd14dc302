"""Makes a crew's package, for both the dialog and the algorithm."""

from __future__ import annotations

import shutil
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from shapely.geometry.base import BaseGeometry

from ...district.district import District
from ...documents.parcels import Parcel
from ...errors import AddressingError
from ...field.package import DATA_FILE, Lot, outbound
from ...files import replacing
from ...language import tr
from ...progress import Progress, sub_progress
from ..main_thread import on_main_thread
from .package_file import BASE_FILE, package_projector, write_package
from .package_project import PROJECT_FILE, write_project


def package_folder(parent: Path, crew: str) -> Path:
    if not crew or crew.startswith(".") or set(crew) & set('/\\:*?"<>|'):
        raise AddressingError(tr("Give the crew a name that can be used as a folder name."))
    if (parent / crew).exists():
        message = tr("{folder} exists, and may hold a crew's work. Choose another name.")
        raise AddressingError(message.format(folder=parent / crew))
    return parent / crew


def send_package(
    district: District,
    area: BaseGeometry,
    target: Path,
    scope: str,
    parcels: Sequence[Parcel],
    progress: Progress,
) -> str:
    """Write the package to `target`, from `package_folder`. Returns what to tell the user."""
    lots = [Lot(parcel.id, parcel.address, parcel.shape) for parcel in parcels]
    package = outbound(district, area, target.name, scope, lots, sub_progress(progress, 0, 0.7))
    projector = package_projector(district.plane, area)
    with TemporaryDirectory(prefix="civic-", ignore_cleanup_errors=True) as stage:
        write_package(Path(stage), package, projector)
        project = partial(write_project, Path(stage), package, projector, district.standard)
        on_main_thread(project, partial(progress, 0.9))
        progress(0.95)
        with replacing(target) as draft:
            # Only their contents, so that the files do not stay private to whoever made them.
            draft.mkdir()
            for name in (DATA_FILE, BASE_FILE, PROJECT_FILE):
                shutil.copyfile(Path(stage, name), draft / name)
    text = tr("Addresses sent: {0:,}. Work list: {1:,}. Parcels: {2:,}. On the phone, open {3}.")
    counts = map(len, (package.sites, package.work_list, package.parcels))
    return text.format(*counts, target / PROJECT_FILE)
