"""Stage two: any TEI entry to one shape, close to TEI Lex-0. Knows TEI, not RDF.

docs/reference/mappings.md describes the shape. Terms from the value tables pass through as opaque strings.
"""
