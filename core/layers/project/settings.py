"""Every setting, with its type and default. All of them are kept in the project."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from typing import Any

from qgis.core import Qgis, QgsProject, QgsTransaction, QgsVectorLayer

from ...errors import AddressingError
from ...language import tr
from ...model.features import Kind
from .data_sources import stored_fields
from .status_fields import status_field

FORMAT = 2
_SCOPE, _KEY = "CivicAddressing", "settings"
# The keys of `references` and `choices` that hold a file. Like `book`, each is absolute while it
# is in use, and relative in the project's file.
_PATHS = ("list", "path", "msag", "postal")


@dataclass(frozen=True)
class Settings:
    # In the form of a standard's file, so that a project carries its own standard with it.
    standard: dict[str, Any] = field(default_factory=lambda: {"extends": "learned"})
    layers: dict[str, str] = field(default_factory=dict)  # from each Kind's value to a layer id
    fields: dict[str, dict[str, str]] = field(default_factory=dict)  # by Kind, from role to field
    book: str = ""  # the address book or companion file, which need not exist yet
    review: bool = False  # whether new and changed addresses and road names wait for approval
    # The office, as its documents name it: "name", "officer", "title", "address", "phone", "email".
    letterhead: dict[str, str] = field(default_factory=dict)
    # A layer that is only consulted, such as "parcels": its id under "layer", and fields by role.
    references: dict[str, dict[str, str]] = field(default_factory=dict)
    choices: dict[str, dict[str, Any]] = field(default_factory=dict)  # by form, its last answers
    # By Kind, a filter that is to be respected. What any other filter hides still counts.
    filters: dict[str, str] = field(default_factory=dict)
    # By Kind and column, the rules that were confirmed or chosen. Those of other columns are learned.
    rules: dict[str, dict[str, dict[str, Any]]] = field(default_factory=dict)


def read_settings(project: QgsProject) -> Settings | None:
    """Returns the project's settings, or None if it has not been set up."""
    text, _ = project.readEntry(_SCOPE, _KEY)
    if not text:
        return None
    try:
        stored = json.loads(text)
        version = int(stored["format"])
    except (ValueError, KeyError, TypeError) as error:
        raise _damaged() from error
    if version > FORMAT:
        raise AddressingError(
            tr(
                "This project was set up by a newer version of the plugin. Update the plugin to use it."
            )
        )
    known = {name: stored.get(name, usual) for name, usual in asdict(Settings()).items()}
    is_sound = all(type(known[name]) is type(usual) for name, usual in asdict(Settings()).items())
    is_sound = is_sound and all(isinstance(rules, dict) for rules in known["rules"].values())
    if not (is_sound and known["layers"].keys() <= {kind.value for kind in Kind}):
        raise _damaged()
    settings = _with_paths(Settings(**known), project.readPath)
    return _from_format_1(settings, project) if version == 1 else settings


def _from_format_1(settings: Settings, project: QgsProject) -> Settings:
    """Upgrade format 1, which missed a status in an office's own words and allowed a virtual ID."""
    fields = {}
    for kind, roles in settings.fields.items():
        fields[kind] = dict(roles)
        layer = vector_layer(project, settings.layers.get(kind, ""))
        if layer is None or not layer.isValid() or kind not in (Kind.ROADS, Kind.SITES):
            continue
        virtual = set(layer.fields().names()) - set(stored_fields(layer))
        if roles.get("uid") in virtual:
            del fields[kind]["uid"]
        if "status" not in roles and (field := status_field(Kind(kind), layer)):
            fields[kind] = {"status": field, **fields[kind]}
    return replace(settings, fields=fields)


def _with_paths(settings: Settings, convert: Callable[[str], str]) -> Settings:
    def converted(groups: dict[str, Any]) -> dict[str, Any]:
        if not all(isinstance(group, dict) for group in groups.values()):
            raise _damaged()
        return {
            name: {
                key: convert(value) if key in _PATHS and value and isinstance(value, str) else value
                for key, value in group.items()
            }
            for name, group in groups.items()
        }

    return replace(
        settings,
        book=settings.book and convert(settings.book),
        references=converted(settings.references),
        choices=converted(settings.choices),
    )


def _damaged() -> AddressingError:
    return AddressingError(tr("The project's addressing settings are damaged."))


def write_settings(project: QgsProject, settings: Settings) -> None:
    stored = asdict(_with_paths(settings, project.writePath))
    project.writeEntry(_SCOPE, _KEY, json.dumps({"format": FORMAT, **stored}))


def rewrite_paths(project: QgsProject, settings: Settings) -> None:
    """Store the relative paths again as the project is written, since it may have moved."""
    with suppress(AddressingError):
        if (stored := read_settings(project)) and stored.layers == settings.layers:
            with_paths = {
                name: getattr(settings, name) for name in ("book", "references", "choices")
            }
            write_settings(project, replace(stored, **with_paths))


def vector_layer(project: QgsProject, layer_id: str) -> QgsVectorLayer | None:
    layer = project.mapLayer(layer_id)
    return layer if isinstance(layer, QgsVectorLayer) else None


def layers_of(project: QgsProject, settings: Settings) -> dict[Kind, QgsVectorLayer]:
    named = {Kind(kind): vector_layer(project, key) for kind, key in settings.layers.items()}
    layers = {kind: layer for kind, layer in named.items() if layer is not None}
    if Kind.ROADS not in layers or len(layers) < len(named):
        raise AddressingError(
            tr("A layer that was set up for addressing is no longer in the project.")
        )
    for layer in layers.values():
        if not layer.isValid():
            raise data_not_found(layer)
    require_local_edit_buffers(project, layers.values())
    return layers


def data_not_found(layer: QgsVectorLayer) -> AddressingError:
    return AddressingError(tr("The data of “{0}” cannot be found.").format(layer.name()))


def require_local_edit_buffers(project: QgsProject, layers: Iterable[QgsVectorLayer]) -> None:
    """Refuse a transaction mode in which QGIS writes unannounced: no history could be kept."""
    mode = project.transactionMode()
    is_direct = mode == Qgis.TransactionMode.AutomaticGroups
    if mode == Qgis.TransactionMode.BufferedGroups or (
        is_direct and any(map(QgsTransaction.supportsTransaction, layers))
    ):
        raise AddressingError(
            tr(
                "To keep the history, the project's transaction mode must be “Local Edit Buffer”. "
                "Set it under Project > Properties > Data Sources."
            )
        )
