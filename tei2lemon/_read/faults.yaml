# What can be wrong with the input: each cause with its remedy. A name in capitals is a limit of _limits.py.

# Files
no-such-file: >-
  there is no such file or folder.{advice}
empty-folder: >-
  the folder holds no .xml or .tei file. Name the files themselves.
no-plain-file: >-
  this is not a file that can be read. Move it out of the folder.
unreadable: >-
  cannot be read: {cause}. Check the path and its permissions.
damaged: >-
  the compressed file is damaged or cut short ({cause}). Get it again.

# Encodings
unknown-encoding: >-
  the declared encoding '{declared}' is not known. Save the file as UTF-8 and declare that.
wrong-encoding: >-
  the bytes contradict the declared encoding {declared}. Declare the encoding that the file is saved in, probably UTF-8.
undeclared-utf-8: >-
  the bytes are UTF-8, which contradicts the declared encoding {declared}. Declare encoding="UTF-8".
undecodable: >-
  {what} {expected}. Save the file as UTF-8, or declare its real encoding, as in <?xml version="1.0"
  encoding="windows-1252"?>.

# XML
no-xml: >-
  this is not XML: it {cause}. Give a TEI file, a folder of them, or a .gz file.
malformed: >-
  the XML is not well-formed: {cause}. Correct the file there; if it was cut short, get it again.
large-element: >-
  this <{name}> is larger than the limit of {ENTRY_BYTES:,} characters. Look for a missing end tag, or divide it.
large-text: >-
  one text or tag is larger than the limit of {ENTRY_BYTES:,} characters. Look for a missing end tag or quote.
too-deep: >-
  elements are nested beyond the limit of {NESTING} levels. Look for missing end tags.

# The DOCTYPE and entities
long-prolog: >-
  the DOCTYPE or comment does not end within the limit of {PROLOG_CHARACTERS:,} characters. Look for a missing '>' or
  quote.
malformed-doctype: >-
  the DOCTYPE is not well-formed. Correct or remove it.
growing-dtd: >-
  the DTD's parameter entities expand beyond the limit. Remove the entities that refer to one another many times over.
growing-input: >-
  {cause} expands the input beyond the limit of {GROWTH} times its size plus {FREE_GROWTH:,} characters. Repeat it less
  often.
circular-entity: >-
  the entity &{name}; refers to itself, or through more than the limit of {ENTITY_DEPTH} others. Correct its
  declaration.
large-entity: >-
  the entity &{name}; expands beyond the limit of {ENTITY_CHARACTERS:,} characters. Move long text to a file of its own.

# Includes and pointers
partial-include: >-
  an include must name a whole file: xpointer is not supported. Move the part to a file of its own, or resolve it first
  with xmllint --xinclude.
circular-include: >-
  '{reference}' includes itself. Remove the include.
deep-include: >-
  includes are nested beyond the limit of {INCLUDE_DEPTH} files. Include the parts from the main file.
missing-include: >-
  the included file '{reference}' is missing. Put it at {file}, or remove the include.
growing-copies: >-
  pointers here copy beyond the limit of {COPIED_BYTES:,} bytes, or through more than {POINTER_DEPTH} others. Point to
  the original directly, and to smaller elements.

# A reference that may not be followed. Where the file is a DTD, only the name of the fault is told.
on a Windows drive: >-
  '{reference}' is on a Windows drive, which this system does not have. Put the file beside the dictionary, and point to
  it by its name alone.
on the network: >-
  '{reference}' is not a local file, and tei2lemon never reads from the network. Save it beside the dictionary and point
  to the copy.
not a usable path: >-
  '{reference}' is not a usable path ({error}). Correct it.
outside the dictionary's folder: >-
  '{reference}' lies outside the dictionary's folder. If you trust it, pass --allow-folder {folder}
