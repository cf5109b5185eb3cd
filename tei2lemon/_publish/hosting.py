"""Where the IRIs point, where the files will be, and which of the Linked Open Data cloud's conditions that meets."""

import re
from collections import Counter
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote, urlsplit

import yaml
from jinja2 import StrictUndefined, Template

from .._errors import OptionError
from .._syntax import is_iri
from .._tree import clean
from .dataset import DUMP, Dump

_ADVICE = "such as https://w3id.org/my-dictionary/ or https://me.github.io/my-dictionary/"
_CONDITIONS = Path(__file__).with_name("templates").joinpath("conditions.txt").read_text(encoding="utf-8")
_HOSTS = yaml.safe_load(Path(__file__).with_name("hosts.yaml").read_bytes())
_IGNORE_HTACCESS = tuple(host["domain"] for host in _HOSTS.values())
_FOR_EXAMPLES = re.compile(r"(?:.+\.)?(?:example\.(?:org|com|net)|example|test|invalid|localhost)|127\.[\d.]+|::1")


class Hosting:
    def __init__(self, base: str, site_url: str | None, has_turtle: bool = True) -> None:
        self.base, self.has_turtle = base, has_turtle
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
    host = urlsplit(hosting.base).hostname or ""
    known = {"hosting": hosting, "host": host, "is_for_examples": _FOR_EXAMPLES.fullmatch(host), "DUMP": DUMP}
    known |= {"counts": counts, "titles": titles, "unreachable": unreachable, "unquote": unquote}
    said: Any = Template(_CONDITIONS, undefined=StrictUndefined).make_module(known | {"number": "{:,}".format})
    return {name: (not lack.strip(), clean(lack) or clean(met)) for name, (lack, met) in said.conditions.items()}


def over_limits(hosting: Hosting, sizes: dict[str, int]) -> dict[str, str]:
    """Where the address names no known host, the site may be meant for any of them."""
    meant = [name for name, host in _HOSTS.items() if (urlsplit(hosting.url).hostname or "").endswith(host["domain"])]
    fewer = {path: size for path, size in sizes.items() if not path.endswith(".ttl")}
    now, then, found = _measures(sizes), _measures(fewer), dict[str, str]()
    for name in meant or _HOSTS:
        limits = {what: most for what, most in _HOSTS[name].items() if what in now}
        if over := [f"{most:,} {of}, and the site has {now[of]:,}" for of, most in limits.items() if now[of] > most]:
            would_fit = hosting.has_turtle and all(then[of] <= most for of, most in limits.items())
            remedy = "Pass --pages-only, which brings it below" if would_fit else "Choose another host, such as Apache"
            found[name] = f"{name} allows {'; and '.join(over)}. {remedy}."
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
