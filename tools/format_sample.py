"""Stores samples of the present formats of a book and of a field package, for the tests.

Run `./dev run python tools/format_sample.py` when either format gets a new number. The sample of
a released format is never made again.
"""

import json
import os
import shutil
import sys
import tempfile
from datetime import date
from pathlib import Path

from plugin_package import ROOT
from qgis.core import QgsApplication, QgsProject

from civic_addressing.core.editing.plan import district_after
from civic_addressing.core.field import package
from civic_addressing.core.field.work_list import FOR_A_VISIT
from civic_addressing.core.layers.field_work.package_export import send_package
from civic_addressing.core.progress import no_progress
from civic_addressing.core.records.book import TABLE_NAMES
from civic_addressing.core.records.book_file import FORMAT, BookFile, column_types, record_rows
from civic_addressing.core.review import decisions
from civic_addressing.core.review.comments import pin_comment

sys.path.insert(0, str(ROOT / "tests"))
from support import workspaces
from support.districts import PINE, district, house, proposed_features
from support.field_packages import HOUSES, phone


def every_kind_of_record() -> dict:
    """One of each, with a value in every column."""
    writes = {}
    for record_type in TABLE_NAMES:
        columns = enumerate(column_types(record_type).items(), 1)
        values = {
            name: f"{name} é’" if kind is str else kind(n + 0.5) for n, (name, kind) in columns
        }
        writes[record_type, values["key"]] = record_type(**values)
    return writes


def office_with_a_past(folder: Path, store: str) -> dict:
    folder.mkdir()
    office = workspaces.open_workspace(workspaces.make_office(folder, store, review=True))
    town, day = office.district, date(2020, 1, 1)
    workspaces.add_house(office, 400)
    office.apply(decisions.approve(town, proposed_features(town), "Reviewer", day))
    office.apply(decisions.retire(town, [workspaces.site_numbered(office, 39)], "Reviewer", day))
    office.save()
    workspaces.change(office, 19, number=21, building_name="Mill")
    office.save()
    expected = {"in_force": workspaces.in_force(office), "story": workspaces.history_of(office)}
    office.close()
    QgsProject.instance().clear()
    return expected


def store_books(folder: Path) -> None:
    writes = every_kind_of_record()
    BookFile(folder / "records.gpkg").write(writes)
    offices = {store: office_with_a_past(folder / store, store) for store in workspaces.STORES}
    expected = {"records": record_rows(writes), "offices": offices}
    (folder / "expected.json").write_text(json.dumps(expected, indent=1))


def store_field_package(folder: Path) -> None:
    """A package as a crew brings it back, with something in every layer that a phone edits."""
    town = district([PINE], [house(*each) for each in HOUSES])
    town = district_after(town, pin_comment(town, (500, 20), "Is this a duplex?", "Ann"))
    crew = folder / "Crew A"
    send_package(town, package.whole_area(town), crew, FOR_A_VISIT, [], no_progress)
    with phone(crew) as device:
        device.change(19, verified=True, posted_number="19")
        device.add((300, 25))
        device.add((10, 10), device.signs, legend="Pine Rd")
        *_, job = device.work_list.getFeatures()
        job["outcome"] = "confirmed"
        device.work_list.updateFeature(job)
        device.add((700, 0), device.road_names, name="Fir Rd")
        device.add([(800, 6), (800, 300)], device.new_roads, name="Heron Lane")
    shutil.move(crew / package.DATA_FILE, folder)
    shutil.rmtree(crew)


def main() -> None:
    for name, store in (
        (FORMAT, store_books),
        (f"field-package-{package.FORMAT}", store_field_package),
    ):
        if (ROOT / f"tests/formats/{name}.zip").exists():
            print(f"tests/formats/{name}.zip exists. If it has not been released, delete it first.")
            continue
        with tempfile.TemporaryDirectory() as folder:
            store(Path(folder))
            print(shutil.make_archive(str(ROOT / f"tests/formats/{name}"), "zip", folder))


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], False)
    application.initQgis()
    main()
    application.exitQgis()
