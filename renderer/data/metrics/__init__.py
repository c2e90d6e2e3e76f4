"""Numbers for each node, over all the data or period by period."""
