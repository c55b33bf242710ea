"""Answers LibreOffice's calls, one line of JSON each."""

import json
import sys

from addin.catalogue import CATALOGUE
from addin.cells import call
from addin.values import CellError

for line in sys.stdin:
    name, arguments = json.loads(line)
    result = call(CATALOGUE[name], arguments)
    answer = json.dumps(result, default=lambda e: {"error": 503 if e is CellError.NUM else 519})
    print(answer, flush=True)
