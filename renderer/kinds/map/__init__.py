"""A graph as a geographic map (Gansner, Hu, Kobourov and Volinsky, 2009)."""

from renderer.kinds.map.checks import check
from renderer.kinds.map.figure import draw

# With no links of their own, nodes are linked by what they have in common.
EDGES = {"type": "similarity"}

__all__ = ["EDGES", "check", "draw"]
