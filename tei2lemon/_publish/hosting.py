"""Where the IRIs point, where the files will be, and which of the Linked Open Data cloud's conditions that meets."""

import re
from urllib.parse import quote, unquote, urlsplit

from .._errors import OptionError
from .._syntax import is_iri
from .dataset import DUMP, Dump

_ADVICE = "such as https://w3id.org/my-dictionary/ or https://me.github.io/my-dictionary/"
_TRIPLES, _LINKS = 1000, 50
_ONLY_REDIRECT = ("w3id.org", "purl.org", "purl.archive.org")
_IGNORE_HTACCESS = (".github.io", ".gitlab.io", ".netlify.app", ".pages.dev", ".codeberg.page", ".vercel.app")
_FOR_EXAMPLES = re.compile(r"(?:.+\.)?(?:example\.(?:org|com|net)|example|test|invalid|localhost)|127\.[\d.]+|::1")


class Hosting:
    def __init__(self, base: str, site_url: str | None) -> None:
        self.base = base
        # The address of the folder, in ASCII. It is the base unless that only redirects.
        self.url = _in_ascii(check_site_url(site_url) if site_url else base)
        self.is_redirected = self.url != _in_ascii(base)
        self.has_no_rules = (urlsplit(base).hostname or "").endswith(_IGNORE_HTACCESS)


def _in_ascii(iri: str) -> str:
    parts = urlsplit(iri)
    host = parts.netloc if parts.netloc.isascii() else parts.netloc.encode("idna").decode()
    return f"{parts.scheme}://{host}{quote(parts.path, safe='/%:@=+')}"


def _is_a_folder(iri: str) -> bool:
    try:
        return bool(is_iri(iri) and re.fullmatch(r"(?i)https?://[^/?#@]+/(?:[^?#]*/)?", iri) and _in_ascii(iri))
    except ValueError:
        return False


def check_base(base: str, is_exported: bool) -> None:
    remedy = f"Export the dictionary again with a base {_ADVICE}" if is_exported else f"Give --base one {_ADVICE}"
    if not base.lower().startswith(("http://", "https://")):
        raise OptionError(f"The base '{base}' is no http(s) address, so its IRIs could never resolve. {remedy}.")
    if not _is_a_folder(base):
        raise OptionError(
            f"The base '{base}' is not the address of a folder, so its IRIs cannot each have a page. "
            f"It must end in / and hold no ?, # or user name. {remedy}."
        )


def check_site_url(url: str) -> str:
    url = url if url.endswith("/") else f"{url}/"
    if not _is_a_folder(url):
        raise OptionError(
            f"--site-url: '{url}' is not the address of a folder. Give one such as https://me.github.io/d/."
        )
    return url


def conditions(
    hosting: Hosting, counts: Dump, titles: dict[str, str], unreachable: list[str]
) -> dict[str, tuple[bool, str]]:
    """For each, whether it is met, and a sentence or two that say why or what to do."""
    space, links = next(iter(counts.links_by_dataset()), ("", 0))
    target = titles.get(space) or space
    if links >= _LINKS:
        linked = f"{links:,} links lead to {target}. They count if that dataset is in the cloud."
    else:
        has = f"The most to one dataset are {links}, to {target}" if links else "There are none"
        linked = (
            f"{_LINKS} links to another dataset are needed. {has}. Make them with 'tei2lemon link', and pass --links."
        )
    size = f"{counts.triples:,} triples."
    if counts.triples < _TRIPLES:
        size = f"{_TRIPLES:,} triples are needed, and there are {counts.triples:,}. Publish more of the dictionary."
    return {
        "resolvable": _resolvable(hosting, unreachable),
        "size": (counts.triples >= _TRIPLES, size),
        "links": (links >= _LINKS, linked),
        "dump": (True, f"The whole dataset is in {DUMP}."),
    }


def _resolvable(hosting: Hosting, unreachable: list[str]) -> tuple[bool, str]:
    host = urlsplit(hosting.base).hostname or ""
    if _FOR_EXAMPLES.fullmatch(host):
        return False, f"IRIs at {host} resolve for nobody else. Give --base an address that is yours."
    if host in _ONLY_REDIRECT and not hosting.is_redirected:
        return False, f"{host} holds no files. Say where the folder will be with --site-url."
    if host.endswith(_IGNORE_HTACCESS):
        return False, (
            f"{host} ignores .htaccess, so an IRI gives the page with its JSON-LD, but never Turtle. "
            "Take a base at w3id.org, and give this address as --site-url."
        )
    if unreachable:
        return False, (
            f"Apache can lead nowhere from {len(unreachable):,} of the IRIs, such as that of "
            f"'{unquote(unreachable[0]).removeprefix('//')[:60]}'. Give such entries a short, plain xml:id."
        )
    if hosting.is_redirected:
        return True, f"IRIs resolve to RDF once the folder is at {hosting.url} and its .htaccess at {hosting.base}."
    return True, f"IRIs resolve to RDF once the folder is at {hosting.url}, if that host reads .htaccess."
