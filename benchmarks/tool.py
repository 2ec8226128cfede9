"""Runs an installed fiable and times it."""
import json
import os
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Mapping, Sequence

ROOT = Path(__file__).resolve().parent.parent


@dataclass(frozen=True)
class Run:
    """One whole run of the tool."""
    result: dict[str, Any]
    seconds: float
    megabytes: float


def run(fiable: str, arguments: Sequence[object], environment: Mapping[str, str] | None = None) -> Run:
    """Runs the tool with --json, and gives its result, wall time and peak memory."""
    start = time.perf_counter()
    # GNU time stands between, because a child of this process would inherit its peak memory.
    done = subprocess.run(['/usr/bin/time', '--format=%M', fiable, *map(str, arguments), '--json'], capture_output=True, text=True,
                          env={**os.environ, **(environment or {})})
    seconds = time.perf_counter() - start
    if done.returncode != 0:
        raise RuntimeError(f'fiable {" ".join(map(str, arguments))} failed: {done.stderr}')
    return Run(json.loads(done.stdout), seconds, int(done.stderr.split()[-1]) / 1024)


def table(headers: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    """Prints a Markdown table."""
    for row in [headers, ['---'] * len(headers), *rows]:
        print('| ' + ' | '.join(map(str, row)) + ' |')
    print(flush=True)
