"""One run of an algorithm: the district that its layers make, and the part of it to work on."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import shapely
from shapely.geometry.base import BaseGeometry

from ...core.district.district import District
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.layers.reading.loading import load
from ...core.model.features import Kind, shape_of
from ...core.model.selection import Selection
from ...core.progress import Progress
from ...core.standards.standard import Standard
from .address_books import AddressBook
from .arguments import Arguments
from .output import Output
from .sources import DISTRICT_INPUTS, KINDS, Sources

_AROUND_SELECTION = 50.0  # metres of a map or a field package beyond the selected features


@dataclass(eq=False)
class Run(Arguments):
    """What an algorithm works with: its arguments, `sources`, `book` and `output`."""

    def __post_init__(self) -> None:
        self.output = Output(self)
        self.book = AddressBook(self, self.output)
        self.sources = Sources(self, self.book)
        self.results: dict[str, object] = {}  # outputs besides OUTPUT
        self.districts: list[District] = []

    def district(self, progress: Progress, standard: Standard | None = None) -> District:
        """Reads whichever of ROADS, ADDRESSES, ZONES, DRIVEWAYS and BOOK the algorithm has."""
        standard = standard or self.standard()
        sources = self.sources.by_kind()
        self.book.require_saved_layers()
        context = self.context.transformContext()
        loaded = load(sources, standard, self.book.records, context, progress)
        self.warn(*loaded.notices)
        self.districts.append(self.book.with_outside_edits(loaded.district, sources))
        return self.districts[-1]

    @cached_property
    def selection(self) -> Selection:
        """The district's features that the inputs' filters, selections and limits choose."""
        fids = {}
        for name in self.partial_inputs():
            fids[KINDS[name]] = set(self.sources.whole_fids(name).values())
            text = tr(
                "{input} is filtered or is a selection. The result covers its {count:,} features, "
                "and is worked out from the whole layer."
            )
            self.warn(text.format(input=name, count=len(fids[KINDS[name]])))
        return Selection(fids)

    def partial_inputs(self) -> list[str]:
        return [
            name for name in DISTRICT_INPUTS if (given := self.input(name)) and given.is_partial
        ]

    def area(self, district: District) -> BaseGeometry | None:
        """Returns the part of the plane that EXTENT and any selection choose, or None for all."""
        areas = list(filter(None, (self._extent(district), self._around_selection(district))))
        return shapely.intersection_all(areas) if areas else None

    def _around_selection(self, district: District) -> BaseGeometry | None:
        kinds = [kind for kind in (Kind.ROADS, Kind.SITES) if self.selection.is_partial(kind)]
        if not kinds:
            return None
        shapes = [
            shape_of(feature)
            for kind in kinds
            for feature in district.table(kind)
            if self.selection.has(kind, feature.fid)
        ]
        area = shapely.union_all(shapely.buffer(shapes, _AROUND_SELECTION, quad_segs=2))
        if not area:
            raise AddressingError(tr("The filter or the selection leaves nothing to work on."))
        return area

    def _extent(self, district: District) -> BaseGeometry | None:
        if not self.parameters.get("EXTENT"):
            return None
        roads = self.sources.required("ROADS")
        box = self.algorithm.parameterAsExtent(self.parameters, "EXTENT", self.context, roads.crs)
        projector = roads.projector(self.context.transformContext(), district.plane)
        corners = (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
        return shapely.transform(shapely.box(*corners), projector.to_plane)
