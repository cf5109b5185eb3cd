format: 1
description: As the default, for stores that use LexInfo 2.0
extends: default

prefixes:
  lexinfo: http://www.lexinfo.net/ontology/2.0/lexinfo#

# What came only with LexInfo 3.0 is kept as text, or as t2l:usage.
without: [lexinfo:auxiliary, lexinfo:directCase]
rules:
  - {name: usage-domain, off: true}
  - {name: usage-geographic, off: true}
  - {name: usage-socio-cultural, off: true}
  - {name: usage-frequency, off: true}
  - {name: usage-attitude, off: true}
  - {name: usage-normativity, off: true}
  - {name: usage-meaning-type, off: true}
  - {name: usage-text-type, off: true}
  - {name: usage-hint, off: true}
