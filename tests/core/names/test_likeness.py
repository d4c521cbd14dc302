"""Road names that look or sound alike."""

import random

import pytest

from civic_addressing.core.names.keys import name_key
from civic_addressing.core.names.likeness import SimilarNameIndex, likeness

LIKENESSES = {
    "sound": "Beach St/Peach St, Gem Rd/Jim Rd, Mary Sue St/Marisue St, Main St/Maine St, "
    "Gray Rd/Grey Rd, Lynwood Dr/Linwood Dr, Knight St/Night St, Lee Rd/Leigh Rd, "
    "Hart Rd/Heart Rd, Meyer Rd/Myer Rd, Four Winds Rd/Fore Winds Rd, Sean Dr/Shawn Dr, "
    "Catherine St/Kathryn St, Margaret Ln/Margret Ln, Deborah Dr/Debra Dr, Berkeley St/Berkley St, "
    "Gardiner Rd/Gardner Rd, Geoffrey Ln/Jeffery Ln, Nichols Rd/Nickels Rd, Schultz Rd/Shultz Rd, "
    "Lewis Rd/Louis Rd, St Lewis St/St Louis St, Luis Ln/Lewis Ln, Lewisburg Rd/Louisburg Rd",
    "type": "Pine Rd/Pine Ln, N Elm St/Elm Ave",
    "direction": "Palm Ct/N Palm Ct",
    "spacing": "Broad Way/Broadway St, Lake View Dr/Lakeview Dr",
    "inside": "Apple Rd/Apple Hill Rd, Mill Rd/Old Mill Rd, Ocean Ln/Oceanview Ln",
    "": "Oak St/Elm St, Hill Rd/Oak Hill Rd, 1st St/1st Ave, Route 15/Route 50, Pine Rd/Fern Rd, "
    "Catherine St/Carolyn St, Michaels Rd/Mitchell Rd, McConnell Rd/McNall Rd",
}


@pytest.mark.parametrize(
    ("how", "pair"),
    [(how, pair) for how, pairs in LIKENESSES.items() for pair in pairs.split(", ")],
)
def test_how_two_names_are_alike(how, pair):
    one, other = map(name_key, pair.split("/"))
    assert likeness(one, other) == likeness(other, one) == how
    assert SimilarNameIndex([one]).like(other) == ({one: how} if how else {})


def test_the_index_finds_what_comparing_every_pair_finds_and_compares_far_fewer():
    rng = random.Random(1)
    syllables = "bel pel gar car mer mor ton don lin lyn wood view ash ford son sen".split()

    def word():
        return "".join(rng.sample(syllables, rng.randint(1, 2)))

    names = (
        f"{word()} {rng.choice(('', '', word()))} {rng.choice(('Rd', 'Ln'))}" for _ in range(300)
    )
    keys = set(map(name_key, names))
    index = SimilarNameIndex(keys)
    for key in keys:
        assert index.like(key) == {other: how for other in keys if (how := likeness(key, other))}
    assert sum(len(index.candidates(key)) for key in keys) < len(keys) ** 2 / 20
