"""The product as pip installs it, run away from the checkout."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.support.sheets import stored
from tests.support.tools import ROOT, missing


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, timeout=600, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def pip(*arguments):
    return run(sys.executable, "-m", "pip", *arguments, "--no-deps", "--no-build-isolation")


def from_wheel(source):
    pip("wheel", source, "--wheel-dir", source / "dist")
    return next((source / "dist").glob("*.whl"))


def from_git(source):
    if shutil.which("git") is None:
        missing("git is not installed")
    identity = ("-c", "user.name=Annuitas", "-c", "user.email=annuitas@example.invalid")
    for step in (("init",), ("add", "."), (*identity, "commit", "--no-gpg-sign", "-m", "Release")):
        run("git", *step, cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("package", [from_wheel, from_git])
def test_the_installed_command(package, tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    for folder in ("pyfuncs", "addin", "workbooks"):
        shutil.copytree(ROOT / folder, source / folder)
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, source)
    pip("install", package(source), "--target", site)
    shutil.rmtree(source, ignore_errors=True)

    def annuitas(*arguments):
        script = shutil.which("annuitas", path=site / "bin")
        return run(script, *arguments, cwd=tmp_path, env={**os.environ, "PYTHONPATH": str(site)})

    assert annuitas("eval", "=ANNUITY_LEVEL(4063775.535,55,4%)").startswith("256016.2578")
    annuitas("build", "kenya-income", "--out", "books")
    book = tmp_path / "books" / "kenya-income.xlsx"
    assert round(stored(book, "out_level_income"), 2) == 256_016.26
    annuitas("refresh", book, "--set", "salary=1600000")
    assert round(stored(book, "out_level_income") / 2, 2) == 256_016.26
