"""Fonts, shaping, measuring and outlines."""
