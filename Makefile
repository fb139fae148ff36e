# Each target first sets up the virtual environment that it needs.

PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

ISAS := $(patsubst isa_specs/%/isa.toml,%,$(wildcard isa_specs/*/isa.toml))
BENCHMARKS := $(filter-out benchmarks/measure.py benchmarks/execute.py benchmarks/retire.py,$(wildcard benchmarks/*.py))

.PHONY: help demo test lint regen check-generated bench linux lockstep clean

help: ## List these targets
	@sed -n 's/^\([a-z-]*\):.*## /make \1: /p' Makefile

demo: $(VENV)/.installed ## Compile the RISC-V spec, and run a small program on it
	$(BIN)/sailc compile isa_specs/riscv64 -o build/riscv64
	$(BIN)/python examples/hello_riscv.py build/riscv64

test: $(VENV)/.installed-dev ## Run the tests
	$(BIN)/pytest -q --numprocesses auto --maxprocesses 8 --dist worksteal

lint: $(VENV)/.installed-dev ## Run ruff and mypy --strict, on generated code too
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy

regen: $(VENV)/.installed ## Rewrite generated/ from isa_specs/
	for isa in $(ISAS); do $(BIN)/sailc compile isa_specs/$$isa -o generated/sail_isa/$$isa || exit; done

check-generated: $(VENV)/.installed ## Fail if generated/ is stale
	for isa in $(ISAS); do $(BIN)/sailc compile isa_specs/$$isa -o generated/sail_isa/$$isa --check || exit; done

# Outside inputs and peers are given by path: see docs/performance.md.
bench: $(VENV)/.installed-dev ## Run the scripts in benchmarks/
	$(BIN)/python benchmarks/execute.py $(PROGRAMS) $(OFFICIAL:%=--official %) $(EMULATOR:%=--peer %)
	$(BIN)/python benchmarks/retire.py $(PROGRAMS) $(OFFICIAL:%=--official %)
	$(if $(SUITES),$(BIN)/python benchmarks/litmus.py $(SUITES) $(HERD7:%=--herd7 %))
	$(if $(SPEC),$(BIN)/python benchmarks/compile.py $(SPEC))
	for script in $(BENCHMARKS); do echo "== $$script"; $(BIN)/python $$script || exit; done

linux: $(VENV)/.installed-dev ## Build a small Linux and boot it on OFFICIAL, a compiled sail-riscv
	$(if $(OFFICIAL),,$(error Name a compiled sail-riscv: make linux OFFICIAL=DIR. See docs/linux.md))
	$(MAKE) -C examples/linux OUT=$(abspath build/linux)
	$(BIN)/python examples/linux/device_tree.py $(OFFICIAL) $(BOOTARGS) > build/linux/board.dts
	dtc --quiet -O dtb --out build/linux/board.dtb build/linux/board.dts
	$(BIN)/sailc exec build/linux/fw_jump.elf --isa $(OFFICIAL) --stats \
		--kernel build/linux/Image --dtb build/linux/board.dtb

lockstep: $(VENV)/.installed ## Run a C program on PicoRV32 in lock-step; OFFICIAL names a compiled RV32 sail-riscv
	.ci/install iverilog:iverilog riscv64-linux-gnu-gcc:gcc-riscv64-linux-gnu
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[lockstep]'
	$(BIN)/python examples/lockstep/run.py $(OFFICIAL:%=--isa %) $(CORE:%=--core %) $(PROGRAM:%=--program %)

clean: ## Remove the environment, build products and caches
	rm -rf .venv build dist .hypothesis .mypy_cache .pytest_cache .ruff_cache

$(VENV)/.installed: pyproject.toml
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("sailc needs Python 3.11 or later: set PYTHON")'
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	@touch $@

$(VENV)/.installed-dev: $(VENV)/.installed
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	@touch $@
