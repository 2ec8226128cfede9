"""The time to a 1 % error: whole runs of `fiable run` against OpenTURNS's subset simulation."""
import argparse
import re
import statistics
import time
from pathlib import Path
from typing import Any, Callable

import openturns as ot
import yaml

import peers
from tool import ROOT, run, table

MODELS = sorted(path for path in (ROOT / 'benchmarks/models').glob('*.yaml') if path.stem not in ('heavy', 'frame-20x5')) + [
    ROOT / f'examples/{name}.yaml' for name in ('four-branch', 'two-of-four', 'starter')]
SAMPLES_A_LEVEL = 40_000
TARGET_COV = 0.01
REPEATS = 3
FROM_MOMENTS: dict[str, Callable[[float, float], Any]] = {
    'normal': ot.Normal, 'lognormal': peers.ot_lognormal, 'gumbel': peers.ot_gumbel,
    'exponential': lambda mean, _: ot.Exponential(1 / mean), 'weibull': lambda mean, sd: ot.WeibullMinMuSigma(mean, sd).getDistribution()}


def marginal(keys: dict[str, Any]) -> Any:
    if keys['distribution'] == 'uniform':
        return ot.Uniform(keys['min'], keys['max'])
    mean = float(keys['mean'])
    sd = float(keys['sd']) if 'sd' in keys else mean * keys.get('cov', 1)
    return FROM_MOMENTS[keys['distribution']](mean, sd)


def second_smallest(match: re.Match[str]) -> str:
    parts = match[1].split(', ')
    return 'min(' + ', '.join(f'max({a}, {b})' for i, a in enumerate(parts) for b in parts[:i]) + ')'


def event_of(path: Path) -> Any:
    """The model as one ExprTk program of x1, x2, …, with the system as minima and maxima."""
    model = yaml.safe_load(path.read_text(encoding='utf-8'))
    parts = {**model.get('constants', {}), **model.get('formulas', {}), **model['limit_states']}
    names = {**{name: f'x{i + 1}' for i, name in enumerate(model['variables'])}, **{name: f'p{i}' for i, name in enumerate(parts)},
             'pi': 'pi_', 'ln': 'log', 'any': 'min', 'all': 'max'}
    system = re.sub(r'at_least\(2, ([^)]*)\)', second_smallest, model.get('failure', f'any({", ".join(model["limit_states"])})'))

    def translated(formula: object) -> str:
        return re.sub(r'\b[A-Za-z_]\w*', lambda word: names.get(word[0], word[0]), str(formula))

    program = ''.join(f'var {names[name]} := {translated(formula)}; ' for name, formula in parts.items())
    return peers.openturns_event([marginal(keys) for keys in model['variables'].values()], f'{program}g := {translated(system)}')


def subset(path: Path) -> tuple[float, float]:
    """Its pf, and the time for the target error: one run's, scaled by the square of the error that OpenTURNS itself reports."""
    algorithm = ot.SubsetSampling(event_of(path))
    algorithm.setConditionalProbability(0.1)
    algorithm.setBlockSize(peers.BLOCK)
    algorithm.setMaximumOuterSampling(SAMPLES_A_LEVEL // peers.BLOCK)
    start = time.perf_counter()
    algorithm.run()
    result = algorithm.getResult()
    return result.getProbabilityEstimate(), (time.perf_counter() - start) * (result.getCoefficientOfVariation() / TARGET_COV) ** 2


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('fiable', help='the installed tool')
    fiable = parser.parse_args().fiable
    ot.TBB.Disable()
    ot.Log.Show(ot.Log.NONE)
    rows, whole, net = [], [], []
    for path in MODELS:
        ours = min((run(fiable, ['run', path, '--threads', 1]) for _ in range(REPEATS)), key=lambda done: done.seconds)
        # OpenTURNS's time leaves out starting Python and building the model; `check` does just that part for Fiable.
        launch = min(run(fiable, ['check', path]).seconds for _ in range(REPEATS))
        pf, seconds = min((subset(path) for _ in range(REPEATS)), key=lambda done: done[1])
        whole.append(seconds / ours.seconds)
        net.append(seconds / (ours.seconds - launch))
        rows.append([path.stem, f'{ours.result["pf"]:.3g}', ours.result['status'], f'{ours.seconds:.2f}', f'{pf:.3g}', f'{seconds:.1f}',
                     f'{whole[-1]:.1f}', f'{net[-1]:.1f}'])
    table(['model', 'Fiable pf', 'status', 's', 'OpenTURNS pf', 's', 'ratio', 'ratio without launch'], rows)
    print(f'Geometric mean of the ratios: {statistics.geometric_mean(whole):.1f}; without launch, {statistics.geometric_mean(net):.1f}')


if __name__ == '__main__':
    main()
