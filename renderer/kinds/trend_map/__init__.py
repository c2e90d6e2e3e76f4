"""Popularity over time on a map that stands still (Mashima, Kobourov and Hu, 2011)."""

from renderer.kinds.map import EDGES
from renderer.kinds.trend_map.checks import check
from renderer.kinds.trend_map.figure import draw

__all__ = ["EDGES", "check", "draw"]
