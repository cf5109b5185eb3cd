"""Stage four: runs the stages before it over a whole dictionary, settles names and links, and writes RDF."""
