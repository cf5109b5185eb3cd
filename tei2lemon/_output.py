"""Files that appear only when they are complete."""

import errno
import gzip
import os
import shutil
import stat
import time
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import IO, cast

from ._errors import Error, OptionError

# Windows refuses to replace a file that any program has open. A virus scanner soon lets go of it.
_PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8) if os.name == "nt" else ()


def check_output(output: Path, inputs: Iterable[Path]) -> None:
    if output.is_dir():
        raise OptionError(f"{output}: this is a folder. Name a file in it.")
    # A device such as NUL exists, and is in no folder.
    if not output.exists() and not output.resolve().parent.is_dir():
        raise OptionError(f"{output}: the folder {output.parent} does not exist. Make it first.")
    # A names file is an input before it exists.
    if any(output.samefile(p) if output.is_file() and p.is_file() else _is_unmade(p, output) for p in inputs):
        raise OptionError(f"{output}: this file is also an input, and would be overwritten. Choose another name.")


def _is_unmade(path: Path, output: Path) -> bool:
    return not path.exists() and path.resolve() == output.resolve()


@contextmanager
def complete_file(path: Path, compress: bool = True) -> Iterator[IO[bytes]]:
    """Writes beside ``path`` and renames at the end, so that any failure leaves an earlier file as it was."""
    # A device or pipe cannot be replaced, only written to.
    direct = path.exists() and not path.is_file()
    target = path if direct else path.resolve()
    draft = target if direct else target.with_name(f".{target.name[:50]}.{os.urandom(4).hex()}.part")
    try:
        with draft.open("wb" if direct else "xb") as file:
            with ExitStack() as stack:
                if compress and path.suffix.lower() == ".gz":
                    # No name and no time in the header: the same input gives the same bytes.
                    yield cast(IO[bytes], stack.enter_context(gzip.GzipFile("", "wb", 5, file, mtime=0)))
                else:
                    yield file
            if not direct:
                file.flush()
                with _where_supported():
                    os.fsync(file.fileno())
        if not direct:
            if target.exists():
                with _where_supported():
                    shutil.copymode(target, draft)
            replace(draft, target)
    except BrokenPipeError:
        raise
    except OSError as error:
        is_refused = isinstance(error, PermissionError) and target.is_file()
        raise Error(
            f"{path}: cannot be written: {error.strerror or error}. Any earlier file is untouched; "
            f"{'close it if another program has it open,' if is_refused else 'make room'} or choose another place, "
            "and run the command again."
        ) from error
    finally:
        if not direct:
            with suppress(OSError):
                # Windows does not delete a file that is read-only.
                draft.chmod(stat.S_IREAD | stat.S_IWRITE)
            with suppress(OSError):
                draft.unlink()


@contextmanager
def _where_supported() -> Iterator[None]:
    """Memory sticks and network shares may have neither permissions nor a way to flush."""
    try:
        yield
    except OSError as error:
        if error.errno not in (errno.EINVAL, errno.ENOTSUP, errno.EOPNOTSUPP, errno.ENOSYS, errno.EPERM):
            raise


def replace(draft: Path, target: Path) -> None:
    for pause in _PAUSES:
        with suppress(PermissionError):
            draft.replace(target)
            return
        time.sleep(pause)
    draft.replace(target)


@contextmanager
def opened(output: str | os.PathLike[str] | IO[bytes]) -> Iterator[IO[bytes]]:
    if isinstance(output, str | os.PathLike):
        with complete_file(Path(output)) as file:
            yield file
    else:
        yield output
        output.flush()
