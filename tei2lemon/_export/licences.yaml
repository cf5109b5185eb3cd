# The licences that may be given by their SPDX identifier, each with its address.
addresses:
  CC0-1.0: https://creativecommons.org/publicdomain/zero/1.0/
  CC-BY-3.0: https://creativecommons.org/licenses/by/3.0/
  CC-BY-4.0: https://creativecommons.org/licenses/by/4.0/
  CC-BY-SA-3.0: https://creativecommons.org/licenses/by-sa/3.0/
  CC-BY-SA-4.0: https://creativecommons.org/licenses/by-sa/4.0/
  CC-BY-ND-3.0: https://creativecommons.org/licenses/by-nd/3.0/
  CC-BY-ND-4.0: https://creativecommons.org/licenses/by-nd/4.0/
  CC-BY-NC-3.0: https://creativecommons.org/licenses/by-nc/3.0/
  CC-BY-NC-4.0: https://creativecommons.org/licenses/by-nc/4.0/
  CC-BY-NC-SA-3.0: https://creativecommons.org/licenses/by-nc-sa/3.0/
  CC-BY-NC-SA-4.0: https://creativecommons.org/licenses/by-nc-sa/4.0/
  CC-BY-NC-ND-3.0: https://creativecommons.org/licenses/by-nc-nd/3.0/
  CC-BY-NC-ND-4.0: https://creativecommons.org/licenses/by-nc-nd/4.0/
  ODC-By-1.0: https://opendatacommons.org/licenses/by/1-0/
  ODbL-1.0: https://opendatacommons.org/licenses/odbl/1-0/
  PDDL-1.0: https://opendatacommons.org/licenses/pddl/1-0/
  # The FSF has one address for a version, whether or not later ones are allowed.
  GPL-2.0-only: https://spdx.org/licenses/GPL-2.0-only
  GPL-2.0-or-later: https://spdx.org/licenses/GPL-2.0-or-later
  GPL-3.0-only: https://spdx.org/licenses/GPL-3.0-only
  GPL-3.0-or-later: https://spdx.org/licenses/GPL-3.0-or-later
  Apache-2.0: https://www.apache.org/licenses/LICENSE-2.0
  MIT: https://opensource.org/license/mit

# How an address or a sentence names a kind of licence, in any letter case. The first that fits counts.
wordings:
  ODC-By: 'odc-by|opendatacommons.org/licenses/by|open data commons attribution'
  ODbL: 'odbl|open database licen[cs]e'
  PDDL: 'pddl'
  CC-BY-NC-ND: '\bby\W(nc\Wnd|nd\Wnc)\b|attribution\W+non\W?commercial\W+no\W?deriv'
  CC-BY-NC-SA: '\bby\Wnc\Wsa\b|attribution\W+non\W?commercial\W+share\W?alike'
  CC-BY-NC: '\bby\Wnc\b|attribution\W+non\W?commercial'
  CC-BY-ND: '\bby\Wnd\b|attribution\W+no\W?deriv'
  CC-BY-SA: '\bby\Wsa\b|attribution\W+share\W?alike'
  CC-BY: '\bcc\Wby\b|licenses/by/|creative commons\W+attribution'
  CC0: '\bcc\W?(0|zero)\b|publicdomain/zero'
  AGPL: '\bagpl|affero general public licen[cs]e'
  LGPL: '\blgpl|lesser general public licen[cs]e'
  GPL: '\bgpl|general public licen[cs]e'
  GFDL: '\bg?fdl\b|free documentation licen[cs]e'
  Apache: 'apache.org/licenses|apache licen[cs]e'
  MIT: 'licenses?/mit\b|\bmit licen[cs]e'
  reserved: 'all rights reserved|alle rechte vorbehalten|tous droits réservés|tutti i diritti riservati|todos los derechos reservados'
