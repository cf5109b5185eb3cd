"""Publishes a dictionary, and counts the entries whose page has all the words of their source in order.

Give it the arguments of `tei2lemon publish`, without --base and -o. The words are read from the XML, and the page from
the site. Where a mapping turns Beta Code into Greek, so does this. What a mapping drops counts as missing.
"""

import argparse
import re
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from betacode.conv import beta_to_uni

import tei2lemon
from tei2lemon._explain.entry_index import EntryIndex
from tei2lemon._export.options import settle, with_habits
from tei2lemon._export.pipeline import Pipeline
from tei2lemon._read.inputs import documents
from tei2lemon._syntax import Syntax

sys.path.append(str(Path(__file__).parent.parent / "tests"))
from printed_words import article_text, first_missing, texts_of  # type: ignore[import-not-found]

BASE = "https://example.org/d/"


def pages_by_iri(site: Path) -> dict[str, Path]:
    found = {}
    for path in site.glob("*.html"):
        if cited := re.search(r'class="citation">.*<code>(.*?)</code>', path.read_text(encoding="utf-8")):
            found[cited[1].replace("&#39;", "'").replace("&amp;", "&")] = path
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("input", type=Path)
    for name in ("--lang", "--target-lang", "--prose-lang", "--mapping"):
        parser.add_argument(name)
    options: Any = vars(parser.parse_args()) | {"base": BASE}
    source = options.pop("input")
    with TemporaryDirectory() as site, documents(source, ()) as found:
        tei2lemon.publish(source, site, **options)
        pages, settings = pages_by_iri(Path(site)), with_habits(settle(options), found)
        index, whole = EntryIndex(found, settings.mapping._contents.wanted()), 0
        pieces = (piece for piece in Pipeline(found, settings, Syntax(False, BASE)).pieces() if piece.file)
        for piece, (xml, _) in zip(pieces, index.entries(), strict=True):
            for greek in xml.xpath(".//*[@lang='greek']") if settings.mapping._contents.conventions.beta_code else ():
                for each in greek.iter():
                    each.text = each.text and beta_to_uni(re.sub("[_^]", "", each.text))
            subjects = dict.fromkeys(re.findall(r"(?m)^<(\S+)> ", piece.text.decode()))
            shown = [article_text(pages[iri].read_text(encoding="utf-8")) for iri in subjects if iri in pages]
            if missing := first_missing(texts_of(xml), shown[0] if shown else ""):
                print(f"{piece.file}:{piece.line}: {piece.headword} lacks {missing.strip()[:80]!r}", file=sys.stderr)
            whole += not missing
        print(f"{source.name}: {whole:,} of {index.size:,} entries, {whole / index.size:.2%}")


if __name__ == "__main__":
    main()
