"""Proves that RDF holds exactly what a dictionary gives, and that the dictionary's own facts are in it."""
