"""What a case prints: the letter that asks for names, the petition and the council's paper."""

from __future__ import annotations

from dataclasses import replace
from datetime import date

import shapely

from ..district.district import District
from ..documents.document import Block, Document, Figure, Grid, Heading, Text, long_date
from ..documents.map_drawing import Drawing, area_map
from ..documents.map_page import MapPage
from ..editing.attachments import attachments_of
from ..editing.plan import district_after
from ..errors import AddressingError
from ..language import tr
from ..model.features import Kind
from ..records.road_naming import RoadNaming
from .cases import line_of, sites_of
from .names import distinct, verdicts
from .owners import owner_label
from .petition import answer_text, day_text, result_text, rule_text, tally
from .steps import name_road, recommended_name


def request_values(district: District, case: RoadNaming, due: date) -> dict[str, str]:
    """Returns the values of the letter that asks the owners for names."""
    count = district.standard.road_naming.names_asked
    return {
        "road": case.road_label,
        "reason": _reason(case),
        "count": str(count),
        "deadline": long_date(due),
        "lines": "\n\n".join(f"{number}.  {'_' * 44}" for number in range(1, count + 1)),
        "reference": case.title,
    }


def case_map(drawing: Drawing, case: RoadNaming, height: float = 70) -> MapPage:
    """Returns a map of the case's road, with its buildings marked."""
    line, sites = line_of(drawing.district, case), sites_of(drawing.district, case)
    around = shapely.geometrycollections([line, *(s.point for s in sites if s.is_placed)])
    return area_map(drawing, around, (165, height), {site.fid for site in sites}, line=line)


def petition(drawing: Drawing, case: RoadNaming) -> Document:
    """Returns the form that the owners sign. It shows no mailing address, as it is passed round."""
    if not case.choices:
        raise AddressingError(tr("Tick the name for the petition first."))
    if len(case.choices) == 1:
        ask = tr("We, the owners of property on {road}, are asked whether it should be named:")
        columns = [tr("In favour"), tr("Against")]
    else:
        ask = tr("We, the owners of property on {road}, are asked to choose one of these names:")
        columns = [*case.choices, tr("None of these")]
    how = tr(
        "Each owner marks one box, signs, and gives the date. Return the petition by {day}; a "
        "later answer is not counted. {rule} If no name is carried, the council chooses one."
    )
    how = how.format(day=_day(case.petition_due), rule=rule_text(drawing.district.standard, case))
    header = [tr("Owner"), tr("Property"), *columns, tr("Signature"), tr("Date")]
    rows = [
        [owner.name, owner.properties.replace(", ", "\n"), *[""] * (len(header) - 2)]
        for owner in case.owners
    ]
    boxes = [max(2, *(0.3 * len(word) for word in column.split())) for column in columns]
    blocks: list[Block] = [
        Text(ask.format(road=case.road_label)),
        Text(" · ".join(case.choices), large=True),
        Text(how),
        Figure(case_map(drawing, case, 58), _caption()),
        Grid(header, rows, [4, 3.5, *boxes, 5.5, 2.5], row_height=12),
    ]
    title = tr("Petition to rename a road") if case.old_name else tr("Petition to name a road")
    subtitle = f"{case.title} · {_day(case.petitioned)}"
    return Document(title, blocks, subtitle, landscape=len(columns) > 2)


def council_paper(drawing: Drawing, case: RoadNaming, who: str) -> Document:
    """Returns the report on which the council decides, with a motion for the recommended name."""
    district = drawing.district
    if not (name := recommended_name(district, case)):
        raise AddressingError(tr("Add an acceptable name on the Names tab first."))
    motion = tr("That {road} be named {name}.").format(road=case.road_label, name=name)
    judged = verdicts(district, case, distinct([*case.names, *case.choices, name]))
    blocks: list[Block] = [
        Heading(tr("Recommended motion")),
        Text(motion, large=True),
        Text(_reason(case)),
        Figure(case_map(drawing, case, 58), _caption()),
        Heading(tr("Names considered")),
        Grid((tr("Name"), tr("Result of the checks")), [(v.name, v.text) for v in judged], (1, 3)),
        Heading(tr("The owners' answers")),
        *_consultation(district, case),
        *_changes(district, case, name, who),
    ]
    if documents := attachments_of(district, case):
        blocks += [Heading(tr("Documents on file")), Text(", ".join(d.name for d in documents))]
    header = (tr("Moved by"), tr("Seconded by"), tr("Carried or refused"), tr("Date"), tr("Clerk"))
    blocks += [Heading(tr("Decision")), Grid(header, [[""] * 5], [1] * 5, row_height=12)]
    subtitle = f"{case.title} · {long_date(date.today())}"
    return Document(tr("Report to council: {name}").format(name=name), blocks, subtitle)


def _consultation(district: District, case: RoadNaming) -> list[Block]:
    said = (
        [tr("The owners were asked for names on {0}.").format(_day(case.asked))]
        if case.asked
        else []
    )
    if not case.petitioned:
        return [Text(" ".join([*said, tr("No petition was held.")]))]
    held = tr("The petition for {names} went out on {start}, to be returned by {end}.")
    days = {"start": _day(case.petitioned), "end": _day(case.petition_due)}
    said += [
        held.format(names=", ".join(case.choices), **days),
        rule_text(district.standard, case),
        result_text(case, tally(district.standard, case)),
    ]
    rows = [
        (
            owner_label(owner),
            owner.properties,
            answer_text(case, owner.answer),
            day_text(case, owner),
        )
        for owner in case.owners
    ]
    return [
        Text(" ".join(said)),
        Grid((tr("Owner"), tr("Property"), tr("Answer"), tr("Date")), rows),
    ]


def _changes(district: District, case: RoadNaming, name: str, who: str) -> list[Block]:
    """Returns each address beside the one that the name would give it."""
    if case.named:
        return []
    plan = name_road(district, replace(case, name=name), who)
    after = district_after(district, plan).sites
    fids = [edit.fid for edit in plan.edits if edit.kind is Kind.SITES and edit.fid is not None]
    pairs = [(district.sites[fid], after[fid]) for fid in fids]
    pairs.sort(key=lambda pair: (pair[1].number or 0, pair[1].address))
    rows = [
        (old.address or tr("No number"), new.address)
        for old, new in pairs
        if new.address != old.address
    ]
    if not rows:
        return []
    return [
        Heading(tr("Addresses that would change")),
        Grid((tr("Present address"), tr("New address")), rows, (1, 1)),
    ]


def _reason(case: RoadNaming) -> str:
    if case.old_name:
        text = tr("A new name is being considered for {road}. Its civic numbers would not change.")
    else:
        text = tr(
            "A name is needed for {road}, so that ambulance, fire and police crews can find its "
            "buildings quickly. Once it is named, each building gets a new address on it."
        )
    return text.format(road=case.road_label)


def _caption() -> str:
    return tr("The road and its buildings are marked in red.")


def _day(iso: str) -> str:
    return long_date(date.fromisoformat(iso))
