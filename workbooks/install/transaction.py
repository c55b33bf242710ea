"""Changing several files, all of them or none."""

import secrets
import shutil
from collections.abc import Mapping
from contextlib import ExitStack, suppress
from pathlib import Path

from workbooks.errors import Refusal
from workbooks.files import read_file, require_writable


def change_files(changes: Mapping[Path, bytes | None]) -> None:
    """Write each file, or remove it where its content is None. One that is right is not touched.

    All are drafted first and then renamed, so that undoing a failure needs no room on the disk.
    """
    due = {path: new for path, new in changes.items() if new != content_of(path)}
    for path in due:
        require_writable(path)
    # A folder and not a suffix: Excel opens every file that lies in its startup folder.
    scratch = f".annuitas-{secrets.token_hex(4)}"
    with ExitStack() as undo:
        try:
            for path, new in due.items():
                _make_folder(path.parent / scratch, undo)
                if new is not None:
                    draft = path.parent / scratch / f"new-{path.name}"
                    undo.callback(draft.unlink, missing_ok=True)
                    draft.write_bytes(new)
            for path, new in due.items():
                if path.exists():
                    _move(path, path.parent / scratch / f"old-{path.name}", undo)
                if new is not None:
                    _move(path.parent / scratch / f"new-{path.name}", path, undo)
        except OSError as error:
            locked = "; if Excel is open, close it" if isinstance(error, PermissionError) else ""
            reason = (error.strerror or str(error)).lower()
            raise Refusal(f"cannot change {path}: {reason}{locked}. Nothing was changed") from None
        undo.pop_all()
    for folder in {path.parent for path in due}:
        shutil.rmtree(folder / scratch, ignore_errors=True)


def content_of(path: Path) -> bytes | None:
    """A file's content, or None if there is no such file."""
    return read_file(path) if path.is_file() else None


def remove_if_empty(folder: Path) -> None:
    with suppress(OSError):
        folder.rmdir()


def _make_folder(folder: Path, undo: ExitStack) -> None:
    for step in (*reversed(folder.parents), folder):
        if not step.exists():
            step.mkdir()
            undo.callback(remove_if_empty, step)


def _move(source: Path, target: Path, undo: ExitStack) -> None:
    source.replace(target)
    undo.callback(target.replace, source)
