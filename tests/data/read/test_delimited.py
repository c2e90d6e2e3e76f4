import bz2
import csv
import gzip
import io
import lzma

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from renderer.data.read.tables import delimited
from renderer.errors import FigureWarning, InputError

pytestmark = pytest.mark.filterwarnings("error")

CLEAN = 'id,name,size\n007,Björk,1234.5\nNA,"Smith, J",20\nC#,Zoë,-3\n'
ROWS = [("007", "Björk", 1234.5), ("NA", "Smith, J", 20), ("C#", "Zoë", -3)]
SEMICOLONS = "id;name;size\n007;Björk;1.234,5\nNA;Smith, J;20\nC#;Zoë;-3\n"
SAME = {
    "clean": CLEAN,
    "mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-be"),
    "utf-32": CLEAN.encode("utf-32"),
    "windows-1252": CLEAN.encode("cp1252"),
    "decomposed": CLEAN.replace("ö", "o\u0308"),
    "gzip": gzip.compress(CLEAN.encode(), mtime=0),
    "bzip2": bz2.compress(CLEAN.encode()),
    "xz": lzma.compress(CLEAN.encode()),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.strip(),
    "semicolons": SEMICOLONS,
    "tabs": SEMICOLONS.replace(";", "\t"),
    "bars": SEMICOLONS.replace(";", "|"),
    "sep line": "sep=;\n" + SEMICOLONS,
    "unusual sep line": "sep=~\n" + SEMICOLONS.replace(";", "~"),
    "aligned": 'id   name        size\n007  Björk       1234.5\n NA  "Smith, J"  20  \nC#\tZoë  -3\n',
    "space after separator": 'id, name, size\n007, Björk, 1234.5\nNA, "Smith, J", 20\nC#, Zoë, -3\n',
    "thousands": CLEAN.replace("1234.5", '"1,234.5"'),
    "title": "Artists, by size\n\n" + CLEAN,
    "title as wide as the table": "Artists, by size, 2020\n\n" + CLEAN,
    "title with no gap": "Artists\n" + CLEAN,
    "title from a sheet": "Artists,,\n,,\n" + CLEAN,
    "export details": "Exported,2024-01-01\nBy,me\n\n" + CLEAN,
    "group names": "Who,,Measures\n" + CLEAN,
    "comments": "# one\n% two, three\n" + CLEAN.replace("\nNA", "\n# a note\n%another\nNA"),
    "commented header": "# " + CLEAN,
    "marked header": "#" + CLEAN,
    "blank rows": "\n\n" + CLEAN.replace("\nNA", "\n\n  \n,,\nNA") + ",,\n\n",
    "trailing separators": CLEAN.replace("\n", ",\n"),
    "trailing separators under the header": CLEAN.replace("\n", ",,\n").replace("size,,", "size"),
    "padded header": CLEAN.replace("id,name,size", " ID , Name,SIZE "),
    "joined files": CLEAN.replace("\nNA", "\nid,name,size\nNA"),
    "markdown": "|id|name|size|\n|---|---|--:|\n|007|Björk|1234.5|\n|NA|Smith, J|20|\n|C#|Zoë|-3|\n",
    "code fence": f"```csv\n{CLEAN}```\n",
}


@pytest.mark.parametrize("content", SAME.values(), ids=SAME)
def test_files_as_they_come_read_like_the_clean_one(table, rows, content):
    found = table(content)
    assert len(found.columns) == 3
    assert rows(found, "id", "name", "size#") == ROWS


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        (CLEAN + "Total,,1251.5\n", "t.csv:5: this row of totals"),
        (CLEAN + "Total,,1251.5\nAs of May\n", "t.csv:5: this row of totals .* the lines under it"),
        (CLEAN + "\nFrom a survey\n", "t.csv:6: .* notes"),
        (CLEAN + "Source: a survey\nAs of May\n", "t.csv:5: .* notes"),
        (CLEAN + "* Estimated,,\n", "t.csv:5: .* notes"),
        (CLEAN.replace("\n007", "\n,,(kg)\n007"), "t.csv:2: .* units"),
        (CLEAN + "# 8,Old,4\n", "t.csv:5: .* comments"),
        (CLEAN.encode().replace("ë".encode(), b"\xeb"), "t.csv:4: the file is UTF-8 but"),
    ],
)
def test_what_is_left_out_or_guessed_gets_a_warning(table, rows, content, warning):
    with pytest.warns(FigureWarning, match=warning):
        assert rows(table(content), "id", "name", "size#") == ROWS


@pytest.mark.parametrize("rest", ["Source Code\n", "*NSYNC\n", "Up\nAlien,2\nNotes: a life\n"])
def test_a_last_row_that_only_lacks_values_stays(table, rows, rest):
    ids = [line.split(",")[0] for line in rest.splitlines()]
    assert rows(table("id,size\nJaws,3\nHeat,4\n" + rest), "id") == ["Jaws", "Heat", *ids]


def test_a_firm_called_total_stays(table, rows):
    assert rows(table("id,size\nShell,3\nBP,4\nTotal,5\n"), "id") == ["Shell", "BP", "Total"]


def test_a_code_page_is_guessed_with_a_warning_or_stated(table, rows):
    content = "id,name\n1,Пётр Ильич Чайковский\n2,Сергей Прокофьев\n3,Дмитрий Шостакович\n".encode("cp1251")
    with pytest.warns(FigureWarning, match="encoding: "):
        assert rows(table(content), "name")[1] == "Сергей Прокофьев"
    assert rows(table(content, encoding="windows-1251"), "name")[1] == "Сергей Прокофьев"


def test_hashtags_are_rows_and_a_cell_may_hold_a_heading(table, rows):
    content = '#id,tag,note\n#python,a,"one\n# two"\n%20,b,\n'
    assert rows(table(content)) == [("#python", "a", "one\n# two"), ("%20", "b", None)]


@pytest.mark.parametrize(
    "values", [["Ann Lee", "Bo Lee"], ["a|b", "c|d"], ["x;1", "y;2"], ["Lee, A", "Wu, B"]]
)
def test_one_column_is_not_split(table, rows, values):
    assert rows(table("\n".join(["who", *values])), "who") == values


def test_titles_with_spaces_and_numbers_are_one_column(table, rows):
    assert rows(table("film title\nApollo 13\nBlade 2\n"), "film title") == ["Apollo 13", "Blade 2"]


def test_quotes_may_be_escaped_with_a_backslash(table, rows):
    assert rows(table('id,name\n1,"say \\"hi\\", ok"\n'), "name") == ['say "hi", ok']


def test_stray_quotes_are_text(table, rows):
    assert rows(table('id\tname\n1\t12" single\n2\t7" single\n', "t.tsv"), "name") == [
        '12" single',
        '7" single',
    ]


def test_options_settle_the_dialect(table, rows):
    assert rows(table("a:'b:c'\n", separator=":", quote="'", columns=["x", "y"])) == [("a", "b:c")]
    assert rows(table('x,y\n"a,b\n', quote="none")) == [('"a', "b")]
    assert rows(table("1::a, b\n", "t.dat", columns=["x", "y"])) == [("1", "a, b")]
    assert rows(table("x -> y\na -> b\n", separator=" -> ")) == [("a", "b")]
    assert rows(table("a,x;y\nb,p;q\n", columns=["id", "tags"]), "tags") == ["x;y", "p;q"]
    assert rows(table("p,q\nx,y\n1,2\n", header=2), "x") == ["1"]
    assert rows(table("x,y\n1,2\n", columns=["X", "y"])) == [("1", "2")]


def test_a_sparse_first_row_is_data_where_columns_are_stated(table, rows):
    assert rows(table("a,,\nb,x,1\nc,y,2\n", columns=["id", "name", "size"]), "id") == ["a", "b", "c"]
    assert rows(table("Title\n\nb,x\nc,y\n", columns=["id", "name"]), "id") == ["b", "c"]


def test_columns_have_literal_and_distinct_names(table, rows):
    found = table(",*,^a$,a,a\n0,1,2,3,4\n")
    assert found.columns == list(map(found.find, ["column 1", "*", "^a$", "a", "a 2"]))
    assert rows(found, "*#", f"{found.find('^a$')}#", "a 2") == [(1, 2, "4")]


def test_a_wide_table_keeps_its_years_as_names(table):
    assert table("name,2010,2011\nann,1,2\nbo,3,4\n").columns == ["name", "2010", "2011"]
    assert table("Who:,2010\nann,1\nbo,3\n", header=1).columns == ["Who:", "2010"]
    assert table("Who:,Size:\nann,1\nbo,3\n").columns == ["Who:", "Size:"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "t.csv: it is empty"),
        ("id,size\na,1\nSmith, J,2\nb,3\n", "t.csv:3: this row has more cells"),
        ("id,size\n" + "a,1\n" * 300 + "b,2,3\n", "t.csv:302: this row has more cells"),
        ('id,size\na,1\n"b,2\nc,3\n', "t.csv:3: a quote that opens"),
        ("1,2,3\n4,5,6\n", "t.csv:1: the first row holds values(?s:.*)columns:"),
        ("Mary,F,7065\nAnna,F,2604\n", "t.csv:1: the first row holds values"),
        ("<!DOCTYPE html><html>", "it is a web page"),
        (gzip.compress(CLEAN.encode(), mtime=0)[:-9], "can't be read"),
        (b"\x89PNG" + bytes(100), "not a text file"),
    ],
)
def test_refusals_name_the_line_and_the_cause(table, content, message):
    with pytest.raises(InputError, match=message):
        table(content)


@pytest.mark.parametrize("note", ["", "# a note\n"])
def test_a_bad_cell_has_its_true_line(table, note):
    found = table(f'Title\n\nid,about,size\na,"two\nlines",1\n\n{note or chr(10)}b,,lots\n')
    with pytest.raises(InputError, match=r"t\.csv:8: column 'size': 'lots' is not a number"):
        found.number("size")


def test_a_large_file_is_scanned_and_keeps_its_lines(table, rows, monkeypatch):
    monkeypatch.setattr(delimited, "STREAMED_BYTES", 0)
    found = table('Title\r\n\r\nid,about\r\na,"two\r\nlines"\r\n\r\nb,x\r\n')
    assert "t.csv" in found.rows.explain()
    assert rows(found, "id") == ["a", "b"]
    assert found.locate(pl.col("id") == "b").line == 7
    assert rows(table(CLEAN.encode("cp1252")), "id", "name", "size#") == ROWS


def test_a_small_file_may_not_unpack_to_a_vast_one(table):
    with pytest.raises(InputError, match="decompresses to more than 64 MiB"):
        table(gzip.compress(bytes(2**20)) * 65, "t.csv.gz")


CELL = st.text('ab,;"\n é1', min_size=1, max_size=6).map(str.strip).filter(bool)


@given(st.lists(st.tuples(CELL, CELL, CELL), min_size=1, max_size=6), st.sampled_from(",;\t"), st.booleans())
def test_what_a_csv_writer_wrote_comes_back(table, rows, written, separator, quote_all):
    text = io.StringIO()
    writer = csv.writer(text, delimiter=separator, quoting=csv.QUOTE_ALL if quote_all else csv.QUOTE_MINIMAL)
    writer.writerows([("id", "name", "note"), *written])
    assert rows(table(text.getvalue())) == written


@given(st.permutations(["a;1.234;03/04/2020", '"b\nc";2,5;25/04/2020', "#d;NA;", "12.0;7;1/2/2020"]))
def test_the_order_of_rows_changes_no_value(table, rows, lines):
    assert sorted(rows(table("\n".join(["id;size;day", *lines])), "id", "size#", "day@")) == [
        ("#d", None, None),
        ("12", 7, "2020-02-01 00:00:00"),
        ("a", 1234, "2020-04-03 00:00:00"),
        ("b\nc", 2.5, "2020-04-25 00:00:00"),
    ]
