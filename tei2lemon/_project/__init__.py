"""The project file: reading it, what it gives each command, and writing the first one."""

FILE = "tei2lemon.yaml"
