"""From files to a syntax tree: lexer, preprocessor, grammar, operator fixity and projects."""

from sailc.syntax import tree
from sailc.syntax.loader import STANDARD_LIBRARY, load_spec, parse_text

__all__ = ["STANDARD_LIBRARY", "load_spec", "parse_text", "tree"]
