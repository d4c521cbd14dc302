"""Aliases, pick lists and the attribute form of a layer that the plugin has made."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping

from qgis.core import (
    Qgis,
    QgsAttributeEditorContainer,
    QgsAttributeEditorField,
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsValueMapFieldFormatter,
    QgsVectorLayer,
)

from ..district.statuses import words_to_write
from ..errors import not_none
from ..language import tr, translatable
from ..model.features import (
    IN_EFFECT,
    LEFT,
    NAME_PARTS,
    PLACE_ROLES,
    PROPOSED,
    RETIRED,
    RIGHT,
    SIDES,
    Kind,
    side_role,
)
from ..model.role_labels import role_label
from ..names.words import COMPASS, POSTAL
from ..standards.standard import Standard
from .storage.new_book import book_fields
from .styles import number_expression

_SIDED = ("from", "to", "prefix", "parity", "name", *PLACE_ROLES, "county")
# Each tab's title and roles. A field that is in none of them goes on a last tab.
_TABS: dict[Kind, dict[str, Iterable[str]]] = {
    Kind.SITES: {
        translatable("Address"): (
            "full_address", "prefix", "number", "suffix", "name", "building", "floor", "unit",
            *PLACE_ROLES, "status",
        ),
        translatable("Site"): ("site_type", "addressable", "building_name", "parcel"),
        translatable("Parts of the name"): NAME_PARTS,
        translatable("Numbering"): (
            "side", "segment", "access_lon", "access_lat", "confidence", "uid",
        ),
    },
    Kind.ROADS: {
        translatable("Road"): ("name", "alias", "road_class", "one_way", "level", "status", "uid"),
        translatable("Left side"): [side_role(LEFT, role) for role in _SIDED],
        translatable("Right side"): [side_role(RIGHT, role) for role in _SIDED],
        translatable("Parts of the name"): NAME_PARTS,
    },
    Kind.ZONES: {translatable("Zone"): (*PLACE_ROLES, "fire", "police", "medical", "psap", "uid")},
    Kind.DRIVEWAYS: {translatable("Driveway"): ("uid",)},
}  # fmt: skip
# What the attribute table begins with. The first is also what a feature is called in lists.
_LEADING = {
    Kind.SITES: ("full_address", "unit"),
    Kind.ROADS: ("name", *(side_role(side, end) for side in SIDES for end in ("from", "to"))),
    Kind.ZONES: ("esn",),
    Kind.DRIVEWAYS: ("uid",),
}
_READ_ONLY = ("uid", "full_address", "segment", "confidence")
# These offer the values that the layer has, and take a new one.
_COMPLETED = ("name", *PLACE_ROLES, "county", "fire", "police", "medical", "psap")


def set_up_form(
    layer: QgsVectorLayer, kind: Kind, standard: Standard, in_use: Mapping[str, Collection[str]]
) -> None:
    """Give a layer with a book's fields its aliases, pick lists, defaults, form and column order.

    `in_use` has, by role, the office's own words. The pick lists offer those too.
    """
    roles, fields = book_fields(kind), layer.fields()
    lists = pick_lists(standard, in_use)
    for role, name in roles.items():
        layer.setFieldAlias(fields.indexOf(name), role_label(role))
        layer.setEditorWidgetSetup(fields.indexOf(name), _widget(role, lists))
    defaults = {}
    if "status" in roles:
        word = lists["status"][tr("In effect")]
        defaults["status"] = QgsDefaultValue(QgsExpression.quotedString(str(word)))
    if "full_address" in roles:
        # Applied on every change, so that it keeps up with what is typed in the form.
        number = number_expression(roles["prefix"], roles["number"], roles["suffix"])
        street = f"nullif(trim(concat({number}, ' ', {roles['name']})), '')"
        within = f"nullif(trim(concat({roles['building']}, ' ', {roles['unit']})), '')"
        whole = f"nullif(concat({street}, if({street} IS NULL, '', ', ') || {within}), '')"
        defaults["full_address"] = QgsDefaultValue(whole, applyOnUpdate=True)
    for role, default in defaults.items():
        layer.setDefaultValueDefinition(fields.indexOf(roles[role]), default)
    tabs = {tr(title): [roles[role] for role in shown] for title, shown in _TABS[kind].items()}
    placed = [name for names in tabs.values() for name in names]
    if others := [name for name in fields.names() if name not in (*placed, "fid")]:
        tabs[tr("Other fields")] = others
    _lay_out(layer, tabs, [roles[role] for role in _READ_ONLY if role in roles])
    leading = [roles[role] for role in _LEADING[kind]]
    _order_columns(layer, [*leading, *placed, *others])
    layer.setDisplayExpression(leading[0])


def pick_lists(
    standard: Standard, in_use: Mapping[str, Collection[str]]
) -> dict[str, dict[str, object]]:
    """Returns each role's list, from what is shown to what is stored. Sides share one list."""
    statuses = words_to_write(dict.fromkeys(sorted(in_use.get("status", ())), 1), {})
    directions = {short: short for short in COMPASS}
    types = standard.names.abbreviations or POSTAL
    usual: dict[str, Mapping[str, object]] = {
        "status": {
            tr("In effect"): statuses[IN_EFFECT],
            tr("Proposed"): statuses[PROPOSED],
            tr("Retired"): statuses[RETIRED],
        },
        "site_type": {tr(entry.label): entry.code for entry in standard.sites.types},
        "addressable": {tr("Yes"): 1, tr("No"): 0},
        "side": {tr("Left"): LEFT, tr("Right"): RIGHT},
        "pre_dir": directions,
        "post_dir": directions,
        "post_type": {full.title(): short.title() for full, short in sorted(types.items())},
        "parity": {tr("Odd"): "O", tr("Even"): "E", tr("Both"): "B", tr("No numbers"): "Z"},
        "one_way": {
            tr("Both ways"): "B",
            tr("In the line’s direction"): "FT",
            tr("Against the line’s direction"): "TF",
        },
        "road_class": {
            tr("Freeway"): "Freeway",
            tr("Arterial"): "Arterial",
            tr("Collector"): "Collector",
            tr("Local"): "Local",
            tr("Private"): "Private",
            tr("Track"): "Track",
            tr("Ramp"): "Ramp",
            tr("Shoreline"): "Shoreline",
        },
    }
    return {
        role: _with_own_words(options, in_use.get(role, ()))
        for role, options in usual.items()
        if options
    }


def _with_own_words(options: Mapping[str, object], words: Collection[str]) -> dict[str, object]:
    """Returns the options as the office spells them, followed by its other words."""
    spelt = {word.casefold(): word for word in sorted(words)}
    merged = {
        label: spelt.get(str(value).casefold()) or spelt.get(label.casefold(), value)
        for label, value in options.items()
    }
    for word in sorted(word for word in words if word not in merged.values()):
        merged[f"“{word}”" if word in merged else word] = word
    return merged


def _widget(role: str, lists: Mapping[str, Mapping[str, object]]) -> QgsEditorWidgetSetup:
    role = role.removeprefix("left_").removeprefix("right_")
    if role in lists:
        blank = {} if role == "status" else {"": QgsValueMapFieldFormatter.NULL_VALUE}
        entries = [{label: value} for label, value in {**blank, **lists[role]}.items()]
        return QgsEditorWidgetSetup("ValueMap", {"map": entries})
    if role in _COMPLETED:
        return QgsEditorWidgetSetup("UniqueValues", {"Editable": True})
    # Not QGIS's spin box for a number, which the mouse wheel would change unnoticed.
    return QgsEditorWidgetSetup("TextEdit", {})


def _lay_out(layer: QgsVectorLayer, tabs: Mapping[str, list[str]], read_only: list[str]) -> None:
    form, fields = layer.editFormConfig(), layer.fields()
    form.setLayout(Qgis.AttributeFormLayout.DragAndDrop)
    form.clearTabs()
    root = not_none(form.invisibleRootContainer())
    for title, names in tabs.items():
        tab = QgsAttributeEditorContainer(title, root)
        tab.setType(Qgis.AttributeEditorContainerType.Tab)
        for name in names:
            tab.addChildElement(QgsAttributeEditorField(name, fields.indexOf(name), tab))
        root.addChildElement(tab)
    for name in read_only:
        form.setReadOnly(fields.indexOf(name), True)
    layer.setEditFormConfig(form)


def _order_columns(layer: QgsVectorLayer, names: list[str]) -> None:
    table = layer.attributeTableConfig()
    table.setColumns(
        sorted(
            table.columns(), key=lambda c: names.index(c.name) if c.name in names else len(names)
        )
    )
    layer.setAttributeTableConfig(table)
