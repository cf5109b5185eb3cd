"""What each step of the last build depended on, so that the next can skip it."""

import json
import time
from collections.abc import Iterable
from contextlib import suppress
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
        self._began = time.time_ns()
        self._digests: dict[str, str] = {}
        with suppress(OSError, ValueError, LookupError, TypeError, AttributeError):
            saved = json.loads(path.read_bytes())
            steps = saved["steps"] if saved["format"] == RECORD_FORMAT else {}
            self._digests = {name: digest(Path(name)) for name in {name for _, files in steps.values() for name in files}}
            for name, (key, files) in steps.items():
                if files.items() <= self._digests.items() and not forget:
                    self._steps[name] = key, files

    def _as_read(self, path: Path) -> str:
        """A file that has been saved since the build began counts as changed next time."""
        if str(path) in self._digests:
            return self._digests[str(path)]
        return "saved meanwhile" if path.is_file() and path.stat().st_mtime_ns > self._began else digest(path)

    def look_again(self, written: Path) -> None:
        self._digests[str(written.resolve())] = digest(written)

    def holds(self, step: str, key: Any) -> bool:
        """Whether the step was last done with this key, and all that it read and wrote is still the same."""
        return step in self._steps and self._steps[step][0] == key

    def files_of(self, step: str) -> set[Path]:
        return set(map(Path, self._steps[step][1]))

    def note(self, step: str, key: Any, read: Iterable[Path] = (), written: dict[Path, Path] | None = None) -> None:
        """``written`` has, for each output, the file that holds it by now."""
        fresh = {str(path.resolve()): digest(draft) for path, draft in (written or {}).items()}
        self._steps[step] = key, {str(path): self._as_read(path) for path in sorted(map(Path.resolve, read))} | fresh

    def save(self) -> None:
        with complete_file(self._path) as file:
            file.write(json.dumps({"format": RECORD_FORMAT, "steps": self._steps}, indent=1).encode())
