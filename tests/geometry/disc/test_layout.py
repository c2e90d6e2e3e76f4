from itertools import combinations

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from renderer.geometry.disc.layout import disc_layout, ideal_distances
from renderer.geometry.graph import Graph


def cliques(count, size):
    pairs = [pair for k in range(count) for pair in combinations(range(k * size, (k + 1) * size), 2)]
    source, target = np.array(pairs, dtype=int).reshape(-1, 2).T
    return Graph(count * size, source, target, np.ones(len(pairs))), np.repeat(np.arange(count), size)


def lay_out(graph, group, anchors=None, seed=0):
    hold = np.full(graph.size, float(anchors is not None))
    anchors = np.zeros((graph.size, 2)) if anchors is None else anchors
    return disc_layout(ideal_distances(graph, group), group, np.ones(graph.size), 0.8, anchors, hold, seed)


@pytest.mark.parametrize(("count", "size"), [(30, 2), (60, 1), (6, 10), (1, 60)])
def test_components_fill_every_part_of_the_disc(count, size):
    points = lay_out(*cliques(count, size))
    radius, angle = np.hypot(*points.T), np.arctan2(*points.T)
    assert radius.max() < 1
    assert 0.3 < (radius < 0.5**0.5).mean() < 0.75
    assert np.histogram(angle, 4, (-np.pi, np.pi))[0].min() >= 10


def test_a_node_s_nearest_neighbour_is_in_its_own_group():
    graph, group = cliques(6, 10)
    points = lay_out(graph, group)
    assert (group[(cdist(points, points) + 9 * np.eye(60)).argmin(axis=1)] == group).all()


def test_anchors_hold_a_layout_that_another_seed_would_move():
    graph, group = cliques(6, 10)
    mirrored = -lay_out(graph, group)
    assert np.hypot(*(lay_out(graph, group, mirrored, seed=5) - mirrored).T).mean() < 0.08


@pytest.mark.parametrize("size", [1, 2, 3])
def test_the_smallest_graphs_have_distinct_places(size):
    assert len(np.unique(lay_out(*cliques(1, size)).round(2), axis=0)) == size
