"""Notifies agencies: the recipients, the changes that each has not had, and the notices sent."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from datetime import date, datetime, time
from typing import TypeVar

from qgis.PyQt.QtCore import QSignalBlocker, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QLineEdit, QPlainTextEdit, QPushButton, QTreeWidget, QTreeWidgetItem

from ...core.district.district import District
from ...core.editing.plan import Plan
from ...core.errors import AddressingError, not_none
from ...core.exchange.change_report import ChangeReport
from ...core.language import tr
from ...core.maintenance import recipients as agencies
from ...core.maintenance.notices import DRAFT, NoticeFiles, line_of, write_notice
from ...core.progress import Progress
from ...core.records.agencies import DISPATCH, KINDS, Notice, Recipient
from ...core.review.history import history_end
from ..common.file_dialogs import beside_project, open_file
from ..common.map_dialogs import MapDialog
from ..common.messages import Messages
from ..common.office import Office
from ..common.widgets import (
    FormDialog,
    button,
    combo_box,
    date_box,
    in_a_row,
    list_widget,
    plain_label,
)

_MOST_LINES = 300
_CHOICES = "notices"  # in `Settings.choices`
T = TypeVar("T")


class RecipientDialog(FormDialog):
    def __init__(self, office: Office, recipient: Recipient | None = None) -> None:
        super().__init__(office, tr("Recipient"), tr("OK"))
        self._recipient, old = recipient, recipient or Recipient(kind=DISPATCH)
        self.name, self.email = QLineEdit(old.name, maxLength=120), QLineEdit(old.email)
        self.kind = combo_box(((tr(label), kind) for kind, label in KINDS.items()), old.kind)
        self.known = combo_box(
            [
                (tr("Everything that is saved so far"), "now"),
                (tr("Everything up to the end of"), "day"),
                (tr("Nothing: send the whole history"), "never"),
            ]
        )
        self.day = date_box()
        self.day.setMaximumDate(self.day.date().addDays(-1))
        self.day.setEnabled(False)
        self.known.currentIndexChanged.connect(
            lambda: self.day.setEnabled(self.known.currentData() == "day")
        )
        self.form.addRow(tr("Name"), self.name)
        self.form.addRow(tr("Kind"), self.kind)
        self.form.addRow(tr("Email"), self.email)
        if recipient is None:
            self.form.addRow(tr("Leave out of their first notice"), in_a_row(self.known, self.day))

    def submit(self) -> None:
        day_end = datetime.combine(self.day.date().toPyDate(), time.max).astimezone().isoformat()
        now = history_end(self.office.district).isoformat()
        since = {"now": now, "day": day_end, "never": ""}[self.known.currentData()]
        recipient = replace(
            self._recipient or Recipient(since=since),
            name=self.name.text().strip(),
            kind=self.kind.currentData(),
            email=self.email.text().strip(),
        )
        self.office.apply(agencies.save_recipient(self.office.district, recipient))


class AgenciesDialog(MapDialog):
    """It stays open while one recipient after another is notified."""

    def __init__(self, office: Office) -> None:
        office.workspace.record_buffer.require_file()
        super().__init__(office, tr("Notify agencies"), tr("Draft the email"))
        self.resize(720, 600)
        self._recipients: list[Recipient] = []
        self._notices: list[Notice] = []
        self._add_rows()
        self.stay_open()
        self.recipients.currentItemChanged.connect(self._show_recipient)
        self.notices.currentItemChanged.connect(self._enable_notice_buttons)
        self.follow(self._fill, office.workspace.saved)
        self.recipients.setFocus()
        self._fill()

    @property
    def recipient(self) -> Recipient | None:
        return _current(self.recipients, self._recipients)

    @property
    def notice(self) -> Notice | None:
        return _current(self.notices, self._notices)

    def accept(self) -> None:
        self.attempt(self._draft)

    def _add_rows(self) -> None:
        office = self.office

        def action(text: str, run: Callable[[], object]) -> QPushButton:
            return button(text, lambda: self.attempt(run))

        self.recipients = list_widget(
            [tr("Recipient"), tr("Kind"), tr("Last notified"), tr("Waiting for")], (230, 110, 130)
        )
        self.notices = list_widget(
            [tr("Notice up to"), tr("Sent"), tr("Acknowledged"), tr("Changes")], (140, 100, 110)
        )
        self.heading, self.news = plain_label(), QPlainTextEdit(readOnly=True)
        self.heading.setMinimumHeight(2 * self.fontMetrics().lineSpacing() + 8)
        self.day = date_box()
        self._edit = action(tr("Edit…"), lambda: RecipientDialog(office, self.recipient).show())
        self._remove = action(tr("Remove"), self._remove_recipient)
        self._sent = action(tr("Mark as sent"), lambda: self._mark(agencies.mark_sent))
        self._acknowledged = action(
            tr("Mark as acknowledged"), lambda: self._mark(agencies.mark_acknowledged)
        )
        self._files = action(tr("Open its folder"), self._open_folder)
        self._save = action(tr("Save the edits"), lambda: office.workspace.save())
        ways = [
            (tr("A draft with the files attached (.eml)"), "eml"),
            (tr("A new message, and the folder of files to attach"), "mailto"),
        ]
        self.way = combo_box(ways, office.choices.get(_CHOICES).get("way"))
        add = action(tr("Add…"), lambda: RecipientDialog(office).show())
        heading = in_a_row(self.heading, self._save, stretched=self.heading)
        self.form.addRow(self.recipients)
        self.form.addRow(in_a_row(add, self._edit, self._remove))
        self.form.addRow(heading)
        self.form.addRow(self.news)
        self.form.addRow(self.notices)
        self.form.addRow(in_a_row(self.day, self._sent, self._acknowledged, self._files))
        self.form.addRow(tr("Open in the mail program"), self.way)
        for widget in (self.recipients, self.news, self.notices):
            widget.setMinimumHeight(80)
        self.notices.setMaximumHeight(100)

    def _fill(self, *_: object) -> None:
        if not self.office.is_ready:
            return
        before, known = self.recipient, self._recipients
        self._recipients = agencies.recipients_of(self.office.district)
        added = [r for r in self._recipients if known and r not in known]
        wanted = added[0] if added else before
        row = next((i for i, r in enumerate(self._recipients) if wanted and r.key == wanted.key), 0)
        _refill(self.recipients, [_cells(self.office.district, r) for r in self._recipients], row)
        self._show_recipient()

    def _show_recipient(self, *_: object) -> None:
        office, recipient, before = self.office, self.recipient, self.notice
        old_keys = [notice.key for notice in self._notices]
        self._notices = agencies.notices_to(office.district, recipient) if recipient else []
        keys = [notice.key for notice in self._notices]
        rows = [
            [_minute(n.until), n.sent or tr("A draft"), n.acknowledged, n.summary]
            for n in self._notices
        ]
        _refill(self.notices, rows, keys.index(before.key) if before and keys == old_keys else 0)
        self._enable_notice_buttons()
        for widget in (self._edit, self._remove, self.accept_button):
            widget.setEnabled(bool(recipient))
        self._save.setVisible(office.workspace.has_unsaved)
        self.news.clear()
        self.stop()
        if not recipient:
            self.heading.setText(tr("Add 9-1-1, the post office, the assessor and the utilities."))
            return
        self.heading.setText(tr("Working out what has changed…"))
        self.start_task(
            tr("Finding the changes"), lambda copy, _: _news(copy, recipient), self._show_news
        )

    def _show_news(self, news: tuple[str, list[str]]) -> None:
        summary, lines = news
        text = tr("Since they were last notified: {summary}").format(summary=summary)
        if self.office.workspace.has_unsaved:
            text += "\n" + tr("Edits are listed once saved. Drafting the email saves them.")
        self.heading.setText(text)
        self.news.setPlainText("\n".join(lines))

    def _enable_notice_buttons(self, *_: object) -> None:
        notice = self.notice
        self._files.setEnabled(bool(notice))
        self._sent.setEnabled(bool(notice and not notice.sent))
        self._acknowledged.setEnabled(bool(notice and notice.sent and not notice.acknowledged))

    def _remove_recipient(self) -> None:
        self.office.apply(agencies.remove_recipient(not_none(self.recipient)))

    def _open_folder(self) -> None:
        open_file(beside_project(self.office.project, "notices") / not_none(self.notice).folder)

    def _mark(self, make: Callable[[Recipient, Notice, str, date], Plan]) -> None:
        who, day = self.office.workspace.who, self.day.date().toPyDate()
        self.office.apply(make(not_none(self.recipient), not_none(self.notice), who, day))

    def _draft(self) -> None:
        office, recipient, way = self.office, not_none(self.recipient), self.way.currentData()
        if office.workspace.has_unsaved:  # only what is saved has a history
            office.workspace.save()
        if office.workspace.has_unsaved:
            raise AddressingError(tr("The edits could not be saved, so no notice was made."))
        settings, parent = office.workspace.settings, beside_project(office.project, "notices")
        office.choices.remember(_CHOICES, {"way": way})

        def work(district: District, progress: Progress) -> tuple[ChangeReport, NoticeFiles]:
            if not (report := agencies.changes_to_report(district, recipient)):
                message = tr("Nothing has changed since {name} was last notified.")
                raise AddressingError(message.format(name=recipient.name))
            return report, write_notice(parent, recipient, report, settings.letterhead, progress)

        def done(result: tuple[ChangeReport, NoticeFiles]) -> None:
            report, packet = result
            folder, who = packet.folder.name, office.workspace.who
            office.apply(agencies.record_draft(office.district, recipient, report, folder, who))
            _open_draft(office.messages, packet, way)

        # The save may have started a new reading of the layers.
        office.when_ready(lambda: office.tasks.run(tr("Writing the notice"), work, done))


def _open_draft(messages: Messages, packet: NoticeFiles, way: str) -> None:
    if way == "eml":
        is_open = open_file(packet.folder / DRAFT)
    else:
        is_open = QDesktopServices.openUrl(QUrl.fromEncoded(packet.link.encode()))
        open_file(packet.folder)
    if is_open:
        messages.say(tr("Send the draft from your mail program, and then mark it as sent."))
    else:
        text = tr("No mail program opened. The files are in {folder}.")
        messages.warn(text.format(folder=packet.folder))


def _cells(district: District, recipient: Recipient) -> list[str]:
    told = agencies.last_notified(district, recipient)
    notices = agencies.notices_to(district, recipient)
    waiting = ""
    if any(not notice.acknowledged for notice in notices):
        waiting = tr("Acknowledgement") if notices[0].sent else tr("You to send the draft")
    kind = tr(KINDS.get(recipient.kind, recipient.kind))
    return [recipient.name, kind, _minute(told.isoformat()) if told else tr("Never"), waiting]


def _news(district: District, recipient: Recipient) -> tuple[str, list[str]]:
    report = agencies.changes_to_report(district, recipient)
    lines = [line_of(report.district, item) for item in report.items[:_MOST_LINES]]
    if len(report.items) > _MOST_LINES:
        lines.append("…")
    if recipient.takes_msag:
        words = {"D": tr("MSAG: delete"), "I": tr("MSAG: insert")}
        rows = report.msag.lines[:_MOST_LINES]
        lines += [" ".join(map(str, (words[str(action)], *rest))) for action, *rest in rows]
    return report.summary, lines


def _minute(moment: str) -> str:
    return moment[:16].replace("T", " ")


def _current(tree: QTreeWidget, records: list[T]) -> T | None:
    row = tree.indexOfTopLevelItem(tree.currentItem())
    return records[row] if 0 <= row < len(records) else None


def _refill(tree: QTreeWidget, rows: list[list[str]], current: int) -> None:
    with QSignalBlocker(tree):
        tree.clear()
        tree.addTopLevelItems([QTreeWidgetItem(row) for row in rows])
        tree.setCurrentItem(tree.topLevelItem(current))
