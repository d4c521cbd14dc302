"""Stores a sample of the present format for the tests: `./dev run python tools/format_sample.py`.

Run it when the format gets a new number. The sample of a released format is never made again.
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

from civic_addressing.core.records.book import TABLE_NAMES
from civic_addressing.core.records.book_file import FORMAT, BookFile, column_types, record_rows
from civic_addressing.core.review import decisions

sys.path.insert(0, str(ROOT / "tests"))
from support import workspaces
from support.districts import proposed_features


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
    district, day = office.district, date(2020, 1, 1)
    workspaces.add_house(office, 400)
    office.apply(decisions.approve(district, proposed_features(district), "Reviewer", day))
    office.apply(
        decisions.retire(district, [workspaces.site_numbered(office, 39)], "Reviewer", day)
    )
    office.save()
    workspaces.change(office, 19, number=21, building_name="Mill")
    office.save()
    expected = {"in_force": workspaces.in_force(office), "story": workspaces.history_of(office)}
    office.close()
    QgsProject.instance().clear()
    return expected


def main() -> None:
    if (ROOT / f"tests/formats/{FORMAT}.zip").exists():
        sys.exit(
            f"tests/formats/{FORMAT}.zip exists. If it has not been released, delete it first."
        )
    with tempfile.TemporaryDirectory() as name:
        folder, writes = Path(name), every_kind_of_record()
        BookFile(folder / "records.gpkg").write(writes)
        offices = {store: office_with_a_past(folder / store, store) for store in workspaces.STORES}
        expected = {"records": record_rows(writes), "offices": offices}
        (folder / "expected.json").write_text(json.dumps(expected, indent=1))
        print(shutil.make_archive(str(ROOT / f"tests/formats/{FORMAT}"), "zip", folder))


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], False)
    application.initQgis()
    main()
    application.exitQgis()
