"""Tests of the layers against NENA's model: what is required, what is allowed, and the ids."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator

from ...checks.collector import label
from ...checks.finding import NOTICE, Finding
from ...language import labelled, tr
from ...lists import first_few, group_pairs
from ...model.features import SIDES, Feature, Kind, Segment, Site
from ...names.registry import STREET_TYPES
from ...omissions import LEFT_OUT, NO_FIT
from ...records.agencies import SERVICE_URI, WEB_ADDRESS, is_domain_name
from ..nena.ids import PREFIX
from ..nena.layers import Layer
from ..nena.model import (
    BOUNDARIES,
    COUNTRIES,
    DIRECTIONS,
    LAYER_NAMES,
    ROADS,
    SEPARATORS,
    SITES,
    STATES,
)
from ..nena.sender import Sender
from ..nena.submission import Submission
from .results import Line, counted, finding_on, not_run

_NGUID = re.compile(re.escape(PREFIX) + r"\w+:\S+:[^:\s]*")
# By their names without _L and _R.
_FROM_SENDER = {"DiscrpAgID": "agency", "Country": "country", "A1": "state", "State": "state"}
_OF_AGENCIES = ("Agency_ID", "ServiceURI", "AVcard_URI")
# NENA requires each of these where there is one, which only the office knows.
_CONDITIONAL = ("A2", "A3", "MSAGComm", "ESN")
_POSTCODES = {"US": r"\d{5}", "CA": r"[A-Z]\d[A-Z] \d[A-Z]\d"}
_LEGACY_DIRECTIONS = "N S E W NE NW SE SW O NO SO".split()


def required_layers(submission: Submission) -> Line:
    required = (ROADS, SITES, *BOUNDARIES.values())
    empty = [name for name in required if not submission.layers[name].rows]
    findings = [finding_on("layers", tr("{layer} is empty.").format(layer=n)) for n in empty]
    if not empty:
        return counted("layers", 0, (), tr("All seven required layers have rows."))
    detail = tr("Required layers that are empty: {layers}.").format(layers=", ".join(empty))
    advice = tr("Give zones that name their agencies, or a boundary layer for each.")
    return counted("layers", len(empty), findings, detail, advice * (empty[-1] not in required[:2]))


def required_fields(submission: Submission) -> Line:
    """Counts the rows that lack a required value. It is not run in full without the sender."""
    ungiven = {f for f, answer in _FROM_SENDER.items() if not getattr(submission.sender, answer)}
    fields: set[str] = set()
    conditional: set[str] = set()
    findings, count = [], 0
    for name, layer in submission.layers.items():
        required = [field for field in layer.blanks if _unsided(field) not in ungiven]
        optional = (f for f in layer.layout.by_name if f not in layer.layout.required)
        wanted = [field for field in optional if _unsided(field) in _CONDITIONAL]
        for blank, features in _lacking(layer, required).items():
            count, fields = count + len(features), fields | set(map(_unsided, blank))
            text = tr("{layer}: rows with no {fields}, which NENA requires: {count:,}.")
            text = text.format(layer=name, fields=", ".join(blank), count=len(features))
            findings.append(finding_on("fields", text, features))
        for blank, features in _lacking(layer, wanted).items():
            conditional.update(map(_unsided, blank))
            text = tr("{layer}: rows with no {fields}, which a state may ask for: {count:,}.")
            text = text.format(layer=name, fields=", ".join(blank), count=len(features))
            findings.append(finding_on("fields", text, features, NOTICE))
    if ungiven and not count:
        why = tr(
            "The agency, the country and the state are not all given. Nothing else is missing."
        )
        return not_run("fields", why, findings)
    missing = tr("Rows with no {fields}: {count:,}.")
    advice = tr("Enter the agencies’ IDs and URIs under Emergency agencies.")
    others = tr("Not required, and blank in some rows: {fields}.")
    return counted(
        "fields",
        count,
        findings,
        missing.format(fields=", ".join(sorted(fields)), count=count)
        if count
        else tr("Every row has every required value."),
        advice * bool(fields.intersection(_OF_AGENCIES)),
        others.format(fields=", ".join(sorted(conditional))) * bool(conditional),
    )


def allowed_values(submission: Submission) -> Line:
    """Counts the rows with a value outside its domain. One that is not written is a notice."""
    domains, findings, count, fields = _domains(submission.sender), [], 0, set()
    for name, layer in submission.layers.items():
        refused = set()
        for field in layer.layout.by_name:
            if not (allows := domains.get(_unsided(field))):
                continue
            column = [row.values.get(field) for row in layer.rows]
            wrong = {value for value in set(column) if value and not allows(str(value))}
            rows = ((value, row) for row, value in enumerate(column) if value in wrong)
            for value, group in group_pairs(rows if wrong else ()).items():
                text = tr("{layer}: NENA does not allow “{value}” in {field}. Rows: {count:,}.")
                text = text.format(layer=name, value=value, field=field, count=len(group))
                findings.append(finding_on("domains", text, (layer.features[r] for r in group)))
                refused.update(group)
                fields.add(_unsided(field))
        count += len(refused)
    unwritten = [
        _notice_of(submission, omission.kind, omission.fid, omission.reason)
        for omission in submission.omissions
        if omission.fate == NO_FIT and omission.kind and omission.fid is not None
        if submission.selection.has(omission.kind, omission.fid)
    ]
    wrong_text = tr("Rows with a value that NENA does not allow in {fields}: {count:,}.")
    unwritten_text = tr("Values that do not fit, and are not written: {count:,}.")
    return counted(
        "domains",
        count,
        findings + unwritten,
        wrong_text.format(fields=first_few(sorted(fields), 6), count=count)
        if count
        else tr("Every value that is written is one that NENA allows."),
        unwritten_text.format(count=len(unwritten)) * bool(unwritten),
        tr("An ESN has 3 to 5 digits.") * ("ESN" in fields),
    )


def unique_ids(submission: Submission) -> Line:
    """Counts the rows whose NGUID is repeated or malformed. A shared id in a layer is a notice."""
    layers = submission.layers.values()
    uses = Counter(row.values["NGUID"] for layer in layers for row in layer.rows)
    findings, notices, unidentified = [], [], 0
    for layer in layers:
        for row, feature in zip(layer.rows, layer.features):
            if uses[nguid := row.values["NGUID"]] > 1:
                text = tr("Another row has the NGUID {id} too.")
            elif not _NGUID.fullmatch(nguid):
                text = tr("The NGUID {id} is not in NENA’s form.")
            else:
                continue
            findings.append(finding_on("ids", text.format(id=nguid), [feature]))
    for name in LAYER_NAMES.values():
        features = submission.layers[name].features
        uids = Counter(feature.uid for feature in features)
        unidentified += uids.pop("", 0)
        for uid, sharing in group_pairs((f.uid, f) for f in features if uids[f.uid] > 1).items():
            text = tr("{count:,} features have the ID {id}, so the export generates other NGUIDs.")
            notices.append(
                finding_on("ids", text.format(count=len(sharing), id=uid), sharing, NOTICE)
            )
    wrong_text = tr("Rows whose NGUID is repeated or not in NENA’s form: {count:,}.")
    shared_text = tr("IDs that features share in your layers: {count:,}.")
    derived_text = tr(
        "Features with no unique ID, whose NGUID comes from their position: {count:,}."
    )
    return counted(
        "ids",
        len(findings),
        findings + notices,
        wrong_text.format(count=len(findings))
        if findings
        else tr("Every row gets an NGUID of its own."),
        shared_text.format(count=len(notices)) * bool(notices),
        derived_text.format(count=unidentified) * bool(unidentified),
    )


def addresses_left_out(submission: Submission) -> Line:
    """Counts the numbered points and the segments with ranges that are in effect and not written."""
    findings, others = [], 0
    for omission in submission.omissions:
        kind, fid = omission.kind, omission.fid
        if omission.fate != LEFT_OUT or kind not in LAYER_NAMES or fid is None:
            continue
        feature = submission.district.table(kind).get(fid)
        if feature is None or not submission.selection.has(kind, fid):
            continue
        if _has_address(feature):
            text = labelled(omission.subject, omission.reason)
            findings.append(finding_on("left-out", text, [feature]))
        else:
            others += 1
    text = tr("Numbered points and segments with ranges that cannot be written: {count:,}.")
    others_text = tr("Features with no number or range that are left out: {count:,}.")
    sentences = text.format(count=len(findings)), others_text.format(count=others) * bool(others)
    return counted("left-out", len(findings), findings, *sentences)


def _has_address(feature: Feature) -> bool:
    if isinstance(feature, Segment):
        return any(map(feature.range_on, SIDES))
    return isinstance(feature, Site) and bool(feature.civic_number)


def _notice_of(submission: Submission, kind: Kind, fid: int, reason: str) -> Finding:
    feature = submission.district.table(kind)[fid]
    subject = label(feature) if isinstance(feature, Site | Segment) else fid
    return finding_on("domains", labelled(subject, reason), [feature], NOTICE)


def _unsided(field: str) -> str:
    return field.removesuffix("_L").removesuffix("_R")


def _lacking(layer: Layer, fields: list[str]) -> dict[tuple[str, ...], list[Feature]]:
    """Returns the features that lack any of these fields, by the fields that they lack."""

    def pairs() -> Iterator[tuple[tuple[str, ...], Feature]]:
        for row, feature in zip(layer.rows, layer.features):
            if blank := tuple([field for field in fields if field not in row.values]):
                yield blank, feature

    return group_pairs(pairs()) if fields else {}


def _domains(sender: Sender) -> dict[str, Callable[[str], object]]:
    """Returns a test for each field whose domain the export does not enforce by itself."""
    postcode = re.compile(_POSTCODES.get(sender.country, ".*")).fullmatch
    return {
        **dict.fromkeys(("DiscrpAgID", "Agency_ID"), is_domain_name),
        **dict.fromkeys(("A1", "State"), lambda code: sender.country == "MX" or code in STATES),
        **dict.fromkeys(("St_PreDir", "St_PosDir"), DIRECTIONS.__contains__),
        **dict.fromkeys(("St_PreTyp", "St_PosTyp"), STREET_TYPES[sender.version].__contains__),
        **dict.fromkeys(("LSt_PreDir", "LSt_PosDir"), _LEGACY_DIRECTIONS.__contains__),
        **dict.fromkeys(("PostCode", "Post_Code"), postcode),
        "St_PreSep": SEPARATORS.__contains__,
        "Country": COUNTRIES.__contains__,
        "ESN": re.compile(r"\d{3,5}").fullmatch,
        "PostCodeEx": re.compile(r"\d{4}").fullmatch,
        "ServiceURI": SERVICE_URI.fullmatch,
        "ServiceURN": re.compile(r"urn:(emergency:)?service:\S+").fullmatch,
        "AVcard_URI": WEB_ADDRESS.fullmatch,
    }
