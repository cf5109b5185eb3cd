from . import Decided, Entry, Scope, reading

# The time that it takes grows with the square of this.
_MOST = 500


@reading(
    "Among several quotations in one cit, a source is that of the one before it, or after it if the cit opens with a "
    "source. After a row of quotations, as many sources are one for each.",
    example="<form><orth>fen</orth></form><note><cit><quote>by the fen</quote><bibl>Harrow</bibl>"
    "<quote>fen and field</quote><bibl>Penn</bibl></cit></note>",
    gives=':e frac:attestation [ t2l:citation "Penn" ; frac:quotedText "fen and field"@en ]',
    at="source",
)
def read(scope: Scope, entry: Entry) -> Decided:
    source = entry.source
    if source.cit is None or not 1 < len(source.quotes) <= _MOST:
        return
    quotes = set(source.quotes)
    row = [child for child in source.cit.children if child in quotes or child.tag == source.element.tag]
    if source.element not in row:
        return
    at, count = row.index(source.element), len(source.quotes)
    if row[:count] == source.quotes and len(row) == 2 * count:
        source.quote = row[at - count]
    else:
        side = reversed(row[:at]) if row[0] in quotes else row[at:]
        source.quote = next((child for child in side if child in quotes), None)
    if source.quote is not None:
        yield source.element
