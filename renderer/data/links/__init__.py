"""Links between nodes: stated in a file, or derived from the other tables."""
