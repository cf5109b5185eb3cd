"""An etymology's graph as lines of text, in the notation of docs/guides/etymologies.md."""

from rdflib import RDF, RDFS, Namespace

ETY = Namespace("http://lari-datasets.ilc.cnr.it/lemonEty#")
T2L = Namespace("urn:tei2lemon:")


def lines_of(graph):
    def word(node):
        label = graph.value(node, RDFS.label)
        return f"{label}@{label.language}"

    lines = []
    for link in sorted(graph.subjects(RDF.type, ETY.EtyLink)):
        source, doubted = graph.value(link, ETY.etySource), graph.value(link, T2L.possibleSource)
        language, doubted_language = (
            graph.value(link, T2L.sourceLanguage),
            graph.value(link, T2L.possibleSourceLanguage),
        )
        arrow = "←?" if doubted or doubted_language else "⇠" if graph.value(link, T2L.inferred) else "←"
        older = word(source or doubted) if source or doubted else f"({language or doubted_language})"
        kinds = "".join(f" [{kind}]" for kind in sorted(graph.objects(link, ETY.etyLinkType)))
        lines.append(f"{graph.value(graph.value(link, ETY.etyTarget), RDFS.label)} {arrow} {older}{kinds}")
    sources = {*graph.objects(None, ETY.etySource), *graph.objects(None, T2L.possibleSource)}
    lines += [f"unlinked {word(node)}" for node in sorted(set(graph.objects(None, ETY.etymon)) - sources)]
    cognates = set(graph.objects(None, ETY.cognate))
    lines += [f"cognate {word(node)}" for node in sorted(cognates)]
    return lines + [f"mentions {word(node)}" for node in sorted(set(graph.objects(None, T2L.mentions)) - cognates)]
