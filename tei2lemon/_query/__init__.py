"""SPARQL over a dictionary, an RDF file, a saved store or an endpoint."""
