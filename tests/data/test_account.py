import pytest

from renderer.data.account import full_account, short_account
from renderer.data.links.similarity import SimilarityLinks
from renderer.spec.load import load_spec


@pytest.fixture
def accounts(dataset_of, tmp_path):
    def both(files, data, **keys):
        dataset = dataset_of(files, data, **keys)
        spec = load_spec(tmp_path / "spec.yaml").spec
        return short_account(spec, dataset), full_account(spec, dataset).replace(f"{tmp_path}/", "")

    return both


def test_the_line_has_the_counts_and_the_guesses(accounts):
    files = {"e.csv": "From,To,Date,Mood,Kind / a,b,2019-03-01,x,k / b,a,2020-03-01,y,k / a,c,2020-04-01,z,k"}
    edges = {"path": "e.csv", "source": "From", "where": {"kind": "k"}}
    line, full = accounts(files, {"edges": edges}, time={"step": "1 year"})
    assert line.startswith("read 3 nodes, 2 links from 3 rows, 2 periods (2019 to 2020); edges: target 'To'")
    assert "From" not in line
    assert "  edges: 3 rows of e.csv\n    source 'From'\n    target 'To' (guessed)\n" in full
    assert "also read: 'Kind'\n" in full
    assert full.endswith("'Mood'")


def test_long_periods_are_said_to_start_where_they_are_named(accounts):
    files = {"e.csv": "source,target,time / a,b,2010-03-01 / b,c,2012-07-09 / a,c,2017-04-02"}
    line, _ = accounts(files, {"edges": "e.csv"}, time={"step": "5 years"})
    assert "2 periods (starting 2010 to 2015)" in line


def test_derived_links_are_not_worked_out(accounts, monkeypatch):
    monkeypatch.setattr(SimilarityLinks, "pairs", None)
    line, _ = accounts({"e.csv": "item,user / a,u / b,u"}, {"events": "e.csv"})
    assert line == "read 2 nodes, links by similarity, 2 events; events: node 'item', actor 'user'"


def test_numbered_rows_and_a_series_measure_are_named(accounts):
    assert accounts({"n.csv": "x,y / 0.5,1 / 0.7,2"}, {"nodes": "n.csv"})[0].endswith(
        "id from the row's number"
    )
    line, _ = accounts({"s.csv": "town,year,pop / a,2019,1 / a,2020,2"}, {"series": "s.csv"})
    assert line.endswith("series: node 'town', time 'year', measure 'pop'")
