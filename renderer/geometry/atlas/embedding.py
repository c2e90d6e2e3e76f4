"""Layouts by attraction along edges and sampled repulsion, in which an iteration is linear in the edges."""

import numpy as np

from renderer.arrays import Floats, Ints
from renderer.geometry.graph import Graph, sum_by

SAMPLES = 4
# Beyond this many nodes nearly all are dots, whose exact order cannot be seen, and fewer rounds are run.
ROUNDS, FEWEST_ROUNDS, MANY_NODES = 250, 80, 100_000


def closeness(graph: Graph) -> Floats:
    """Edge weights as shares of their ends' attention, so that hubs do not swallow their neighbourhoods."""
    tempered = Graph(graph.size, graph.source, graph.target, np.sqrt(graph.weight))
    strength = tempered.strength()
    return tempered.weight * (1 / strength[graph.source] + 1 / strength[graph.target]) / 2


def neighbour_embedding(
    graph: Graph, pull: Floats, start: Floats, group: Ints, rng: np.random.Generator, is_touch_up: bool
) -> Floats:
    """Positions with graph neighbours near, by the heavy-tailed forces of UMAP (McInnes and others, 2018).

    Nodes repel only within their `group`: groups are parted by other means, and samples are scarce. A
    touch-up runs only the last, gentle rounds.
    """
    points = (start @ [1, 1j]).astype(np.complex64)
    strangers = _Strangers(group, rng)
    pull = pull.astype(np.float32)
    load = np.maximum(sum_by(graph.source, pull, graph.size) + sum_by(graph.target, pull, graph.size), 1)
    brake = (1 / np.sqrt(load)).astype(np.float32)
    rounds = int(np.clip(ROUNDS * np.sqrt(MANY_NODES / max(graph.size, 1)), FEWEST_ROUNDS, ROUNDS))
    first, rounds = (0.9, 50) if is_touch_up else (0, rounds)
    for progress in np.linspace(first, 1, rounds, endpoint=False).tolist():
        offset = points.take(graph.target) - points.take(graph.source)
        force = _along_edges(graph, offset * (pull / (1 + _square(offset))))
        away = points - points.take(strangers.draw())
        square = _square(away)
        # Repulsion starts weak, which lets neighbourhoods gather before they are spread.
        force += (away * (1 / ((0.1 + square) * (1 + square)))).sum(axis=0) * (
            2 * min(1, 0.15 + 1.5 * progress)
        )
        points += force * brake * (3 * (1 - progress) + 0.05)
    return np.column_stack([points.real, points.imag]).astype(float)


def force_layout(
    graph: Graph, lengths: Floats, start: Floats, group: Ints, rng: np.random.Generator, rounds: int = 300
) -> Floats:
    """The spring-electrical model of Fruchterman and Reingold (1991), within each `group`."""
    points = (start @ [1, 1j]).astype(np.complex64)
    strangers = _Strangers(group, rng)
    crowd = np.bincount(group)[group]
    stiffness = closeness(graph) / lengths
    for step in range(rounds):
        offset = points.take(graph.target) - points.take(graph.source)
        force = _along_edges(graph, offset * np.abs(offset) * stiffness)
        away = points - points.take(strangers.draw())
        force += (away / (0.1 + _square(away))).sum(axis=0) * (0.2 * crowd / SAMPLES)
        most = 0.1 * np.sqrt(crowd) * (1 - step / rounds) ** 2 + 0.02
        points += force * np.minimum(0.2, most / np.maximum(np.abs(force), 1e-9))
    return np.column_stack([points.real, points.imag]).astype(float)


class _Strangers:
    """Draws, for every node, a few random others of its group."""

    def __init__(self, group: Ints, rng: np.random.Generator) -> None:
        self._rng, self._order = rng, np.argsort(group, kind="stable")
        counts = np.bincount(group)
        self._first, self._count = (np.cumsum(counts) - counts)[group], counts[group].astype(np.float32)

    def draw(self) -> Ints:
        share = self._rng.random((SAMPLES, len(self._order)), np.float32) * np.float32(0.999999)
        return self._order.take(self._first + (share * self._count).astype(np.int32))


def _square(offset: Floats) -> Floats:
    parts = offset.view(offset.real.dtype) ** 2
    return parts[..., ::2] + parts[..., 1::2]


def _along_edges(graph: Graph, force: Floats) -> Floats:
    total = np.zeros(graph.size, np.complex64)
    force = force.astype(np.complex64, copy=False)
    np.add.at(total, graph.source, force)
    np.subtract.at(total, graph.target, force)
    return total
