"""A progress bar for the compiles that take long enough to need one."""

from __future__ import annotations

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from sailc.driver.request import Progress, ignore_progress

_DELAY, _INTERVAL = 1.0, 0.2  # Seconds.
_LAYOUT = "{desc:9} {percentage:3.0f}%|{bar}| {elapsed}"


@contextmanager
def progress_bar(*, quiet: bool) -> Iterator[Progress]:
    """Drawn only on a terminal, and by a thread, so that its clock runs between reports too."""
    if quiet or not sys.stderr.isatty():
        yield ignore_progress
        return
    latest, finished = ("reading", 0.0), threading.Event()

    def report(stage: str, fraction: float) -> None:
        nonlocal latest
        latest = stage, fraction

    def draw() -> None:
        if finished.wait(_DELAY):
            return
        from tqdm import tqdm

        with tqdm(desc=latest[0], total=1.0, leave=False, bar_format=_LAYOUT) as bar:
            while not finished.wait(_INTERVAL):
                stage, bar.n = latest
                bar.set_description_str(stage)

    painter = threading.Thread(target=draw, daemon=True)
    painter.start()
    try:
        yield report
    finally:
        finished.set()
        painter.join()
