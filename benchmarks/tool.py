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
    with subprocess.Popen([fiable, *map(str, arguments), '--json'], stdout=subprocess.PIPE,
                          env={**os.environ, **(environment or {})}) as process:
        assert process.stdout is not None
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        raise RuntimeError(f'fiable {" ".join(map(str, arguments))} ended with status {process.returncode}')
    return Run(json.loads(output), time.perf_counter() - start, usage.ru_maxrss / 1024)


def table(headers: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    """Prints a Markdown table."""
    for row in [headers, ['---'] * len(headers), *rows]:
        print('| ' + ' | '.join(map(str, row)) + ' |')
    print(flush=True)
