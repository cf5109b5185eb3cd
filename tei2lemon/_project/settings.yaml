# What a project file may hold. `path` is relative to the file, unless it is a URL or one of the shipped names.
# `init` writes each setting that has a `note` or an `example`: with its value, or else as a comment.
settings:
  inputs: {list: true, path: true, note: "The TEI files or folders. Every path is relative to this file."}
  base: {note: "What every IRI begins with, for good. Before you publish, give an address that you control."}
  lang: {example: la, note: "The languages of headwords, translations and definitions, where the TEI gives none."}
  target_lang: {example: en}
  prose_lang: {example: en}
  allow_folders: {list: true, path: true, example: "[../shared-entities]", note: "Further folders that the TEI may include from."}
  mapping: {path: true, shipped: "*.yaml", note: "Your work and the lasting IRIs. Keep these three in version control."}
  corrections: {path: true, example: corrections.yaml}
  names: {path: true, example: names.txt}
  title: {header: true, example: A Dictionary of the Marsh, note: "For what the TEI header lacks."}
  creators: {header: true, list: true, example: '["Wren, Zoe"]'}
  version: {header: true, example: "1.0"}
  licence: {header: true, example: CC-BY-4.0}
  rdf: {path: true, default: dictionary.ttl, note: "What is written: the export, the web site and the folder to deposit."}
  site: {path: true, default: site, example: site}
  deposit: {path: true, default: deposit, example: deposit}
  site_url: {example: "https://me.github.io/marsh/", note: "Where the site is hosted, if the base only redirects there."}
  alphabet: {}
  pages_only: {switch: true}
  hub: {path: true, example: lemma-bank.ttl, note: "The lexicon to link to. Ties are written to the review file, for you to decide."}
  profile: {path: true, shipped: "profiles/*.yaml", example: ontolex}
  review: {path: true, example: decisions.csv}
  decisions: {list: true, path: true, example: "[decisions.csv]"}
  links: {path: true, default: links.ttl}
  what: {}
  hub_lang: {}
  hub_base: {}
  hub_mapping: {path: true, shipped: "*.yaml"}
  hub_graph: {}
  endpoint: {example: "http://localhost:7878/query", note: "The store to push to. Its password or token comes from the environment."}
  graph: {example: "https://example.org/graph/marsh"}
  user: {}
  update_url: {}
  store_url: {}

# The parameters of each command that the settings fill, as `parameter: setting`; of two settings, the first that holds.
# All get those of `tei`.
tei: [base, lang, target_lang, prose_lang, allow_folders, mapping, corrections, names, header]
commands:
  export: {inputs: inputs, output: rdf}
  inspect: {inputs: inputs}
  serve: {sources: inputs}
  query: {sources: inputs}
  diff: {old: rdf inputs, new: inputs}
  verify: {inputs: inputs, rdf: rdf, graph: graph, user: user}
  validate: {rdf: rdf}
  to-tei: {rdf: rdf}
  link: {inputs: inputs, output: links, hub: hub, profile: profile, review: review, decisions: decisions, what: what,
         hub_lang: hub_lang, hub_base: hub_base, hub_mapping: hub_mapping, graph: hub_graph}
  publish: {inputs: inputs, output: site, links: written_links, site_url: site_url, alphabet: alphabet,
            pages_only: pages_only}
  push: {inputs: inputs, endpoint: endpoint, graph: graph, user: user, update_url: update_url, store_url: store_url}

# A flag that asks for something else also sets aside the settings that belong to what it replaces.
set_aside:
  format: [rdf, links]
  merge: [links]
  old_mapping: [rdf]
  what: [links, review, decisions]
  hub: [links, profile, review, decisions, hub_lang, hub_base, hub_mapping, hub_graph]
  endpoint: [user, update_url, store_url]
