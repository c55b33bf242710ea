"""LibreOffice as an independent calculator, calling Annuitas' functions.

A throwaway profile holds a Basic wrapper for each function. They call `bridge`, in LibreOffice's
Python, which passes each call as a line of JSON to `worker`, in this interpreter.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from xml.sax.saxutils import escape

from addin.catalogue import CATALOGUE

HERE = Path(__file__).parent

_SETTINGS = {
    ("/org.openoffice.Office.Calc/Formula/Load", "OOXMLRecalcMode"): "0",
    ("/org.openoffice.Office.Common/Security/Scripting", "MacroSecurityLevel"): "0",
    ("/org.openoffice.Setup/Office", "ooSetupInstCompleted"): "true",
}
_LIBRARY = 'xmlns:library="http://openoffice.org/2000/library"'
_DISPATCH = """
Global gBridge As Object

Function AnnuitasCall(name, arguments)
  If IsNull(gBridge) Then
    factory = createUnoService("com.sun.star.script.provider.MasterScriptProviderFactory")
    url = "vnd.sun.star.script:bridge.py$call?language=Python&location=user"
    gBridge = factory.createScriptProvider("").getScript(url)
  End If
  rows = gBridge.invoke(Array(name, arguments), Array(), Array())
  If Not IsArray(rows) Then
    AnnuitasCall = rows
    Exit Function
  End If
  Dim grid(UBound(rows), UBound(rows(0)))
  For r = 0 To UBound(rows)
    cells = rows(r)
    For c = 0 To UBound(cells)
      grid(r, c) = cells(c)
    Next c
  Next r
  AnnuitasCall = grid
End Function
"""


def find():
    """The path of LibreOffice, if it is installed with its Python scripting."""
    soffice = shutil.which("soffice")
    # Without the script provider, a call hangs.
    if soffice and list(Path(soffice).resolve().parents[1].glob("*/pythonscript.py")):
        return soffice
    return None


class LibreOffice:
    def __init__(self, folder):
        self.folder = Path(folder)
        self._write_profile(self.folder / "profile" / "user")

    def convert(self, paths, extension="xlsx"):
        """Recalculate workbooks and save them anew. Returns the new paths."""
        out = self.folder / "out"
        shutil.rmtree(out, ignore_errors=True)
        profile = f"-env:UserInstallation={(self.folder / 'profile').as_uri()}"
        # LibreOffice takes its own Python from PATH, so a virtual environment must not be on it.
        environment = {
            **os.environ,
            "PATH": os.defpath,
            "ANNUITAS_PYTHON": sys.executable,
            "ANNUITAS_WORKER": str(HERE / "worker.py"),
            "ANNUITAS_ROOT": str(HERE.parents[2]),
        }
        command = [find(), profile, "--headless", "--convert-to", extension, "--outdir", out]
        subprocess.run(
            [*command, *paths], env=environment, check=True, capture_output=True, timeout=900
        )
        return [out / f"{Path(path).stem}.{extension}" for path in paths]

    @staticmethod
    def _write_profile(user):
        settings = "".join(
            f'<item oor:path="{path}"><prop oor:name="{name}"><value>{value}</value></prop></item>'
            for (path, name), value in _SETTINGS.items()
        )
        code = _DISPATCH + "".join(map(_wrapper, CATALOGUE.values()))
        files = {
            "registrymodifications.xcu": (
                f'<oor:items xmlns:oor="http://openoffice.org/2001/registry">{settings}</oor:items>'
            ),
            "basic/script.xlc": (
                f'<library:libraries {_LIBRARY} xmlns:xlink="http://www.w3.org/1999/xlink">'
                '<library:library library:name="Standard" library:link="false"/>'
                "</library:libraries>"
            ),
            "basic/Standard/script.xlb": (
                f'<library:library {_LIBRARY} library:name="Standard">'
                '<library:element library:name="Annuitas"/></library:library>'
            ),
            "basic/Standard/Annuitas.xba": (
                '<script:module xmlns:script="http://openoffice.org/2000/script" '
                f'script:name="Annuitas" script:language="StarBasic">{escape(code)}</script:module>'
            ),
            "Scripts/python/bridge.py": (HERE / "bridge.py").read_text(encoding="utf-8"),
        }
        for name, content in files.items():
            (user / name).parent.mkdir(parents=True, exist_ok=True)
            (user / name).write_text(content, encoding="utf-8")


def _wrapper(declaration):
    names = [f"a{k}" for k in range(len(declaration.parameters))]
    header = ", ".join(f"Optional {name}" for name in names)
    defaults = "".join(f'  If IsMissing({name}) Then {name} = ""\n' for name in names)
    return (
        f"\nFunction {declaration.name}({header})\n{defaults}"
        f'  {declaration.name} = AnnuitasCall("{declaration.name}", Array({", ".join(names)}))\n'
        "End Function\n"
    )
