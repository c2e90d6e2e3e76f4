"""Internal relations among topic entities, and external ones from them to keywords."""

import numpy as np
from scipy import sparse

from renderer.arrays import Floats, Ints
from renderer.geometry.graph import Graph
from renderer.kinds.solar_map.corpus import Facet

NEAREST = 5
# Above this mean degree everything is near everything, and only each entity's nearest say anything.
DENSE = 12


def external(topic: Facet, ring: Facet, entities: Ints, documents: Ints) -> sparse.csr_array:
    """The weight of each keyword (columns) in the documents of each entity (rows)."""
    weights = sparse.csr_array(topic.mentions[documents][:, entities].T @ ring.mentions[documents])
    weights.sort_indices()
    return weights


def co_occur(topic: Facet) -> bool:
    """Whether most of the facet's entities share a document with another."""
    crowded = np.flatnonzero(np.diff(topic.mentions.indptr) > 1)
    return 2 * len(np.unique(topic.mentions[crowded].indices)) > len(topic.ids)


def co_occurrence(topic: Facet, entities: Ints, documents: Ints) -> Graph:
    return thinned(_graph(_cosines([topic.mentions[documents][:, entities].T.sqrt()])))


def similarity(topic: Facet, others: list[Facet], entities: Ints, documents: Ints) -> Graph:
    """Each entity's nearest by TF-IDF cosine, every other facet having an equal say."""
    vectors = []
    for facet in others:
        if not facet.is_documents:
            weights = external(topic, facet, entities, documents).sqrt()
            holders = np.bincount(weights.indices, minlength=weights.shape[1])
            vectors.append(weights * np.log(1 + len(entities) / np.maximum(holders, 1)))
    if not vectors:
        return co_occurrence(topic, entities, documents)
    return _nearest(_graph(_cosines(vectors)))


def thinned(graph: Graph) -> Graph:
    return _nearest(graph) if 2 * len(graph.source) > DENSE * graph.size else graph


def _cosines(vectors: list[sparse.csr_array]) -> Floats:
    total = np.zeros((vectors[0].shape[0],) * 2)
    for matrix in vectors:
        products = (matrix @ matrix.T).toarray()
        lengths = np.sqrt(np.maximum(products.diagonal(), 1e-300))
        total += products / lengths / lengths[:, None]
    return total.round(9)


def _graph(affinity: Floats) -> Graph:
    source, target = np.nonzero(np.triu(affinity, 1))
    return Graph(len(affinity), source, target, affinity[source, target])


def _nearest(graph: Graph) -> Graph:
    """The links that are among the strongest of either end."""
    weights = graph.matrix().toarray()
    number = np.arange(graph.size)
    # Ties go to the entities next in order. Going to the first would make hubs of them.
    ahead = (number - number[:, None]) % graph.size
    kept = np.zeros_like(weights, dtype=bool)
    kept[number[:, None], np.lexsort((ahead, -weights))[:, :NEAREST]] = True
    return _graph(weights * (kept | kept.T))
