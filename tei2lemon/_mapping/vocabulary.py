"""Prefixed names to IRIs, with a check for typing errors."""

import re
from dataclasses import dataclass

from .._errors import nearest
from .._syntax import is_iri
from .yaml_file import fault


@dataclass(eq=False, repr=False)
class Vocabulary:
    prefixes: dict[str, str]
    # For a prefix that is listed here, no other name exists.
    terms: dict[str, frozenset[str]]

    def expand(self, name: str, where: object = None) -> str:
        where = name if where is None else where
        if re.match(r"<.*>$|\w+://|urn:", name):
            return _checked(name.strip("<>"), where)
        prefix, colon, local = name.partition(":")
        if not colon:
            full = {term: f"{known}:{term}" for known, terms in self.terms.items() for term in sorted(terms)}
            advice = re.sub(r"'(.*)'", lambda close: f"'{full[close[1]]}'", nearest(name, full))
            raise fault(where, f"'{name}' is no IRI or prefixed name.{advice or ' Write it as prefix:name.'}")
        if prefix not in self.prefixes:
            advice = nearest(prefix, self.prefixes) or " Declare it under 'prefixes:'."
            raise fault(where, f"the prefix '{prefix}' is not declared.{advice}")
        if prefix in self.terms and local not in self.terms[prefix]:
            advice = nearest(name, (f"{prefix}:{term}" for term in sorted(self.terms[prefix])))
            raise fault(where, f"'{name}' is not a term of that vocabulary.{advice or ' Use a prefix of your own.'}")
        iri = self.prefixes[prefix] + local
        return iri if re.fullmatch(r"[\w-]*", local, re.A) else _checked(iri, where)


def _checked(iri: str, where: object) -> str:
    if not is_iri(iri):
        raise fault(where, f"'{iri}' is not a valid IRI. Write it in full, with no spaces.")
    return iri
