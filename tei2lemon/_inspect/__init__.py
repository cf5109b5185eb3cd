"""Helps an editor fit a mapping: what a dictionary contains, and what the mapping does not cover."""
