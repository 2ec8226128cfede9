"""Crude Monte Carlo against NumPy and OpenTURNS, then threads, memory, start-up and growth with the number of variables."""
import argparse
import math
import statistics
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Callable

import peers
from tool import ROOT, Run, run, table

MODELS = {'tie': ROOT / 'examples/tie.yaml', **{name: ROOT / f'benchmarks/models/{name}.yaml' for name in ('rp8', 'rp14', 'heavy')}}
AVX2_ONLY = {'DOTNET_EnableAVX512': '0'}
REPEATS = 3


def crude(fiable: str, model: Path, samples: int, threads: int = 1, environment: dict[str, str] | None = None) -> Run:
    return run(fiable, ['run', model, '--method', 'monte-carlo', '--samples', samples, '--threads', threads], environment)


def peer_rate(estimate: Callable[[str, int], float], name: str, blocks: int, pf: float) -> float:
    """Samples a second. The peer must also agree on pf, or it would be timing another problem."""
    start = time.perf_counter()
    found = estimate(name, blocks)
    rate = blocks * peers.BLOCK / (time.perf_counter() - start)
    if abs(found - pf) > 5 * math.sqrt(pf / (blocks * peers.BLOCK)):
        raise RuntimeError(f'{estimate.__name__} gives {found} for {name}, and Fiable {pf}')
    return rate


def against_peers(fiable: str) -> None:
    """Fiable's time is that of the whole process; the peers' leaves out starting Python. Each is the best of a few rounds."""
    samples, rows = 1_000_000_000, []
    for name, model in MODELS.items():
        rounds = []
        for _ in range(REPEATS):
            wide, narrow = crude(fiable, model, samples), crude(fiable, model, samples, environment=AVX2_ONLY)
            rounds.append((samples / wide.seconds, samples / narrow.seconds, peer_rate(peers.numpy_pf, name, 750, wide.result['pf']),
                           peer_rate(peers.openturns_pf, name, 100, wide.result['pf'])))
        ours, avx2, numpy, openturns = (max(rates[column] for rates in rounds) for column in range(4))
        rows.append([name, *(f'{rate / 1e6:.1f}' for rate in (ours, avx2, numpy, openturns)),
                     f'{ours / numpy:.1f} ({avx2 / numpy:.1f})', f'{ours / openturns:.0f} ({avx2 / openturns:.0f})'])
    table(['model', 'Fiable, M/s', 'AVX2 alone', 'NumPy', 'OpenTURNS', '× NumPy (AVX2)', '× OpenTURNS (AVX2)'], rows)


def threads(fiable: str) -> None:
    samples, apart, together = 1_000_000_000, [], []
    for _ in range(REPEATS):
        with ThreadPoolExecutor() as pool:
            apart.append(max(done.seconds for done in pool.map(lambda _: crude(fiable, MODELS['rp8'], samples), range(2))))
        together.append(crude(fiable, MODELS['rp8'], 2 * samples, threads=2).seconds)
    print(f'Two threads give {min(apart) / min(together):.0%} of two single-thread processes.\n')


def memory(fiable: str) -> None:
    table(['samples', 'peak memory, MB'], [[f'1e{power}', round(crude(fiable, MODELS['rp8'], 10 ** power, threads=2).megabytes)]
                                           for power in (6, 8, 9, 10)])


def start_up(fiable: str) -> None:
    commands = [['run', 'examples/starter.yaml'], ['run', 'examples/starter.yaml', '--method', 'form'], ['run', 'examples/tie.yaml']]
    rows = []
    for verb, model, *options in commands:
        seconds = statistics.median(run(fiable, [verb, ROOT / model, *options]).seconds for _ in range(11))
        rows.append([' '.join([verb, model, *options]), f'{seconds:.3f}'])
    table(['command', 'median of 11 whole runs, s'], rows)


def growth(fiable: str) -> None:
    """The sum of n variables against a limit three standard deviations out."""
    kinds = {'normal': 'normal', 'gamma': 'gamma', 'beta': 'beta, min: 0, max: 30', 'lognormal, rho 0.3': 'lognormal'}
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        for label, kind in kinds.items():
            for count in (10, 100, 1000):
                names, rho = [f'x{i}' for i in range(count)], 0.3 if 'rho' in label else 0
                model, limit = Path(folder, 'sum.yaml'), 10 * count + 6 * math.sqrt(count * (1 + rho * (count - 1)))
                model.write_text('variables:\n' + ''.join(f'  {name}: {{distribution: {kind}, mean: 10, sd: 2}}\n' for name in names)
                                 + (f'correlations: [{{between: [{", ".join(names)}], rho: {rho}}}]\n' if rho else '')
                                 + f'limit_states:\n  g: {limit} - {" - ".join(names)}\n')
                sampled, auto = crude(fiable, model, 1_000_000_000 // count), run(fiable, ['run', model])
                rows.append([label, count, f'{sampled.seconds:.2f}', f'{auto.seconds:.2f}', auto.result['status'], round(auto.megabytes)])
    table(['variables', 'count', 'crude, ns a value', 'auto, s', 'status', 'auto, MB'], rows)


def main() -> None:
    parts = {'peers': against_peers, 'threads': threads, 'memory': memory, 'start-up': start_up, 'growth': growth}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('fiable', help='the installed tool')
    parser.add_argument('parts', nargs='*', help=f'any of {", ".join(parts)}; default: all')
    options = parser.parse_args()
    for part in options.parts or parts:
        parts[part](options.fiable)


if __name__ == '__main__':
    main()
