"""A graph as a geographic map (Gansner, Hu, Kobourov and Volinsky, 2009)."""

from renderer.kinds.map.checks import check
from renderer.kinds.map.figure import draw

__all__ = ["check", "draw"]
