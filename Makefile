PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint gallery benchmarks

demo: .venv/installed
	$(BIN)/render specs/airports.yaml -o out/airports.svg -o out/airports.png -o out/airports.html
	$(BIN)/render specs/names.yaml -o out/names.gif -o out/names.html

test: .venv/installed-dev
	$(BIN)/python -m compileall -q renderer lastfm_crawler
	$(BIN)/pytest -n auto --dist loadfile

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	npm install
	npm run lint

gallery: .venv/installed
	$(BIN)/python examples/make_gallery.py $(ONLY)

benchmarks: .venv/installed-dev
	$(BIN)/python benchmarks/run.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	touch $@ .venv/installed
