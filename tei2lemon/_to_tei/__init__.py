"""Writes TEI Lex-0 from RDF in the default model, such that exporting it again gives the same facts."""
