"""Limits on input. Each is far above what real dictionaries need; docs/reference/input.md states them."""

ENTRY_BYTES = 10_000_000
PROLOG_CHARACTERS = 10_000_000
ENTITY_CHARACTERS = 1_000_000
ENTITY_DEPTH = 20
# Entities and repeated includes may add this much, plus GROWTH times the text read so far.
FREE_GROWTH = 10_000_000
GROWTH = 10
INCLUDE_DEPTH = 20
# libxml2 enforces this one; it is here for the message.
NESTING = 250
MAPPING_BYTES = 5_000_000
MAPPING_NODES = 500_000
MAPPING_DEPTH = 40
REGEX_SECONDS = 2.0
# What pointers may copy into one batch of entries, and through how many other copies.
COPIED_BYTES = 10_000_000
POINTER_DEPTH = 20
