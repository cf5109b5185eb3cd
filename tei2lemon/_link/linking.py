"""Links a dictionary to a hub: reads both, matches, applies decisions, writes the results, and says what to doubt."""

import os
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import IO, Unpack

from .._errors import InputError
from .._export.options import Options, settle
from .._formats import choose_format
from .._output import opened
from .._problems import Occurrence, Problem
from .._read.inputs import Inputs, StrPath, as_list
from .._store.endpoint import Endpoint, is_endpoint
from .._syntax import is_iri
from .candidates import Candidates
from .decisions import Decisions
from .graph import Follower, Graph, backwards
from .job import Job, check_call, check_outputs, decision_files, hub_settings, is_also_decisions, is_own_hub
from .keys import Keys
from .linkset import Linkset
from .matching import Match, Matcher, Status, without_shared_lemmas
from .profile import OTHER, UNLISTED, Layout, Profile, load_profile
from .report import Linking, problem
from .review import is_replaceable, write_review
from .sources import Dictionary, Files, Steps, opened_hub
from .words import Word, Words, language_of

_ENOUGH_WORDS = 100
# The warnings of an export that bear on links. 'export' and 'inspect' report the others.
_OF_EXPORT = ("placeholder-base", "repeated-id", "unknown-value", "ambiguous-value", "entry-failed")


def link(
    inputs: Inputs,
    hub: StrPath | Endpoint,
    output: StrPath | IO[bytes] | None = None,
    *,
    profile: StrPath = "ontolex",
    what: str = "entries",
    review: StrPath | None = None,
    decisions: StrPath | Sequence[StrPath] | None = None,
    merge: bool = False,
    format: str | None = None,
    graph: str | None = None,
    hub_base: str | None = None,
    hub_lang: str | None = None,
    hub_mapping: StrPath | None = None,
    **options: Unpack[Options],
) -> Linking:
    """Links a dictionary's entries, etymons or translations to the lemmas of a hub, where only one fits.

    The hub is an RDF file, a TEI dictionary, a saved store or an endpoint. Without ``output`` no RDF is written.
    """
    files = [decisions] if isinstance(decisions, str | os.PathLike) else decisions or ()
    review, decided = None if review is None else Path(review), [Path(file) for file in files]
    call = (what, review, decided, merge, format, graph, hub_base, hub_lang, hub_mapping)
    job = Job(as_list(inputs), hub, output, load_profile(profile), settle(options), *call)
    return run(job, lambda _step: lambda _done, _total: None)


def run(job: Job, steps: Steps) -> Linking:
    output = Path(job.output) if isinstance(job.output, str | os.PathLike) else None
    format, of_hub = choose_format(job.format, output), hub_settings(job)
    check_call(job)
    check_outputs(job, [Path(given) for given in (*job.inputs, job.hub) if isinstance(given, str | os.PathLike)])
    decisions, profile = Decisions(decision_files(job)), job.profile
    if language := language_of(of_hub.lang if job.hub_lang else ""):
        profile.dataset.language = language
    with TemporaryDirectory(prefix="tei2lemon-", ignore_cleanup_errors=True) as folder:
        scratch = Path(folder)
        dictionary = Dictionary(job, scratch, steps)
        keys = Keys(dictionary.words, dictionary.base)
        decisions.find_words(dictionary.words, keys)
        with opened_hub(job, of_hub, scratch, steps) as (graph, files):
            check_outputs(job, dictionary.files.read | files.read)
            hub = Words(graph, profile.hub, profile, profile.dataset.language)
            candidates = Candidates(dictionary.words, hub, profile, decisions.chosen)
            _check_hub(job, graph, candidates)
            matches = _matches(job, dictionary.words, candidates, decisions, steps)
            links = {m.word.iri: m.offers[0].lemma.iri for m in matches if m.status in (Status.LINKED, Status.DECIDED)}
            target = profile.dataset.iri or _lexicon_of(graph, profile.hub, links.values())
        if job.output is not None:
            with opened(job.output) as stream:
                Linkset(job, dictionary, links, target).write(stream, format, steps)
    others = _in_other_languages(dictionary, candidates, profile)
    problems = [
        *_of_sources(job, dictionary, files),
        *_of_words(dictionary, candidates, others),
        *_of_links([match for match in matches if match.word.iri not in others], links),
        *decisions.problems(),
        *_reviewed(job, [m for m in matches if m.status in (Status.TIED, Status.NEAR)], keys, decisions),
    ]
    counts = Counter(match.status for match in matches)
    return Linking(
        what=job.what,
        profile=profile.name,
        words=len(matches),
        linked=len(links),
        decided=counts[Status.DECIDED],
        tied=counts[Status.TIED],
        near_misses=counts[Status.NEAR],
        rejected=counts[Status.REJECTED],
        not_found=counts[Status.NOT_FOUND],
        problems=tuple(problems),
        links=links,
    )


def _check_hub(job: Job, graph: Graph, candidates: Candidates) -> None:
    """A wrong profile would otherwise look like a hub that has none of the words."""
    layout = job.profile.hub
    spellings = (way for path in layout.spelling for way in Follower(graph, layout).ways(path))
    if candidates.lemmas or (any(map(graph.has, spellings)) and graph.has_any(layout.classes)):
        return
    named = " Data in a named graph needs --graph." if is_endpoint(job.hub) and not job.graph else ""
    raise InputError(
        f"{job.hub_name}: there are no lemmas where the profile '{job.profile.name}' looks for them. "
        f"Choose another with --profile; 'tei2lemon mappings' lists them.{named}"
    )


def _matches(job: Job, words: list[Word], candidates: Candidates, decisions: Decisions, steps: Steps) -> list[Match]:
    every = [candidates.of(word) for word in words]
    matcher = Matcher(job.profile, every, are_headwords=job.what == "entries")
    progress, matches = steps("Matching"), []
    for done, (word, found) in enumerate(zip(words, every, strict=True)):
        if not done % 1000:
            progress(done, len(words))
        matches.append(decisions.applied(matcher.match(word, found), found, candidates.lemmas))
    return matches if job.profile.links_homographs or job.what != "entries" else without_shared_lemmas(matches)


def _lexicon_of(graph: Graph, layout: Layout, lemmas: Iterable[str]) -> str:
    """The one lexicon that lists these lemmas, if there is one."""
    nodes = set(lemmas)
    lexicons = {lexicon for path in layout.entries for _, lexicon in graph.values(backwards(path), nodes)}
    lexicon = lexicons.pop() if len(lexicons) == 1 else ""
    return lexicon if isinstance(lexicon, str) and is_iri(lexicon) else ""


def _reviewed(job: Job, open_words: list[Match], keys: Keys, decisions: Decisions) -> Iterator[Problem]:
    """Writes the review file, unless it is the one that holds the decisions."""
    if job.review and is_also_decisions(job) and not is_replaceable(job.review):
        unlisted = [match.word.label for match in open_words if not decisions.lists(keys.of(match.word))]
        yield from _counted("review-incomplete", unlisted) if unlisted else [problem("review-kept")]
    elif job.review:
        write_review(job.review, open_words, keys)


def _counted(code: str, values: Iterable[str]) -> Iterator[Problem]:
    if counts := Counter(values).most_common():
        found = problem(code, [Occurrence(value, count, "", 0) for value, count in counts])
        yield replace(found, occurrences=found.occurrences[:1000])


def _languages(word: Word) -> set[str]:
    return {spelling.language for spelling in word.spellings} - {""}


def _in_other_languages(dictionary: Dictionary, candidates: Candidates, profile: Profile) -> dict[str, str]:
    """The words that a hub of one language cannot have, each with its language."""
    if not (language := profile.dataset.language):
        return {}
    spoken = {language}.union(*map(_languages, candidates.lemmas.values()))
    return {word.iri: min(tags) for word in dictionary.words if (tags := _languages(word)) and not tags & spoken}


def _of_words(dictionary: Dictionary, candidates: Candidates, others: Mapping[str, str]) -> Iterator[Problem]:
    lemmas = candidates.lemmas.values()
    yield from _counted("not-linkable", dictionary.left_out)
    yield from _counted("word-language", (word.label for word in dictionary.words if not _languages(word)))
    yield from _counted("hub-language", (lemma.label for lemma in lemmas if not _languages(lemma)))
    yield from _counted("other-language", others.values())
    values = (value for lemma in lemmas for value in (*lemma.parts_of_speech, *lemma.genders))
    yield from _counted("hub-value", (value[1:] for value in values if value.startswith(UNLISTED) and value != OTHER))


def _of_sources(job: Job, dictionary: Dictionary, hub: Files) -> Iterator[Problem]:
    yield from (found for found in dictionary.files.problems if found.code in _OF_EXPORT)
    yield from (found for found in hub.problems if found.code == "hub-store")
    if hub.base and not job.hub_base and not is_own_hub(job):
        yield problem("hub-base")


def _of_links(matches: Sequence[Match], links: Mapping[str, str]) -> Iterator[Problem]:
    yield from _counted("local-iri", (iri for pair in links.items() for iri in pair if iri.startswith("file:")))
    # The more of a dictionary's words a hub lacks, the likelier is a lemma of the same spelling to be another word.
    if 2 * sum(match.status is Status.NOT_FOUND for match in matches) > len(matches) >= _ENOUGH_WORDS:
        unconfirmed = (match for match in matches if match.status is Status.LINKED and match.rests_on_spelling)
        yield from _counted("spelling-only", (match.word.label for match in unconfirmed))
