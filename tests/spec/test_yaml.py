import contextlib
import warnings
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from renderer.errors import FigureWarning, InputError, Mistakes
from renderer.spec.load import load_spec
from renderer.spec.yaml_syntax import decode
from renderer.spec.yaml_values import parse

SPEC = "version: 1\nkind: map\ntitle: Björk – “live”\ndata:\n  edges:\n    path: links.csv\n"


def values(text):
    mistakes = Mistakes()
    entry = parse(text, "f.yaml", Path(), mistakes)
    mistakes.raise_any()
    return entry.plain()


@pytest.mark.parametrize(
    "text", ["no", "on", "yes", "16:9", "0510", "007", "2018-03-05", "NA", "1_000", "1e999"]
)
def test_what_yaml_1_1_would_convert_stays_text(text):
    assert values(f"a: {text}") == {"a": text}


def test_scalars():
    found = values("[1, -2, 1.5, 1e3, .5, true, FALSE, null, ~, '1', !!str 2]")
    assert found == [1, -2, 1.5, 1000.0, 0.5, True, False, None, None, "1", "2"]


def test_own_keys_win_over_merged_ones_and_earlier_merges_over_later():
    found = values("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {<<: [*a, *b], x: 3}")
    assert found["c"] == {"x": 3, "y": 1, "z": 2}


@pytest.mark.parametrize(
    "content",
    [
        *(SPEC.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
        SPEC.replace("\n", "\r\n").encode(),
        SPEC.replace("\n", "\r").encode(),
        SPEC.replace("  ", "\t").encode(),
        SPEC.replace("  ", "\xa0\xa0").encode(),
        SPEC.replace(": ", ":\t").replace("\n", " \t\n\t\n").encode(),
        SPEC.replace(": ", ":\xa0").encode(),
        f"```yaml\n{SPEC}```\n".encode(),
        SPEC.replace("1", "'1'").encode(),
        f"%YAML 1.2\n---\n{SPEC}...\n".encode(),
    ],
)
def test_files_as_editors_save_them(save, content):
    spec = load_spec(save("spec.yaml", content)).spec
    assert (spec["title"], spec["data"]["edges"]["path"]) == ("Björk – “live”", "links.csv")


def test_a_code_page_is_read_but_not_in_silence(save):
    with pytest.warns(FigureWarning, match="spec.yaml:3: .*Windows-1252"):
        assert load_spec(save("spec.yaml", SPEC.encode("cp1252"))).spec["title"] == "Björk – “live”"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("title: a\ntitle: b\n", "spec.yaml:6:1: title: this key is repeated (first on line 5)"),
        ("theme:\n  colors:\n    ink: #ff0000\n", 'as in "#ff0000"'),
        ("theme:\n  palettes:\n    warm:\n      - #f00\n      - #00f\n", 'as in "#f00"'),
        ("theme:\n  palettes:\n    warm: [#f00, #00f]\n", 'as in "#f00"'),
        ("theme: {colors: {ink: #ff0000}}\n", 'as in "#ff0000"'),
        ("title: Jazz: a map\n", "holds a colon in quotes"),
        ("output: [out/{frame}.png]\n", "holds braces in quotes"),
        ("output: {period}.png\n", "holds braces in quotes"),
        ("output: *.svg\n", "starts with one of *"),
        ('output: "C:\\maps\\a.svg"\n', "backslash"),
        ("title: 'open\nseed: 1\n", "spec.yaml:5:8: this is not valid YAML"),
        ("title:a\nseed: 1\n", "a colon and then a space"),
        ("---\nseed: 1\n", "A file holds one spec"),
        ("layout:\n\ttop: 5\n", "spec.yaml:6:1: tabs and spaces are mixed"),
        ("title: a\x07\n", "spec.yaml:5:9: the character U+0007"),
        ("title: !!python/name:os.getcwd\n", "the tag !!python/name:os.getcwd is not allowed"),
        ("title: &a [*a]\n", "contain themselves"),
        ("title: " + "[" * 50 + "]" * 50, "nested more than 32 deep"),
        ("title:\n" + "- " * 100_000, "nested more than 32 deep"),
    ],
    ids=lambda text: text[:30],
)
def test_advice(refusal, text, expected):
    assert expected in refusal(text)


def test_a_title_cut_short_by_a_hash_is_not_cut_in_silence(load):
    with pytest.warns(FigureWarning, match='"The #1 hits"'):
        load("title: The #1 hits\n")


def test_alias_expansion_is_limited(refusal):
    lines = [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}' if n else 'x'] * 9)}]\n" for n in range(12)]
    assert "over 100,000 values" in refusal("".join(lines))


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (b"", "is empty"),
        (b"a,b\n1,2\n", "holds no keys"),
        (b"\x89PNG\0", "not a text"),
        ("title: Карта".encode("cp1251"), "Save it as UTF-8"),
        (b"#" * 2_000_001, "limit"),
    ],
    ids=["empty", "csv", "binary", "cyrillic", "huge"],
)
def test_files_that_are_no_spec(save, content, expected):
    with pytest.raises(InputError, match=expected):
        load_spec(save("spec.yaml", content))


PIECES = [
    *"[]{},:#&*!|>'\"%?-\\\n\t\r \0\u2028\x85\ufeff",
    "a",
    "1",
    ": ",
    "- ",
    "\n  ",
    "<<",
    "&a ",
    "*a",
    "---",
]


@settings(max_examples=600)
@given(st.binary(max_size=30) | st.lists(st.sampled_from(PIECES), max_size=20).map("".join).map(str.encode))
def test_any_bytes_give_values_or_our_error(content):
    with warnings.catch_warnings(action="ignore"), contextlib.suppress(InputError):
        assert isinstance(values(decode(content, "f.yaml")), dict | list | str | int | float | None)
