"""What the readiness page and the NENA export share: the data to test against, and the book."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from qgis.core import QgsVectorLayer

from ...core.errors import AddressingError
from ...core.exchange.readiness.scorecard import References, Scorecard
from ...core.language import tr
from ...core.layers.reading.complete_reads import LayerFeatures
from ...core.layers.reading.original_values import read_lonlats
from ...core.layers.reading.shapes import outline_source
from ...core.matching.lists import list_key
from ...core.records.book import writes_of
from ..common.office import Office


def references_reader(office: Office, answers: Mapping[str, Any]) -> Callable[[], References]:
    """Returns a function that reads them in a task. `answers` are those of the NENA dialog.

    The telephone list has the columns that were chosen for it in Match a list.
    """
    msag, ali = answers.get("msag", ""), answers.get("ali", "")
    matched = office.choices.get(list_key(ali))
    columns = matched.get("columns", {}) if matched.get("path") == ali else {}
    context = office.project.transformContext()
    sources = {
        name: outline_source(layer, LayerFeatures(layer))
        for name in ("neighbours", "neighbour_roads")
        if isinstance(layer := office.project.mapLayer(answers.get(name) or ""), QgsVectorLayer)
    }
    return lambda: References(
        msag, ali, columns, **{name: read_lonlats(s, context) for name, s in sources.items()}
    )


def keep_scorecard(office: Office, card: Scorecard) -> None:
    """Stores it in the book at once, for the next one's trend. It is no edit, and is not undone."""
    try:
        office.workspace.record_buffer.require_file()
        office.workspace.saver.write_records(writes_of([card.record]))
    except AddressingError as error:
        text = tr("The scorecard is not kept, so the next will show no trend from it. {cause}")
        office.messages.warn(text.format(cause=error))
