"""Second runs, runs that are cut short, and runs on several workers."""

import errno
import os
import socket
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import replace

import pytest

from tests.support.sheets import annuitas, small_book, stored
from tests.support.tools import ROOT
from workbooks.batch import workers
from workbooks.batch.job import Job, build_case
from workbooks.errors import Refusal
from workbooks.xlsx.document import Document


def cases(count):
    return "name,age\n" + "".join(f"c{k},{50 + k % 40}\n" for k in range(count))


@pytest.fixture
def afresh(batch, tmp_path):
    """The files of a run in one process, in an empty folder."""

    def afresh(text):
        batch.out = tmp_path / "afresh"
        batch.run(text)
        return batch.files()

    return afresh


def test_a_second_run_builds_only_what_has_changed(batch, afresh):
    batch.run(cases(5))
    untouched = (batch.out / "c0.xlsx").stat().st_ino
    (batch.out / "c1.xlsx").unlink()
    (batch.out / "c2.xlsx").write_bytes(b"edited")
    changed = cases(5).replace("53", "70")
    assert "3 written, 2 unchanged" in batch.run(changed).stdout
    assert (batch.out / "c0.xlsx").stat().st_ino == untouched
    assert batch.files() == afresh(changed)


def test_whatever_all_cases_share_builds_all_again(batch, tmp_path):
    (curve := tmp_path / "curve.csv").write_text("1\n2\n")
    options = ["--set", f"curve=@{curve}"]
    batch.run(cases(1), *options)
    assert "1 unchanged" in batch.run(cases(1), *options).stdout
    curve.write_text("1\n3\n")
    for more in (options, [], ["--force"], ["--values"]):
        assert "1 written" in batch.run(cases(1), *more).stdout
    small_book(batch.book, {"A1": 1, "A2": "=TODAY()"}, {"in_age": "=Data!$A$1"})
    for _ in range(2):
        assert "1 written" in batch.run(cases(1), "--values").stdout


def test_old_workbooks_do_not_pass_for_new(batch):
    batch.run(cases(3))
    (batch.out / "c1.xlsx").write_bytes(b"edited")
    result = batch.run("name,age\nc0,x\nc1,x\n")
    assert batch.workbooks() == ["c1", "c2"]
    assert "c1.xlsx does not match row 3, and is still there" in result.stderr
    assert "with no row now: c2.xlsx" in result.stderr


def test_a_case_that_replaces_a_formula_leaves_the_next_case_its_own(batch):
    cells = {"A1": "=1+1", "A2": "=ANNUITY_FACTOR(60,A1)", "A3": "=A1*10"}
    small_book(batch.book, cells, {"in_x": "=Data!$A$1"})
    result = batch.run("name,x\na,4%\nb,\n")
    assert [stored(batch.out / file, "A3") for file in ("a.xlsx", "b.xlsx")] == [0.4, 20]
    assert "b.xlsx: Data!A2: #NUM!" in result.stderr


def test_a_workbook_that_is_open_costs_only_its_row(batch):
    batch.run(cases(2))
    (batch.out / "~$c0.xlsx").touch()
    result = batch.run(cases(2), "--force")
    assert (result.exit_code, "1 written, 0 unchanged, 1 failed" in result.stdout) == (1, True)


def test_a_full_disk_stops_the_run_and_the_next_completes_it(batch, afresh, monkeypatch):
    def full_after_two(_):
        if len(batch.workbooks()) == 2:
            raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full_after_two)
        result = batch.run(cases(5))
    assert (result.exit_code, result.stderr.count("no space left")) == (1, 1)
    assert sorted(batch.files()) == [".annuitas-batch.jsonl", "c0.xlsx", "c1.xlsx"]
    assert "3 written, 2 unchanged" in batch.run(cases(5)).stdout
    assert batch.files() == afresh(cases(5))


def test_a_killed_run_leaves_whole_files_and_no_workers(batch, afresh):
    arguments = batch.arguments(cases(150), "--jobs", "2")
    command = [sys.executable, "-m", "workbooks", *arguments]
    process = subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    while len(batch.workbooks()) < 3 and process.poll() is None:
        time.sleep(0.002)
    process.kill()
    # The pipes close only when the workers have gone too.
    process.communicate(timeout=60)
    assert "summary.csv" not in batch.files()
    for path in batch.out.glob("*.xlsx"):
        assert Document.open(path).sheets
    (batch.out / ".annuitas-0123456789ab.tmp").write_bytes(b"half")
    with (batch.out / ".annuitas-batch.jsonl").open("ab") as ledger:
        ledger.write(b'{"file": "c9')
    assert " 0 unchanged" not in batch.run(cases(150)).stdout
    assert batch.files() == afresh(cases(150))


def test_any_number_of_jobs_gives_the_same_bytes(batch, afresh):
    text = cases(9) + "bad,120\n"
    assert batch.run(text, "--jobs", "2").exit_code == 1
    assert batch.files() == afresh(text)


def test_dask_gives_the_same_bytes(batch, afresh, tmp_path):
    distributed = pytest.importorskip("distributed")
    text, loopback = cases(9) + "bad,120\n", "127.0.0.1"
    with distributed.LocalCluster(
        n_workers=1,
        threads_per_worker=2,
        host=loopback,
        dashboard_address=f"{loopback}:0",
        worker_dashboard_address=f"{loopback}:0",
        local_directory=tmp_path / "dask",
    ) as cluster:
        # The worker started in another folder, and so these paths lead it nowhere.
        with pytest.MonkeyPatch.context() as patch:
            patch.chdir(tmp_path)
            arguments = batch.arguments(text, "--scheduler", cluster.scheduler_address)
            result = annuitas(*(getattr(argument, "name", argument) for argument in arguments))
        assert cluster.scheduler.n_tasks == 10
    assert (result.exit_code, batch.files()) == (1, afresh(text))


def test_a_scheduler_that_does_not_answer(batch, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(workers, "_CONNECT_SECONDS", 0.2)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        result = batch.run(cases(1), "--scheduler", f"tcp://127.0.0.1:{deaf.getsockname()[1]}")
    assert (result.exit_code, "cannot reach a Dask scheduler" in result.stderr) == (2, True)


def test_a_worker_with_other_code_refuses(batch):
    job = Job(batch.book.read_bytes(), "model", {}, values_only=False)
    with pytest.raises(Refusal, match="another version"):
        build_case(replace(job, code="other"), {})


def test_a_terminal_gets_a_bar_instead_of_lines(batch):
    pty = pytest.importorskip("pty")
    screen, terminal = pty.openpty()
    command = [sys.executable, "-m", "workbooks", *batch.arguments(cases(2) + "bad,x\n")]
    environment = os.environ | {"CI": "", "TERM": "xterm", "PYTHONUTF8": "1"}
    process = subprocess.Popen(command, cwd=ROOT, stderr=terminal, env=environment)
    os.close(terminal)
    shown = b""
    with suppress(OSError):
        while more := os.read(screen, 4096):
            shown += more
    os.close(screen)
    assert process.wait() == 1
    text = shown.decode()
    assert ("━" in text, "3/3" in text, "3 of 3" in text) == (True, True, False)
    assert "is not a number" in text
