"""The way in from raw text: documents as nodes, and facets found in prose (Cao et al., section III-A)."""
