"""From the files a spec names to nodes, edges, facets, periods and metrics."""
