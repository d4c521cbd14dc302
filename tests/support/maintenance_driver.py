"""Works the maintenance dialogs as an addressing officer would, only through their widgets."""

import csv

import shapely
from qgis.PyQt.QtCore import Qt

from civic_addressing.core.model.features import Kind
from civic_addressing.core.records.book import TABLE_NAMES
from civic_addressing.ui.common.preview import PreviewDialog

from support.pdf_text import pages_of


class MaintenanceDriver:
    """The steps of a maintenance job, on a GuiDriver. `opened` lists the files and mails shown."""

    def __init__(self, gui, desktop):
        self.gui, self.office, self.opened = gui, gui.office, desktop.opened
        self.week = gui.window.parts["maintenance"]

    @property
    def district(self):
        return self.office.district

    def site(self, address):
        (found,) = [site for site in self.district.sites if site.address == address]
        return found

    def houses(self, road):
        """The numbered sites on a road that have no status, in order of number."""
        sites = (s for s in self.district.sites if s.name == road and s.number and not s.status)
        return sorted(sites, key=lambda site: site.number)

    def choose(self, entry, at):
        """Picks an entry in the context menu of a site or an (x, y)."""
        xy = (at.x, at.y) if hasattr(at, "fid") else at
        self.gui.look_at(xy, 120)
        self.gui.choose(entry, xy)

    def fill(self, dialog=None, **answers):
        """Type in the boxes, and pick in the lists the entry that begins with the text."""
        dialog = dialog or self.gui.dialog()
        for name, text in answers.items():
            widget = getattr(dialog, name)
            if hasattr(widget, "findText"):
                row = widget.findText(text, Qt.MatchFlag.MatchStartsWith)
                assert row >= 0, [widget.itemText(i) for i in range(widget.count())]
                while widget.currentIndex() != row:
                    key = Qt.Key.Key_Down if widget.currentIndex() < row else Qt.Key.Key_Up
                    self.gui.key(key, widget)
            else:
                widget.selectAll()
                self.gui.key(text, widget)
        return dialog

    def draw(self, *points):
        """Clicks a line's vertices on the map, and presses Enter."""
        xs, ys = zip(*points)
        middle = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
        self.gui.look_at(middle, max(max(xs) - min(xs), max(ys) - min(ys)) / 2 + 40)
        for point in points:
            self.gui.click(point)
        self.gui.key(Qt.Key.Key_Return)

    def preview(self):
        """The open preview dialog. It fails, showing the messages, if there is none."""
        self.gui.settle()
        shown = [dialog for dialog in self.gui.dialogs() if isinstance(dialog, PreviewDialog)]
        problems = [d.problem.text() for d in self.gui.dialogs() if hasattr(d, "problem")]
        assert shown, (self.gui.iface.messages(), problems)
        return shown[-1]

    def apply(self):
        """Applies the previewed plan, asserts that it is one undo step, and returns it."""
        dialog = self.preview()
        plan = dialog.plan
        self.in_one_step(lambda: self.gui.press("Apply", dialog))
        return plan

    def in_one_step(self, act):
        """Calls `act`, and asserts that one undo reverses it and one redo repeats it."""
        before = self.state()
        act()
        self.gui.settle()
        after, stack = self.state(), self.gui.iface.activeLayer().undoStack()
        assert after != before, self.gui.iface.messages()
        stack.undo()
        assert not (left := self.state() ^ before), left
        stack.redo()
        assert not (left := self.state() ^ after), left

    def state(self):
        """Every feature and record, as a set to compare with a later one."""
        self.gui.sync()
        district = self.district
        features = {_facts(feature) for kind in Kind for feature in district.table(kind)}
        return features | {record for kind in TABLE_NAMES for record in district.book.all(kind)}

    def finish_letter(self):
        """Lets a letter be written, agreeing to save the edits and passing over any warning."""
        for text in ("Save edits and continue", "Continue anyway"):
            self.gui.settle()
            for dialog in self.gui.dialogs()[-1:]:
                if dialog.accept_button.text() == text:
                    self.gui.press(text)
        self.gui.settle()
        return self.paper()

    def paper(self):
        """The text of the last PDF that was opened."""
        return " ".join(" ".join(pages_of(self.opened[-1])).split())


def _facts(feature):
    """A feature's values as text. Only coordinates count, as a shapefile returns multi-lines."""
    values = (
        shapely.get_coordinates(v).round(4).tolist() if hasattr(v, "wkt") else v
        for v in feature[1:]
    )
    return repr(list(values))


def csv_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))
