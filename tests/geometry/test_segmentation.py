from itertools import combinations, pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from renderer.geometry.segmentation import best_cuts, natural_count, segment_errors

sequences = st.lists(st.frozensets(st.integers(0, 7)), min_size=1, max_size=7)


def error_by_definition(graphs):
    edges = set().union(*graphs)
    average = {edge: sum(edge in graph for graph in graphs) / len(graphs) for edge in edges}
    return sum(abs((edge in graph) - average[edge]) for graph in graphs for edge in edges)


def total_error(graphs, bounds):
    return sum(error_by_definition(graphs[start:end]) for start, end in pairwise(bounds))


@given(sequences)
def test_every_number_of_segments_matches_brute_force(graphs):
    cuts, totals = best_cuts(segment_errors(graphs))
    assert len(cuts) == len(graphs)
    for k, (bounds, total) in enumerate(zip(cuts, totals, strict=True), start=1):
        inner = combinations(range(1, len(graphs)), k - 1)
        least = min(total_error(graphs, [0, *middle, len(graphs)]) for middle in inner)
        assert (bounds[0], bounds[-1], len(set(bounds))) == (0, len(graphs), k + 1)
        assert total_error(graphs, bounds) == pytest.approx(least)
        assert total == pytest.approx(least)


def test_the_natural_cuts_are_where_the_graph_changes():
    cuts, totals = best_cuts(segment_errors([{1, 2, 3}] * 3 + [{4, 5, 6}] * 4 + [{7, 8, 9}] * 3))
    assert cuts[natural_count(totals) - 1].tolist() == [0, 3, 7, 10]


@pytest.mark.parametrize("graph", [set(), {1, 2}])
def test_a_graph_that_never_changes_is_one_segment(graph):
    assert natural_count(best_cuts(segment_errors([graph] * 5))[1]) == 1
