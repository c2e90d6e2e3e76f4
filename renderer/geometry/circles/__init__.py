"""Circles that keep clear of each other, on a plane or on a string, and curved links between them."""
