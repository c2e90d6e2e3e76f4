"""The kinds of figure, each a function from spec, dataset and theme to a figure."""
