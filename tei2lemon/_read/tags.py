"""Names of XML elements and attributes, whose namespaces are ignored."""


def local_name(tag: object) -> str:
    return str(tag).rpartition("}")[2]
