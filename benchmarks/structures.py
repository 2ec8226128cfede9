"""Collapse: whole runs against their budgets and against one HiGHS linear program a sample, then growth with the number of members."""
import argparse
import json
import tempfile
import time
from pathlib import Path

import numpy as np
import yaml

from highs_frame import Frame, Model, sample
from tool import ROOT, Run, run, table

BUDGETS = {'examples/portal.yaml': 0.5, 'examples/ten-storey-axial.yaml': 2, 'benchmarks/models/frame-20x5.yaml': 60}
STOREYS_AND_BAYS = [(3, 3), (12, 8), (40, 8)]
BASELINE_SAMPLES = 200
COMPARED_SAMPLES = 3
COV = 0.01
THREADS = 2


def fastest(fiable: str, model: Path, repeats: int) -> Run:
    best = min((run(fiable, ['run', model, '--cov', COV, '--threads', THREADS]) for _ in range(repeats)), key=lambda done: done.seconds)
    if best.result['status'] != 'converged':
        raise RuntimeError(f'{model.name} ended as {best.result["status"]}')
    return best


def baseline(fiable: str, model: Model, folder: Path) -> tuple[float, float]:
    """The seconds of one linear program, and the largest relative difference between its load factors and Fiable's."""
    random, frame = np.random.default_rng(1), Frame(model)
    points = [sample(model, random) for _ in range(BASELINE_SAMPLES)]
    start = time.perf_counter()
    factors = [frame.load_factor(point) for point in points]
    seconds = (time.perf_counter() - start) / len(points)
    differences = []
    for point, factor in zip(points[:COMPARED_SAMPLES], factors):
        (folder / 'point.yaml').write_text(json.dumps(point))
        differences.append(abs((run(fiable, ['analyze', folder / 'point.yaml']).result['limit_states']['collapse'] + 1) / factor - 1))
    if max(differences) > 1e-6:
        raise RuntimeError(f'Fiable and HiGHS differ by {max(differences)} in a load factor')
    return seconds, max(differences)


def budgets(fiable: str, folder: Path) -> None:
    rows = []
    for name, budget in BUDGETS.items():
        done = fastest(fiable, ROOT / name, 3)
        seconds, difference = baseline(fiable, yaml.safe_load((ROOT / name).read_text()), folder)
        pf, speed = done.result['pf'], seconds / THREADS / done.seconds
        rows.append([Path(name).stem, f'{pf:.3g}', f'{done.seconds:.2f}', budget, f'{done.megabytes:.0f}', f'{1000 * seconds:.2f}',
                     f'{done.result["evaluations"] * speed:.0f}', f'{(1 - pf) / (pf * COV ** 2) * speed:.1e}', f'{difference:.0e}'])
    print(f'The ratios are extrapolated from {BASELINE_SAMPLES} linear programs, as if they were spread over {THREADS} cores without loss.')
    table(['model', 'pf', 'seconds', 'budget', 'MB', 'HiGHS, ms a sample', 'ratio at as many samples', 'ratio to crude sampling',
           'load factors differ by'], rows)


def building(storeys: int, bays: int) -> Model:
    """A regular frame with a load at the middle of each beam, whose members grow with the storey shear."""
    nodes = {f'n{level}_{line}': [8 * line, 3.5 * level] for level in range(storeys + 1) for line in range(bays + 1)}
    variables = {'wind': {'distribution': 'gumbel', 'mean': 40, 'cov': 0.25}}
    members, loads = {}, []
    for level in range(1, storeys + 1):
        sway = 40 * (storeys - level + 1) * 3.5
        variables[f'floor{level}'] = {'distribution': 'gamma', 'mean': 110, 'cov': 0.22}
        loads.append({'node': f'n{level}_0', 'fx': 'wind'})
        for line in range(bays + 1):
            members[f'c{level}_{line}'] = {'nodes': [f'n{level - 1}_{line}', f'n{level}_{line}'], 'Mp': 100 + 1.2 * sway / (bays + 1)}
        for bay in range(bays):
            middle = f'm{level}_{bay}'
            nodes[middle] = [8 * bay + 4, 3.5 * level]
            loads.append({'node': middle, 'fy': f'-floor{level}'})
            for half in (0, 1):
                members[f'b{level}_{bay}_{half}'] = {'nodes': [f'n{level}_{bay + half}', middle], 'Mp': 250 + sway / bays}
    return {'fiable': 1, 'variables': variables, 'structure': {
        'kind': 'plane-frame', 'nodes': nodes, 'supports': {f'n0_{line}': 'fixed' for line in range(bays + 1)}, 'loads': loads,
        'members': {name: {**member, 'E': 2.1e8, 'A': 0.01, 'I': 0.0003} for name, member in members.items()},
        'scatter': {'distribution': 'lognormal', 'cov': 0.12, 'rho': 0.3}}}


def growth(fiable: str, folder: Path) -> None:
    rows = []
    for storeys, bays in STOREYS_AND_BAYS:
        model = building(storeys, bays)
        (folder / 'building.yaml').write_text(json.dumps(model))
        done = fastest(fiable, folder / 'building.yaml', 1)
        members = len(model['structure']['members'])
        rows.append([members, members + len(model['variables']), f'{done.result["pf"]:.3g}', done.result['evaluations'],
                     f'{done.seconds:.2f}', f'{done.megabytes:.0f}'])
    table(['members', 'variables', 'pf', 'evaluations', 'seconds', 'MB'], rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('fiable', help='the path of an installed tool')
    fiable = parser.parse_args().fiable
    with tempfile.TemporaryDirectory() as folder:
        budgets(fiable, Path(folder))
        growth(fiable, Path(folder))


if __name__ == '__main__':
    main()
