"""The roles that a table's columns have been given so far, and what their names suggest."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence

from ...formats.sheets import header_key
from .contents import Suits, suits
from .header_words import has_word, is_about_another, resembles
from .sample import Sample

_SHAPEFILE_NAME = 10  # characters, to which it cuts a field's name


class Guess:
    """`headers` gives each role's usual names. `roles` gives the column of each role."""

    def __init__(self, sample: Sample, headers: Mapping[str, str]) -> None:
        self.sample, self.headers = sample, headers
        self.roles: dict[str, str] = {}
        self.doubts: dict[str, str] = {}  # by subject, what a person should check
        columns = list(reversed(list(sample.columns)))
        # A remark in brackets, as in "Lat (deg)", is no part of the name.
        self._by_key = {header_key(re.sub(r"[(\[].*?[)\]]", "", c)): c for c in columns}
        self._by_key |= {header_key(column): column for column in columns}
        self._usual = {name for text in headers.values() for name in text.split()}
        self._cut = [c for c in sample.columns if len(c) == _SHAPEFILE_NAME and sample.filled(c)]

    def values(self, role: str) -> Sequence[str]:
        """Returns a role's value in each row. They are blank where it has no column."""
        column = self.roles.get(role)
        return self.sample.columns[column] if column else [""] * self.sample.size

    def has(self, role: str) -> bool:
        """Returns whether a role has a column with something in it."""
        return role in self.roles and self.sample.filled(self.roles[role]) > 0

    def give(self, role: str, column: str) -> None:
        """Give a column a role, in place of any that it had."""
        self.roles = {r: c for r, c in self.roles.items() if c != column} | {role: column}

    def drop(self, *roles: str) -> None:
        self.roles = {role: column for role, column in self.roles.items() if role not in roles}

    def unused(self, test: Suits, *or_playing: str) -> list[str]:
        """Returns the filled columns that pass a test, and have no role but one of `or_playing`.

        One whose name says that it is about something else, such as OLD_NAME, is left out.
        """
        used = {column for role, column in self.roles.items() if role not in or_playing}
        return [
            column
            for column in self.sample.columns
            if column not in used and self.sample.filled(column)
            if not is_about_another(column) and test(self.sample, column)
        ]

    def named(self, role: str, names: Iterable[str] | None = None, cut: bool = True) -> list[str]:
        """Returns the unused columns with a role's usual names that suit it, filled ones first."""
        names = list(self.headers.get(role, "").split() if names is None else names)
        columns = [
            column
            for name in names
            if (column := self._by_key.get(name.rstrip("?")))
            and (self.sample.filled(column) or not name.endswith("?"))
        ]
        if cut:
            columns += [c for name in names for c in self._cut if name.startswith(header_key(c))]
        return self._suitable(role, columns, closely=False)

    def headed(self, role: str) -> list[str]:
        """Returns the unused columns with a role's usual names, whatever they hold."""
        columns = filter(None, map(self._by_key.get, self.headers.get(role, "").split()))
        return [column for column in columns if column not in self.roles.values()]

    def resembling(self, role: str, pattern: str = "") -> list[str]:
        """As `named`, for the names that have a role's words. An empty one may have no others."""
        columns = [
            column
            for strictly in (True, False)
            for column in self.sample.columns
            if (self.sample.filled(column) or (strictly and header_key(column) not in self._usual))
            and resembles(column, pattern or role, strictly)
        ]
        if role == "full_address":  # an empty ADDRESS_1 may be a longer name that was cut
            columns = [c for c in columns if self.sample.filled(c) or has_word(c, "full")]
        return self._suitable(role, columns, closely=True)

    def hinted(self, role: str) -> list[str]:
        columns = dict.fromkeys(self.named(role) + self.resembling(role))
        return sorted(columns, key=lambda column: not self.sample.filled(column))

    def take(self, role: str, columns: Sequence[str]) -> None:
        """Give a role that has no column the first of these."""
        if columns and role not in self.roles:
            self.roles[role] = columns[0]

    def take_by_name(self, roles: Iterable[str]) -> None:
        """Give each of these roles the column that is named for it, the usual names first."""
        roles = list(roles)
        for role in roles:
            self.take(role, self.named(role))
        for role in roles:
            self.take(role, self.resembling(role))

    def take_if_alone(self, role: str, columns: Sequence[str]) -> None:
        """Give a role with no values the only column that could play it."""
        if len(columns) == 1 and not self.has(role):
            self.give(role, columns[0])

    def _suitable(self, role: str, columns: list[str], closely: bool) -> list[str]:
        unused = (column for column in dict.fromkeys(columns) if column not in self.roles.values())
        fitting = (column for column in unused if suits(role, self.sample, column, closely))
        return sorted(fitting, key=lambda column: not self.sample.filled(column))
