"""Runs inside LibreOffice's Python, and hands each call to the worker."""

import json
import os
import struct
import subprocess
from functools import cache


@cache
def _worker():
    environment = {k: v for k, v in os.environ.items() if not k.startswith(("PYTHON", "LD_"))}
    environment["PYTHONPATH"] = environment["ANNUITAS_ROOT"]
    command = [environment["ANNUITAS_PYTHON"], environment["ANNUITAS_WORKER"]]
    pipe = subprocess.PIPE
    return subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True, env=environment)


def _for_calc(value):
    if isinstance(value, list):
        return tuple(map(_for_calc, value))
    if isinstance(value, dict):
        # Calc holds an error as a NaN with the error's number in its low bits.
        return struct.unpack("<d", struct.pack("<Q", 0x7FF8 << 48 | value["error"]))[0]
    return value


def call(name, arguments):
    worker = _worker()
    print(json.dumps([name, arguments]), file=worker.stdin, flush=True)
    return _for_calc(json.loads(worker.stdout.readline()))
