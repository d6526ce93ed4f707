"""Time encoding and teaching: python benchmarks/teaching.py TEXT [PYTHON [encoding]]

PYTHON is an interpreter that has sentence-transformers, to be timed as the peer. It needs `resource`, which Windows
lacks. With `encoding`, only that is timed. The model is that of the text's language.
The rows of the large tables are two short sentences of the text each, so that the model reads only those.
"""

import csv
import json
import multiprocessing
import os
import random
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median, quantiles

from speed import HERE, VIA, measure

from via_tui.commands.running import begin, perform
from via_tui.commands.teaching import questions
from via_tui.engine.base.blas import one_blas_thread
from via_tui.engine.encoder.choice import Models
from via_tui.engine.encoder.sentences import Encoder
from via_tui.engine.session.open import open_workspace
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text import read_text, text_from_string
from via_tui.engine.text.passages import passages_of

ROUNDS, TIMED_SENTENCES, ANSWERS = 5, 1500, 200
KEYS = "time wait phone doctor nurse food pain home family help care talk night room money work car water door child"
PEER = """
import json, sys, time
from sentence_transformers import SentenceTransformer
model, sentences = SentenceTransformer(sys.argv[1], device="cpu"), json.load(sys.stdin)
model.encode(sentences[:64])
start, used = time.perf_counter(), time.process_time()
model.encode(sentences)
print(time.perf_counter() - start, time.process_time() - used)
"""


def encoding(sentences, language, peer):
    """Both get the same distinct sentences, and neither is timed while it loads."""
    sentences = random.Random(1).sample(sentences, min(TIMED_SENTENCES, len(sentences)))
    words, passages = sum(len(one.split()) for one in sentences), passages_of(text_from_string("Nothing."), "auto")
    choice, start = Models().for_language(language), time.perf_counter()
    choice.require()
    print(f"Loading {choice.own.name}: {time.perf_counter() - start:.1f} s")
    original = f"sentence-transformers/{choice.own.name.partition('/')[2]}"
    for _ in range(3):
        start, used = time.perf_counter(), time.process_time()
        Encoder(passages, choice.edition(), choice.require).of_phrases(sentences)
        own, own_used = time.perf_counter() - start, time.process_time() - used
        print(f"Encoding: {words / own:,.0f} words a second", end="")
        if peer:
            call = [peer, "-c", PEER, original]
            done = subprocess.run(call, input=json.dumps(sentences), capture_output=True, text=True, check=True)
            its, its_used = map(float, done.stdout.split())
            print(f", {its / own:.2f} times as fast as sentence-transformers (target 1.5)", end="")
            print(f", and {its_used / own_used:.2f} times by the processors' time", end="")
        print(flush=True)


def whole_processes(text, folder):
    session, sheet = folder / "text.via", folder / "sheet.csv"
    measure((*VIA, "ask", text, "--theme", "Waiting=wait,delay", "--save", session, "-o", sheet))
    with sheet.open(encoding="utf-8-sig", newline="") as file:
        asked = list(csv.DictReader(file))
    with sheet.open("w", encoding="utf-8", newline="") as file:
        rows = ((one["theme"], one["passage"], "yn"[at % 2]) for at, one in enumerate(asked))
        csv.writer(file).writerows([("theme", "passage", "answer"), *rows])
    cases = {
        "`via counts`, for comparison": ("counts", session),
        "`via ask`": ("ask", session),
        "`via ask`, taking in a sheet": ("ask", session, "--answers", sheet),
    }
    for name, arguments in cases.items():
        runs = [(measure((HERE / "floor.py", text))[0], measure((*VIA, *arguments))[0]) for _ in range(ROUNDS)]
        print(f"{name}: {median(taken / floor for floor, taken in runs):.1f} floors (target 8)", flush=True)


def large_session(sentences, rows, folder):
    chance, table, session = random.Random(1), folder / f"{rows}.csv", folder / f"{rows}.via"
    short = [one for one in sentences if len(one.split()) <= 20 and one[0].isupper() and one.endswith(".")][:4000]
    with table.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("id", "text"), *((at, " ".join(chance.sample(short, 2))) for at in range(rows))])
    themes = [part for key in KEYS.split() for part in ("--theme", key)]
    measure((*VIA, "ask", table, *themes, "--all-uses", "--save", session))
    return session


def answering(session):
    """In a process of its own: from an answer to the next question, going through the twenty themes in turn."""
    with one_blas_thread():
        start = time.perf_counter()
        work = begin(open_workspace([session]), [])
        questions(work, 1)
        work.commit()
        ready, times, names = time.perf_counter() - start, [], KEYS.split()
        for at in range(ANSWERS):
            if at % (ANSWERS // len(names)) == 0:
                perform(work, "theme", names[at * len(names) // ANSWERS])
                asked = questions(work, 1)
                work.commit()
            start, work = time.perf_counter(), Transaction(work.workspace)
            perform(work, "answer", f"{asked.rows[0][1]} {'yn'[at % 2]}")
            asked = questions(work, 1)
            work.commit()
            times.append(1000 * (time.perf_counter() - start))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(
        f"{len(work.analysis.text.sections):,} passages: ready in {ready:.1f} s. An answer and the next question take"
        f" {median(times):.0f} ms, and {quantiles(times, n=20)[-1]:.0f} at the 95th percentile. Peak {peak:,.0f} MiB.",
        flush=True,
    )


def main(text, folder, peer=None, only=None):
    os.environ.update(VIA_DATA_DIR=str(folder), VIA_CONFIG_DIR=str(folder))
    read = read_text([text])
    sentences = list(dict.fromkeys(passages_of(read, "auto").sentences))
    encoding(sentences, read.language, peer)
    if only:
        return
    whole_processes(text, folder)
    for rows in (10_000, 100_000):
        session = large_session(sentences, rows, folder)
        process = multiprocessing.get_context("spawn").Process(target=answering, args=(session,))
        process.start()
        process.join()


if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[3:] not in ([], ["encoding"]) or not Path(sys.argv[1]).is_file():
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(sys.argv[1]), Path(scratch), *sys.argv[2:])
