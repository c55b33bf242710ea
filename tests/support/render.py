"""Pictures of a workbook's printed pages, to look at after changing a layout.

python -m tests.support.render templates/kenya-income.xlsx FOLDER
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from tests.support.libreoffice import LibreOffice

if __name__ == "__main__":
    book, folder = map(Path, sys.argv[1:])
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        (pdf,) = LibreOffice(scratch).convert([book], "pdf")
        subprocess.run(["pdftoppm", "-r", "90", "-png", pdf, folder / book.stem], check=True)
