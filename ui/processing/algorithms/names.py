"""civic:parsenames and civic:checkmsag"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from qgis.core import Qgis, QgsProcessingParameterField

from ....core.checks.names.msag_rules import Analyser
from ....core.columns.recognition.lists import (
    ListKind,
    columns_from_text,
    recognise_sheet,
    unknown_column,
    usual_headers,
)
from ....core.errors import AddressingError
from ....core.formats.sheets import Sheet, find_columns
from ....core.language import tr, translatable
from ....core.model.features import NAME_PARTS
from ....core.progress import with_progress
from ....core.standards.loader import built_in
from ....core.standards.spelling import list_parts, standard_parts
from ..base import Algorithm
from ..output import TEXT
from ..run import Run
from ..tables import read_sheet, table_file

_NAME_COLUMNS = (
    "pre_mod pre_dir pre_type pre_sep base_name post_type post_dir post_mod std_name".split()
)
_ANY_TABLE = [Qgis.ProcessingSourceType.Vector]
_MSAG_COLUMNS = ("theRules", "theRulesFailed", "streetOut", "vectorOut", "ErrFound")
# The specification's own headers, which hold whatever their values are.
_MSAG_HEADERS = {"name": ("MsagName",), "pre_dir": ("MsagVector",)}


class ParseNames(Algorithm):
    ID = "parsenames"
    TITLE = translatable("Split and spell road names")
    HELP = translatable(
        "Splits each road name into its parts, and spells it the standard's way.\n\n"
        "Every row comes out with pre_mod, pre_dir, pre_type, pre_sep, base_name, post_type, "
        "post_dir, post_mod and std_name, the whole name. The base name's words are not "
        "rewritten."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_source("INPUT", tr("Layer or table"), _ANY_TABLE, optional=False)
        self.addParameter(QgsProcessingParameterField("FIELD", tr("Road name"), None, "INPUT"))
        self.add_standard()
        self.add_output(tr("Names"))

    def produce(self, run: Run) -> str:
        standard, headers = run.standard(), {"name": (run.text("FIELD"),)}
        sheet = read_sheet(run, "INPUT", headers)
        sheet.require("name", headers)
        sheet = _warn_of_odd_rows(run, sheet)
        names = [sheet.text(row, "name") for row in sheet.rows]
        split = list_parts(names, standard.names)
        spelt = {name: standard_parts(name, standard, parts) for name, parts in split.items()}
        return _write(run, sheet, _NAME_COLUMNS, [(*spelt[n], spelt[n].text) for n in names])


class CheckMsag(Algorithm):
    ID = "checkmsag"
    TITLE = translatable("Check MSAG names (British Columbia)")
    HELP = translatable(
        "Tests each record of an MSAG against British Columbia's naming rules 1 to 8, P, Y "
        "and Z. The input is a CSV file, a spreadsheet or a layer, with the columns MsagName "
        "and, if it has them, MsagVector, Community, Low and High.\n\n"
        "Every row comes out with theRules, theRulesFailed, streetOut, vectorOut and ErrFound. "
        "A standard of your own can change the key words, the types and the communities of "
        "the Vancouver Area."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_source("INPUT", tr("MSAG"), _ANY_TABLE, optional=False)
        self.add_standard_file()
        label = tr("Columns, where the guess is wrong (name=Street; from=Low)")
        self.add_text("COLUMNS", label, advanced=True)
        self.add_output(tr("Analysed MSAG"))

    def produce(self, run: Run) -> str:
        rules = run.standard("british-columbia").names
        if not (rules.msag.key_words or run.parameters.get("STANDARD_FILE")):
            rules = built_in("british-columbia").names  # the project's standard has no such rules
        if not (rules.types and rules.msag.key_words):
            raise AddressingError(
                tr('The standard has no MSAG tables. Give it "extends": "british-columbia".')
            )
        sheet = read_sheet(run, "INPUT", usual_headers(ListKind.MSAG))
        own = {r: sheet.headers[at] for r, at in find_columns(sheet.headers, _MSAG_HEADERS).items()}
        chosen = columns_from_text(run.text("COLUMNS"), ListKind.MSAG, "COLUMNS")
        sheet = recognise_sheet(sheet, ListKind.MSAG, own | chosen)
        if not sheet.columns.keys() & {"name", "base_name"}:
            raise unknown_column(sheet, "MsagName")
        if "community" not in sheet.columns:
            run.warn(
                tr("With no Community column, no record is taken to be in the Vancouver Area.")
            )
        if not sheet.columns.keys() & {"from", "to"}:
            run.warn(tr("With no Low or High column, a name with an ampersand cannot fail rule Y."))
        sheet = _warn_of_odd_rows(run, sheet)
        analyser, results = Analyser(rules), []
        for row in with_progress(sheet.rows, run.progress(0, 0.5)):
            vector, community, *ends = (
                sheet.text(row, role) for role in ("pre_dir", "community", "from", "to")
            )
            name = sheet.text(row, "name") or " ".join(
                filter(None, (sheet.text(row, role) for role in NAME_PARTS if role != "pre_dir"))
            )
            results.append(analyser.analyse(name, vector, community, any(map(_is_number, ends))))
        failed = sum(bool(result.failed) for result in results)
        run.feedback.pushInfo(tr("{0} of {1} records fail a rule.").format(failed, len(results)))
        return _write(run, sheet, _MSAG_COLUMNS, results)


def _warn_of_odd_rows(run: Run, sheet: Sheet) -> Sheet:
    """Warn of each row with too many values. It is then read as it stands, as every row comes out."""
    run.warn(*(str(sheet.error(row, row.problem)) for row in sheet.rows if row.problem))
    return replace(sheet, rows=[row._replace(problem="") for row in sheet.rows])


def _is_number(text: str) -> bool:
    """Whether a cell holds one end of a range. 0 and -1 stand for no range."""
    return not text.startswith(("-", "−")) and bool(re.search("[1-9]", text))


def _write(run: Run, sheet: Sheet, added: Sequence[str], results: Sequence[Sequence[str]]) -> str:
    """Writes the input's rows with the results. A layer keeps its field types and its geometry."""
    columns = dict.fromkeys(added, TEXT)
    values = ([value or None for value in result] for result in results)
    if not table_file(run, "INPUT"):
        return run.output.extend_rows(
            "INPUT", columns, lambda _: next(values), run.progress(0.5, 1)
        )
    replaced = {name.lower() for name in added}
    kept = [at for at, header in enumerate(sheet.headers) if header.lower() not in replaced]
    # A GeoPackage keeps the name fid for its own row numbers.
    headers = [re.sub("(?i)^fid$", "source_fid", sheet.headers[at]) for at in kept]
    rows = ([*(row.cells[at] or None for at in kept), *new] for row, new in zip(sheet.rows, values))
    return run.output.write_table(dict.fromkeys(headers, TEXT) | columns, rows)
