"""The book's records in a PostGIS schema, reached through QGIS's own connection."""

from __future__ import annotations

import base64
import json
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from qgis.core import (
    QgsCredentials,
    QgsDataSourceUri,
    QgsProviderConnectionException,
    QgsTransaction,
    QgsVectorLayer,
)

from ...errors import AddressingError, not_none
from ...language import tr
from ...model.features import Kind
from ...records.book import TABLE_NAMES, Book, Record, Writes, new_key
from ...records.book_file import newer_format, record_from, record_rows
from ...standards.loader import from_data
from ..reading.postgis_reader import connect, postgres_provider, quoted
from ..storage.new_book import TABLES
from ..storage.replay import Row
from .scripts import FORMAT, ownership_query, site_types, upgrade_script

MARK = "A layer of a Civic Addressing address book"  # the comment on its table
_PAGE = 20_000
# QGIS's error quotes the whole statement before the cause, and alters it, so its end is marked.
_END = "-- end of statement"
_AROUND_THE_CAUSE = re.compile(r"^ returned (\d+ \[)?|\n ?(\[%3)?\]$")


class Unreachable(AddressingError):
    """A call failed. If it was a save, it may or may not have been made."""


class Database:
    def __init__(self, connection: str, schema: str) -> None:
        """`connection` is a QGIS data source URI."""
        self._uri, self.schema = QgsDataSourceUri(connection), schema
        self.location = f"{self._uri.connectionInfo(False)} {schema}"
        self.connection = connect(self._uri.connectionInfo(False))
        self.seen = 0  # the revision up to which others' changes have been taken in
        self.login, self.may_edit, self.may_approve = "", False, False
        self.settings: dict[str, Any] = {}
        self.is_outdated = False  # whether it still has the rules of an older format
        self._why_outdated = ""

    @classmethod
    def holding(cls, layers: dict[Kind, QgsVectorLayer]) -> Database | None:
        """Returns the shared address book that these layers make up, or None."""
        schemas = {kind: _schema_of(kind, layer) for kind, layer in layers.items()}
        if len(set(schemas.values())) > 1:
            raise AddressingError(
                tr("A PostGIS address book's layers cannot be mixed with others. Choose its own.")
            )
        place = schemas[Kind.ROADS]
        return place and cls(*place)

    @classmethod
    def holding_any(cls, layers: Mapping[Kind, QgsVectorLayer]) -> Database | None:
        """Returns the shared address book of the first layer that is in one, or None."""
        schemas = (_schema_of(kind, layer) for kind, layer in layers.items())
        return next((cls(*place) for place in schemas if place), None)

    def open(self) -> Book:
        """Returns the book. An older one is upgraded if it can be, and a newer one refused."""
        about = self.call("civic_about", {})
        self.take_about(about)
        if about["format"] < FORMAT and self.may_approve:
            self._upgrade(about)
        self.seen = about["revision"]
        return Book(load=self.read, load_one=self.read_one)

    def take_about(self, about: dict[str, Any]) -> None:
        if about["format"] > FORMAT:
            raise newer_format(self.schema, about["format"])
        self.is_outdated = about["format"] < FORMAT
        self.settings = about.get("settings", self.settings)
        self.login, self.may_edit = about["login"], about["may_edit"]
        self.may_approve = about["may_approve"] and self.may_edit

    @property
    def outdated_text(self) -> str:
        text = tr(
            "The database still has the rules of an older version, which let some duplicates in. "
            "They are updated when the login that owns the schema {name} opens the address book."
        )
        return f"{text.format(name=self.schema)} {self._why_outdated}".strip()

    def _upgrade(self, about: dict[str, Any]) -> None:
        """Upgrade the book if this is its owner. A failure leaves it working as it did."""
        if not self.run(ownership_query(self.schema))[0][0]:
            return
        try:
            self.run(upgrade_script(self.schema, from_data(about["settings"]["standard"])))
            self.is_outdated = False
        except AddressingError as error:
            self._why_outdated = str(error)

    def share_standard(self, standard: dict[str, Any]) -> None:
        """Make this every colleague's standard. It is in the form of a standard's file."""
        request = {"standard": standard, "site_types": site_types(from_data(standard))}
        self.settings = self.call("civic_share_standard", request)

    def require_writable(self) -> None:
        if not self.may_edit:
            text = tr("The login {login} may read this address book, but may not edit it.")
            raise AddressingError(text.format(login=self.login))

    def read(self, record_type: type[Record]) -> list[Record]:
        request = {"name": TABLE_NAMES[record_type], "after": "", "limit": _PAGE}
        records: list[Record] = []
        while True:
            page = self.call("civic_read", request)
            records += [record_from(record_type, row) for row in page]
            if len(page) < _PAGE:
                return records
            request["after"] = records[-1].key

    def read_one(self, record_type: type[Record], key: str) -> Record | None:
        request = {"name": TABLE_NAMES[record_type], "after": key[:-1], "last": key, "limit": 1}
        rows = (row for row in self.call("civic_read", request) if row["key"] == key)
        return next((record_from(record_type, row) for row in rows), None)

    def write(self, writes: Writes) -> None:
        """Save records alone, as a BookFile does."""
        self.require_writable()
        if answer := self.save(new_key(), [], writes, is_edited=False):
            raise AddressingError(refusal_in(answer))

    def save(
        self,
        key: str,
        rows: list[Row],
        writes: Writes,
        old_data: Iterable[str] = (),
        is_edited: bool = True,
    ) -> dict[str, Any]:
        """Save all or nothing, and only once for one `key`. The answer is empty on success.

        Records that are not a user's edits, such as a scorecard, replace whatever is stored.
        """
        request = {"key": key, "format": FORMAT, "seen": self.seen, "old_data": sorted(old_data)}
        request |= {"rows": rows, "records": record_rows(writes), "edited": is_edited}
        return self.call("civic_save", request)

    def call(self, function: str, request: object) -> Any:
        """Run one of the functions in calls.sql. QGIS binds no parameters, so the request
        travels as base 64, which has no character that SQL could take for its own."""
        encoded = base64.b64encode(json.dumps(request).encode()).decode()
        argument = f"convert_from(decode('{encoded}', 'base64'), 'UTF8')::jsonb"
        rows = self.run(f"SELECT {quoted(self.schema)}.{function}({argument})::text")
        return json.loads(rows[0][0])

    def run(self, statement: str) -> list[list[Any]]:
        with database_errors():
            return self.connection.executeSql(f"{statement}\n{_END}")

    def install_postgis(self) -> None:
        """Install it outside QGIS's pool: a connection made without PostGIS reads no feature."""
        transaction = not_none(QgsTransaction.create(self._uri.connectionInfo(False), "postgres"))
        for step in (
            transaction.begin,
            lambda: transaction.executeSql("CREATE EXTENSION IF NOT EXISTS postgis"),
            transaction.commit,
        ):
            succeeded, cause = step()
            if not succeeded:
                raise _unreachable(cause)

    def table_uri(self, kind: Kind, with_password: bool = False) -> QgsDataSourceUri:
        """Returns a table's URI. Without the password, a project asks once in each QGIS session."""
        uri = QgsDataSourceUri(self._uri.connectionInfo(False))
        if uri.password() and not with_password:
            uri.setPassword("")
            realm = uri.connectionInfo(False)
            QgsCredentials.instance().put(realm, self._uri.username(), self._uri.password())
        uri.setDataSource(self.schema, TABLES[kind], "geom", "", "fid")
        return uri


def saved_connections() -> dict[str, str]:
    """Returns, by name, the URI of each PostgreSQL connection that is set up in QGIS."""
    return {name: saved.uri() for name, saved in postgres_provider().connections(False).items()}


def refusal_in(answer: dict[str, Any]) -> str:
    """Returns why the server refused. The refusals of rules.sql, in English, are translated."""
    if answer.get("rule") == "civic_decision":
        return tr("Your database role may propose changes, but may not approve or retire.")
    if answer.get("rule") == "civic_deletion":
        text = tr("{name} has been approved, and your database role may not delete it.")
        return text.format(name=answer["subject"])
    return answer.get("refused") or tr("The database refused the change.")


@contextmanager
def database_errors() -> Iterator[None]:
    try:
        yield
    except QgsProviderConnectionException as error:
        raise _unreachable(str(error).rpartition(_END)[2]) from error


def _schema_of(kind: Kind, layer: QgsVectorLayer) -> tuple[str, str] | None:
    """Returns the connection and the schema, if the layer is a book's table of this kind."""
    if layer.providerType() != "postgres" or layer.dataComment() != MARK:
        return None
    uri = QgsDataSourceUri(layer.source())
    return (uri.connectionInfo(False), uri.schema()) if uri.table() == TABLES[kind] else None


def _unreachable(cause: str) -> Unreachable:
    cause = re.split(r"\n(?:CONTEXT|LINE \d+|QUERY)\b", _AROUND_THE_CAUSE.sub("", cause))[0]
    cause = QgsDataSourceUri.removePassword(cause, True)
    text = tr("The database did not answer, or refused. {cause}")
    return Unreachable(text.format(cause=cause.strip(": \n")[:400]))
