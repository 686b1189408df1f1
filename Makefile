PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test check bench

# make run FILINGS=path/to/filings PRICES=path/to/prices PORT=8080
run: .venv/requirements.stamp
	$(BIN)/python manage.py serve $(if $(PORT),--port $(PORT)) $(if $(FILINGS),--filings "$(FILINGS)") \
		$(if $(PRICES),--prices "$(PRICES)")

test: .venv/requirements-dev.stamp
	$(BIN)/python -m pytest -n auto --maxprocesses 8 --dist worksteal $(ARGS)

check: .venv/requirements-dev.stamp
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/djlint templates --lint --rules tests/template_rules.yaml

bench: .venv/requirements-dev.stamp
	$(BIN)/python -m tests.benchmarks $(ARGS)

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(None if sys.version_info >= (3, 11) else "Rulebook needs Python 3.11 or later. Name one with PYTHON=.")'
	$(PYTHON) -m venv .venv

.venv/%.stamp: %.txt requirements.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -r $<
	@touch $@
