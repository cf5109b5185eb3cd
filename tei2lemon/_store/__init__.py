"""Triple stores over HTTP: pushing a graph, and reading it back. Knows nothing of TEI."""
