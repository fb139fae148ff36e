"""A cat model's text, and where the models are."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from os import PathLike, fspath
from pathlib import Path

from sailmem.cat.rules import Rules, Vocabulary
from sailmem.cat.sources import MODELS, Includes, find_file
from sailmem.cat.syntax import parse_model
from sailmem.core.errors import CatError
from sailmem.core.sources import normalised, read_source
from sailrt.errors import suggestion


class Cat:
    """A model's text, parsed."""

    def __init__(
        self,
        text: str,
        file: str = "<cat>",
        *,
        search_path: Iterable[str | PathLike[str]] = (),
        variants: Iterable[str] = (),
    ) -> None:
        """`include` looks in the folders of `search_path`, and `if "name"` asks for one of `variants`."""
        self.file = file
        self.search_path = tuple(map(Path, search_path))
        self.variants = frozenset(variant.lower() for variant in variants)
        self._statements = parse_model(normalised(text), file)
        self._includes = Includes(self.search_path)
        self.rules = lru_cache(64)(self._rules)

    def _rules(self, vocabulary: Vocabulary, variants: frozenset[str] = frozenset()) -> Rules:
        """What it becomes for one kind of program, with further variants."""
        with _shallow(self.file):
            return Rules(self._statements, self.file, vocabulary, self._includes, self.variants | variants)


def bundled_cats() -> list[str]:
    return sorted(path.stem for path in MODELS.glob("*.cat"))


def load_cat(
    name_or_path: str | PathLike[str],
    *,
    search_path: Iterable[str | PathLike[str]] = (),
    variants: Iterable[str] = (),
) -> Cat:
    """A bundled model, such as `rvwmo`, or a file.

    `tso.cat` is looked for here, then along `search_path`, in `$HERDLIB`, and among the bundled models.
    """
    name, folders = fspath(name_or_path), [Path(folder) for folder in search_path]
    if name.endswith(".cat") and not os.path.exists(name):
        name = str(find_file(name, folders) or name)
    if name.removesuffix(".cat") in bundled_cats() and not (name.endswith(".cat") and Path(name).exists()):
        name = str(MODELS / f"{name.removesuffix('.cat')}.cat")
    elif not name.endswith(".cat") and not Path(name).exists():
        raise CatError(name, None, f"there is no such cat model{suggestion(name, bundled_cats())}")
    with _shallow(name):
        return Cat(read_source(name, CatError), name, search_path=folders, variants=variants)


@contextmanager
def _shallow(file: str) -> Iterator[None]:
    try:
        yield
    except (RecursionError, SyntaxError):  # The latter is CPython's limit on nested loops.
        raise CatError(file, None, "the model is nested too deeply") from None
