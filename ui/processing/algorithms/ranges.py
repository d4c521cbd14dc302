"""civic:ranges"""

from __future__ import annotations

from ....core.language import tr, translatable
from ....core.model.features import SIDES
from ....core.numbering.ranges import BASES, ranges_of
from ....core.numbering.schemes import scheme_of
from ....core.progress import with_progress
from ..base import Algorithm
from ..output import WHOLE
from ..run import Run

_COLUMNS = dict.fromkeys(("new_l_from", "new_l_to", "new_r_from", "new_r_to"), WHOLE)


class ComputeRanges(Algorithm):
    ID = "ranges"
    TITLE = translatable("Compute ranges")
    HELP = translatable(
        "Gives each segment its left and right range, as the line is drawn, in new_l_from, "
        "new_l_to, new_r_from and new_r_to. Ranges never overlap, and hold every number that "
        "the plugin would propose on the segment. A side with no range is null.\n\n"
        "The basis “numbers” keeps to the road's addresses and to those of its ranges that "
        "are sound. “addresses” sets the old ranges aside, and “scheme” the addresses too."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_standard()
        self.add_layer("ADDRESSES", optional=True)
        self.add_choice("BASIS", tr("Basis"), BASES, BASES[0])
        self.add_fields_and_book()
        self.add_output(tr("Ranges"))

    def produce(self, run: Run) -> str:
        district = run.district(run.progress(0, 0.3))
        roads = list(district.network)
        ranges = ranges_of(
            district, with_progress(roads, run.progress(0.3, 0.8)), run.choice("BASIS")
        )
        run.warn(*sorted({scheme_of(district, road).problem for road in roads} - {""}))

        fids = run.sources.whole_fids("ROADS")

        def values_of(fid: int) -> list[int | None]:
            return [end for side in SIDES for end in ranges.get((fids[fid], side), (None, None))]

        return run.output.extend_rows("ROADS", _COLUMNS, values_of, run.progress(0.8, 1))
