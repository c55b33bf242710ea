"""Trying an interpreter as Excel would start it."""

import json
import os
import subprocess
from pathlib import Path
from typing import NamedTuple

from workbooks.errors import Refusal
from workbooks.install.configuration import INTERPRETER, PYTHONPATH, Settings

_PROBE = """
import json, sys
sys.path[:0] = filter(None, sys.argv[1].split(";"))
import xlwings, addin.udfs
from addin.catalogue import CATALOGUE
if sys.platform == "win32":
    import xlwings.com_server
income = addin.udfs.ANNUITY_LEVEL(100000.0, 65.0, 0.04)
if not isinstance(income, float):
    sys.exit(addin.udfs.ANNUITAS_ERRORS()[1][1])
print(json.dumps([xlwings.__version__, addin.udfs.ANNUITAS_VERSION(), list(CATALOGUE)]))
"""
_PATIENCE = 120
"""Seconds. xlwings waits as long."""


class Versions(NamedTuple):
    """What an interpreter has, or what an add-in was built from."""

    xlwings: str
    annuitas: str
    functions: list[str]


def try_interpreter(settings: Settings) -> Versions:
    """Start Python and call a function. A refusal says what is wrong, and how to mend it."""
    python = Path(os.path.expandvars(settings[INTERPRETER]))
    if not python.is_file():
        raise Refusal(f"{python} is gone; run annuitas install with the Python that you use now")
    # Excel has neither this shell's PYTHONPATH nor its folder.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    try:
        done = subprocess.run(
            [python, "-P", "-c", _PROBE, settings.get(PYTHONPATH, "")],
            env=environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
            timeout=_PATIENCE,
        )
        versions = Versions(*json.loads(done.stdout.splitlines()[-1]))
    except (OSError, subprocess.TimeoutExpired) as error:
        cause = getattr(error, "strerror", None) or f"no answer in {_PATIENCE} seconds"
        raise Refusal(f"{python} does not start ({cause}); install Python again") from None
    except (IndexError, ValueError, TypeError):
        cause = (done.stderr.strip() or "it says nothing").splitlines()[-1]
        raise Refusal(
            f"{python} cannot run Annuitas ({cause}); "
            "install Annuitas into it again with pip, and then run annuitas install"
        ) from None
    if python.suffix.lower() == ".exe":
        _require_dll(python, versions.xlwings)
    return versions


def _require_dll(python: Path, xlwings: str) -> None:
    """xlwings' VBA looks in two folders. pip install --user puts the DLLs in neither."""
    names = [f"xlwings{bits}-{xlwings}.dll" for bits in (32, 64)]
    if not any((folder / name).is_file() for folder in python.parents[:2] for name in names):
        raise Refusal(
            f"Excel needs {names[1]} in {python.parent} or the folder above, and it is not there; "
            "install Annuitas in a virtual environment (python -m venv), and run annuitas install"
        )
