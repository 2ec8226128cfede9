"""The crude-sampling models, written for NumPy and for OpenTURNS as their users would write them for speed."""
import math
from typing import Any, Callable

import numpy as np
import numpy.typing as npt
import openturns as ot

BLOCK = 20_000
Column = npt.NDArray[np.float64]
Generator = np.random.Generator

TIE_HISTOGRAMS = [
    ([240, 255, 270, 285, 300, 320, 350, 400.0], [1, 7, 20, 27, 26, 15, 4.0]),
    ([0.80, 0.84, 0.88, 0.92, 0.96, 1.00], [5, 24, 42, 24, 5.0]),
    ([0, 0.1, 0.55, 0.7, 0.9, 1.0], [25, 8, 55, 9, 3.0]),
    ([0, 0.02, 0.2, 0.5, 0.8, 1.0], [80, 11, 6, 2.4, 0.6]),
]
TIE_TABLES = [(np.cumsum([0.0, *weights]) / sum(weights), np.array(edges)) for edges, weights in TIE_HISTOGRAMS]
RP8_MOMENTS = [(120, 12)] * 4 + [(50, 10), (40, 8)]


def normal(random: Generator, mean: float, sd: float) -> Column:
    x = random.standard_normal(BLOCK)
    x *= sd
    x += mean
    return x


def lognormal(random: Generator, mean: float, sd: float) -> Column:
    """In place and through NumPy's SIMD exp, which beats Generator.lognormal."""
    variance = math.log1p((sd / mean) ** 2)
    x = normal(random, math.log(mean) - variance / 2, math.sqrt(variance))
    return np.exp(x, out=x)


def gumbel(random: Generator, mean: float, sd: float) -> Column:
    scale = sd * math.sqrt(6) / math.pi
    x = random.standard_exponential(BLOCK)
    np.log(x, out=x)
    x *= -scale
    x += mean - np.euler_gamma * scale
    return x


def numpy_tie(random: Generator) -> Any:
    area = normal(random, 1, 0.033)
    while (outside := np.flatnonzero(np.abs(area - 1) > 0.1)).size:
        area[outside] = 1 + 0.033 * random.standard_normal(outside.size)
    fy, dead, long, short = (np.interp(random.random(BLOCK), cumulative, edges) for cumulative, edges in TIE_TABLES)
    return 1000 * area * fy - 100000 * (dead + long + short)


def numpy_rp8(random: Generator) -> Any:
    x1, x2, x3, x4, x5, x6 = (lognormal(random, mean, sd) for mean, sd in RP8_MOMENTS)
    return x1 + 2 * (x2 + x3) + x4 - 5 * (x5 + x6)


def numpy_rp14(random: Generator) -> Any:
    x1, x2, x3 = 70 + 10 * random.random(BLOCK), normal(random, 39, 0.1), gumbel(random, 1500, 350)
    x4, x5 = normal(random, 400, 0.1), normal(random, 250000, 35000)
    return x1 - 32 / math.pi / (x2 * x2 * x2) * np.sqrt((x3 * x4) ** 2 / 16 + x5 * x5)


def numpy_heavy(random: Generator) -> Any:
    fy, rate, bow = lognormal(random, 300, 24), lognormal(random, 0.004, 0.0016), normal(random, 0.3, 0.04)
    angle, load = normal(random, 0.2, 0.1), gumbel(random, 60, 12)
    area = np.exp(-20 * rate ** 0.85)
    slenderness = 0.05 * np.sqrt(fy / area)
    phi = 0.5 * (1 + bow * (slenderness - 0.2) + slenderness ** 2)
    squash = area * fy / (phi + np.sqrt(phi ** 2 - slenderness ** 2))
    bending = 0.4 * fy * area ** 1.4 * (1 + 0.1 * np.log(1 + bow ** 2))
    return 1 - (load * np.abs(np.cos(angle)) / squash) ** 1.3 - (load * np.abs(np.sin(angle)) / bending) ** 1.7


NUMPY: dict[str, Callable[[Generator], Any]] = {'tie': numpy_tie, 'rp8': numpy_rp8, 'rp14': numpy_rp14, 'heavy': numpy_heavy}


def ot_lognormal(mean: float, sd: float) -> Any:
    return ot.LogNormalMuSigma(mean, sd).getDistribution()


def ot_gumbel(mean: float, sd: float) -> Any:
    return ot.GumbelMuSigma(mean, sd).getDistribution()


def ot_histogram(edges: list[float], weights: list[float]) -> Any:
    widths = np.diff(edges)
    return ot.Histogram(edges[0], widths.tolist(), (weights / widths).tolist())


def openturns_model(name: str) -> tuple[list[Any], str]:
    """The marginals x1, x2, … and the limit state of a model."""
    if name == 'tie':
        return ([ot.TruncatedNormal(1, 0.033, 0.9, 1.1), *(ot_histogram(*histogram) for histogram in TIE_HISTOGRAMS)],
                'g := 1000*x1*x2 - 100000*(x3 + x4 + x5)')
    if name == 'rp8':
        return [ot_lognormal(mean, sd) for mean, sd in RP8_MOMENTS], 'g := x1 + 2*x2 + 2*x3 + x4 - 5*x5 - 5*x6'
    if name == 'rp14':
        return ([ot.Uniform(70, 80), ot.Normal(39, 0.1), ot_gumbel(1500, 350), ot.Normal(400, 0.1), ot.Normal(250000, 35000)],
                'g := x1 - 32/(pi_*x2^3) * sqrt(x3^2*x4^2/16 + x5^2)')
    return ([ot_lognormal(300, 24), ot_lognormal(0.004, 0.0016), ot.Normal(0.3, 0.04), ot.Normal(0.2, 0.1), ot_gumbel(60, 12)],
            'var a := exp(-20*x2^0.85); var s := 0.05*sqrt(x1/a); var p := 0.5*(1 + x3*(s - 0.2) + s^2);'
            'g := 1 - (x5*abs(cos(x4))*(p + sqrt(p^2 - s^2))/(a*x1))^1.3 - (x5*abs(sin(x4))/(0.4*x1*a^1.4*(1 + 0.1*log(1 + x3^2))))^1.7')


def openturns_event(marginals: list[Any], program: str) -> Any:
    function = ot.SymbolicFunction([f'x{i + 1}' for i in range(len(marginals))], ['g'], program)
    return ot.ThresholdEvent(ot.CompositeRandomVector(function, ot.RandomVector(ot.ComposedDistribution(marginals))), ot.LessOrEqual(), 0)


def numpy_pf(name: str, blocks: int) -> float:
    random = Generator(np.random.SFC64(1))
    return sum(np.count_nonzero(NUMPY[name](random) <= 0) for _ in range(blocks)) / (blocks * BLOCK)


def openturns_pf(name: str, blocks: int) -> float:
    ot.TBB.Disable()
    algorithm = ot.ProbabilitySimulationAlgorithm(openturns_event(*openturns_model(name)), ot.MonteCarloExperiment())
    algorithm.setBlockSize(BLOCK)
    algorithm.setMaximumOuterSampling(blocks)
    algorithm.setMaximumCoefficientOfVariation(-1)
    algorithm.run()
    return float(algorithm.getResult().getProbabilityEstimate())
