"""Tallies a petition by the standard's majority and the case's deadline."""

from __future__ import annotations

from collections import Counter
from datetime import date
from typing import NamedTuple

from ..documents.document import long_date
from ..language import labelled, tr
from ..records.road_naming import AGAINST, Owner, RoadNaming
from ..standards.standard import Majority, Standard


class Tally(NamedTuple):
    votes: dict[str, int]  # for each name on the petition
    against: int
    late: int  # answers after the deadline, which are not counted
    silent: int  # owners who have not answered
    needed: int  # 0 where the name with the most votes is carried
    winner: str  # "" unless a name is carried
    is_settled: bool  # whether no answer that may yet come could change that


def majority_for(standard: Standard, case: RoadNaming) -> Majority:
    rules = standard.road_naming
    return rules.renaming_majority if case.old_name else rules.majority


def votes_needed(majority: Majority, owners: int) -> int:
    """Returns how many must be in favour, out of all the owners and not only those who answer.

    >>> [votes_needed(m, 6) for m in ("over-half", "two-thirds", "most-votes")]
    [4, 4, 0]
    """
    return {"over-half": owners // 2 + 1, "two-thirds": max(1, -(-2 * owners // 3))}.get(
        majority, 0
    )


def is_late(case: RoadNaming, owner: Owner) -> bool:
    return bool(owner.answer) and owner.answered > case.petition_due


def tally(standard: Standard, case: RoadNaming, today: date | None = None) -> Tally:
    """Returns the count. An answer on the day of the deadline is in time."""
    owners = case.owners
    answers = Counter(owner.answer for owner in owners if not is_late(case, owner))
    votes = {name: answers[name] for name in case.choices}
    needed = votes_needed(majority_for(standard, case), len(owners))
    is_over = (today or date.today()).isoformat() > case.petition_due
    to_come = 0 if is_over else answers[""]
    leader = max(votes, key=votes.__getitem__, default="")
    best = votes.get(leader, 0)
    if needed:
        is_carried = best >= needed
        is_settled = is_carried or best + to_come < needed
    else:
        second = max([answers[AGAINST], *(n for name, n in votes.items() if name != leader)])
        is_carried = best > second + to_come
        is_settled = is_carried or not to_come
    late, winner = len(owners) - answers.total(), leader if is_carried else ""
    return Tally(votes, answers[AGAINST], late, answers[""], needed, winner, is_settled)


def rule_text(standard: Standard, case: RoadNaming) -> str:
    """Returns what it takes to carry a name, in a sentence."""
    majority, owners = majority_for(standard, case), len(case.owners)
    text = {
        "over-half": tr("A name needs more than half of the owners: {needed} of {owners}."),
        "two-thirds": tr("A name needs two thirds of the owners: {needed} of {owners}."),
        "most-votes": tr("The name that the most owners choose is carried."),
    }[majority]
    return text.format(needed=votes_needed(majority, owners), owners=owners)


def result_text(case: RoadNaming, count: Tally) -> str:
    if count.winner:
        text = tr("{name} is carried, with {votes} of {owners} owners.")
        votes = count.votes[count.winner]
        return text.format(name=count.winner, votes=votes, owners=len(case.owners))
    if count.is_settled:
        return tr("No name has a majority, so the council chooses one.")
    text = tr("Waiting for {count} of the {owners} owners to answer, until {day}.")
    day = long_date(date.fromisoformat(case.petition_due))
    return text.format(count=count.silent, owners=len(case.owners), day=day)


def count_text(case: RoadNaming, count: Tally) -> str:
    """Returns how many owners gave each answer, in sentences."""
    counts = {**count.votes, AGAINST: count.against, "": count.silent}
    parts = [labelled(answer_text(case, answer), f"{n}.") for answer, n in counts.items()]
    return " ".join(parts + [labelled(tr("Too late"), f"{count.late}.")] * bool(count.late))


def day_text(case: RoadNaming, owner: Owner) -> str:
    text = tr("{day}: too late to count") if is_late(case, owner) else "{day}"
    return text.format(day=owner.answered)


def answer_text(case: RoadNaming, answer: str) -> str:
    if len(case.choices) > 1:
        return {"": tr("No answer"), AGAINST: tr("None of these")}.get(answer, answer)
    return {"": tr("No answer"), AGAINST: tr("Against")}.get(answer, tr("In favour"))
