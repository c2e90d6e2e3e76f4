"""Any input gives a result or our own error: sound files are damaged at random and read to the last cell."""

import io
import json
from contextlib import suppress

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from renderer.data.read.dates import parse_moment
from renderer.errors import InputError

pytestmark = pytest.mark.filterwarnings("ignore::renderer.errors.FigureWarning")

GRAPHS = {
    "g.gv": 'graph G { subgraph cluster_a { a [label="x\\n", pos="1,2"] }'
    " a -- {b c} [len=2]; d [label=<<b>y</b>>]; }",
    "g.gml": 'graph [ directed 1 node [ id 1 label "a" graphics [ x 1 y 2 ] ]'
    " edge [ source 1 target 1 value 2 ] ]",
    "g.net": '*Vertices 3 1\n1 "a" 0.1 0.2 box\n*Arcs :1 "r"\n1 2 3\n*Edgeslist\n1 2 3\n'
    "*Matrix\n0 1\n*Vector v\n*Vertices 3\n1",
    "g.gexf": '<gexf><graph><attributes class="edge"><attribute id="w" title="weight"/></attributes>'
    '<node id="a"/><edge source="a" target="a" weight="2">'
    '<spells><spell start="1"/><spell end="2"/></spells></edge></graph></gexf>',
    "g.graphml": '<graphml><key id="k" attr.name="x"><default>1</default></key><graph><node id="a"><graph>'
    '<node id="b"><data key="k">2</data></node></graph></node>'
    '<edge source="a" target="b"/></graph></graphml>',
    "g.json": '{"nodes": [{"id": "a", "pos": [1, 2]}, {"id": "b"}], "links": [{"source": 0, "target": 1}]}',
    "g.txt": "# note\na b {'weight': 2}\nb c {}\n",
    "m.csv": ",a,b\na,0,1\nb,2,0\n",
}
TABLES = {
    "t.csv": 'Title\n\nid,n,at\na,"1,5",2020-01-02\n# note\nb,2,3/4/2020\nTotal,2,\n',
    "t.jsonl": '{"id": "a", "n": {"m": 1}, "tags": ["x"]}\n{"id": 2}\n',
}
SIGNS = st.sampled_from([*"\"'\n\t\r ,;:|#%*=<>[]{}\\-.0&^$\0²é", "1e999", "99999999999999999999", "\\ud800"])


@st.composite
def damaged(draw, data):
    for _ in range(draw(st.integers(1, 4))):
        start, other = draw(st.integers(0, len(data))), draw(st.integers(0, len(data)))
        insert = draw(SIGNS.map(str.encode) | st.binary(max_size=2) | st.just(data[other : other + 12]))
        data = data[:start] + insert + data[start + draw(st.sampled_from([0, 1, 3, 12, 1000])) :]
    return data


def read_every_cell(table, readers=("text", "number")):
    for column in table.columns:
        for reader in readers:
            with suppress(InputError):
                values = table.rows.select(getattr(table, reader)(column)).collect()
                assert values.shape == (len(table.rows.collect()), 1)


@pytest.mark.parametrize("name", GRAPHS)
@given(st.data())
def test_graph_files(graph, name, data):
    with suppress(InputError):
        found = graph(data.draw(damaged(GRAPHS[name].encode())), name)
        read_every_cell(found.nodes, ["text"])
        read_every_cell(found.edges, ["text"])


@pytest.mark.parametrize("name", TABLES)
@given(st.data())
def test_tables(table, name, data):
    with suppress(InputError):
        read_every_cell(table(data.draw(damaged(TABLES[name].encode())), name), ["text"])


@given(st.data())
def test_workbooks(table, data):
    book = openpyxl.Workbook()
    for row in data.draw(
        st.lists(st.lists(st.sampled_from([None, "a", " ", 1, 2.5, True]), max_size=3), max_size=4)
    ):
        book.active.append(row)
    book.save(file := io.BytesIO())
    # The archive holds the time at which it was written, so its bytes can't steer what is drawn.
    start, length = data.draw(st.integers(0, 4500)), data.draw(st.sampled_from([0, 0, 1, 30]))
    content = file.getvalue()
    with suppress(InputError):
        read_every_cell(
            table(content[:start] + b"\1" * length + content[start + length :], "t.xlsx"), ["text"]
        )


KEYS = st.sampled_from(
    ["nodes", "links", "id", "source", "target", "data", "graph", "adjacency", "columns", "0", " line"]
)
JSON = st.recursive(
    st.sampled_from([None, True, 0, 1.5, "", "a"]),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=3),
)


@given(JSON)
def test_json_of_any_shape(graph, table, value):
    with suppress(InputError):
        read_every_cell(graph(json.dumps(value), "g.json").edges, ["text"])
    with suppress(InputError):
        read_every_cell(table(json.dumps(value), "t.json"), ["text"])


CELLS = st.sampled_from(
    ["2020-03-04T10:30:00+01:00", "3 Mar 20", "1/2/2020", "-1.234,5e3", "['a', \"b\"]", "2020"]
)
CELL = CELLS.map(str.encode).flatmap(damaged).map(lambda cell: cell.decode(errors="replace")) | CELLS


@given(st.lists(CELL, min_size=1, max_size=3))
def test_cells(table, cells):
    found = table(json.dumps([{"v": cell} for cell in cells]), "t.json")
    read_every_cell(found, ["text", "number", "time", "lists"])


@given(CELL)
def test_one_date(text):
    with suppress(ValueError):
        assert parse_moment(text)[1] in ("year", "month", "day", "second")


@given(
    st.dictionaries(
        st.sampled_from(["separator", "quote", "encoding", "time_format"]),
        SIGNS
        | st.sampled_from(["", "hex", "utf-16", "idna", "%d%d", "%Y%", "%z", "%H", "spreadsheet", "years"]),
    )
)
def test_options(table, options):
    with suppress(InputError):
        read_every_cell(table(TABLES["t.csv"], **options), ["time"])
