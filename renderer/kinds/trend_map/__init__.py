"""Popularity over time on a map that stands still (Mashima, Kobourov and Hu, 2011)."""

from renderer.kinds.map import EDGES, check
from renderer.kinds.trend_map.figure import draw

__all__ = ["EDGES", "check", "draw"]
