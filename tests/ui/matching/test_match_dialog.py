"""Stepping through a list's misses."""

import csv

import shapely
from qgis.PyQt.QtWidgets import QFileDialog

from support.layers import layer_file, open_layers, rows_of

LIST = "Account,Address\na,19 Pine Rd\nb,39 Pine Ave\nc,5 Oak Ln\nd,59 Pine Rd\n"


def test_decisions_are_made_sent_and_kept(gui, run, tmp_path, monkeypatch):
    line = shapely.LineString([(0, 0), (1000, 0)])
    roads = layer_file(tmp_path / "r.gpkg", "LineString", {"road_name": str}, [(line, "Pine Rd")])
    rows = [(shapely.Point(5 * number, 20), number, "Pine Rd") for number in (19, 39)]
    houses = layer_file(tmp_path / "h.gpkg", "Point", {"house_num": int, "road_name": str}, rows)
    open_layers(gui, roads, houses)
    (path := tmp_path / "list.csv").write_text(LIST)
    gui.choose("Match a list")
    dialog = gui.dialog()
    dialog.path.setFilePath(str(path))
    gui.press("Match")
    gui.wait(lambda: "1 of 4" in dialog.summary.text())
    assert "Ranges: not compared" in dialog.summary.text() and dialog.table.rows == [1, 2, 3]
    assert "#1: 39" in dialog.overlay.texts and not dialog.row.accept.isEnabled()

    dialog.row.candidates.selectRow(0)
    gui.press("Accept the candidate")
    gui.wait(lambda: "2 of 4" in dialog.summary.text())
    dialog.row.note.setText("No such road")
    gui.press("Note for the list’s owner")
    gui.wait(lambda: dialog.table.rows == [3])
    gui.press("Add the address…")
    gui.look_at((295, 20))
    gui.click((295, 20))
    gui.apply_preview()
    gui.wait(lambda: "3 of 4" in dialog.summary.text())
    assert dialog.table.rows == [] and dialog.overlay.is_blank

    notes = tmp_path / "notes.csv"
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(notes), ""))
    gui.press("Save the notes…")
    gui.wait(notes.exists)
    assert list(csv.reader(notes.read_text("utf-8-sig").splitlines()))[1:] == [
        ["b", "39 Pine Ave", "3", "39 Pine Ave", "39 Pine Rd", ""],
        ["c", "5 Oak Ln", "4", "5 Oak Ln", "", "No such road"],
    ]
    dialog.reject()
    assert gui.office.save()

    result = run("match", ROADS=roads, ADDRESSES=houses)
    kinds = [row["match_kind"] for row in rows_of(result["layer"])]
    assert kinds == ["point", "point", "none", "point"]
    gui.choose("Match a list")
    assert gui.dialog().path.filePath() == str(path)
