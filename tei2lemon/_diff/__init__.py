"""What changed between two states of a dictionary, in an editor's words."""
