"""What each step of the last build depended on, so that the next can skip it."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from .._output import complete_file
from .._query.sources import digest

RECORD_FORMAT = 1


class Record:
    """One that is missing, damaged or of another format only means that nothing is skipped."""

    def __init__(self, path: Path, forget: bool) -> None:
        self._path = path
        self._steps: dict[str, Any] = {}
        # Taken once, and before the work where that can be, so that a file saved meanwhile counts as changed next time.
        self._digests: dict[str, str] = {}
        try:
            saved = json.loads(path.read_bytes())
            if saved["format"] == RECORD_FORMAT and not forget:
                self._steps = {name: (key, self.digests(files) == files, files) for name, (key, files) in saved["steps"].items()}
        except (OSError, ValueError, LookupError, TypeError, AttributeError):
            pass

    def digests(self, files: Iterable[str | Path]) -> dict[str, str]:
        names = sorted(str(Path(file).resolve()) for file in files)
        self._digests |= {name: digest(Path(name)) for name in names if name not in self._digests}
        return {name: self._digests[name] for name in names}

    def look_again(self, written: Path) -> None:
        self._digests[str(written.resolve())] = digest(written)

    def holds(self, step: str, key: Any) -> bool:
        """Whether the step was last done with this key, and all that it read and wrote is still the same."""
        return bool(self._steps.get(step, ())[:2] == (key, True))

    def files_of(self, step: str) -> set[Path]:
        return set(map(Path, self._steps[step][2]))

    def note(self, step: str, key: Any, read: Iterable[str | Path] = (), written: dict[Path, Path] | None = None) -> None:
        """``written`` has, for each output, the file that holds it by now."""
        fresh = {str(path.resolve()): digest(draft) for path, draft in (written or {}).items()}
        self._steps[step] = key, True, self.digests(read) | fresh

    def save(self) -> None:
        steps = {name: [key, files] for name, (key, _, files) in self._steps.items()}
        with complete_file(self._path) as file:
            file.write(json.dumps({"format": RECORD_FORMAT, "steps": steps}, indent=1).encode())
