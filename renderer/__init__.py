"""Figures of relational data from a short YAML spec."""
