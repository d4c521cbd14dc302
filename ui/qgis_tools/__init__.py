"""Help with the edits that are made in QGIS's own tools, forms and attribute table."""

from __future__ import annotations

from ..common.window import Window
from .add_form import AddForm
from .notices import Notices
from .rule_preloader import RulePreloader


def install(window: Window) -> Notices:
    notices, form = Notices(window.office), AddForm(window.office)
    window.listen(form.follow_tool, window.office.map.canvas.mapToolSet)
    preloader = RulePreloader(window.office)
    window.parts["assign"].activated.connect(preloader.start)
    window.on_remove += [notices.clear, form.remove, preloader.remove]
    return notices
