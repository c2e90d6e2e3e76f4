"""Makes every country one piece, by changing whose a few sites are."""

import heapq
from dataclasses import dataclass

import numpy as np

from renderer.arrays import Bools, Ints
from renderer.geometry.atlas.borders import Mesh
from renderer.geometry.atlas.ground import SEA
from renderer.geometry.atlas.sites import Sites
from renderer.geometry.graph import rank_within

SMALLEST_LAKE = 7
# Taking a site from a label's ring brings a border up against that label.
RING_TOLL = 12.0
LONGEST_SEARCH, MOST_BRIDGES = 4000, 40


def mend(sites: Sites, mesh: Mesh, labels: int, bridges: bool) -> Ints:
    """Each site's country, with scraps absorbed and, if `bridges`, exclaves joined to their country."""
    country = sites.country.copy()
    fixed = np.arange(len(country)) < labels
    fixed[mesh.hull] = True
    builder = _Bridges(mesh, country, fixed, np.where(sites.box >= 0, RING_TOLL, 1.0))
    # A map that needs more bridges than this is a tangle, and better laid out again. But any islet
    # may need one.
    allowance = MOST_BRIDGES + max(labels // 10, int(country.max()) + 1)
    for _ in range(10):
        piece = _absorb_scraps(mesh, country, labels)
        settled, first = np.unique(piece[:labels], return_index=True)
        exclaves = settled[rank_within(country[first], np.bincount(piece)[settled]) > 0]
        allowance -= len(exclaves)
        if not len(exclaves) or not bridges or allowance < 0:
            break
        for exclave in exclaves:
            builder.join(np.flatnonzero(piece == exclave), piece)
    else:
        _absorb_scraps(mesh, country, labels)
    return country


def _absorb_scraps(mesh: Mesh, country: Ints, labels: int) -> Ints:
    """Gives land without a label, and puddles, to a neighbour. Returns the pieces that remain."""
    while True:
        piece = mesh.pieces(country)
        crossing = mesh.edges.compress(np.not_equal(*piece[mesh.edges].T), axis=0)
        inside, outside = np.concatenate([crossing, crossing[:, ::-1]]).T
        size = np.bincount(piece)
        lasting = np.zeros(len(size), bool)
        lasting[piece[:labels]] = lasting[piece[mesh.hull]] = True
        lasting[piece[(country == SEA) & (size[piece] >= SMALLEST_LAKE)]] = True
        touching = ~lasting[piece[inside]] & lasting[piece[outside]]
        # Each round leaves fewer scraps, so this is reached.
        if not touching.any():
            return piece
        contacts, length = np.unique(
            [piece[inside[touching]], country[outside[touching]]], axis=1, return_counts=True
        )
        scrap, heir = contacts[:, rank_within(contacts[0], length) == 0]
        heirs = np.full(len(size), SEA - 1)
        heirs[scrap] = heir
        np.copyto(country, heirs[piece], where=heirs[piece] >= SEA)


@dataclass(frozen=True)
class _Bridges:
    mesh: Mesh
    country: Ints
    fixed: Bools
    toll: Ints

    def join(self, exclave: Ints, piece: Ints) -> None:
        """Takes the cheapest chain of sites from the exclave to another piece of its country."""
        starts, neighbours = self.mesh.neighbours
        # A piece's first site is a label's centre, which no earlier bridge can have taken.
        own, own_piece = self.country[exclave[0]], piece[exclave[0]]
        queue = [(0.0, site, -1) for site in exclave[self.country[exclave] == own].tolist()]
        came_from: dict[int, int] = {}
        while queue and len(came_from) < len(exclave) + LONGEST_SEARCH:
            cost, site, previous = heapq.heappop(queue)
            if site in came_from:
                continue
            came_from[site] = previous
            if self.country[site] == own and piece[site] != own_piece:
                chain = [site]
                while came_from[chain[-1]] >= 0:
                    chain.append(came_from[chain[-1]])
                self._take(chain, own)
                return
            for other in neighbours[starts[site] : starts[site + 1]].tolist():
                if self.country[other] == own or not self.fixed[other]:
                    length = float(np.hypot(*(self.mesh.points[other] - self.mesh.points[site])))
                    toll = 0.1 if self.country[other] == own else self.toll[other]
                    heapq.heappush(queue, (cost + toll * length, other, site))

    def _take(self, chain: list[int], own: int) -> None:
        starts, neighbours = self.mesh.neighbours
        self.country[chain], self.fixed[chain] = own, True
        # The sea on both sides is filled in too, so that the isthmus can be seen.
        beside = np.concatenate([neighbours[starts[site] : starts[site + 1]] for site in chain])
        self.country[beside[(self.country[beside] == SEA) & ~self.fixed[beside]]] = own
