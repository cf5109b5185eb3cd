"""Text that gave its statements draws no warning, and the text beside it still does."""

import pytest
from dictionaries import BASE, Exported, write

import tei2lemon


def exported(content, **options):
    return Exported(f'<entry xml:id="e" xml:lang="la">{content}</entry>', **options)


@pytest.mark.parametrize(("rest", "warns"), [(", ī, m.", False), (", ī, m., rare", True), (", xyz, m.", True)])
def test_endings_and_labels_in_running_text(rest, warns):
    assert ("unmapped-text" in exported(f"<form><orth>camēlus</orth>{rest}</form>").problems) == warns


@pytest.mark.parametrize("grammar", ["prep. with abl.", "<pos>prep.</pos> with <case>abl.</case>"])
def test_a_preposition_with_its_case(grammar):
    rdf = exported(f"<form><orth>ab</orth></form><gramGrp>{grammar}</gramGrp>")
    assert rdf.says(":e lexinfo:partOfSpeech lexinfo:preposition ; t2l:governs lexinfo:ablativeCase")
    assert "unknown-value" not in rdf.problems
    assert tei2lemon.verify("in.xml", write("out.ttl", rdf.turtle.decode()), base=BASE).ok


@pytest.mark.parametrize(("rest", "count"), [("", 0), (": galea aerea, <i>of bronze</i>", 1)])
def test_italics_that_became_a_definition(rest, count):
    rdf = exported(f"<orth>galea</orth><sense><i>a helmet</i>, <i>a casque</i>{rest}</sense>", mapping="perseus")
    assert getattr(rdf.problems.get("unmapped-element"), "count", 0) == count
