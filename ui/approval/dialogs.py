"""Asks who decides, from when and why."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple

from qgis.PyQt.QtWidgets import QCheckBox, QLineEdit

from ...core.editing.plan import Plan
from ...core.errors import AddressingError
from ...core.language import tr, translatable
from ...core.layers.user import remember_reviewer, reviewer
from ...core.lists import first_few
from ...core.model.features import APPROVED, IN_EFFECT, PROPOSED, RETIRED, Segment, Site, kind_of
from ...core.review import decisions
from ...core.review.versions import label_of, require_unchanged
from ..common.office import Office
from ..common.preview import offer_plan, plan_in_task
from ..common.widgets import FormDialog, date_box, plain_label


class Decision(NamedTuple):
    entry: str  # in a menu
    verb: str  # on the button
    plan: Callable[..., Plan]
    stages: tuple[str, ...]  # those of the features that it is for
    day_label: str = ""  # "" where it takes no day
    is_for_whole_road: bool = True


_FROM = translatable("In effect from")
APPROVE = Decision(
    translatable("Approve…"), translatable("Approve"), decisions.approve, (PROPOSED,), _FROM
)
REJECT = Decision(translatable("Reject…"), translatable("Reject"), decisions.reject, (PROPOSED,))
PUT_IN_EFFECT = Decision(
    translatable("Put in effect…"), translatable("Put in effect"), decisions.put_in_effect,
    (APPROVED,), _FROM,
)  # fmt: skip
REINSTATE = Decision(
    translatable("Reinstate…"), translatable("Reinstate"), decisions.reinstate, (RETIRED,), _FROM,
    is_for_whole_road=False,
)  # fmt: skip
PROPOSE = Decision("", translatable("Mark as proposed"), decisions.propose, (APPROVED, IN_EFFECT))
DECISIONS = (APPROVE, REJECT, PUT_IN_EFFECT, REINSTATE)


class DecisionDialog(FormDialog):
    """One feature is decided at once. Several are previewed first."""

    def __init__(
        self, office: Office, decision: Decision, features: Sequence[Segment | Site]
    ) -> None:
        super().__init__(office, tr(decision.verb), tr(decision.verb))
        self._decision, self._features = decision, features
        self.who = QLineEdit(office.workspace.who if office.workspace.is_shared else reviewer())
        self.who.setReadOnly(office.workspace.is_shared)
        self.day = date_box()
        self.undated = QCheckBox(tr("The date is not known yet"))
        self.undated.toggled.connect(self.day.setDisabled)
        self.note = QLineEdit(placeholderText=tr("Kept in the history"), maxLength=500)
        self.form.addRow(plain_label(_subject(features)))
        self.form.addRow(tr("Your name"), self.who)
        if decision.day_label:
            self.form.addRow(tr(decision.day_label), self.day)
        if decision is APPROVE:
            self.form.addRow("", self.undated)
        self.form.addRow(tr("Reason or note"), self.note)
        self.note.setFocus()

    @classmethod
    def ask(cls, office: Office, decision: Decision, features: Sequence[Segment | Site]) -> None:
        office.workspace.require_decisions(*set(map(kind_of, features)))
        cls(office, decision, features).show()

    def submit(self) -> None:
        office, district, who = self.office, self.office.district, self.who.text().strip()
        if not who:
            raise AddressingError(tr("Give your name."))
        features = [require_unchanged(district, feature) for feature in self._features]
        if not office.workspace.is_shared:
            remember_reviewer(who)
        details: dict[str, Any] = {"note": self.note.text().strip()}
        if self._decision.day_label:
            details["day"] = None if self.undated.isChecked() else self.day.date().toPyDate()
        make = partial(self._decision.plan, features=features, who=who, **details)
        if len(self._features) > 1:
            plan_in_task(office, self.windowTitle(), lambda copy, _progress: make(copy))
        elif (plan := make(district)).notes or not plan:
            offer_plan(office, plan)
        else:
            office.apply(plan)


def _subject(features: Sequence[Segment | Site]) -> str:
    labels = list(dict.fromkeys(map(label_of, features[:200])))
    if len(features) == 1:
        return labels[0]
    listed = first_few(labels, 3, "; ")
    return tr("{count:,} addresses or road segments: {list}").format(
        count=len(features), list=listed
    )
