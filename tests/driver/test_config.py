"""The reader of configuration files."""

import json
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sailc.config import Placeholder, merge, parse_config
from sailc.diagnostics import SailError, Source

TEXTS = st.text(st.characters(exclude_categories=["Cs"], exclude_characters="@"), max_size=5)
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | TEXTS,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(TEXTS, inner, max_size=3),
    max_leaves=8,
)


def read(text):
    return parse_config(Source("c.json", "c.json", text))


@settings(derandomize=True, max_examples=60, deadline=None, database=None)
@given(VALUES)
def test_plain_json_reads_as_it_was_written(value):
    assert read(json.dumps({"key": value})) == {"key": value}


def test_comments_last_commas_and_exact_numbers():
    text = '// @NOT@ one\n{ "url": "a://b/*", /* two */ "list": [0.1, 1e2,], }'
    assert read(text) == {"url": "a://b/*", "list": [Fraction(1, 10), 100]}


def test_a_whole_number_with_a_point_is_an_integer():
    assert repr(read('{"xlen": 64.0}')) == "{'xlen': 64}"


def test_placeholders_are_kept_for_the_checker():
    assert read('{"a": @XLEN@, "b": "@MASK@"}') == {"a": Placeholder("XLEN"), "b": Placeholder("MASK")}


def test_a_later_file_overrides_key_by_key():
    merged = merge({"a": {"b": 1, "c": [1]}, "d": 2}, {"a": {"c": [2]}})
    assert merged == {"a": {"b": 1, "c": [2]}, "d": 2}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "1:1: error: expected `{`, found the end of the file"),
        ('{"a": 1\n "b": 2}', "2:2: error: expected `,` or `}`"),
        ('{"a": 1, "a": 2}', "1:10: error: the key `a` is given twice"),
        ("{a: 1}", "expected a key in double quotes"),
        ('{"a": True}', "expected a value, found `True`"),
        ('{"a": 0x1F}', 'written as a string: "0x1F"'),
        ('{"a": "b}', "never closed"),
        ('{"a": "C:\\dir"}', "invalid escape"),
        ("{} /* ", "never closed"),
        ('{"a": 1e999999999}', "expected a value"),
        pytest.param('{"a":' + "[" * 5000, "nested more than", id="deep"),
    ],
)
def test_refusals(text, words):
    with pytest.raises(SailError) as raised:
        read(text)
    assert words in str(raised.value)
