"""Specs and themes: loading, extending, validating and filling in defaults."""
