"""Each step of a case, as a plan. Any step before the council's decision may be left out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import date, timedelta

from ..district.district import District
from ..documents.parcels import Parcels
from ..editing.attachments import roads_at
from ..editing.plan import Plan
from ..editing.roads.driveways import name_driveway
from ..editing.roads.new_road import NewRoad
from ..editing.roads.renaming import rename_road
from ..errors import AddressingError, not_none
from ..language import labelled, tr, translatable
from ..maintenance.history_notes import place_of
from ..model.features import Site
from ..names.keys import name_key
from ..records.road_naming import AGAINST, Owner, RoadNaming
from .cases import as_json, line_of, road_of, sites_of, step, with_sites
from .names import distinct, tidy_name, verdicts
from .owners import owner_label
from .petition import answer_text, result_text, tally

# What follows the naming, by the field of the case that holds its date.
FOLLOW_UPS = {
    "owners_told": translatable("Owners told their new addresses"),
    "signs_ordered": translatable("Signs ordered"),
    "agencies_told": translatable("Agencies notified"),
}


def usual_deadline(district: District) -> date:
    """Returns the day by which owners should answer something that is sent today."""
    return date.today() + timedelta(district.standard.road_naming.reply_days)


def next_step(district: District, case: RoadNaming) -> tuple[int, str]:
    """Returns the stage that the case has reached, from 0 to 4, and what to do next."""
    if case.finished:
        return 4, tr("Named {0}.").format(case.name) if case.named else tr("Closed without a name.")
    if case.named:
        is_done = all(getattr(case, field) for field in FOLLOW_UPS)
        return 4, tr("Close the case.") if is_done else tr("Send the letters, signs and notices.")
    if case.decided:
        return (4, tr("Name the road.")) if case.name else (1, tr("The council refused the name."))
    if case.petitioned:
        count = tally(district.standard, case)
        if count.is_settled:
            return 3, f"{result_text(case, count)} {tr('Take it to the council.')}"
        return 2, result_text(case, count)
    if case.names:
        return 2, tr("Print the petition.")
    if case.asked and case.names_due < date.today().isoformat():
        return 1, tr("No names came by {day}. Choose approved ones.").format(day=case.names_due)
    if case.asked:
        return 1, tr("Waiting for the owners' names, until {day}.").format(day=case.names_due)
    return 0, tr("Check the owners, and ask them for names.")


def set_sites(
    district: District, case: RoadNaming, sites: Sequence[Site], parcels: Parcels, who: str
) -> Plan:
    """Plans to make these the buildings on the road."""
    case, edits = with_sites(district, case, sites, parcels)
    text = tr("Addresses on the road: {count}.").format(count=len(sites))
    return replace(step(district, case, who, text), edits=edits)


def set_owner(
    district: District, case: RoadNaming, old: Owner | None, new: Owner | None, who: str
) -> Plan:
    """Plans to add an owner (no `old`), to remove one (no `new`), or to correct one."""
    if new and not (new.name or new.properties):
        raise AddressingError(tr("Give the owner's name, or their property."))
    owners = case.owners
    at = _row_of(case, old) if old else len(owners)
    owners[at : at + 1] = [new] if new else []
    text = (
        tr("Owner corrected") if old and new else tr("Owner added") if new else tr("Owner removed")
    )
    text = labelled(text, owner_label(new or old or Owner()))
    return step(district, case, who, text, owner_rows=as_json(owners))


def ask_for_names(district: District, case: RoadNaming, due: date, who: str) -> Plan:
    require_owners_and_time(case, due)
    text = tr("The owners were asked for names, by {day}.").format(day=due)
    asked = case.asked or date.today().isoformat()
    return step(district, case, who, text, asked=asked, names_due=due.isoformat())


def set_names(district: District, case: RoadNaming, names: Sequence[str], who: str) -> Plan:
    """Plans to make these the suggested names, the most preferred first."""
    names = distinct(names)
    text = labelled(tr("Suggested names"), ", ".join(names) or tr("none"))
    return step(district, case, who, text, name_rows=as_json(names))


def add_names(district: District, case: RoadNaming, names: Sequence[str], who: str) -> Plan:
    return set_names(district, case, [*case.names, *names], who)


def usual_choices(district: District, case: RoadNaming) -> list[str]:
    """Returns the most preferred names that are acceptable, as many as a petition may hold."""
    acceptable = [v.name for v in verdicts(district, case, case.names) if v.is_acceptable]
    return acceptable[: district.standard.road_naming.most_choices]


def start_petition(
    district: District, case: RoadNaming, choices: Sequence[str], due: date, who: str
) -> Plan:
    """Plans a petition on these names. With other names than before, the answers are cleared."""
    rules, choices = district.standard.road_naming, distinct(choices)
    require_owners_and_time(case, due)
    if case.named:
        raise AddressingError(tr("The road has been named already."))
    if not rules.fewest_choices <= len(choices) <= rules.most_choices:
        text = tr("Tick from {0} to {1} names.") if rules.most_choices > 1 else tr("Tick one name.")
        raise AddressingError(text.format(rules.fewest_choices, rules.most_choices))
    _require_free(district, case, choices)
    if set(choices) != set(case.choices):
        owners = as_json(owner._replace(answer="", answered="") for owner in case.owners)
        case = replace(case, choice_rows=as_json(choices), owner_rows=owners)
        case = replace(case, petitioned=date.today().isoformat(), decided="", name="", motion="")
    text = tr("Petition for {names}, due on {day}.").format(names=", ".join(choices), day=due)
    return step(district, case, who, text, petition_due=due.isoformat())


def record_answers(
    district: District, case: RoadNaming, owners: Sequence[Owner], answer: str, day: date, who: str
) -> Plan:
    """Plans to record that these owners gave one answer on `day`. "" takes their answers back."""
    if answer not in ("", AGAINST, *case.choices):
        raise AddressingError(tr("{name} is not on the petition.").format(name=answer))
    if day > date.today():
        raise AddressingError(tr("The day of an answer cannot be in the future."))
    rows = case.owners
    for at in (_row_of(case, owner) for owner in owners):
        rows[at] = rows[at]._replace(answer=answer, answered=answer and day.isoformat())
    text = labelled(answer_text(case, answer), ", ".join(map(owner_label, owners)))
    return step(district, case, who, text, owner_rows=as_json(rows))


def recommended_name(district: District, case: RoadNaming) -> str:
    """Returns the council's name, or else the owners', or else the first that is acceptable.

    A name that failed a petition on its own comes after the others.
    """
    count = tally(district.standard, case)
    if name := case.name or count.winner:
        return name
    names = distinct([*sorted(case.choices, key=lambda name: -count.votes[name]), *case.names])
    if count.is_settled and len(case.choices) == 1:
        names.append(names.pop(0))
    return next((v.name for v in verdicts(district, case, names) if v.is_acceptable), "")


def decision_text(case: RoadNaming) -> str:
    text = (
        tr("On {day} the council chose {name}.")
        if case.name
        else tr("On {day} the council refused.")
    )
    motion = case.motion and labelled(tr("Motion or minute"), f"{case.motion}.")
    return f"{text.format(day=case.decided, name=case.name)} {motion}".strip()


def decide(
    district: District, case: RoadNaming, name: str, day: date, motion: str, who: str
) -> Plan:
    """Plans to record the council's decision: any name that it chose, or "" if it refused."""
    name = tidy_name(district, name)
    if case.named:
        raise AddressingError(tr("The road has been named already."))
    if day > date.today():
        raise AddressingError(tr("Record the decision once it has been made, not before."))
    case = replace(case, decided=day.isoformat(), name=name, motion=motion.strip())
    return step(district, case, who, decision_text(case))


def name_road(district: District, case: RoadNaming, who: str, trim: bool = True) -> Plan:
    """Plans the name that the council chose. A lane's buildings are numbered along it.

    With `trim`, the driveway layer loses what has become the road. The district is copied, so on a
    large one this belongs in a task.
    """
    if not case.name:
        raise AddressingError(tr("Record the council's decision first."))
    plan = _layer_changes(district, case, trim)
    text = tr("The road was named {name}.").format(name=case.name)
    record = step(district, case, who, text, named=date.today().isoformat())
    return replace(
        plan,
        title=tr("Name the road {name}").format(name=case.name),
        put=(*plan.put, *record.put),
        drop=(*plan.drop, *record.drop),
    )


def is_in_layers(district: District, case: RoadNaming) -> bool:
    """Returns whether the road has the council's name now. An approver may have rejected it."""
    there = roads_at(district, not_none(place_of(district, case)))
    return any(road.key == name_key(case.name) for road in there)


def follow_up(district: District, case: RoadNaming, field: str, is_done: bool, who: str) -> Plan:
    """Plans to record that one of FOLLOW_UPS is done, or that it is not after all."""
    text = labelled(tr(FOLLOW_UPS[field]), tr("done") if is_done else tr("not done"))
    return step(district, case, who, text, **{field: date.today().isoformat() if is_done else ""})


def _layer_changes(district: District, case: RoadNaming, trim: bool) -> Plan:
    """Returns an empty plan if the road was given the name meanwhile, with another tool."""
    if is_in_layers(district, case):
        return Plan("")
    _require_free(district, case, [case.name])
    if case.old_name:
        if not (road := road_of(district, case)):
            raise AddressingError(tr("{0} is no longer in the road layer.").format(case.old_name))
        plan = rename_road(district, road, case.name)
    elif there := roads_at(district, not_none(place_of(district, case))):
        text = tr("The road has been named {0} meanwhile. Close this case, and rename it.")
        raise AddressingError(text.format(there[0].name))
    else:
        houses = [site.fid for site in sites_of(district, case)]
        plan = name_driveway(district, NewRoad(line_of(district, case), case.name), houses, trim)
    objections = (v.text for v in verdicts(district, case, [case.name]) if not v.is_acceptable)
    return replace(plan, notes=(*plan.notes, *objections))


def _row_of(case: RoadNaming, owner: Owner) -> int:
    if owner not in case.owners:
        raise AddressingError(tr("The list of owners has changed. Choose the owner again."))
    return case.owners.index(owner)


def require_owners_and_time(case: RoadNaming, due: date) -> None:
    if not case.owners:
        raise AddressingError(tr("The case has no owners. Add them on the Owners tab."))
    if due < date.today():
        raise AddressingError(tr("The deadline, {day}, has passed already.").format(day=due))


def _require_free(district: District, case: RoadNaming, names: Sequence[str]) -> None:
    for verdict in verdicts(district, case, names):
        if verdict.is_taken:
            text = tr("{name} cannot be used. {reason}")
            raise AddressingError(
                text.format(name=verdict.name, reason=verdict.findings[0].message)
            )
