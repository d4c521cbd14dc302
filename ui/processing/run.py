"""One run of an algorithm: its inputs, read into the model, and its output."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from qgis.core import (
    QgsFeature,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingParameters,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QMetaType

from ...core.district.district import District
from ...core.district.statuses import chosen_meanings, meanings_from_text, status_word
from ...core.errors import AddressingError, Cancelled
from ...core.language import labelled, tr
from ...core.layers.field_mapping.roles import (
    drop_broken_link,
    field_values,
    recognise_fields,
    require,
    roles_of,
    sample_of,
)
from ...core.layers.main_thread import tidy_on_main_thread
from ...core.layers.project.data_sources import file_of
from ...core.layers.project.settings import Settings, read_settings
from ...core.layers.reading.loading import load, notices_on, outside_notice
from ...core.layers.reading.reader import Source, read_table
from ...core.layers.storage.locks import Locks
from ...core.layers.writing.layer_copy import Column, can_extend, extend
from ...core.model.features import Kind, shape_of
from ...core.model.selection import Selection
from ...core.model.table import Table
from ...core.omissions import refuse_inputs
from ...core.progress import Progress
from ...core.records.book import Book, Record
from ...core.records.book_file import BookFile, Writes
from ...core.review.approval import REVIEWED_KINDS
from ...core.standards.loader import BUILT_IN, built_in, from_data, read_file
from ...core.standards.standard import Standard
from .address_books import (
    Store,
    heeded_filter,
    name_of,
    require_no_unfinished_save,
    settled_fields,
    store_of,
)
from .inputs import Input, unsaved_edits
from .output import Output, with_columns
from .outside_edits import outside_edits

TEXT, WHOLE, DECIMAL = QMetaType.Type.QString, QMetaType.Type.Int, QMetaType.Type.Double
KINDS = {
    "ROADS": Kind.ROADS,
    "ADDRESSES": Kind.SITES,
    "POINTS": Kind.SITES,
    "ZONES": Kind.ZONES,
    "DRIVEWAYS": Kind.DRIVEWAYS,
}
_DISTRICT = ("ROADS", "ADDRESSES", "ZONES", "DRIVEWAYS")
_BOOKED = ("ADDRESSES", "ROADS")  # the inputs that tell which address book is meant
_AROUND_SELECTION = 50.0  # metres of a map or a field package beyond the selected features


class Run:
    """One run of an algorithm."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters = algorithm, parameters
        self.context, self.feedback = context, feedback
        self.results: dict[str, Any] = {}  # outputs besides OUTPUT
        self.output = Output(algorithm, parameters, context)
        self.districts: list[District] = []
        self._inputs: dict[str, Input | None] = {}
        self._found_outside: Writes = {}
        self._sources: dict[str, Source | None] = {}

    def get(self, as_type: str, name: str) -> Any:
        """A parameter's value: `get("Boolean", "FRESH")`."""
        if self.algorithm.parameterDefinition(name) is None:
            return None
        return getattr(self.algorithm, f"parameterAs{as_type}")(self.parameters, name, self.context)

    def layer(self, name: str) -> QgsVectorLayer | None:
        """The layer behind an input, even where only a selection of it is given."""
        given, parameter = self.parameters.get(name), self.algorithm.parameterDefinition(name)
        if parameter is None or given is None:
            return None
        if isinstance(given, QgsProcessingFeatureSourceDefinition):
            given = given.source
        return QgsProcessingParameters.parameterAsVectorLayer(parameter, given, self.context)

    def features(self, name: str) -> Any:
        """An input as Processing hands it over. None for an optional one left out."""
        given = self.get("Source", name)
        if given is None and self.parameters.get(name):
            raise AddressingError(self.algorithm.invalidSourceError(self.parameters, name))
        return given

    def input(self, name: str) -> Input | None:
        """None for an optional one left out."""
        if name not in self._inputs:
            given, layer = self.features(name), self.layer(name)
            heeded = heeded_filter(layer, self.context.project())
            self._inputs[name] = (
                None
                if given is None
                else Input(given, layer, self.is_narrowed(name), heeded, self.check_cancel)
            )
        return self._inputs[name]

    def required_input(self, name: str) -> Input:
        if (found := self.input(name)) is None:
            raise AddressingError(self.algorithm.invalidSourceError(self.parameters, name))
        return found

    @cached_property
    def settings(self) -> Settings | None:
        """The project's, if it is set up."""
        project = self.context.project()
        return read_settings(project) if project else None

    def existing_file(self, name: str) -> str:
        """A file parameter's path, or "" if it was left out."""
        path = self.get("File", name) or ""
        if path and not Path(path).is_file():
            raise AddressingError(tr("The file {0} does not exist.").format(path))
        return path

    @cached_property
    def store(self) -> Store | None:
        """The address book: BOOK, or the one that the roads and addresses belong to."""
        named = self.existing_file("BOOK")
        if (store := store_of(self._booked_layers, named, self.context.project())) is None:
            return None
        self.feedback.pushInfo(labelled("BOOK", name_of(store)))
        if isinstance(store, BookFile):
            self.spare(store.location)
        elif named:
            text = tr("The layers' own address book in PostGIS is used in place of {file}.")
            self.feedback.pushWarning(text.format(file=named))
        return store

    @cached_property
    def book(self) -> Book:
        """The address book's records, with the meanings that STATUSES gives for this run."""
        require_no_unfinished_save(self.store)
        book = self.store.open() if self.store else Book()
        for word, meaning in meanings_from_text(self.get("String", "STATUSES") or "").items():
            for kind in REVIEWED_KINDS:
                book.put(status_word(kind, word, meaning))
        return book

    def keep(self, store: Store, record: Record) -> None:
        """Write a record to the book, and to what an open window has read of that."""
        writes = {(type(record), record.key): record}
        with Locks().holding([store.path] if isinstance(store, BookFile) else []):
            store.write({**self._found_outside, **writes})

        def tell_window() -> None:
            office = self.algorithm.provider().office
            if office and office.has_workspace and office.workspace.keeper.is_for(store):
                office.workspace.keeper.take_in(writes)

        tidy_on_main_thread(tell_window)

    def spare(self, file: str) -> None:
        """Refuse an output that would replace this file."""
        for target in self._targets:
            refuse_inputs(target, [file])

    def spare_inputs(self) -> None:
        for parameter in self.algorithm.parameterDefinitions() if self._targets else ():
            name = parameter.name()
            if parameter.type() == "source":
                self.spare(file_of(self.layer(name)))
            elif parameter.type() == "file" and name != "PREVIOUS":  # which is there to be replaced
                self.spare(self.get("File", name))

    def check_cancel(self) -> None:
        if self.feedback.isCanceled():
            raise Cancelled

    def progress(self, start: float, end: float) -> Progress:
        def report(share: float) -> None:
            self.check_cancel()
            self.feedback.setProgress(100 * (start + share * (end - start)))

        return report

    def standard(self, default: str = "") -> Standard:
        """STANDARD_FILE, STANDARD, the project's or `default`: the first that there is."""
        if path := self.get("File", "STANDARD_FILE"):
            return from_data(read_file(path))
        name = self.parameters.get("STANDARD")
        if not name and self.settings:
            self.feedback.pushInfo(labelled("STANDARD", tr("the project's")))
            return from_data(self.settings.standard)
        name = name or default
        if name not in BUILT_IN:
            raise AddressingError(
                tr("Give STANDARD_FILE, or a STANDARD from these: {0}.").format(", ".join(BUILT_IN))
            )
        return built_in(name)

    def source(self, name: str) -> Source | None:
        """The whole of an input's layer, with its fields recognised. None for one left out."""
        if name not in self._sources:
            self._sources[name] = self._open(name)
        return self._sources[name]

    def required(self, name: str) -> Source:
        source = self.source(name)
        if source is None:
            raise AddressingError(self.algorithm.invalidSourceError(self.parameters, name))
        return source

    def district(self, progress: Progress, standard: Standard | None = None) -> District:
        """From whichever of ROADS, ADDRESSES, ZONES, DRIVEWAYS and BOOK the algorithm has."""
        standard = standard or self.standard()
        self.required("ROADS")
        sources = {KINDS[name]: source for name in _DISTRICT if (source := self.source(name))}
        self._require_saved_layers()
        loaded = load(sources, standard, self.book, self.context.transformContext(), progress)
        for notice in loaded.notices:
            self.feedback.pushWarning(notice)
        self.districts.append(self._with_outside_edits(loaded.district, sources))
        return self.districts[-1]

    def given(self, name: str) -> Source:
        """Only the features that an input gives, for an algorithm that works row by row."""
        return self.required_input(name).given_source(KINDS[name], self.required(name).roles)

    def whole_fids(self, name: str) -> dict[int, int]:
        """From the id of each feature that an input gives to its id in the district."""
        return self.required_input(name).whole_fids(self.required(name))

    @cached_property
    def selection(self) -> Selection:
        """The district's features that the inputs' filters, selections and limits choose."""
        fids = {}
        for name in self.partial_inputs():
            fids[KINDS[name]] = set(self.whole_fids(name).values())
            text = tr(
                "{input} is filtered or is a selection. The result covers its {count:,} features, "
                "and is worked out from the whole layer."
            )
            self.feedback.pushWarning(text.format(input=name, count=len(fids[KINDS[name]])))
        return Selection(fids)

    def partial_inputs(self) -> list[str]:
        return [name for name in _DISTRICT if (found := self.input(name)) and found.is_partial]

    def area(self, district: District) -> Any:
        """The part of the plane that EXTENT and any selection choose. None for all of it."""
        areas = [
            area for area in (self._extent(district), self._around_selection(district)) if area
        ]
        return shapely.intersection_all(areas) if areas else None

    def _around_selection(self, district: District) -> Any:
        kinds = [kind for kind in (Kind.ROADS, Kind.SITES) if self.selection.is_partial(kind)]
        if not kinds:
            return None
        chosen = [each for kind in kinds for each in self.selection.of(kind, district.table(kind))]
        area = shapely.union_all(
            shapely.buffer(list(map(shape_of, chosen)), _AROUND_SELECTION, quad_segs=2)
        )
        if not area:
            raise AddressingError(tr("The filter or the selection leaves nothing to work on."))
        return area

    def _extent(self, district: District) -> Any:
        if not self.parameters.get("EXTENT"):
            return None
        roads = self.required("ROADS")
        box = self.algorithm.parameterAsExtent(self.parameters, "EXTENT", self.context, roads.crs)
        projector = roads.projector(self.context.transformContext(), district.plane)
        corners = (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
        return shapely.transform(shapely.box(*corners), projector.to_plane)

    def table(self, source: Source, district: District, progress: Progress) -> Table[Any]:
        """Another layer, on the district's plane."""
        projector = source.projector(self.context.transformContext(), district.plane)
        table = read_table(source, projector, progress=progress)
        for notice in notices_on(source, projector, table, district):
            self.feedback.pushWarning(notice)
        return table

    def is_narrowed(self, name: str) -> bool:
        """Whether Processing hands over only some of a layer's features."""
        given = self.parameters.get(name)
        return isinstance(given, QgsProcessingFeatureSourceDefinition) and bool(
            given.selectedFeaturesOnly or given.featureLimit >= 0 or given.filterExpression
        )

    def name_empty_inputs(self) -> None:
        for parameter in self.algorithm.parameterDefinitions():
            name = parameter.name()
            # INPUT may be a list that only the plugin's own reader should open.
            given = parameter.type() == "source" and name != "INPUT" and self.get("Source", name)
            if given in (None, False):
                continue
            if given.featureCount() == 0:
                self.feedback.pushWarning(tr("{input} has no features.").format(input=name))

    def write_rows(
        self,
        columns: dict[str, Any],
        rows: Iterable[tuple[Any, Sequence[Any]]],
        geometry: Any,
        crs: Any,
    ) -> str:
        """OUTPUT as new features, each a (QgsGeometry or None, values). `columns` gives types."""

        def features() -> Iterator[QgsFeature]:
            for shape, values in rows:
                feature = QgsFeature()
                feature.setAttributes(list(values))
                if shape is not None:
                    feature.setGeometry(shape)
                yield feature

        return self.output.write(with_columns(QgsFields(), columns)[0], geometry, crs, features())

    def extend_rows(
        self, name: str, columns: dict[str, Any], values_of: Any, progress: Progress
    ) -> str:
        """OUTPUT as every row of an input, in order, with the columns that `values_of(fid)` gives."""
        source, given = self.get("Source", name), self.required_input(name).features
        fields, indexes = with_columns(source.fields(), columns)
        total, width = max(1, source.featureCount()), fields.count()

        def features() -> Iterator[QgsFeature]:
            for count, feature in enumerate(given.getFeatures()):
                if not count % 2000:
                    progress(count / total)
                feature.resizeAttributes(width)
                for index, value in zip(indexes, values_of(feature.id())):
                    feature.setAttribute(index, value)
                yield feature

        return self.output.write(fields, source.wkbType(), source.sourceCrs(), features())

    def extend_columns(
        self, name: str, fids: list[int], columns: dict[str, Column], progress: Progress
    ) -> str:
        """As `extend_rows`, with whole columns in the order of `fids`, and quicker for it."""
        source, target = self.given(name), self.output.path
        if source.file and target and can_extend(source.file, target, list(columns), len(fids)):
            file, wkt = source.file, source.crs.toWkt()
            return self.output.write_file(
                lambda draft: extend(file, draft, wkt, fids, columns, progress)
            )
        arrays = {key: found for key, found in columns.items() if isinstance(found, np.ndarray)}
        types = {
            key: WHOLE if found.dtype.kind == "i" else DECIMAL for key, found in arrays.items()
        }
        lists = columns | {key: found.tolist() for key, found in arrays.items()}
        rows = dict(zip(fids, zip(*lists.values())))
        return self.extend_rows(
            name, dict.fromkeys(columns, TEXT) | types, rows.__getitem__, progress
        )

    @cached_property
    def _booked_layers(self) -> dict[Kind, QgsVectorLayer]:
        return {KINDS[name]: x for name in _BOOKED if (x := self.layer(name)) is not None}

    @cached_property
    def _targets(self) -> list[Path]:
        """The files and folders that the outputs would replace."""
        paths = [self.output.path] + [
            Path(self.get("FileOutput", each.name()))
            for each in self.algorithm.destinationParameterDefinitions()
            if each.type() != "sink" and self.parameters.get(each.name())
        ]
        return [path for path in paths if path and path.exists()]

    def _open(self, name: str) -> Source | None:
        if (found := self.input(name)) is None:
            return None
        kind = KINDS[name]
        try:
            whole = found.whole_source(kind)
        except AddressingError:
            if name in _DISTRICT:
                raise
            whole = found.given_source(kind, {})  # the hidden rows of POINTS hold no numbers
        sample, layer = sample_of(whole.features), self.layer(name)
        roles = settled_fields(kind, layer, whole.fields.names(), self.context.project(), self.book)
        roles = roles or recognise_fields(kind, whole.features, sample)
        if "segment" in roles:
            drop_broken_link(roles, sample, self._segment_uids())
        roles = {role: field for role, field in (roles | self._overrides(name)).items() if field}
        if name != "POINTS":
            role = "name" if kind is Kind.ROADS else "number"
            remedy = tr("Name it in FIELDS, as {0}.").format(f"{name.lower()}.{role}=FIELD")
            require(kind, roles, sample, whole.name, remedy)
        used = ", ".join(f"{role}={field}" for role, field in roles.items())
        self.feedback.pushInfo(labelled(name, used or tr("no fields are used")))
        return replace(whole, roles=roles, statuses=chosen_meanings(self.book, kind))

    def _with_outside_edits(self, district: District, sources: dict[Kind, Source]) -> District:
        """As the window would have it once it had recorded them."""
        if not isinstance(self.store, BookFile):
            return district
        is_kept, context = bool(self.get("Boolean", "RECORD")), self.context.transformContext()
        inputs = {KINDS[name]: found for name in _BOOKED if (found := self.input(name))}
        recording = outside_edits(district, self._booked_layers, sources, inputs, context, is_kept)
        # Or the window would find them later, and the next report would repeat them.
        self._found_outside = recording.writes if is_kept and not recording.edits else {}
        if recording.changes:
            self.feedback.pushWarning(outside_notice(recording))
        return recording.district

    def _require_saved_layers(self) -> None:
        """An edit's approval, history and id reach the book only when the edit is saved."""
        if not self.store:
            return
        layers, project = [self.layer(name) for name in _BOOKED], self.context.project()
        if project is not None:
            is_projects = self.settings and self.settings.book == self.store.location
            own = self.settings.layers.values() if self.settings and is_projects else ()
            layers += [
                layer
                for layer in project.mapLayers().values()
                if layer.id() in own or file_of(layer) == self.store.location
            ]
        for layer in layers:
            if layer is not None and layer.isModified():
                raise unsaved_edits(layer)

    def _segment_uids(self) -> set[str]:
        roads = self.source("ROADS")
        return field_values(roads.features, roads.roles.get("uid", "")) if roads else set()

    def _overrides(self, name: str) -> dict[str, str]:
        found = {}
        for entry in filter(
            None, map(str.strip, re.split(r"[;,\n]", self.get("String", "FIELDS") or ""))
        ):
            match = re.fullmatch(r"(\w+)\.(\w+)\s*=\s*(.*)", entry)
            if not match or match[1].upper() not in KINDS:
                raise AddressingError(
                    tr("Cannot read “{0}” in FIELDS. Write it like roads.name=LABEL.").format(entry)
                )
            roles = roles_of(KINDS[match[1].upper()])
            if match[2] not in roles:
                raise AddressingError(
                    tr("FIELDS names the role {0}. The roles are: {1}.").format(
                        match[2], ", ".join(roles)
                    )
                )
            if match[1].upper() == name:
                found[match[2]] = match[3]
        return found
