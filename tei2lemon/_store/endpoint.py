"""Where a store is, who may write to it, and which other URLs follow from its query URL."""

import os
import re
from dataclasses import KW_ONLY, dataclass, field, replace
from urllib.parse import urlsplit

import httpx

from .._errors import OptionError


@dataclass(frozen=True)
class Endpoint:
    """A SPARQL endpoint. ``url`` is its query URL; the other two are worked out unless given.

    Credentials that are left out come from TEI2LEMON_USER, TEI2LEMON_PASSWORD and TEI2LEMON_TOKEN.
    ``timeout`` is how many seconds to wait for each answer.
    """

    url: str
    _: KW_ONLY
    update_url: str | None = None
    store_url: str | None = None
    user: str | None = None
    password: str | None = field(default=None, repr=False)
    token: str | None = field(default=None, repr=False)
    timeout: float = 300


def settled(given: str | Endpoint) -> Endpoint:
    """Checked, and with the environment's credentials."""
    endpoint = Endpoint(given) if isinstance(given, str) else given
    urls = {"--endpoint": endpoint.url, "--update-url": endpoint.update_url, "--store-url": endpoint.store_url}
    for option, url in urls.items():
        if url is not None:
            _check_url(url, option)
    if not 0 < endpoint.timeout < 1e6:
        raise OptionError(f"--timeout: {endpoint.timeout:g} is no time to wait. Give a number of seconds above 0.")
    user = endpoint.user or (None if endpoint.token else os.environ.get("TEI2LEMON_USER"))
    password = endpoint.password if endpoint.password is not None else os.environ.get("TEI2LEMON_PASSWORD")
    token = endpoint.token or (None if endpoint.user else os.environ.get("TEI2LEMON_TOKEN", "").strip())
    if token and not re.fullmatch(r"[!-~]+", token):
        raise OptionError("The token holds a space or a character that HTTP cannot carry. Copy it again.")
    if user and not re.fullmatch(r'[^\x00-\x1f\x7f":\\]+', user):
        raise OptionError("--user: a name cannot hold ':' or quotes. Put the password in TEI2LEMON_PASSWORD.")
    if re.search("[\ud800-\udfff]", f"{user}{password}"):
        raise OptionError("The user or password is not valid UTF-8. Check the terminal's encoding, and set it again.")
    if user and not token and password is None:
        raise OptionError(f"There is no password for {user}. Set TEI2LEMON_PASSWORD, or run this in a terminal.")
    return replace(endpoint, user=user or None, password=password, token=token or None)


def _check_url(url: str, option: str) -> None:
    try:
        parts = urlsplit(url)
        has_secret, is_valid = "@" in parts.netloc, bool(parts.hostname) and parts.port != 0
        # A host name that cannot be spelt would otherwise fail deep inside the first request.
        httpx.URL(url).raw_host.decode().encode("idna")
    except (ValueError, httpx.InvalidURL):
        has_secret, is_valid = "@" in url, False
    if has_secret:
        raise OptionError(
            f"{option}: a password in a URL would show in logs. Use --user, and TEI2LEMON_PASSWORD or the prompt."
        )
    if not is_valid or not url.lower().startswith(("http://", "https://")) or re.search(r"[\x00-\x20\x7f]", url):
        raise OptionError(f"{option}: '{shown(url)}' is not an HTTP URL. Give one such as http://localhost:7878/query")


def shown(url: str) -> str:
    """Without the parts that can hold a secret."""
    return re.sub(r"^(\w+://)?[^/]*@", r"\1", url.partition("?")[0])


@dataclass(frozen=True)
class Layout:
    """The URLs to try, best first. All that are worked out differ from the query URL only in their path."""

    product: str
    query: str
    updates: tuple[str, ...]
    stores: tuple[str, ...]


def layout(endpoint: Endpoint, server: str) -> Layout:
    """``server`` is the Server header of the store's first answer."""
    parts = urlsplit(endpoint.url)
    path, server = parts.path.rstrip("/"), server.lower()
    folder, _, last = path.rpartition("/")
    query = parts.path
    if "virtuoso" in server or last == "sparql-auth":
        suffix = "-auth" if endpoint.user or last == "sparql-auth" else ""
        product, query = "Virtuoso", f"{folder}/sparql{suffix}" if last.startswith("sparql") else query
        updates, stores = [query], [f"{folder}/sparql-graph-crud{suffix}"]
    elif folder.endswith("/repositories"):
        product, updates, stores = "GraphDB or RDF4J", [f"{path}/statements"], [f"{path}/rdf-graphs/service"]
    elif re.search(r"/(?:blazegraph|bigdata|namespace/[^/]+)/sparql$", path):
        product, updates, stores = "Blazegraph", [query], []
    elif "oxigraph" in server:
        product, updates, stores = "Oxigraph", [f"{folder}/update"], [f"{folder}/store"]
    elif last in ("query", "sparql"):
        # Fuseki, or a proxy in front of any store.
        product, updates = "Fuseki" if "fuseki" in server else "", [f"{folder}/update", query]
        stores = [f"{folder}/data", f"{folder}/store"]
        if last == "sparql" and endpoint.user:
            updates, stores = [*updates, f"{path}-auth"], [*stores, f"{path}-graph-crud-auth"]
    else:
        # QLever, and a Fuseki dataset, take everything at one URL.
        product, updates, stores = "QLever" if "qlever" in server else "", [query], [query]

    def urls(given: str | None, paths: list[str]) -> tuple[str, ...]:
        return (given,) if given else tuple(parts._replace(path=each, fragment="").geturl() for each in paths)

    return Layout(product, urls(None, [query])[0], urls(endpoint.update_url, updates), urls(endpoint.store_url, stores))
