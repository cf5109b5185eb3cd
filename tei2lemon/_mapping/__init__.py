"""Stage three: loads mappings and runs their rules. Knows no TEI element and no OntoLex term."""
