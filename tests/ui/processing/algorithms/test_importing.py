"""civic:import: every form of a survey gives the same points, and no row is lost."""

import os
import random
import signal
import subprocess
import sys

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsRectangle

from civic_addressing.core import limits
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.formats.sheet_writer import write_sheet
from civic_addressing.core.layers.field_work.survey_import import read_survey

from support.csv_samples import list_file
from support.field_work import photograph
from support.layers import rows_of

CLEAN = (
    "Number,Street,Latitude,Longitude,Owner\n"
    "12A,Côte Rd,44.5,-69.25,Ré\n535½,Pine Rd,44.51,-69.49,\n204-206,Oak Ln,44.505,-69.5,\n"
)
POINTS = [
    (12, "A", "Côte Rd", (-69.25, 44.5)),
    (535, "½", "Pine Rd", (-69.49, 44.51)),
    (204, "-206", "Oak Ln", (-69.5, 44.505)),
]
FORMS = {
    "clean": CLEAN,
    "european": CLEAN.replace(",", ";").replace(".", ",").encode("cp1252"),
    "titled": "Survey, May\n\n" + CLEAN.replace("\n535", "\n,,,\n535"),
    "typed": CLEAN.replace("12A", "12 a").replace("535½", "535 1/2").replace("204-206", "204 – 06"),
    "minutes": CLEAN.replace("44.51,-69.49", "N 44 30.6,69°29'24''W").replace("44.5,", "4430.0N,"),
    "accounts": CLEAN.replace("-69.25", "(69.25)").replace("-69.49", "６９.49-"),
    "address as number": CLEAN.replace("Number", "Address").replace("535½", "535 1/2"),
    "west": CLEAN.replace("Longitude", "Long (°W)").replace("-69", "69"),
    "one address": "Address,Lat/Long,Owner\n12A Côte Rd,44.5 -69.25,Ré\n"
    '535 1/2 Pine Rd,"44.51, -69.49"\n"204-206 Oak Ln, Alder",44.505N 69.5W\n',
    "road suffix": CLEAN.replace("Street", "Street,Suffix").replace(" ", ","),
    "in parts": "House #\tSuffix\tStreet Name\tStreet Type\tLAT\tLNG\tOwner\n"
    "12\tA\tCôte\tRd\t44.5\t-69.25\tRé\n535\t1/2\tPine\tRd\t44.51\t-69.49\n"
    "204-206\t\tOak\tLn\t44.505\t-69.5\n",
}
GPX = """<?xml version="1.0" encoding="ISO-8859-1"?>
<gpx xmlns="http://www.topografix.com/GPX/1/1"><metadata><name>7 May survey</name></metadata>
<wpt lat="44.5" lon="-69.25"><name>12A Côte Rd</name></wpt>
<wpt lat="44.51" lon="-69.49"><name>002</name><desc>535 1/2 Pine Rd</desc></wpt>
<wpt lat="44.505" lon="-69.5"><name>003</name><cmt>07-MAY-26 9:14:02AM</cmt></wpt>
<wpt lon="-69.5"><name>4 Oak Ln</name></wpt>
<trk><trkseg><trkpt lat="44.5" lon="-69.5"/></trkseg></trk></gpx>"""


def points(result):
    def xy(shape):
        return None if shape.isNull() else tuple(round(v, 6) for v in shape.asPoint())

    layer = result["layer"]
    return [
        (row["number"], row["suffix"] or "", row["road"], xy(feature.geometry()))
        for row, feature in zip(rows_of(layer), layer.getFeatures())
    ]


def notes(result):
    return [row["civic_note"] for row in rows_of(result["layer"])]


@pytest.mark.parametrize("content", FORMS.values(), ids=FORMS)
def test_forms(run, tmp_path, content):
    result = run("import", INPUT=list_file(tmp_path, content))
    assert points(result) == POINTS
    assert [row["Owner"] for row in rows_of(result["layer"])] == ["Ré", None, None]
    assert notes(result) == [None] * 3


def test_a_workbook(run, tmp_path):
    header, *rows = (line.split(",") for line in CLEAN.splitlines())
    write_sheet(tmp_path / "a.xlsx", header, [[*r[:2], *map(float, r[2:4]), r[4]] for r in rows])
    assert points(run("import", INPUT=tmp_path / "a.xlsx")) == POINTS
    with pytest.raises(QgsProcessingException, match="no sheet called “May”"):
        run("import", INPUT=tmp_path / "a.xlsx", SHEET="May")


def test_no_row_is_lost(run, tmp_path):
    odd = "7,A Rd,,\n8,A Rd,0,0\n9,A Rd,44.5,69.4\n10,A Rd,44 61,-69\n4-1203,A Rd,44.5,-69.4\n"
    result = run("import", INPUT=list_file(tmp_path, CLEAN + odd))
    assert [point[0] for point in points(result)[3:]] == [7, 8, 9, 10, None]
    assert [point[3] for point in points(result)[3:]] == [None] * 4 + [(-69.4, 44.5)]
    causes = ("no coordinates", "0, 0", "sign is wrong", "“44 61” is not a lat", "a unit and its")
    for row, (note, cause) in enumerate(zip(notes(result)[3:], causes), 5):
        assert note.startswith(f"Row {row}:") and cause in note and note in result["log"]
    assert result["UNPLACED"] == 4


def test_a_crs_is_never_guessed(run, tmp_path):
    for content in ("X,Y\n-69.5,44.5\n", "Longitude,Latitude\n460250,4927500\n"):
        with pytest.raises(QgsProcessingException, match="CRS"):
            run("import", INPUT=list_file(tmp_path, content))
    path = list_file(tmp_path, 'Easting,Northing,fid\n"460,250","4,927,500",a\n4927500,460250,a\n')
    result = run("import", INPUT=path, CRS="EPSG:26919")
    assert result["layer"].crs().authid() == "EPSG:26919"
    assert points(result)[0][3] == (460250, 4927500)
    assert "outside the area" in notes(result)[1]
    run("import", INPUT=path, CRS="EPSG:26919", OUTPUT=tmp_path / "out.gpkg")
    assert [row["fid_2"] for row in rows_of(tmp_path / "out.gpkg")] == ["a", "a"]
    result = run("import", INPUT=list_file(tmp_path, CLEAN), CRS="EPSG:26919")
    assert points(result) == POINTS and "was not used" in result["log"]


def test_gpx(run, tmp_path):
    (path := tmp_path / "walk.GPX").write_bytes(GPX.encode("latin-1"))
    result = run("import", INPUT=path)
    assert points(result) == [*POINTS[:2], (None, "", None, POINTS[2][3]), (4, "", "Oak Ln", None)]
    assert notes(result)[3].startswith("Row 6:") and "not imported: 1" in result["log"]
    path.write_text(GPX[:300])
    with pytest.raises(QgsProcessingException, match="line 5: the GPX is damaged"):
        run("import", INPUT=path)


def test_photographs(run, tmp_path):
    photograph(tmp_path / "12A Côte Rd.jpg", -69.25, 44.5)
    photograph(tmp_path / "day 2" / "IMG_0002.JPG", 151.2001234, -33.8504321)
    photograph(tmp_path / "indoors.jpg")
    (tmp_path / "spoilt.jpg").write_text("not a picture")
    (tmp_path / "notes.txt").touch()
    for given in ({"INPUT": tmp_path}, {"FOLDER": tmp_path}):
        result = run("import", **given)
        blank = (None, "", None)
        assert points(result) == [
            POINTS[0], (*blank, (151.200123, -33.850432)), (*blank, None), (*blank, None)
        ]  # fmt: skip
        assert "indoors.jpg has no position" in notes(result)[2]
        assert rows_of(result["layer"])[1]["photo"].endswith("IMG_0002.JPG")


@pytest.mark.parametrize(
    ("limit", "message"),
    [
        ("MOST_LIST_ROWS", "3 rows"),
        ("MOST_LIST_COLUMNS", "3 columns"),
        ("MOST_LIST_CELLS", "3 cells"),
    ],
)
def test_limits(run, tmp_path, monkeypatch, limit, message):
    monkeypatch.setattr(limits, limit, 3)
    with pytest.raises(QgsProcessingException, match=f"more than {message}"):
        run("import", INPUT=list_file(tmp_path, CLEAN))


@pytest.mark.parametrize("suffix", ["csv", "gpx", "xlsx", "jpg"])
def test_fuzzed_files_are_read_or_refused(project, tmp_path, suffix):
    path, chance = tmp_path / f"list.{suffix}", random.Random(9)
    if suffix == "xlsx":
        write_sheet(path, ["Number", "Lat", "Lon"], [[12, 44.5, -69.5]])
    elif suffix == "jpg":
        photograph(path, -69.5, 44.5)
    else:
        path.write_text(CLEAN if suffix == "csv" else GPX, "utf-8")
    sound, outcomes = path.read_bytes(), set()
    for _ in range(250):
        content = bytearray(sound)
        for _ in range(chance.randrange(1, 4)):
            at = chance.randrange(len(content))
            new = chance.choice([chance.randbytes(1), b'"', b",", b"\n", b"\xff\xfe"])
            content[at : at + (len(new) if suffix in ("xlsx", "jpg") else chance.randrange(4))] = (
                new
            )
        path.write_bytes(content)
        try:
            survey, _ = read_survey(
                path, QgsCoordinateReferenceSystem(), project.transformContext()
            )
        except AddressingError as error:
            outcomes.add("refused")
            assert path.name in str(error)
        else:
            outcomes.add("read")
            assert all(point.xy or point.problem for point in survey.points)
    assert "read" in outcomes


KILLED = """
import os, signal, sys
import plugin_package
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
app = QgsApplication([], False)
app.initQgis()
from civic_addressing.ui.processing.algorithms.importing import Import
feedback = QgsProcessingFeedback()
feedback.progressChanged.connect(lambda done: done > 80 and os.kill(os.getpid(), signal.SIGKILL))
Import().create().run({"INPUT": sys.argv[1], "OUTPUT": sys.argv[2]}, QgsProcessingContext(), feedback)
"""


def test_a_killed_import_leaves_the_earlier_file(run, tmp_path):
    output = tmp_path / "out.gpkg"
    run("import", INPUT=list_file(tmp_path, CLEAN), OUTPUT=output)
    before, longer = output.read_bytes(), list_file(tmp_path, CLEAN + "1,A Rd,44.5,-69.5\n" * 500)
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
    done = subprocess.run([sys.executable, "-c", KILLED, longer, output], env=environment)
    assert done.returncode == -signal.SIGKILL
    assert output.read_bytes() == before and len(rows_of(output)) == 3
    with pytest.raises(QgsProcessingException, match="one of the files being read"):
        run("import", INPUT=longer, OUTPUT=longer)


def test_the_menu_adds_a_layer_and_lists_what_was_not_placed(gui, project, tmp_path):
    gui.canvas.setExtent(QgsRectangle(0, 0, 900, 700))
    gui.choose("Import points")
    dialog = gui.dialog()
    dialog.path.setFilePath(str(list_file(tmp_path, "Number,X,Y\n12,460250,4927500\n14,,\n")))
    gui.press("Import")
    assert "Choose the CRS" in gui.wait(dialog.problem.text)
    dialog.crs.setCrs(QgsCoordinateReferenceSystem("EPSG:26919"))
    gui.press("Import")
    assert gui.wait(lambda: dialog.rows.rows) == [(3, "14", "It has no coordinates.")]
    (layer,) = project.mapLayers().values()
    assert points({"layer": layer}) == [(12, "", None, (460250, 4927500)), (14, "", None, None)]
    assert layer.crs().authid() == "EPSG:26919"
    assert gui.canvas.extent().contains(layer.extent())
    first = layer.id()
    gui.press("Import")  # as after mending the file
    gui.wait(lambda: first not in project.mapLayers(), 20)
    assert project.count() == 1


def test_a_suffix_beside_a_whole_address_is_kept_once(run, tmp_path):
    rows = ("12 Pine Rd,A", "14B Pine Rd,B", "16 Pine Rd,")
    (path := tmp_path / "list.csv").write_text(
        "Address,Number suffix,Latitude,Longitude\n" + "".join(f"{row},45,-69\n" for row in rows)
    )
    found = rows_of(run("import", INPUT=path)["layer"])
    assert [(row["number"], row["suffix"] or "") for row in found] == [
        (12, "A"),
        (14, "B"),
        (16, ""),
    ]


def test_latitude_and_longitude_are_in_the_geographic_crs_that_is_given(run, tmp_path):
    result = run("import", INPUT=list_file(tmp_path, CLEAN), CRS="EPSG:4267")
    assert result["layer"].crs().authid() == "EPSG:4267" and "not used" not in result["log"]
