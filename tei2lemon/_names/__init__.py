"""Which thing each IRI stands for: outlines of entries, their matching, and the names file."""
