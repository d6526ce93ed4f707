"""Print how many different words a file has. No word counter in Python does less, so its time is the unit."""

import re
import sys
from collections import Counter
from pathlib import Path

LETTERS = r"[^\W\d_]+"

with Path(sys.argv[1]).open(encoding="utf-8", errors="replace") as file:
    counts = Counter(re.findall(f"{LETTERS}(?:[-'’]{LETTERS})*", file.read().lower()))
print(len(counts))
