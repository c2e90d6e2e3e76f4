"""Places nodes that an embedding does not know yet."""

import numpy as np
from scipy import sparse

from renderer.arrays import Floats, Ints
from renderer.geometry.graph import Graph, mean_by
from renderer.geometry.sunflower import directions


def place_newcomers(graph: Graph, country: Ints, positions: Floats) -> tuple[Ints, Floats]:
    """Countries and positions for all, where newcomers have country -1. The others stay as they are.

    A newcomer joins the country that it is most tied to, amid its neighbours there. A component with no
    known node becomes a new country, out at sea.
    """
    country, positions, links = country.copy(), positions.copy(), graph.matrix()
    spiral = directions(graph.size)
    while len(waiting := np.flatnonzero(country < 0)):
        ties = links[waiting].tocoo()
        settled = country[ties.col] >= 0
        if not settled.any():
            break
        row, other, weight = ties.row[settled], ties.col[settled], ties.data[settled]
        votes = sparse.csr_array((weight, (row, country[other])), shape=(len(waiting), country.max() + 1))
        choice, arriving = votes.argmax(axis=1), np.unique(row)
        amid = mean_by(row, positions[other], weight * (country[other] == choice[row]), len(waiting))
        country[waiting[arriving]] = choice[arriving]
        positions[waiting[arriving]] = amid[arriving] + 0.3 * spiral[waiting[arriving]]
    if len(waiting):
        component = graph.among(waiting).components()
        known = positions[country >= 0]
        horizon = np.hypot(*(known - known.mean(axis=0)).T).max() + 2
        positions[waiting] = known.mean(axis=0) + horizon * spiral[component] + 0.5 * spiral[waiting]
        country[waiting] = country.max() + 1 + component
    return country, positions
