import pandas as pd
import pytest

from renderer.data.read.links import read_links
from renderer.errors import InputError
from renderer.spec.section import Spec

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize(
    ("name", "content", "expected"),
    [
        ("t.txt", "1 2\n2 3\n", [("1", "2"), ("2", "3")]),
        ("t.txt", "Who knows whom\n\n1 2\n2 3\n", [("1", "2"), ("2", "3")]),
        ("t.mtx", "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 1\n2 1\n", [("2", "1")]),
        ("t.txt", "ann bo\nbo cy\n", [("ann", "bo"), ("bo", "cy")]),
        ("t.edgelist", "ann bo\ncy di\n", [("ann", "bo"), ("cy", "di")]),
        ("t.csv", "ann,bo\nbo,cy\n", [("ann", "bo"), ("bo", "cy")]),
        ("t.csv", "ann,ann,2\n", [("ann", "ann", "2")]),
        ("t.csv", "ann,bo,\nbo,cy,2\n", [("ann", "bo", None), ("bo", "cy", "2")]),
        ("t.txt", "% sym positive\n% 2 3\n1 2 0.5\n2 3 4\n", [("1", "2", "0.5"), ("2", "3", "4")]),
        ("t.txt", "1 2 5\n2 3 1\n3 1 2\n", [("1", "2", "5"), ("2", "3", "1"), ("3", "1", "2")]),
        ("t.txt", "a b {'weight': 3}\nb c {}\n", [("a", "b", "3"), ("b", "c", None)]),
        (
            "t.txt",
            "#a #b\n#b c\nd e\n#a e\ne f\n",
            [("#a", "#b"), ("#b", "c"), ("d", "e"), ("#a", "e"), ("e", "f")],
        ),
    ],
)
def test_edge_lists_with_no_header(links, rows, name, content, expected):
    found = links(content, name)
    assert found.columns == ["source", "target", "weight"][: len(expected[0])]
    assert rows(found) == expected


def test_a_third_column_of_unix_seconds_is_a_time(links):
    assert links("1 2 1082040961\n3 4 1082155839\n").columns == ["source", "target", "time"]
    assert links("1 2 1 1082040961\n3 4 1 1082155839\n").columns == ["source", "target", "weight", "time"]


def test_an_unusual_header_is_kept(links):
    assert links("teacher,pupil\nann,bo\nbo,cy\n").columns == ["teacher", "pupil"]
    assert links("u v w\n1 2 3\n", "t.txt").columns == ["u", "v", "w"]
    assert links(",u,v\n0,1,2\n1,2,3\n2,1,3\n").columns == ["column 1", "u", "v"]


@pytest.mark.parametrize(
    "content",
    [
        ",a,b,c\na,0,2,0\nb,2,0,1.5\nc,0,1.5,0\n",
        "name,a,b,c\nc,,1.5,\na,,2,\nb,2,,1.5\n",
        ";A;B;C\na;-;2;0\nb;;-;1,5\nc;;;-\n",
        "  a b c\na 0 2 0\nb 2 0 1.5\nc 0 1.5 0\n",
        "a,b,c\n0,2,0\n2,0,1.5\n0,1.5,0\n",
        "A title\n\n,a,b,c\na,0,2,0\nb,2,0,1.5\nc,0,1.5,0\n",
    ],
)
def test_a_symmetric_matrix_gives_each_link_once(links, rows, content):
    assert sorted(rows(links(content), "source", "target", "weight#")) == [("a", "b", 2), ("b", "c", 1.5)]


def test_other_matrices(links, rows):
    assert rows(links(",a,b\na,0,1\nb,1,0\n", directed=True), "source") == ["a", "b"]
    assert rows(links(",7,8\n7,0,1\n8,1,0\n"), "source", "target") == [("7", "8")]
    assert rows(links("0 1 0\n0 0 1\n1 0 0\n"), "source", "target") == [("1", "2"), ("2", "3"), ("3", "1")]
    assert rows(links(",x,y\nann,1,0\nbo,0,1\ncy,0,1\ndi,0,0\n"), "target") == ["x", "y", "y"]
    frame = pd.DataFrame([[0, 3], [3, 0]], index=["a", "b"], columns=["a", "b"])
    assert rows(read_links(Spec({"path": frame}))) == [("a", "b", "3")]


def test_a_bad_cell_of_a_matrix_has_its_line(links):
    with pytest.raises(InputError, match=r"t\.csv:3: .*'x' is not a number"):
        links(",a,b\na,0,1\nb,x,0\n")
