"""A reader for each kind of graph file."""
