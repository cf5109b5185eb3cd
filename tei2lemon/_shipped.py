"""Where the shipped mappings, queries and vocabulary files are."""

from pathlib import Path

_PACKAGE = Path(__file__).parent


def shipped(folder: str) -> Path:
    """A data folder: at the top of a checkout, or inside the package when installed from a wheel."""
    installed = _PACKAGE / "_shipped_data" / folder
    return installed if installed.is_dir() else _PACKAGE.parent / folder
