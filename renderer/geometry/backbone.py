"""The few edges of a drawn graph that say the most for the least ink."""

import numpy as np
from scipy.sparse.csgraph import breadth_first_order, minimum_spanning_tree

from renderer.arrays import Floats, Ints
from renderer.geometry.graph import Graph


def thinned(graph: Graph, lengths: Floats, budget: float) -> Ints:
    """The edges that are strongest for their length, up to a total length. A tiny graph keeps all."""
    order = np.argsort(_costs(graph, lengths), kind="stable")
    return np.sort(order[: max(int(np.searchsorted(np.cumsum(lengths[order]), budget)), 30)])


def backbone(graph: Graph, lengths: Floats) -> tuple[Ints, Ints]:
    """The trunk of the spanning forest of short, strong edges, and how many nodes each of its edges serves.

    An edge serves the nodes on its smaller side. Twigs are left out, so that the result reads as main roads.
    """
    ranks = np.empty(len(lengths))
    order = np.argsort(_costs(graph, lengths), kind="stable")
    ranks[order] = np.arange(1, len(order) + 1)
    edges = np.sort(order[minimum_spanning_tree(graph.matrix(ranks)).data.astype(np.int64) - 1])
    source, target = graph.source[edges], graph.target[edges]
    component = graph.components()
    # One root above all the trees lets a single search order them.
    roots = np.unique(component, return_index=True)[1]
    starts, ends = np.concatenate([source, roots]), np.concatenate([target, np.full(len(roots), graph.size)])
    visits, parent = breadth_first_order(
        Graph(graph.size + 1, starts, ends, np.ones(len(ends))).matrix(), graph.size
    )
    below = np.ones(graph.size + 1, np.int64)
    for node in visits[:0:-1].tolist():
        below[parent[node]] += below[node]
    side = np.minimum(below[source], below[target])
    served = np.minimum(side, np.bincount(component)[component[source]] - side)
    trunk = served >= min(3, served.max())
    return edges[trunk], served[trunk]


def _costs(graph: Graph, lengths: Floats) -> Floats:
    # An edge matters more the more of its weaker end's ties it is.
    strength = graph.strength()
    share = graph.weight / np.minimum(strength[graph.source], strength[graph.target])
    return (lengths + 1e-9) / np.sqrt(share)
