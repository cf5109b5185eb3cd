"""One command from a project's TEI to its release."""
