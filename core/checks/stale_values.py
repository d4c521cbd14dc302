"""Finds the rows with a value that breaks a rule which the rest of their layer keeps."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping

from ..columns.rules.layer_rules import LayerRules
from ..columns.rules.stale import StaleValue, stale_values
from ..district.district import District
from ..language import labelled, tr
from ..model.features import Kind, Site
from .catalogue import OFF, severity_of
from .collector import Report, label
from .finding import SET_COLUMNS, Finding, Fix, Value

STALE = ("stale values",)  # the scope of all these findings
_CODE = "stale-value"


def check_stale_values(
    district: District,
    layers: Iterable[LayerRules],
    only: Mapping[Kind, Collection[int]] | None = None,
) -> list[Finding]:
    """Returns one finding for each such row, in the whole layers or among the fids of `only`."""
    report = Report(district, STALE)
    for layer in layers if severity_of(district.standard, _CODE) != OFF else ():
        fids = None if only is None else only.get(layer.kind, ())
        if fids is not None and not fids:
            continue
        for feature, stale in stale_values(layer.rules(district), layer.context(district), fids):
            message = labelled(label(feature), " ".join(map(_sentence, stale)))
            values = tuple(
                Value(layer.kind, feature.fid, s.rule.column, s.expected, s.stored)
                for s in stale
                if s.can_be_replaced
            )
            fix = Fix(tr("Update the out-of-date values"), SET_COLUMNS, values) if values else None
            facts = [f"{value.rule.column}={value.stored}" for value in stale]
            if isinstance(feature, Site):
                report.site(_CODE, feature, message, *facts, fix=fix)
            else:
                report.segments(_CODE, [feature], message, *facts, fix=fix)
    return report.findings


def _sentence(value: StaleValue) -> str:
    if value.stored:
        text = tr("{column} is “{stored}”, where the layer's rule gives “{expected}”.")
    else:
        text = tr("{column} is blank, where the layer's rule gives “{expected}”.")
    return text.format(column=value.rule.column, stored=value.stored, expected=value.expected)
