"""Stage one: XML files to a stream of entry elements. Knows encodings, entities and includes, not RDF."""
