# What tells one thing from another, for the names file and for diff.

# A property is known by its last step. Text is a thing's detail, unless its property is listed here.
wording: [label, prefLabel, writtenRep, definition, value, comment, citation]
identifiers: [identifier]
# These follow from the place of a thing, or repeat its wording.
incidental: [position, number, page, facsimile, language, key, pointer, printedAs, passage, expandedFrom]
# A step of an etymology and a part of an article are known by what they point to.
pointers: [etySource, possibleSource, describes]
article-classes: [Entry, Collection]

# A kind is the last step of an IRI, without its number.
forms: [form, partial, associated]
# If one of these goes and another comes, the editor is asked whether they are the same.
asked-about: [entry, sense, form, etymon]
