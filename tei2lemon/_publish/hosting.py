"""Where the IRIs point, where the files will be, and which of the Linked Open Data cloud's conditions that meets."""

import re
from collections import Counter
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

import yaml

from .._errors import OptionError
from .._syntax import is_iri
from .dataset import DUMP, Dump

_ADVICE = "such as https://w3id.org/my-dictionary/ or https://me.github.io/my-dictionary/"
_TRIPLES, _LINKS = 1000, 50
_ONLY_REDIRECT = ("w3id.org", "purl.org", "purl.archive.org")
_HOSTS = yaml.safe_load(Path(__file__).with_name("hosts.yaml").read_bytes())
_IGNORE_HTACCESS = tuple(host["domain"] for host in _HOSTS.values())
_FOR_EXAMPLES = re.compile(r"(?:.+\.)?(?:example\.(?:org|com|net)|example|test|invalid|localhost)|127\.[\d.]+|::1")


class Hosting:
    def __init__(self, base: str, site_url: str | None, has_turtle: bool = True) -> None:
        self.base, self.has_turtle = base, has_turtle
        # The address of the folder, in ASCII. It is the base unless that only redirects.
        self.url = _in_ascii(check_site_url(site_url) if site_url else base)
        self.is_redirected = self.url != _in_ascii(base)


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
    if not hosting.has_turtle:
        return False, "With --pages-only an IRI gives the page with its JSON-LD, but never Turtle."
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


def over_limits(hosting: Hosting, sizes: dict[str, int]) -> dict[str, str]:
    """Where the address names no known host, the site may be meant for any of them."""
    meant = [name for name, host in _HOSTS.items() if (urlsplit(hosting.url).hostname or "").endswith(host["domain"])]
    fewer = {path: size for path, size in sizes.items() if not path.endswith(".ttl")}
    now, then, found = _measures(sizes), _measures(fewer), dict[str, str]()
    for name in meant or _HOSTS:
        limits = {what: most for what, most in _HOSTS[name].items() if what in now}
        if over := [
            f"{most:,} {what}, and the site has {now[what]:,}" for what, most in limits.items() if now[what] > most
        ]:
            would_fit = hosting.has_turtle and all(then[what] <= most for what, most in limits.items())
            remedy = (
                "Pass --pages-only, which brings it below." if would_fit else "Choose another host, such as an Apache."
            )
            found[name] = f"{name} allows {'; and '.join(over)}. {remedy}"
    return found


def _measures(sizes: dict[str, int]) -> dict[str, int]:
    in_folders = Counter(path.rpartition("/")[0] for path in sizes)
    return {
        # Folders count too, and so does the list of the files.
        "files": len(sizes) + len(in_folders),
        "files in one folder": max(in_folders.values()) + len(in_folders),
        "MB": -(-sum(sizes.values()) // 10**6),
        "MiB in one file": -(-max(sizes.values()) // 2**20),
    }
