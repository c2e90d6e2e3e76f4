"""Clusters in a disc inside a ring: their layout, their labels, their contours and their wedges."""
