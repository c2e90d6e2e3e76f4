"""Frames as pixels, and the formats that hold pixels."""
