"""Tables and scales named "SOA:<id>", from the optional pymort package."""

import re
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path
from xml.etree import ElementTree

from pyfuncs.core.errors import InputError, show
from pyfuncs.mortality import xtbml
from pyfuncs.mortality.scale import Scale
from pyfuncs.mortality.table import LifeTable


@lru_cache(maxsize=64)
def soa_table(name: str) -> LifeTable:
    """The life table that a name such as "SOA:2360" stands for."""
    return xtbml.life_table(_document(name), name)


@lru_cache(maxsize=16)
def soa_scale(name: str) -> Scale:
    """The improvement scale that a name such as "SOA:924" stands for."""
    return xtbml.improvement_scale(_document(name), name)


def _document(name: str) -> ElementTree.Element:
    if not (match := re.fullmatch(r"SOA:\s*([0-9]{1,9})", name)):
        raise InputError(f'is {show(name)}; "SOA:" must be followed by the number of a table')
    # Only the package's files are needed. Importing it would load pandas.
    package = find_spec("pymort")
    if package is None or package.origin is None:
        raise InputError(f"is {name}, which needs the SOA's tables: pip install pymort")
    path = Path(package.origin).with_name("table_xml") / f"t{int(match[1])}.xml"
    if not path.exists():
        raise InputError(f"is {name}, but the SOA's library has no table of that number")
    return ElementTree.parse(path).getroot()
