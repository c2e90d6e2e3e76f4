import numpy as np
import pytest

from renderer.data.time.step import Step
from renderer.errors import InputError

MESSAGES = {
    "e.csv": "src,dst,date,weight / a,b,2020-01-01,1 / b,a,2020-01-01,2 / c,a,2020-01-02,4"
    " / a,a,2020-01-02,8 / a,b,2020-01-09,16"
}
TWO_DAYS = {"step": "1 day", "end": "2020-01-02"}
PLAYS = {"v.csv": "user,song / 1,a / 1,a / 1,b / 2,b / 2,c / 3,c / 4,d"}


def test_directed_links_by_period(dataset_of, by_id):
    dataset = dataset_of(MESSAGES, {"edges": {"path": "e.csv", "directed": True}}, time=TWO_DAYS)
    assert by_id(dataset, dataset.timed_links(np.array([0, 1]))) == [
        ("a", "a", 1, 8),
        ("a", "b", 0, 1),
        ("b", "a", 0, 2),
    ]
    assert by_id(dataset, dataset.activity(np.array([0]))) == [("a", 0, 1), ("a", 1, 8)]
    assert dataset.timed_degree().tolist() == [23, 3, 4]
    assert dataset.metric_by_period("short_term").tolist() == [[3, 3, 0], [20, 0, 4]]


def test_undirected_activity_is_all_of_a_nodes_links(dataset_of, by_id):
    dataset = dataset_of(MESSAGES, {"edges": "e.csv"}, time=TWO_DAYS)
    assert by_id(dataset, dataset.activity(np.array([0, 2]))) == [("a", 0, 3), ("a", 1, 12), ("c", 1, 4)]
    assert by_id(dataset, dataset.activity(np.array([0]), dataset.periods_of(Step(1, "month")))) == [
        ("a", 0, 15)
    ]


def test_events_alone_give_cosine_similarity(dataset_of, by_id):
    dataset = dataset_of(PLAYS, {"events": "v.csv"})
    assert by_id(dataset, dataset.links()) == [("a", "b", pytest.approx(0.5**0.5)), ("b", "c", 0.5)]


def test_the_nearest_are_found_among_the_nodes_asked_for(dataset_of, by_id):
    files = {"n.csv": "id,tags / a,x|y / b,x|y / c,x|z / d,x|z"}
    edges = {"type": "similarity", "of": "tags", "nearest": 1, "measure": "jaccard"}
    dataset = dataset_of(files, {"nodes": "n.csv", "facets": {"tags": {"split": "|"}}, "edges": edges})
    assert by_id(dataset, dataset.links()) == [("a", "b", 1), ("c", "d", 1)]
    assert by_id(dataset, dataset.links(np.array([1, 3]))) == [("b", "d", pytest.approx(1 / 3))]
    assert dataset.links(np.array([], int)).height == 0


def test_facets_have_an_equal_say_whatever_their_weights(dataset_of, by_id):
    files = {"f.csv": "id,tag,weight / a,x,900 / b,y,1", "g.csv": "id,tag / a,z / b,z"}
    data = {"facets": {"f": {"path": "f.csv"}, "g": {"path": "g.csv"}}}
    dataset = dataset_of(files, data, {"edges": {"type": "similarity"}})
    assert by_id(dataset, dataset.links()) == [("a", "b", 0.5)]


@pytest.mark.parametrize(
    ("table", "cumulative"),
    [
        ("a,1,2,4,0 / b,400,200,100,0 / c,100,200,400,0 / d,4,2,1,0", False),
        ("a,90,91,93,97 / b,0,400,600,700 / c,0,100,300,700 / d,90,94,96,97", True),
    ],
)
def test_series_are_compared_by_shape_not_height(dataset_of, by_id, table, cumulative):
    series = {"path": "s.csv", "wide": True, "cumulative": cumulative}
    data = {"series": series, "edges": {"type": "similarity", "of": "series", "nearest": 1}}
    dataset = dataset_of({"s.csv": f"id,2000,2001,2002,2003 / {table}"}, data)
    assert by_id(dataset, dataset.links()) == [("a", "c", 1), ("b", "d", 1)]


@pytest.mark.parametrize(
    ("edges", "message"),
    [
        ({"type": "similarity", "of": "series"}, "no series"),
        ({"type": "similarity", "of": "tags"}, "no facet 'tags'"),
        ({"type": "similarity", "of": "tags", "measure": "factors"}, "from events alone"),
        ({"type": "interlocking"}, "looks like the `time`"),
    ],
)
def test_a_rule_that_the_data_cannot_serve_is_a_mistake(dataset_of, edges, message):
    with pytest.raises(InputError, match=message):
        dataset_of(PLAYS, {"events": "v.csv", "edges": edges})
