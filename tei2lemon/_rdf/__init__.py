"""Finished RDF, whoever wrote it: reading files with an independent parser, and comparing graphs on disk."""
