PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/$(if $(filter Windows_NT,$(OS)),Scripts,bin)

.PHONY: run test quick lint bench

run: $(VENV)/run.ready
	$(BIN)/via --demo

test: lint
	$(BIN)/pytest -q -n auto

# For use while working: no real books, fewer random cases, and none of the tests marked slow.
quick: lint
	VIA_QUICK=1 VIA_CORPUS= $(BIN)/pytest -q -n auto -m "not slow"

lint: $(VENV)/test.ready
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# BOOK is a long plain text, such as Project Gutenberg's War and Peace.
BOOK ?= $(VIA_CORPUS)/texts/war-and-peace.txt
bench: $(VENV)/bench.ready
	$(BIN)/python benchmarks/speed.py "$(BOOK)"

$(VENV)/run.ready: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --editable .
	$(BIN)/python -m compileall -q via_tui
	touch $@

$(VENV)/test.ready: $(VENV)/run.ready
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@

$(VENV)/bench.ready: $(VENV)/run.ready
	$(BIN)/python -m pip install --quiet --editable ".[bench]"
	touch $@
