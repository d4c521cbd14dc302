"""The field view, with NMEA sentences sent through QGIS's own GPS classes."""

import numpy as np
import pytest
from qgis.PyQt.QtCore import Qt

from civic_addressing.core.field.photos import photo_path
from civic_addressing.core.field.verification import Share
from civic_addressing.core.records.book_file import BookFile
from civic_addressing.core.records.field_work import Photo, RecordedFix, RoadSign, Verification

from support.field_work import Truck, addresses, open_town, photograph


@pytest.fixture
def set_out(gui, tmp_path):
    trucks = []

    def begin(houses=(), standard="nova-scotia"):
        open_town(gui, tmp_path, houses, standard)
        gui.press("Field")
        view = gui.window.parts["field"]
        trucks.append(Truck(view.receiver))
        return view, trucks[0]

    yield begin
    for truck in trucks:
        truck.unplug()


def saved(gui, record_type):
    gui.office.workspace.save()
    return BookFile(gui.office.workspace.settings.book).read(record_type)


def running(view):
    return view.road.text(), *(side.number.text() for side in view.sides.values())


@pytest.mark.parametrize(
    ("standard", "north", "south"), [("nova-scotia", 79, 200), ("maine", 52, 131)]
)
@pytest.mark.parametrize("is_outward", [True, False])
def test_a_drive_gives_the_same_addresses_either_way(
    gui, set_out, standard, north, south, is_outward
):
    view, truck = set_out(standard=standard)
    lane, start = (-2, 300) if is_outward else (2, 1100)
    stops = [(400, "Left"), (1000, "Right")] if is_outward else [(1000, "Left"), (400, "Right")]
    truck.drive((start, lane))
    for x, side in stops:
        truck.drive((x, lane), speed=25)
        number = view.sides[side[0]].number.text()
        gui.press(side, view)
        assert view.message.text() == f"Recorded {number} Pine Rd."
    assert addresses(gui) == {f"{north} Pine Rd": (400, 15), f"{south} Pine Rd": (1000, -15)}
    first, _ = fixes = sorted(saved(gui, RecordedFix), key=lambda fix: fix.fix_time)
    assert (first.accuracy, first.fix_time) == (3.6, "2026-05-25T14:00:04.000Z")
    assert {fix.subject for fix in fixes} == {site.uid for site in gui.office.district.sites}


def test_the_running_numbers_keep_to_the_road_at_a_junction(gui, set_out):
    view, truck = set_out()
    truck.drive((560, 4), (600, 4))
    assert running(view) == ("Pine Rd", "119", "120")
    truck.drive((602, 10), (602, 100))
    assert running(view) == ("Oak Ln", "19", "20")
    truck.fix((602, 100))  # standing, with no course
    gui.key(Qt.Key.Key_Right, view.widget())
    assert addresses(gui) == {"20 Oak Ln": (615, 100)}
    gui.press("Undo", view)
    gui.sync()
    assert not addresses(gui) and not gui.office.district.book.all(RecordedFix)


def test_a_receiver_with_no_course(gui, set_out):
    view, truck = set_out()
    truck.drive((450, 0), (400, 0), with_rmc=False)
    assert running(view) == ("Pine Rd", "80", "79")


def test_a_poor_or_stale_fix_is_refused_with_the_reason(gui, set_out):
    view, truck = set_out()

    def refusal():
        gui.press("Left", view)
        assert not addresses(gui) and running(view)[1] == "—"
        return view.message.text()

    assert "no fix yet" in refusal()
    truck.fix((300, 0))
    assert "Drive on a little" in refusal()
    truck.drive((340, 0), hdop=6)
    assert "good to 24 m, and the limit is 10 m" in refusal()
    truck.drive((350, 0), quality=6)
    assert "estimating" in refusal()
    truck.drive((400, 0))
    truck.seconds += 9
    truck.say("GPGSV,1,1,01,05,45,120,38")  # it talks, but gives no position
    assert "its last fix came 9 s ago" in refusal()
    truck.say("GPGGA,141000.00,,,,,0,00,,,M,,M,,")
    assert "has no fix." in refusal()
    truck.drive((420, 0))
    truck.drive((410, 0), speed=2)
    assert "backing up" in refusal()
    truck.drive((430, 0), (430, -12))
    assert "not heading along Pine Rd" in refusal()
    truck.drive((430, -90))
    assert "No road is mapped here" in refusal()
    truck.unplug()
    gui.wait(lambda: "No GPS is connected" in view.gps.text())
    assert "No GPS is connected" in refusal()


def test_the_limit_can_be_raised_and_gst_is_believed(gui, set_out):
    view, truck = set_out()
    truck.say("GPGST,140000.00,1.0,2.0,1.0,10.0,12.0,12.0,3.0")
    truck.drive((380, 0), (400, 0))
    assert "good to 12 m" in view.gps.text() and running(view)[1] == "—"
    view.limit.setValue(15)
    gui.press("Left", view)
    assert [fix.accuracy for fix in saved(gui, RecordedFix)] == [12]


def test_what_stands_there_already(gui, set_out):
    view, truck = set_out([(79, 400, 30), (None, 402, -40)])
    truck.drive((380, 0), (401, 0))
    gui.press("Left", view)
    assert "79 Pine Rd is here already" in view.message.text() and len(addresses(gui)) == 2
    gui.press("Right", view)
    gui.press("Left", view)
    gui.press("Left", view)
    placed = addresses(gui)
    assert placed.pop("80 Pine Rd") == (402, -40)  # the point that had no number
    assert placed.pop("79 Pine Rd") == (400, 30) and list(placed.values()) == [(401, 15)]


def test_driving_a_missing_road(gui, set_out):
    view, truck = set_out()
    truck.drive((900, 0), (950, 0))
    gui.press("Drive a new road", view)
    gui.press("Finish the road", view)
    assert "Too little" in view.message.text()
    truck.drive((1000, 0), (1000, -200), hdop=1.5)
    truck.drive((1000, -230), hdop=9)
    truck.drive((1000, -300), (1200, -300))
    gui.press("Finish the road", view)
    gui.dialog().reject()
    gui.press("Finish the road", view)
    gui.key("Birch Ln", gui.dialog().field.line)
    gui.press("Preview")
    gui.wait(lambda: gui.dialogs() and hasattr(gui.dialogs()[-1], "plan"))
    gui.press("Apply")
    (birch,) = gui.office.district.roads_called("Birch Ln")
    assert np.allclose(birch.line.xy, [(1000, 0), (1000, -300), (1200, -300)], atol=0.5)
    assert [(f.subject, f.accuracy) for f in saved(gui, RecordedFix)] == [
        (gui.office.district.roads_called("Birch Ln")[0].segments[0].uid, 6)
    ]
    truck.drive((1100, -300))
    assert running(view) == ("Birch Ln", "80", "79") and not view.drive.fixes


def test_verifying_with_a_photograph(gui, set_out, tmp_path):
    view, truck = set_out([(79, 400, 30), (99, 500, 30)])
    gui.wait(lambda: view.share.text() == "Verified: 0 of 2 (0%)")
    truck.drive((380, 0), (410, 0))
    gui.press("Verify…", view)
    dialog = gui.dialog()
    assert dialog.address.currentText() == "79 Pine Rd"
    gui.key("97", dialog.posted)
    dialog.photos.add([str(source := photograph(tmp_path / "camera" / "IMG_1.JPG"))])
    gui.press("OK")
    gui.wait(lambda: view.share.text() == "Verified: 1 of 2 (50%)")
    (visit,), (photo,) = saved(gui, Verification), saved(gui, Photo)
    assert (visit.posted_number, visit.accuracy, visit.site) == ("97", 3.6, photo.subject)
    assert photo_path(gui.office.workspace.settings.book, photo).read_bytes() == source.read_bytes()

    gui.choose("Verify", at=(400, 30))
    assert gui.dialog().posted.text() == "97" and gui.dialog().photos.list.count() == 1
    gui.dialog().photos.add([str(tmp_path / "roads.gpkg")])
    gui.press("OK")
    assert "not a photograph" in gui.dialog().problem.text()
    assert Share(9499, 10_000).text == "Verified: 9,499 of 10,000 (94.9%)"


def test_signs_and_the_overview(gui, set_out, tmp_path):
    view, truck = set_out([(79, 400, 30)])
    truck.drive((570, 0), (590, 0))
    gui.press("Sign…", view)
    gui.dialog().legend.setCurrentIndex(1)
    gui.dialog().photos.add([str(photograph(tmp_path / "sign.jpg"))])
    gui.press("OK")
    (sign,) = saved(gui, RoadSign)
    assert (sign.legend, sign.road, sign.condition, sign.accuracy) == (
        "Oak Ln",
        "Pine Rd",
        "good",
        3.6,
    )
    gui.choose("Verification and signs")
    overview = gui.dialog()
    assert gui.wait(lambda: overview.roads.rows) == [("Pine Rd", 1, 0, 1)]
    assert overview.signs.rows == [("Oak Ln", "Pine Rd", "Good", 1)]
    overview.signs.doubleClicked.emit(overview.signs.model().index(0, 0))
    gui.press("Delete")
    assert not saved(gui, RoadSign) and not saved(gui, Photo)


def test_the_project_may_close_in_the_middle_of_a_drive(gui, set_out, project):
    view, truck = set_out()
    truck.drive((380, 0), (400, 0))
    gui.press("Drive a new road", view)
    gui.press("Distance…", view)
    project.clear()
    truck.drive((400, -60))
    for text in ("Left", "Finish the road", "Verify…", "Sign…", "Distance…", "Save", "Undo"):
        gui.press(text, view)
    assert not gui.dialogs() and "Choose the road and address layers" in view.gps.text()


@pytest.mark.parametrize(
    ("start", "way", "distance", "unit", "side", "expected"),
    [
        ("Intersection with Valley Hwy", "East, as numbers rise", 0.3, "kilometres", "left", ("59 Pine Rd", (300, 15))),
        ("Intersection with Oak Ln", "West, as numbers fall", 328, "feet", "left", ("100 Pine Rd", (500, -15))),
        ("79 Pine Rd", "East, as numbers rise", 40, "metres", "left", ("87 Pine Rd", (440, 15))),
        ("The east end", "West, as numbers fall", 0.5, "miles", "right", ("139 Pine Rd", (695, 15))),
    ],
)  # fmt: skip
def test_a_taped_distance(gui, tmp_path, start, way, distance, unit, side, expected):
    open_town(gui, tmp_path, [(79, 400, 30)])
    gui.choose("Number from a measured distance")
    dialog = gui.dialog()
    dialog.road.setText("pine road")
    for box, text in ((dialog.start, start), (dialog.way, way), (dialog.unit, unit), (dialog.side, f"On my {side}")):  # fmt: skip
        box.setCurrentIndex(box.findText(text))
    dialog.distance.setValue(9000)
    gui.press("Add the address")
    assert "Pine Rd runs only" in dialog.problem.text()
    dialog.distance.setValue(distance)
    assert dialog.address.text() == expected[0]
    gui.press("Add the address")
    assert addresses(gui) == dict([("79 Pine Rd", (400, 30)), expected])


def test_measuring_from_what_was_clicked(gui, tmp_path):
    open_town(gui, tmp_path, [(79, 400, 30)])
    for xy, start in (((400, 30), "79 Pine Rd"), ((520, 0), "Intersection with Oak Ln")):
        gui.choose("Number a building by its distance", at=xy)
        assert gui.dialog().start.currentText() == start


def test_the_tape_starts_on_the_road_being_driven(gui, set_out):
    view, truck = set_out()
    truck.drive((100, 0), (200, 0))
    gui.press("Distance…", view)
    assert gui.dialog().start.currentText() == "Intersection with Valley Hwy"


def test_the_share_is_held_to_the_standard(gui, set_out):
    view, _ = set_out([(19, 100, 20), (39, 200, 20)], "west-virginia")
    gui.wait(lambda: view.share.text().endswith("To pass 95%, verify 2 more."))
    standard = gui.office.district.standard
    assert Share(95, 100).verdict(standard) == "To pass 95%, verify 1 more."
    assert Share(96, 101).verdict(standard) == "That is over the 95% required."
