"""A lexicon's facts without its IRIs, to compare two exports."""

from collections import Counter, defaultdict

import pyoxigraph as ox

LIME = "http://www.w3.org/ns/lemon/lime#"
# What docs/reference/checks.md says does not come back, and what only follows from the rest.
IGNORED = {"rdf-syntax-ns#type", "terms/type", "tei2lemon:pointer", "lemonEty#etySubTarget", "lexinfo#relatedTerm"}
# Lex-0 gives every sense an id, and a work that is pointed to gains its citation.
IGNORED |= {"terms/identifier", "terms/bibliographicCitation", "terms/references"}
POINTING = ("#seeAlso", ":target", "#synonym", "#antonym", "#hypernym", "#hyponym", "#meronymTerm", "#holonymTerm")
USAGE = ("#domain", "#geographic", "#temporalQualifier", "#register", "#socioCultural", "#hint", ":usage")


def lexical_facts(path):
    """For each entry, every path from it to a value, counted."""
    said, labels, owners, entries = defaultdict(list), {}, {}, []
    for quad in ox.parse(path=path):
        subject, predicate, value = quad.subject, quad.predicate.value, quad.object
        said[subject].append((predicate, value))
        if predicate.endswith("#label"):
            labels[subject] = str(value)
        elif predicate.endswith("#sense"):
            owners[value] = subject
        elif predicate == LIME + "entry":
            entries.append(value)

    # The label of a governed case returns on the entry, wherever in the lemma it stood.
    for word in [word for word in entries if any(predicate.endswith(":governs") for predicate, _ in said[word])]:
        for form in [form for predicate, form in said[word] if predicate.endswith("#canonicalForm")]:
            said[word] += [fact for fact in said[form] if fact[0].endswith(":grammar")]
            said[form] = [fact for fact in said[form] if not fact[0].endswith(":grammar")]

    def name(node):
        return labels.get(node) or labels.get(owners.get(node)) or ("" if node in said else str(node))

    def describe(node):
        facts = []
        for predicate, value in said[node]:
            if any(predicate.endswith(ending) for ending in IGNORED) or ":attribute:" in predicate:
                continue
            # to-tei has to mark a partial form that has no hyphen.
            if predicate.endswith(":extent") and value.value == "part":
                continue
            short = "usage" if predicate.endswith(USAGE) else predicate.rsplit("#")[-1].rsplit(":")[-1]
            if predicate.endswith((*POINTING, "#etySource", "#etyTarget", ":possibleSource")):
                facts.append((short, name(value)))
            elif predicate.endswith("vartrans#translation"):
                facts.append((short, describe(owners[value])))
            else:
                facts.append((short, describe(value) if value in said else str(value)))
        # A spelling of which only its type was said says nothing here.
        return tuple(sorted({fact for fact in facts if fact[0] != "spelling" or len(fact[1]) > 1}, key=repr))

    nesting = Counter(
        (name(outer), describe_position(said, outer), describe_position(said, inner))
        for component in list(said)
        for predicate, outer in said[component]
        if predicate.endswith("#describes") and outer in owners
        for link, part in said[component]
        if link.endswith("#subComponent")
        for kind, inner in said[part]
        if kind.endswith("#describes")
    )
    return Counter(map(describe, entries)) + nesting


def describe_position(said, sense):
    return next(str(value) for predicate, value in said[sense] if predicate.endswith(":position"))
