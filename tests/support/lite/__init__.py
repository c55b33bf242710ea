"""The main.py for xlwings Lite, run where nothing is to be had but its requirements.

Lite's own runtime is not open source, so `runtime` stands in for it.
"""

import json
import subprocess
import sys
from importlib.metadata import distribution
from pathlib import Path

from addin.lite.bundle import REQUIREMENTS, main_py


def in_lite(folder, calls):
    """Make calls, each a name and Office.js's arguments. Gives `results` and `functions`."""
    site = folder / "site"
    site.mkdir()
    for requirement in set(REQUIREMENTS.split()) - {"xlwings"}:
        package = distribution(requirement)
        for top in {file.parts[0] for file in package.files} - {".."}:
            (site / top).symlink_to(package.locate_file(top))
    (folder / "main.py").write_text(main_py(), encoding="ascii")
    # -I and -S: no site-packages, no PYTHONPATH and no current folder.
    done = subprocess.run(
        [sys.executable, "-I", "-S", Path(__file__).with_name("runtime.py"), folder],
        input=json.dumps(calls),
        capture_output=True,
        text=True,
        cwd=folder,
        timeout=600,
    )
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)
