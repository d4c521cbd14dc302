"""civic:parsenames and civic:checkmsag"""

from __future__ import annotations

import re
from collections.abc import Sequence

from qgis.core import Qgis, QgsProcessingParameterField

from ....core.checks.names.msag_rules import Analyser
from ....core.errors import AddressingError
from ....core.formats.sheets import Sheet
from ....core.language import tr, translatable
from ....core.progress import with_progress
from ....core.standards.loader import built_in
from ....core.standards.spelling import standard_parts
from ..base import Algorithm
from ..output import TEXT
from ..run import Run
from ..tables import read_sheet, table_file

_NAME_COLUMNS = (
    "pre_mod pre_dir pre_type pre_sep base_name post_type post_dir post_mod std_name".split()
)
_ANY_TABLE = [Qgis.ProcessingSourceType.Vector]
_MSAG_COLUMNS = ("theRules", "theRulesFailed", "streetOut", "vectorOut", "ErrFound")
_MSAG_HEADERS = {
    "name": ("MsagName", "MSAG street", "street", "street name", "road name", "road", "name"),
    "vector": ("MsagVector", "vector", "pre dir", "prefix", "direction", "dir"),
    "community": ("Community", "MSAG community", "municipality", "city", "town", "locality"),
    "low": ("Low", "low range", "low number", "low address", "from", "from address", "lo"),
    "high": ("High", "high range", "high number", "high address", "to", "to address", "hi"),
}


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
        names = [sheet.text(row, "name") for row in sheet.rows]
        spelt = {name: standard_parts(name, standard) for name in set(names)}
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
        self.add_output(tr("Analysed MSAG"))

    def produce(self, run: Run) -> str:
        rules = run.standard("british-columbia").names
        if not (rules.msag.key_words or run.parameters.get("STANDARD_FILE")):
            rules = built_in("british-columbia").names  # the project's standard has no such rules
        if not (rules.types and rules.msag.key_words):
            raise AddressingError(
                tr('The standard has no MSAG tables. Give it "extends": "british-columbia".')
            )
        sheet = read_sheet(run, "INPUT", _MSAG_HEADERS)
        sheet.require("name", _MSAG_HEADERS)
        if "community" not in sheet.columns:
            run.warn(
                tr("With no Community column, no record is taken to be in the Vancouver Area.")
            )
        if not sheet.columns.keys() & {"low", "high"}:
            run.warn(tr("With no Low or High column, a name with an ampersand cannot fail rule Y."))
        analyser, results = Analyser(rules), []
        for row in with_progress(sheet.rows, run.progress(0, 0.5)):
            name, vector, community, *ends = (sheet.text(row, role) for role in _MSAG_HEADERS)
            results.append(analyser.analyse(name, vector, community, any(map(_is_number, ends))))
        failed = sum(bool(result.failed) for result in results)
        run.feedback.pushInfo(tr("{0} of {1} records fail a rule.").format(failed, len(results)))
        return _write(run, sheet, _MSAG_COLUMNS, results)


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
