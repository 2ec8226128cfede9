"""The baseline for collapse: one SciPy/HiGHS linear program a sample, for plane frames under nodal loads.

It shares nothing with Fiable but the model file, so it is an independent check of collapse load factors too.
"""
import copy
import math
from typing import Any

import numpy as np
from scipy import optimize, sparse

Model = dict[str, Any]


def draw(law: dict[str, Any], random: np.random.Generator) -> float:
    mean, cov = law['mean'], law['cov']
    if law['distribution'] == 'gumbel':
        scale = mean * cov * math.sqrt(6) / math.pi
        return float(random.gumbel(mean - np.euler_gamma * scale, scale))
    if law['distribution'] == 'gamma':
        return float(random.gamma(cov ** -2, mean * cov ** 2))
    return float(random.normal(mean, mean * cov))


def sample(model: Model, random: np.random.Generator) -> Model:
    """The model with numbers in place of its variables and its scatter."""
    values = {name: draw(law, random) for name, law in model['variables'].items()}
    structure = copy.deepcopy(model['structure'])
    scatter = structure.pop('scatter')
    rho, shared = scatter.get('rho', 0), random.standard_normal()
    for member in structure['members'].values():
        member.update(structure.get('sections', {}).get(member.pop('section', None), {}))
        z = math.sqrt(rho) * shared + math.sqrt(1 - rho) * random.standard_normal()
        spread = math.sqrt(math.log1p(scatter['cov'] ** 2))
        factor = math.exp(spread * z - spread ** 2 / 2) if scatter['distribution'] == 'lognormal' else 1 + scatter['cov'] * z
        member.update({key: factor * member[key] for key in ('Mp', 'Nt', 'Nc')})
    structure.pop('sections', None)
    for load in structure['loads']:
        load.update({key: (-1 if name.startswith('-') else 1) * values[name.lstrip('-')] for key, name in load.items() if key != 'node'})
    return {'fiable': 1, 'structure': structure}


class Frame:
    """The unknowns are the axial force and both end moments of each member, then the load factor."""

    def __init__(self, model: Model) -> None:
        structure = model['structure']
        self.is_axial = structure.get('interaction') == 'axial'
        free = [node for node in structure['nodes'] if node not in structure['supports']]
        self.first_row = {node: 3 * index for index, node in enumerate(free)}
        balance = sparse.lil_matrix((3 * len(free), 3 * len(structure['members'])))
        for index, member in enumerate(structure['members'].values()):
            (x1, y1), (x2, y2) = (structure['nodes'][node] for node in member['nodes'])
            length = math.hypot(x2 - x1, y2 - y1)
            cos, sin = (x2 - x1) / length, (y2 - y1) / length
            for end, node in enumerate(member['nodes']):
                if node in self.first_row:
                    row, sign = self.first_row[node], 2 * end - 1
                    balance[row, 3 * index:3 * index + 3] = [sign * cos, sign * sin / length, sign * sin / length]
                    balance[row + 1, 3 * index:3 * index + 3] = [sign * sin, -sign * cos / length, -sign * cos / length]
                    balance[row + 2, 3 * index + 1 + end] = 1
        self.balance = balance.tocsc()

    def load_factor(self, point: Model) -> float:
        members = list(point['structure']['members'].values())
        loads = np.zeros((self.balance.shape[0], 1))
        for load in point['structure']['loads']:
            row = self.first_row[load['node']]
            loads[row:row + 2, 0] += [load.get('fx', 0), load.get('fy', 0)]
        unknowns = 3 * len(members) + 1
        bounds = [limit for member in members for limit in ((None, None), *[(-member['Mp'], member['Mp'])] * 2)] + [(0, None)]
        faces = None
        if self.is_axial:
            entries = [(3 * index, axial, 3 * index + end, sign / member['Mp']) for index, member in enumerate(members)
                       for end in (1, 2) for sign in (1, -1) for axial in (1 / member['Nt'], -1 / member['Nc'])]
            table = np.array(entries)
            faces = sparse.csr_matrix((table[:, 1::2].ravel(), table[:, ::2].ravel().astype(int), np.arange(0, 2 * len(table) + 1, 2)),
                                      shape=(len(table), unknowns))
        found = optimize.linprog([0] * (unknowns - 1) + [-1], faces, None if faces is None else np.ones(faces.shape[0]),
                                 sparse.hstack([self.balance, -loads]), np.zeros(len(loads)), bounds, method='highs')
        if not found.success:
            raise RuntimeError(found.message)
        return float(-found.fun)
