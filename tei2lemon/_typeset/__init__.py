"""Sets an entry as its source has it, with holes for what only the whole dictionary can say."""
