"""Sail's own flags, as Makefiles and `$option` lines pass them.

Sail takes `-memo_z3`, `-memo-z3` and `--memo-z3` alike. Here a flag's name is `memo_z3`.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

__all__ = ["CHECKING", "IGNORED", "OURS", "REFUSED", "Flag", "read_flags", "read_line", "values_of"]

CHECKING = {
    "non_lexical_flow": "after `if v == 0b11 then throw(e)`, know that `unsigned(v)` is not 3",
    "no_lexp_bounds_check": "check an index on the left of `=` at run time, where it cannot be proved",
    "strict_var": "declare variables only with `var`",
    "string_literal_type": "give string literals the type `string_literal`",
    "no_warn": "give no warnings",
}
"""Those that change how a spec is checked."""

OURS = frozenset({"config", "instantiate", "variable", "project", "D"})
"""Those that take a value, and mean what they mean to sailc."""

REFUSED = {"splice": "put its definitions in place of those that they replace"}
"""Those that would change what a spec means, each with what to do instead."""

_IGNORED_SWITCHES = """
    abstract_types all_modules all_warnings auto_mono dallow_cast ddump_initial_ast ddump_side_effect
    ddump_tc_ast dmagic_hash dmono_all_split_errors dmono_continue dno_cast dno_error_filenames dprofile
    dsmt_verbose enum_casts explain_all_overloads explain_all_variables explain_constraints explain_verbose
    grouped_regstate infer_effects just_check memo_z3 mono_rewrites new_bitfields no_color no_effects
    no_memo_z3 smt_linearize strict_bitvector strict_exponentials undefined_gen
    O Oaarch64_fast Oconstant_fold Ofast_undefined Ofixed_bits Ofixed_int
    c c_no_lib c_no_main c_no_mangle c_no_rts c_specialize c_generate_header cpp static
    coq dcoq_undef_axioms dcoq_warn_nonex lean lean_force_output lean_noncomputable
    lem lem_mwords lem_sequential lem_split_files ocaml ocaml_coverage ocaml_nobuild ocaml_trace
"""
_IGNORED_SETTINGS = """
    const_prop_mutrec dbacktrace ddump_rewrite_ast dmono_analysis dmono_limit dtc_verbose memo_z3_path
    mono_split require_version smt_solver verbose
    c_coverage c_extra_args c_extra_params c_fold_unit c_header_include c_include c_prefix c_preserve
    c_preserve_type cpp_class_name cpp_derive_from cpp_namespace
    coq_extern_type coq_lib coq_output_dir isa_output_dir lean_import_file lean_output_dir lem_extern_type
    lem_lib lem_output_dir ocaml_build_dir ocaml_generators
"""
IGNORED = frozenset((_IGNORED_SWITCHES + _IGNORED_SETTINGS).split())
"""Those for Sail's solver, logs and back ends, and those that only make it refuse more."""

_TAKE_A_VALUE = frozenset([*OURS, *REFUSED, *_IGNORED_SETTINGS.split()])


class Flag(NamedTuple):
    name: str
    value: str | None = None
    """`None` for a switch, and where the value is missing."""

    @property
    def lacks_value(self) -> bool:
        return self.value is None and self.name in _TAKE_A_VALUE


def read_flags(words: Iterable[str]) -> Iterator[Flag | str]:
    """Each of Sail's flags with its value. Any other word comes through as it is."""
    rest = iter(words)
    for word in rest:
        spelling, equals, value = word.partition("=")
        name = spelling.removeprefix("-").removeprefix("-").replace("-", "_")
        if word == "--":
            yield from (word, *rest)
        elif word.startswith("-") and name in _TAKE_A_VALUE:
            yield Flag(name, value if equals else next(rest, None))
        elif word.startswith("-") and not equals and (name in CHECKING or name in IGNORED):
            yield Flag(name)
        else:
            yield word


def read_line(line: str) -> Iterator[Flag | str]:
    """The same for what follows `$option`, where quotes may keep a path together."""
    words = re.findall(r'"[^"]*"|\S+', re.sub(r"\s*=\s*", "=", line))
    return read_flags(word.strip('"') for word in words)


def values_of(name: str, line: str) -> list[str]:
    flags = (flag for flag in read_line(line) if isinstance(flag, Flag))
    return [flag.value for flag in flags if flag.name == name and flag.value]
