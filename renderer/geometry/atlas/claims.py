"""Countries bid for the cells of a grid until each has its area, in one piece.

A country bids its reach less its distance, and the sea keeps the cells where no bid clears the ground's
depth. Tuning the reaches is a semi-discrete optimal transport. All lengths here are in cells.
"""

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from renderer.arrays import Bools, Floats, Ints
from renderer.geometry.atlas.discs import affinity
from renderer.geometry.atlas.ground import SEA
from renderer.geometry.graph import Graph

BARRED = -1e9
# Rounds of bidding, each of which ends by barring countries from their exclaves.
FEWEST_ROUNDS, MOST_ROUNDS, BIDS_IN_A_ROUND = 2, 8, 8
ENOUGH = 0.9
FEW_COUNTRIES, APART = 12, 2.2


@dataclass
class Claims:
    """`rivals` has a row for each of the few countries that may bid for a cell, and `claim` their footing."""

    rivals: Ints
    always_land: Bools
    claim: Floats
    height: Floats
    radii: Floats
    reach: Floats
    usual_radius: float

    def __post_init__(self) -> None:
        self.claim, self.height, self.reach = (
            a.astype(np.float32) for a in (self.claim, self.height, self.reach)
        )
        self._stride, self._shortfall = np.full(len(self.radii), 0.6), np.zeros(len(self.radii))

    def bid(self) -> Ints:
        """Each cell's owner after a round of bidding."""
        for _ in range(BIDS_IN_A_ROUND):
            self._adjust(owner := self._owners())
        return owner

    def settle(self, ties: Graph, columns: int) -> Ints:
        """Each cell's owner, from the round in which the worst-served country did best."""
        self.height = self.height - self._rifts(ties)
        outcomes = []
        for turn in range(1, MOST_ROUNDS + 1):
            owner = self.bid()
            exclave = _exclaves(owner, columns)
            self.claim[exclave & (self.rivals == owner)] = BARRED
            owner[exclave] = SEA
            served = (self._held(owner) + 2) / (np.pi * self.radii**2 + 2)
            outcomes.append((served.min(), turn, owner))
            if turn >= FEWEST_ROUNDS and served.min() >= ENOUGH:
                break
        return self._with_everyone(max(outcomes, key=lambda outcome: outcome[:2])[2])

    def _owners(self) -> Ints:
        bids = self.claim + self.reach.take(self.rivals, mode="clip")
        best, owner = bids[0].copy(), self.rivals[0].copy()
        for bid, rival in zip(bids[1:], self.rivals[1:], strict=True):
            owner += (rival - owner) * (bid >= best)
            np.maximum(best, bid, out=best)
        # Neighbours lift the ground together, so a coast runs on past a border instead of pinching in.
        blend, level = np.float32(0.3 * self.usual_radius), best + self.height
        shoals = np.flatnonzero((level <= 0) & (level > -blend * np.log(len(bids))))
        behind = (bids.take(shoals, axis=1) - best[shoals]) / blend
        level[shoals] += blend * np.log(np.exp(np.maximum(behind, -20)).sum(axis=0))
        owner[(level <= 0) & ~self.always_land] = SEA
        return owner

    def _held(self, owner: Ints) -> Ints:
        return np.bincount(owner + 1, minlength=len(self.radii) + 1)[1:]

    def _adjust(self, owner: Ints) -> None:
        shortfall = self.radii - np.sqrt(self._held(owner) / np.pi)
        # A country that overshoots takes shorter strides, and one that gains no ground longer ones.
        self._stride = np.clip(self._stride * np.where(shortfall * self._shortfall < 0, 0.6, 1.2), 0.1, 1.5)
        self._shortfall = shortfall
        # A shortfall that all share can only be made up from the sea.
        self.reach += (self._stride * shortfall + 0.5 * np.average(shortfall, weights=self.radii)).astype(
            np.float32
        )

    def _rifts(self, ties: Graph) -> Floats:
        """How far the ground sinks between countries that are strangers; between kin it rises."""
        bids = self.claim + self.reach.take(self.rivals, mode="clip")
        if len(bids) < 2:
            return np.zeros(bids.shape[1], np.float32)
        best = np.argsort(-bids, axis=0)[:2]
        (first, second), (lead, runner_up) = (
            np.take_along_axis(rows, best, 0) for rows in (self.rivals, bids)
        )
        strangeness = np.clip(1 - ties.matrix(affinity(ties))[first, second] / 0.2, -1.3, 1)
        # Among a few countries, a border would be read as a tie, so those with none at all are kept apart.
        if ties.size <= FEW_COUNTRIES:
            strangeness = np.where(strangeness == 1, APART, strangeness)
        width = np.minimum(self.radii[first], self.radii[second])
        return (0.7 * width * strangeness * np.exp(-(((lead - runner_up) / (0.35 * width)) ** 2))).astype(
            np.float32
        )

    def _with_everyone(self, owner: Ints) -> Ints:
        """Gives a country that won nothing the cell that it wanted most."""
        for landless in np.flatnonzero(self._held(owner) == 0):
            wish = np.where(self.rivals == landless, self.claim, BARRED).max(axis=0)
            is_spare = (owner == SEA) | (self._held(owner)[owner] > 1)
            owner[np.where(is_spare, wish, -np.inf).argmax()] = landless
        return owner


def _exclaves(owner: Ints, columns: int) -> Bools:
    """Land that is cut off from the bulk of its country, or hangs on it by a thread one cell wide."""
    grid = owner.reshape(-1, columns)
    corner = grid[:-1, :-1]
    solid = (corner != SEA) & (corner == grid[1:, :-1]) & (corner == grid[:-1, 1:]) & (corner == grid[1:, 1:])
    # Blocks of four cells that share a side are of one country, so they can be labelled all at once.
    pieces = np.pad(ndimage.label(solid)[0], (0, 1)).ravel()
    size = np.bincount(pieces)
    blocks = np.flatnonzero(pieces)
    rank = size[pieces[blocks]] * len(size) + pieces[blocks]
    largest = np.zeros(owner.max() + 2, np.int64)
    np.maximum.at(largest, owner[blocks], rank)
    bulk = blocks[rank == largest[owner[blocks]]]
    # A country too small to have a block keeps what it has.
    exclave = (owner != SEA) & (largest[owner] > 0)
    for step in (0, 1, columns, columns + 1):
        exclave[bulk + step] = False
    return exclave
