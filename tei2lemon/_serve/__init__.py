"""A read-only web view of a lexicon, with a SPARQL endpoint."""
