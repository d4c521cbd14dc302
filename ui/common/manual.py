"""Shows the manual that ships in `docs`, and says which of its pages explains each dialog."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import (
    QDesktopServices,
    QImageReader,
    QTextBlock,
    QTextCursor,
    QTextDocument,
    QTextTable,
)
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QPushButton,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ...core.errors import not_none
from ...core.language import tr

DOCS = Path(__file__).resolve().parents[2] / "docs"
# The page for the dialogs of a package or a module of `ui`, or for one class. The longest fits.
PAGES = {
    "approval": "guide/approval.md",
    "approval.agencies": "guide/approval.md#show-the-responders",
    "approval.history": "guide/approval.md#look-up-history",
    "assign": "guide/assigning.md",
    "assign.units_dialog": "guide/assigning.md#units-and-other-sites",
    "cards": "guide/cards.md",
    "common.preview": "guide/assigning.md#the-preview",
    "comparing": "guide/comparing.md",
    "deliveries": "guide/deliveries.md",
    "deliveries.nena": "guide/deliveries.md#make-a-nena-submission",
    "deliveries.readiness_page": "guide/deliveries.md#see-whether-it-will-pass",
    "deliveries.template": "guide/deliveries.md#fill-another-schemas-template",
    "deliveries.west_virginia": "guide/deliveries.md#edit-a-west-virginia-download",
    "documents": "guide/conversion.md",
    "documents.conversion_package.SupplementDialog": "guide/conversion.md#6-send-later-changes",
    "documents.labels": "reference/documents.md#mailing-labels",
    "documents.landmarks": "guide/deliveries.md#number-intersections-and-bridges",
    "documents.letterhead": "reference/documents.md#the-whole-address",
    "documents.letters": "reference/documents.md#letters",
    "documents.msag_review": "guide/deliveries.md#review-the-msag-each-year",
    "documents.orders": "guide/posting.md#order-plates-and-signs",
    "documents.posting": "guide/posting.md",
    "documents.wording": "reference/documents.md#the-wording",
    "documents.maps": "guide/maps.md",
    "documents.review_report": "guide/reviewing.md#save-or-print-a-report",
    "field": "guide/field.md",
    "field.importing": "guide/field.md#import-a-list-or-photographs",
    "field.packages": "guide/field.md#work-on-a-phone",
    "field.taped_distance": "guide/field.md#number-from-a-measured-distance",
    "gallery": "guide/window.md#export-and-import",
    "maintenance": "guide/maintenance.md",
    "maintenance.agencies": "guide/maintenance.md#notify-the-agencies",
    "maintenance.audit": "guide/maintenance.md#an-audit",
    "maintenance.boundary": "guide/maintenance.md#an-annexation-or-a-boundary-change",
    "maintenance.discrepancies": "guide/maintenance.md#a-discrepancy",
    "maintenance.plat": "guide/maintenance.md#a-subdivision",
    "maintenance.recipients_page": "guide/maintenance.md#notify-the-agencies",
    "maintenance.roadworks": "guide/maintenance.md#roadworks",
    "maintenance.sites": "guide/maintenance.md#a-misplaced-point-or-a-moved-driveway",
    "maintenance.sites.ReinstateDialog": "guide/maintenance.md#a-demolition-or-a-fire",
    "maintenance.sites.RetireDialog": "guide/maintenance.md#a-demolition-or-a-fire",
    "maintenance.subdivisions": "guide/maintenance.md#a-subdivision",
    "matching": "guide/matching.md",
    "numbering": "guide/assigning.md",
    "numbering.number_layer": "guide/assigning.md#many-at-once",
    "numbering.rules": "guide/assigning.md#change-how-a-road-is-numbered",
    "numbering.settings_page": "guide/assigning.md#change-how-a-road-is-numbered",
    "review": "guide/reviewing.md",
    "review.area_signoff": "guide/reviewing.md#sign-off-an-area",
    "review.dialogs.ExceptionDialog": "guide/reviewing.md#mark-exceptions",
    "road_naming": "guide/naming.md#the-five-stages",
    "review.remedies": "guide/reviewing.md#fix-a-finding",
    "roads": "guide/roads.md",
    "roads.name_check": "guide/roads.md#try-a-name",
    "roads.new_road": "guide/roads.md#draw-a-new-road",
    "roads.rename": "guide/roads.md#rename-a-road",
    "search": "guide/searching.md",
    "setup": "guide/set-up.md",
    "setup.new_book": "guide/set-up.md#with-only-roads-or-nothing",
    "setup.parcels_page": "guide/set-up.md#name-your-office-and-parcels",
    "setup.rules_page": "guide/set-up.md#column-rules",
    "team": "guide/team.md",
}
CONTENTS = "README.md"
_WIDTH, _HEIGHT, _PICTURE_WIDTH = 860, 660, 780


def page_for(screen: type) -> str:
    """Returns the page that `PAGES` has for a dialog's class, or else the manual's contents."""
    name = f"{screen.__module__.rpartition('.ui.')[2]}.{screen.__name__}."
    keys = (key for key in PAGES if name.startswith(f"{key}."))
    return PAGES.get(max(keys, key=len, default=""), CONTENTS)


def show_manual(parent: QWidget, page: str = CONTENTS) -> None:
    """Open a page, such as "guide/roads.md#edit-ranges", in a window that belongs to `parent`."""
    only_own = Qt.FindChildOption.FindDirectChildrenOnly
    manual = parent.findChild(Manual, options=only_own) or Manual(parent)
    manual.show()
    manual.raise_()
    manual.go_to(QUrl.fromLocalFile(f"{DOCS}/").resolved(QUrl(page)))


def close_manual(parent: QWidget) -> None:
    for manual in parent.findChildren(Manual):
        manual.reject()


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Civic Addressing manual"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(_WIDTH, min(_HEIGHT, self.screen().availableGeometry().height() - 60))
        self.url = QUrl()
        self._trail: list[tuple[QUrl, int]] = []  # earlier pages, and how far each was scrolled
        self.text = QTextBrowser(openLinks=False)
        self.text.anchorClicked.connect(lambda link: self.go_to(self.url.resolved(link)))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        self.back = QPushButton(tr("Back"), autoDefault=False)
        self.back.clicked.connect(self._go_back)
        contents = QPushButton(tr("Contents"), autoDefault=False)
        contents.clicked.connect(lambda: self.go_to(QUrl.fromLocalFile(str(DOCS / CONTENTS))))
        for button in (self.back, contents):
            buttons.addButton(button, QDialogButtonBox.ButtonRole.ResetRole)
        column = QVBoxLayout(self)
        column.addWidget(self.text)
        column.addWidget(buttons)

    def go_to(self, url: QUrl) -> None:
        """Show a page of the manual. Any other link is left to the system."""
        if not (url.isLocalFile() and url.path().endswith(".md")):
            QDesktopServices.openUrl(url)
            return
        if not self.url.isEmpty():
            self._trail.append((self.url, self.text.verticalScrollBar().value()))
        self._show(url)

    def _go_back(self) -> None:
        url, scrolled = self._trail.pop()
        self._show(url)
        self.text.verticalScrollBar().setValue(scrolled)

    def _show(self, url: QUrl) -> None:
        self.url, path = url, Path(url.toLocalFile())
        self.back.setEnabled(bool(self._trail))
        document = self.text.document()
        document.setMarkdown(path.read_text("utf-8"))
        _lay_out(document, path.parent)
        headings = (block for block in _blocks(document) if block.blockFormat().headingLevel())
        heading = next(
            (each for each in headings if anchor_of(each.text()) == url.fragment()), None
        )
        layout = document.documentLayout()
        layout.documentSize()  # which finishes the layout, so that the scroll bar has its range
        top = layout.blockBoundingRect(heading).top() if heading else 0
        self.text.verticalScrollBar().setValue(round(top))


def anchor_of(heading: str) -> str:
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


def _blocks(document: QTextDocument) -> Iterator[QTextBlock]:
    return map(document.findBlockByNumber, range(document.blockCount()))


def _lay_out(document: QTextDocument, folder: Path) -> None:
    """Space the headings and tables, and scale the pictures, which Qt leaves at their full size."""
    document.setDocumentMargin(16)
    for table in not_none(document.rootFrame()).childFrames():
        if isinstance(table, QTextTable):
            style = table.format()
            style.setCellPadding(4)
            style.setBorderCollapse(True)
            style.setTopMargin(6)
            style.setBottomMargin(6)
            table.setFormat(style)
    for block in _blocks(document):
        if (spacing := block.blockFormat()).headingLevel():
            spacing.setTopMargin(16)
            spacing.setBottomMargin(6)
            QTextCursor(block).setBlockFormat(spacing)
    found = QTextCursor(document)
    while not (found := document.find("\N{OBJECT REPLACEMENT CHARACTER}", found)).isNull():
        name = found.charFormat().toImageFormat().name()
        picture = QImageReader(str(folder / name)).read()
        if picture.width() > _PICTURE_WIDTH:
            smoothly = Qt.TransformationMode.SmoothTransformation
            picture = picture.scaledToWidth(_PICTURE_WIDTH, smoothly)
        document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), picture)
    document.markContentsDirty(0, document.characterCount())
