"""Small thesauri for the tests of the measures."""

from hypothesis import strategies as st

from via_tui.engine.thesaurus import Head, Paragraph, Thesaurus

WORDS = ["ant", "bee", "cat", "dog", "elk", "fox", "gnu", "hen", "ibis", "jay", "kiwi", "lion"]


def flat(name="flat", **categories):
    return Thesaurus(name, [Head(id_, id_, [Paragraph("", [words.split()])]) for id_, words in categories.items()])


def levelled(heads):
    """Each head is its headings, and its paragraphs as lists of groups."""
    return Thesaurus(
        "levelled",
        [
            Head(str(number), f"Head {number}", [Paragraph("N", groups) for groups in paragraphs], tuple(above))
            for number, (above, paragraphs) in enumerate(heads, 1)
        ],
    )


def _some(things, most=2):
    return st.lists(things, min_size=1, max_size=most)


_headings = st.lists(st.sampled_from("XY"), max_size=4)
thesauri = _some(st.tuples(_headings, _some(_some(_some(st.sampled_from(WORDS))))), 7).map(levelled)


def word_sets(thesaurus, grain="head"):
    categories = thesaurus.categories(grain)
    return [set(thesaurus.spellings[categories.entries(at)]) for at in range(len(categories))]


def widened(words, sets):
    return words.union(*(one for one in sets if one & words))


def rows(tables):
    return {table.name: [tuple(row) for row in table.rows] for table in tables}
