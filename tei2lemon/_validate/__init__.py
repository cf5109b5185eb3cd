"""Validates anyone's OntoLex against the shipped SHACL shapes."""
