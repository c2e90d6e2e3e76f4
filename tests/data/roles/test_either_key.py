"""A table of links means the same under `graph` and under `edges`."""

import pytest

from renderer.errors import FigureWarning

pytestmark = pytest.mark.parametrize("key", ["graph", "edges"])


@pytest.mark.parametrize("cell", ["", "NaN"])
def test_a_blank_weight_counts_1_with_a_warning(dataset_of, by_id, key, cell):
    with pytest.warns(FigureWarning, match=r"(?s)no number in 1 row.*e\.csv:3"):
        dataset = dataset_of({"e.csv": f"source,target,weight / a,b,4 / b,c,{cell}"}, {key: "e.csv"})
    assert by_id(dataset, dataset.links()) == [("a", "b", 4), ("b", "c", 1)]


def test_a_row_with_a_blank_end_is_left_out_with_a_warning(dataset_of, by_id, key):
    with pytest.warns(FigureWarning, match=r"(?s)left out 1 row of 2.*no node in 'target'\n.*e\.csv:3"):
        dataset = dataset_of({"e.csv": "source,target / a,b / c,"}, {key: "e.csv"})
    assert by_id(dataset, dataset.links()) == [("a", "b", 1)]


def test_a_t_after_the_ends_is_the_time(dataset_of, key):
    dataset = dataset_of({"e.csv": "source,target,t / a,b,1 / b,c,2 / c,a,3"}, {key: "e.csv"}, time={})
    assert dataset.periods.names == ["1", "2", "3"]


def test_seconds_from_a_start_are_no_dates(dataset_of, key):
    files = {"e.csv": "i,j,t / a,b,20 / b,c,43200 / c,a,86000"}
    names = dataset_of(files, {key: "e.csv"}, time={"step": "12 hours"}).periods.names
    assert names == ["day 1 00:00", "day 1 12:00"]


def test_one_list_among_many_names_is_pointed_out(dataset_of, key):
    rows = " / ".join(f"n{number},n{number + 1}" for number in range(80))
    with pytest.warns(FigureWarning, match="'x; y' looks like several"):
        dataset_of({"e.csv": f"source,target / {rows} / n1,x; y"}, {key: "e.csv"})


def test_a_header_may_look_like_a_pattern(dataset_of, by_id, key):
    section = {"path": "e.csv", "weight": "^w$"}
    dataset = dataset_of({"e.csv": "^a$,*,^w$ / a,b,2 / b,c,3"}, {key: section})
    assert by_id(dataset, dataset.links()) == [("a", "b", 2), ("b", "c", 3)]


@pytest.mark.parametrize("name", ["Gewicht", "Number of calls"])
def test_a_likely_weight_is_not_passed_over_in_silence(dataset_of, key, name):
    with pytest.warns(FigureWarning, match=f"may be its weight: {name}"):
        dataset_of({"e.csv": f"source,target,{name} / a,b,25 / b,c,3"}, {key: "e.csv"})


def test_decimal_points_elsewhere_show_that_commas_group_thousands(dataset_of, by_id, key):
    dataset = dataset_of({"e.csv": 'source,target,weight,km / a,b,"$1,610",2.5'}, {key: "e.csv"})
    assert by_id(dataset, dataset.links()) == [("a", "b", 1610)]
