"""The small geometry that maps are drawn with."""

import networkx as nx
import numpy as np
import pytest
import shapely
import svgelements
from hypothesis import given
from hypothesis import strategies as st

from renderer.geometry.backbone import backbone, thinned
from renderer.geometry.clustering import communities
from renderer.geometry.coloring import differential_colors, neighbouring
from renderer.geometry.frontiers import frontiers
from renderer.geometry.graph import Graph, rank_within
from renderer.geometry.isobands import isobands
from renderer.geometry.overlap import overlapping_pairs, separate
from renderer.geometry.path_data import line_data, polygon_data, segments_data
from renderer.geometry.roads import crossed, roads
from renderer.geometry.smoothing import smooth_inner_borders
from renderer.geometry.stress import stress_layout

SEEDS = st.integers(0, 10_000)


def graph_of(network):
    source, target = np.array(network.edges).T
    return Graph.simple(len(network), source, target, np.ones(len(source)))


def test_a_simple_graph_adds_up_both_directions_and_drops_loops():
    graph = Graph.simple(3, np.array([0, 1, 2, 2]), np.array([1, 0, 2, 0]), np.array([1.0, 2, 5, 0]))
    assert (graph.source.tolist(), graph.target.tolist(), graph.weight.tolist()) == ([0], [1], [3])


def test_ranks_within_groups():
    assert rank_within(np.array([1, 0, 1, 1]), np.array([2.0, 9, 7, 2])).tolist() == [1, 0, 0, 2]


def test_weights_count_as_similarity():
    square = np.array([0, 1, 2, 3]), np.array([1, 2, 3, 0])
    assert communities(5, *square, np.array([9.0, 1, 9, 1])).tolist() == [0, 0, 1, 1, 2]
    assert communities(5, *square, np.array([1.0, 9, 1, 9])).tolist() == [0, 1, 1, 0, 2]


@given(SEEDS, st.integers(0, 40), st.sampled_from([0, 30, 300]))
def test_separated_boxes_do_not_overlap(seed, count, spread):
    rng = np.random.default_rng(seed)
    sizes = rng.uniform([5, 8], [90, 30], (count, 2))
    centres = separate(rng.uniform(0, spread, (count, 2)), sizes)
    gaps = np.abs(centres[:, None] - centres) - (sizes[:, None] + sizes) / 2
    assert (gaps.max(axis=-1) > 0).sum() == count * (count - 1)


@given(SEEDS, st.integers(0, 60))
def test_overlapping_pairs_against_trying_every_pair(seed, count):
    rng = np.random.default_rng(seed)
    centres, sizes = rng.integers(-40, 40, (count, 2)) * 1.0, 2.0 ** rng.integers(0, 7, (count, 2))
    overlaps = (np.abs(centres[:, None] - centres) < (sizes[:, None] + sizes) / 2).all(axis=-1)
    found = np.column_stack(overlapping_pairs(centres, sizes)).tolist()
    assert sorted(found) == np.argwhere(np.triu(overlaps, 1)).tolist()


def test_boxes_that_only_touch_do_not_overlap():
    first, second = overlapping_pairs(np.array([[0.0, 0], [2, 0], [3, 1]]), np.full((3, 2), 2.0))
    assert (first.tolist(), second.tolist()) == ([1], [2])


@pytest.mark.parametrize("side", [6, 22])
def test_stress_unfolds_a_grid_with_and_without_pivots(side):
    graph = graph_of(nx.convert_node_labels_to_integers(nx.grid_2d_graph(side, side)))
    positions = stress_layout(graph, graph.weight, np.random.default_rng(0))
    truth = np.column_stack(np.divmod(np.arange(side**2), side))
    distances = [np.linalg.norm(p[:, None] - p, axis=-1).ravel() for p in (positions, truth)]
    assert np.corrcoef(*distances)[0, 1] > 0.98


def test_path_data_by_hand():
    holed = shapely.Polygon([(0, 0), (4, 0), (4, 4)], [[(2, 0.5), (3, 0.5), (3, 2)]])
    assert polygon_data([holed, shapely.MultiPolygon()]) == ["M0 0l4 0 0 4zM2 0.5l1 0 0 1.5z", ""]
    assert segments_data(np.array([[1.0, 2]]), np.array([[0.5, 0]])) == "M1 2l-0.5-2"


@given(SEEDS)
def test_rounding_does_not_add_up_along_a_line(seed):
    line = np.random.default_rng(seed).uniform(-1e5, 1e5, (40, 2))
    ends = [(segment.end.x, segment.end.y) for segment in svgelements.Path(line_data([line])[0])]
    assert np.array(ends) == pytest.approx(line, abs=0.0501)


def test_frontiers_are_the_shared_sides():
    found = frontiers(np.array([shapely.box(x, 0, x + 1, 2) for x in (0, 1, 2, 9)]))
    assert (found.first.tolist(), found.second.tolist()) == ([0, 1], [1, 2])
    assert shapely.bounds(found.lines).tolist() == [[1, 0, 1, 2], [2, 0, 2, 2]]


def test_smoothing_straightens_a_zigzag_and_leaves_the_outline():
    zigzag = [(5 + (-1) ** y * (0 < y < 10), y) for y in range(11)]
    areas = np.array([shapely.Polygon([*zigzag, (side, 10), (side, 0)]) for side in (0, 10)])
    smooth = smooth_inner_borders(areas, np.array([shapely.union_all(areas)]), 10)
    assert smooth[0].intersection(smooth[1]).length == pytest.approx(10, abs=0.2)
    assert shapely.union_all(smooth).equals(shapely.box(0, 0, 10, 10))


def test_neighbours_get_distant_colours():
    areas = np.array([shapely.box(x, 0, x + 10, 10) for x in (0, 10)])
    palette = np.array([[0.5, 0, 0], [0.51, 0, 0], [0.9, 0, 0]])
    assert 2 in differential_colors(neighbouring(areas, 1), palette, np.ones(2))


def test_no_two_neighbours_share_a_colour_on_a_chessboard():
    areas = np.array([shapely.box(x, y, x + 1, y + 1) for x in range(6) for y in range(6)])
    chosen = differential_colors(neighbouring(areas, 0.1), np.eye(6), np.ones(36)).reshape(6, 6)
    assert (chosen[1:] != chosen[:-1]).all()
    assert (chosen[:, 1:] != chosen[:, :-1]).all()


def test_the_backbone_of_a_path_is_its_middle():
    edges, served = backbone(graph_of(nx.path_graph(8)), np.ones(7))
    assert (edges.tolist(), served.tolist()) == ([2, 3, 4], [3, 4, 3])


def test_thinning_keeps_the_short_edges_within_the_budget():
    lengths = np.where(np.arange(100) % 2, 1.0, 10.0)
    assert thinned(graph_of(nx.cycle_graph(100)), lengths, 55).tolist() == list(range(1, 100, 2))


def test_two_points_split_the_land_down_the_middle():
    cool, hot = isobands(np.array([[2.0, 2], [8, 2]]), np.array([0.0, 1]), shapely.box(0, 0, 10, 4), 2, 2)
    assert cool.bounds == pytest.approx((0, 0, 5, 4), abs=0.01)
    assert hot.area == pytest.approx(20, abs=0.05)


def test_a_road_crosses_the_boxes_on_its_way():
    boxes = np.array([[40.0, -9, 60, 9], [40, 30, 60, 50]])
    assert crossed(boxes, roads(np.array([[0.0, 0]]), np.array([[100.0, 0]]))).tolist() == [True, False]
