"""Where cases are built: in this process, in several, or on a Dask cluster."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ProcessPoolExecutor, wait
from contextlib import contextmanager
from itertools import islice
from typing import Any

from workbooks.batch.cases import Case
from workbooks.batch.job import Built, Job, Unbuilt, build_case
from workbooks.errors import Refusal

_CONNECT_SECONDS, _WORKER_SECONDS = 10, 120
_MOST_ON_WINDOWS = 61


def cores() -> int:
    """How many cores this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def build_all(
    job: Job, cases: list[Case], jobs: int, scheduler: str | None
) -> Iterator[tuple[Case, Built | Unbuilt]]:
    """Each case with its outcome, as they finish."""
    jobs = min(jobs, len(cases))
    if scheduler and cases:
        with _cluster(scheduler) as (executor, threads):
            yield from _as_finished(executor, job, cases, 2 * threads)
    elif jobs > 1:
        with _processes(jobs) as executor:
            yield from _as_finished(executor, job, cases, 2 * jobs)
    else:
        yield from ((case, build_case(job, case.settings)) for case in cases)


def _as_finished(
    executor: Executor, job: Job, cases: Iterable[Case], at_once: int
) -> Iterator[tuple[Case, Built | Unbuilt]]:
    """Only a few cases are under way at once, so that finished workbooks never pile up."""
    waiting = iter(cases)
    running: dict[Future[Built | Unbuilt], Case] = {}
    try:
        while True:
            for case in islice(waiting, at_once - len(running)):
                running[executor.submit(build_case, job, case.settings)] = case
            if not running:
                return
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                yield running.pop(future), future.result()
    except Refusal:
        raise
    except Exception as error:  # A lost worker or scheduler is told in many ways.
        raise Refusal(
            "a worker was lost or failed, perhaps as it ran out of memory or lacks Annuitas "
            f"({type(error).__name__}: {error})"
        ) from error
    finally:
        for future in running:
            future.cancel()


def _processes(jobs: int) -> Executor:
    # A fork would copy the locks of the progress bar's thread, in whatever state they were.
    context = multiprocessing.get_context("spawn")
    count = min(jobs, _MOST_ON_WINDOWS) if os.name == "nt" else jobs
    return ProcessPoolExecutor(count, context, initializer=_follow_parent)


def _follow_parent() -> None:
    """Leave Ctrl-C to the parent, and end when it does, even if it is killed."""

    def follow() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=follow, daemon=True).start()


@contextmanager
def _cluster(address: str) -> Iterator[tuple[Executor, int]]:
    try:
        import distributed
    except ImportError:
        raise Refusal("--scheduler needs Dask: pip install distributed") from None
    connect: Any = distributed.Client
    try:
        client = connect(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise Refusal(f"cannot reach a Dask scheduler at {address}: {error}") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=_WORKER_SECONDS)
        except TimeoutError:
            raise Refusal(f"the Dask scheduler at {address} has no workers") from None
        yield client.get_executor(pure=False), sum(client.nthreads().values())
