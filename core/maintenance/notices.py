"""A recipient's notice as files, and as a draft for the user's own mail program to send."""

from __future__ import annotations

import re
from collections.abc import Mapping
from datetime import datetime
from email.message import EmailMessage
from email.policy import SMTP
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from ..district.district import District
from ..documents.document import Letterhead
from ..exchange.change_report import ChangeReport, ReportItem
from ..exchange.change_report_files import old_and_new, period_text, report_page, write_changes
from ..files import replacing
from ..language import labelled, tr
from ..progress import Progress, no_progress
from ..records.agencies import Recipient
from ..records.requests import REBUILDING
from .requests import open_requests

NOTICE, CHANGES, MSAG, DRAFT = "notice.html", "changes.csv", "msag-changes.csv", "draft.eml"
_LINES_IN_MAIL = 200
_LONGEST_LINK = 1900  # Windows cuts a longer one short


class NoticeFiles(NamedTuple):
    folder: Path
    link: str  # mailto, which cannot carry the files


def file_name(text: str) -> str:
    """
    >>> file_name("St. Mary's / 9-1-1")
    'st-mary-s-9-1-1'
    """
    return "-".join(re.findall(r"\w+", text.casefold()))[:60] or "x"


def write_notice(
    parent: Path,
    recipient: Recipient,
    report: ChangeReport,
    letterhead: Mapping[str, str],
    progress: Progress = no_progress,
) -> NoticeFiles:
    """Writes a new folder with the notice, its files, and a draft that has them attached."""
    head = Letterhead.of(letterhead)
    folder = parent / f"{datetime.now():%Y-%m-%d-%H%M%S}-{file_name(recipient.name)}"
    subject = tr("Civic address changes, {day}").format(day=f"{report.until:%Y-%m-%d}")
    subject = " ".join((labelled(head.name, subject) if head.name else subject).split())
    message = EmailMessage(SMTP)
    message["Subject"], message["X-Unsent"] = subject, "1"
    if recipient.mailboxes:
        message["To"] = ", ".join(recipient.mailboxes)
    message.set_content(_body(recipient, report, head, _LINES_IN_MAIL))
    with replacing(folder) as draft:
        draft.mkdir()
        (draft / NOTICE).write_text(report_page(report, letterhead, recipient.takes_msag), "utf-8")
        write_changes(draft / CHANGES, report, progress)
        if recipient.takes_msag:
            report.msag.save(draft / MSAG)
        for path in (draft / name for name in (NOTICE, CHANGES, MSAG) if (draft / name).exists()):
            content, charset = path.read_bytes(), {"charset": "utf-8"}
            message.add_attachment(
                content, "text", path.suffix[1:], filename=path.name, params=charset
            )
        (draft / DRAFT).write_bytes(message.as_bytes())
    to = ",".join(quote(mailbox, "@") for mailbox in recipient.mailboxes)
    for most in (_LINES_IN_MAIL, 0):  # without the list of changes, if that makes it too long
        body = _body(recipient, report, head, most).replace("\n", "\r\n")
        link = f"mailto:{to}?subject={quote(subject)}&body={quote(body)}"
        if len(link) <= _LONGEST_LINK:
            break
    return NoticeFiles(folder, link)


def line_of(district: District, item: ReportItem) -> str:
    old, new = (" · ".join(lines) for lines in old_and_new(district, item))
    if old and new:
        return tr("Changed: {old} → {new}").format(old=old, new=new)
    return tr("Added: {new}").format(new=new) if new else tr("Retired: {old}").format(old=old)


def _body(recipient: Recipient, report: ChangeReport, head: Letterhead, most: int) -> str:
    paragraphs = [
        tr("To {name}:").format(name=recipient.name),
        f"{period_text(report)} {report.summary}",
    ]
    if len(report.items) <= most:
        held = {r.site for r in open_requests(report.district) if r.kind == REBUILDING}
        remark = " " + tr("(the number is held for rebuilding)")
        lines = []
        for item in report.items:
            is_held = not item.new and item.old and item.old.uid in held
            lines.append(line_of(report.district, item) + (remark if is_held else ""))
        paragraphs.append("\n".join(lines))
    paragraphs.append(tr("The attached notice and file have every change, old beside new."))
    if recipient.takes_msag:
        msag = report.msag
        text = tr("MSAG rows to delete: {deletes}. To insert: {inserts}.")
        paragraphs.append(text.format(deletes=len(msag.deletes), inserts=len(msag.inserts)))
    paragraphs.append(tr("Please reply to acknowledge this notice."))
    paragraphs.append("\n".join(filter(None, (head.officer, head.title, head.name, head.contact))))
    return "\n\n".join(filter(None, paragraphs)) + "\n"
