"""The script that an analyst would otherwise write: NLTK's tokens, Snowball's stems and a concordance index."""

import sys
from collections import Counter
from pathlib import Path

from nltk import ConcordanceIndex, word_tokenize
from nltk.stem import SnowballStemmer

# Splitting by paragraph stands in for NLTK's sentence model, which would have to be downloaded.
paragraphs = Path(sys.argv[1]).read_text("utf-8").lower().split("\n\n")
tokens = [token for paragraph in paragraphs for token in word_tokenize(paragraph, preserve_line=True)]
stemmer = SnowballStemmer("english")
stems = {word: stemmer.stem(word) for word in set(tokens) if word.isalpha()}
index = ConcordanceIndex(tokens, key=stems.get)
print(Counter(stems[token] for token in tokens if token in stems).most_common(), index.offsets("war")[:5])
