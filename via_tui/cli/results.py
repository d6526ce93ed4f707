"""What each subcommand's help says, at its end, of its result. Scripts rely on these names of fields."""

RESULTS = {
    "draft": """JSON: [{theme, keys, note, words: [{word, fit, count, forms, why}], source, parent, opposites, names,
        typical}]. source is tree, draft, dictionary, description, column or project. opposites and names are the
        words that were left out, each as {word, count, forms, why}. A found theme has a typical passage.""",
    "suggest": "JSON: [{key, word, count, score, because, why}]",
    "uses": "JSON: [{theme, word, section, paragraph, location, left, match, right, fit, counted}]",
    "passages": """JSON: [{passage, section, paragraph, location, text, themes: [NAME], scores: {NAME: number}}]

        With --reasons: [{theme, passage, section, paragraph, location, text, score, words, answer, like, like_answer,
        like_text}]

        With --shares: [{theme, passages, all_passages, share_of_passages, documents, all_documents, share_of_documents,
        answers, coded_by}]""",
    "ask": """JSON: [{theme, passage, location, text}]. A sheet also has an empty column, answer. A check lists the
        passages that the --coder has not answered, and needs --save.""",
    "find": "JSON: [{passage, section, paragraph, location, text, score}]",
    "overlap": "JSON: [{theme, other, shared, expected, ratio, theme_passages, other_passages}]",
    "quotes": """JSON: [{theme, quote, citation, text, note, themes, passage}], and the document's attributes. A quote
        stands under each of its themes.""",
    "validate": """JSON: [{theme, checked, precision, recall, f1, kappa, share, corrected_share, intervals: {precision,
        recall, f1, kappa, corrected_share}}], each interval as [low, high].

        With --errors: [{theme, error, passage, location, text}]""",
    "agreement": """JSON: [{theme, coders: [NAME], passages, agreement, kappa, alpha}]

        With --disagreements: [{theme, passage, location, settled, text}], and a field for each coder.""",
    "sections": "JSON: [{number, title, words, lines, attributes}]",
    "speakers": "JSON: [{speaker, words}]",
    "index": """JSON: [{word, location, section, chapter, paragraph, sentence, line, word_in_sentence}]. --punctuation
        adds item_in_sentence.""",
    "roots": "JSON: [{root, count, forms}]. --sort keyness adds log_likelihood and log_ratio.",
    "unmatched": """JSON: [{word, count, nearest, forms, locations, places}]. A place has the sentence, and the word's
        number in it.""",
    "prefixes": """JSON: [{prefix, words, count, examples}]

        With --word: {WORD: {prefix, base} or null}""",
    "tree": """JSON: [{word, in_text, count, forms, mark, match, match_kind, added, first_section, earlier, categories:
        [{category, head, title, fit, words}]}]""",
    "export": """A .csv, .tsv or .xlsx has a row for each word: key, level, category, head, title, word, parent, count,
        forms, mark, first_section, match_kind. If some words stand there only for a link of an earlier section, a
        column earlier marks them, and they are no part of the total.

        The other formats are .html (the report), .svg (the map), .txt, .json and .dot (the trees), .roget, the
        dictionaries .dic, .dicx, .cat, .ykd, .lcd, .lc3, .yml, .ttl and .rdf, and .qdpx and .qdc for NVivo and its
        like.""",
    "senses": "JSON: {WORD: [{head, title, fit}]}",
    "themes": "JSON: [{head, title, score, words}]",
    "counts": "JSON: [{section, title, words}], and a field for each attribute and each theme.",
    "compare": """JSON: [{theme, groups: {VALUE: {documents, words, count, rate, low, high, roots}}, p, q, higher,
        lower, difference}], and the further figures of the manual's "Figures to publish". With --count passages or
        documents, a group has share in place of rate and roots.

        With no themes: [{group, word, count, rate, rate_elsewhere, z}]""",
    "run": "It prints the trees as `via tree` does. What the commands say goes to standard error.",
    "concordance": "JSON: [{location, section, line, left, match, right}]",
    "collocates": "JSON: [{word, collocate, together, score}]",
    "frames": "JSON: [{word, frame, count, share}]. --classes adds class, rigidity and example.",
    "map": """JSON: [{name, count, sections: {NUMBER: count}, positions}]. Positions are the rows of `via index` for the
        whole text, from 0. CSV has a row for each strip and section.""",
    "stats": """JSON: for each distribution, such as letters_per_word, {n, low, high, mean, variance, sd, cv,
        percentiles, quartile_deviation, skewness, kurtosis, histogram}. With --topic, a list of rows under each table's
        name.""",
    "attribute": "JSON: {verdicts: [{section, group}], accuracy}",
    "cache": "JSON: [{kind, bytes, about, place}]",
    "thesaurus info": """JSON: {heads, categories, entries, words}, and a list of rows under each table's name. In CSV
        the first column names the table. Words count as they are spelled, so a tree reaches further.

        most_categories: the 20 words in most categories, with their uses in a million words of English.

        frequency, correlation: how a word's number of categories goes with its frequency.

        sizes, largest: the distinct words in a category.

        components: the ten largest sets of words that chains of categories join.

        reach: the words and categories within depths 1 to 5 of --word, or of a fixed sample of 64 words.

        overlap: for each level from class to group, the share of its units' words that another unit has too
        (also_elsewhere), and the mean number of words that two units share (shared_by_two).""",
    "thesaurus lookup": "JSON: {WORD: [{category, head, title}]}",
    "thesaurus relate": """JSON: {a, b, score, level, title, chain, scored_by}. level is the lowest that the words
        share. chain is the shortest way between them, through the smallest heads.

        With --pairs: [{a, b, score, scored_by}]

        A word is sought as spelled, among wildcards, without its inflection or British spelling, and then by its root
        group. If Roget lacks it, a model that is already downloaded scores the pair. Otherwise the score is null.""",
    "thesaurus compare": """JSON has a list of rows under each table's name. Words are compared by root group, and
        wildcards are spelled out in the forms of --text.

        summary: how many words are in both, only in A and only in B. shared, only_a and only_b list them.

        coverage: the uses of the text's content words that each lists.

        nearest_in_b, nearest_in_a: for each category, the other's category with the highest overlap, which is the
        shared words over the words of either.""",
}
