"""Writes the reference values that the distributions are tested against, from their textbook formulas in mpmath.

Usage: python3 scripts/distribution_table.py > tests/Fiable.Tests/Distributions/reference.txt
Cases given as arguments, such as "gamma 2 1", replace the usual ones.
"""
import functools
import struct
import sys
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import mpmath as mp

Real = Any
Function = Callable[[Real], Real]
NORMALS = (-37, -20, -6, -1.5, 0.25, 2, 6, 20, 37)
FINE, COARSE = 400, 30  # Digits: 1 - cdf must keep its own at 1e-300.


@dataclass
class Law:
    cdf: Function
    density: Function
    low: float = -mp.inf
    high: float = mp.inf
    moment: Function | None = None
    kinks: tuple[float, ...] = ()

    def level(self, x: Real) -> Real:
        return mp.mpf(0) if x <= self.low else mp.mpf(1) if x >= self.high else self.cdf(mp.mpf(x))


def smooth(cdf: Function, low: float = -mp.inf, high: float = mp.inf, moment: Function | None = None) -> Law:
    """A law whose density is found by differentiating its cdf, so that the two formulas cannot share a slip."""
    def density(x: Real) -> Real:
        with mp.workdps(mp.mp.dps + 60):
            step = min(x - low, high - x, 1) * mp.mpf(10) ** -20
            return (cdf(x + step) - cdf(x - step)) / (2 * step)
    return Law(cdf, density, low, high, moment)


def decay(power: Real) -> Real:
    """exp(-power), cut off where it is far beyond any double."""
    return mp.exp(-min(power, 1e6))


def gamma(shape: Real, scale: Real) -> Law:
    def cdf(x: Real) -> Real:
        z = x / scale
        if z > shape + 60 * mp.sqrt(shape) + 2000:
            return mp.mpf(1)
        return mp.exp(shape * mp.log(z) - z - mp.loggamma(shape + 1)) * mp.hyp1f1(1, shape + 1, z, maxterms=10**7)
    return smooth(cdf, 0, mp.inf, lambda k: mp.rf(shape, k) * scale**k)


def beta(a: Real, b: Real, low: Real, high: Real) -> Law:
    def tail(near: Real, far: Real, x: Real) -> Real:
        return x**near * (1 - x)**far / (near * mp.beta(near, far)) * mp.hyper([near + far, 1], [near + 1], x, maxterms=10**7)

    def cdf(x: Real) -> Real:
        left = (x - low) / (high - low)
        return tail(a, b, left) if left <= 0.5 else 1 - tail(b, a, (high - x) / (high - low))

    def moment(k: int) -> Real:
        return sum(mp.binomial(k, j) * low**(k - j) * (high - low)**j * mp.rf(a, j) / mp.rf(a + b, j) for j in range(k + 1))
    return smooth(cdf, low, high, moment)


def triangular(low: Real, mode: Real, high: Real) -> Law:
    def cdf(x: Real) -> Real:
        return (x - low)**2 / ((high - low) * (mode - low)) if x < mode else 1 - (high - x)**2 / ((high - low) * (high - mode))
    law = smooth(cdf, low, high)
    law.kinks = (mode,)
    return law


def histogram(*numbers: Real) -> Law:
    edges, weights = numbers[:len(numbers) // 2 + 1], numbers[len(numbers) // 2 + 1:]
    law = smooth(lambda x: sum(w * min(max((x - a) / (b - a), 0), 1) for a, b, w in zip(edges, edges[1:], weights)) / sum(weights),
                 edges[0], edges[-1])
    law.kinks = edges
    return law


def bent(cdf: Function, location: Real, scale: Real, shape: Real, low: Real) -> Law:
    end = location - scale / shape
    return smooth(lambda x: cdf((1 + shape * (x - location) / scale)**(-1 / shape)),
                  max(low, end) if shape > 0 else low, end if shape < 0 else mp.inf)


def normal_cdf(z: Real) -> Real:
    return mp.ncdf(max(min(z, 1000), -1000))


LAWS: dict[str, Callable[..., Law]] = {
    "normal": lambda mean, sd: smooth(lambda x: normal_cdf((x - mean) / sd)),
    "lognormal": lambda mean, sd: smooth(lambda x: normal_cdf((mp.log(x) - mean) / sd), 0),
    "gumbel": lambda at, scale: smooth(lambda x: decay(decay(max((x - at) / scale, -20)))),
    "gumbel-min": lambda at, scale: smooth(lambda x: 1 - decay(decay(max((at - x) / scale, -20)))),
    "frechet": lambda scale, shape: smooth(lambda x: decay((x / scale)**-shape), 0),
    "frechet-min": lambda scale, shape: smooth(lambda x: 1 - decay((-x / scale)**-shape), -mp.inf, 0),
    "weibull": lambda scale, shape: smooth(lambda x: 1 - decay((x / scale)**shape), 0),
    "weibull-max": lambda scale, shape: smooth(lambda x: decay((-x / scale)**shape), -mp.inf, 0),
    "gev": lambda at, scale, shape: bent(decay, at, scale, shape, -mp.inf),
    "generalized-pareto": lambda at, scale, shape: bent(lambda t: 1 - t, at, scale, shape, at),
    "uniform": lambda low, high: smooth(lambda x: (x - low) / (high - low), low, high),
    "exponential": lambda rate: smooth(lambda x: 1 - decay(rate * x), 0),
    "gamma": gamma, "beta": beta, "triangular": triangular, "histogram": histogram,
}

CASES = """normal 3 2; lognormal 1 0.4; gumbel 10 2; gumbel-min 10 2; frechet 3 5; frechet-min 3 5; weibull 3 0.7; weibull 3 40
weibull-max 3 2.5; gev 10 2 0.2; gev 10 2 -0.3; gev 10 2 1e-9; generalized-pareto 0 2 0.2; generalized-pareto 0 2 -0.4
uniform 0 4; uniform -4 0; exponential 0.5; gamma 0.001 2; gamma 0.3 2; gamma 1 2; gamma 6.25 2; gamma 400 2; gamma 100000 2
beta 2 5 0 1; beta 2 5 -1 0; beta 0.5 0.5 0 3; beta 0.01 0.02 0 1; beta 0.01 300 0 1; beta 300 1.5 -1 0; beta 2000 3000 0 1
triangular 0 1 4; triangular 0 0 4; triangular -4 -4 0; histogram 0 1 2 4 7 1 0 5 2
normal 0 1 | truncate 0 inf; normal 0 1 | truncate -inf 0; normal 3 2 | truncate 1 8; normal 40 1 | truncate -1 0
normal 0 1 | truncate 1 1.000001; frechet 3 1.5 | truncate 2 50; gamma 6.25 2 | truncate 200 inf
gumbel 10 2 | maximum_of 600; normal 3 2 | maximum_of 1e6; normal 3 2 | minimum_of 0.8; lognormal 1 0.4 | minimum_of 50
histogram 0 1 2 4 7 1 0 5 2 | maximum_of 2.5; normal 0 1 | truncate 0 3 | maximum_of 12.5
weibull 3 2 | maximum_of 20 | truncate 5 inf | minimum_of 3"""


def wrap(law: Law, word: str, numbers: list[Real]) -> Law:
    if word == "truncate":
        low, high = numbers
        below, kept = law.level(low), law.level(high) - law.level(low)
        return Law(lambda x: (law.level(x) - below) / kept, lambda x: law.density(x) / kept, max(low, law.low), min(high, law.high))
    count = numbers[0]

    def flip(probability: Real) -> Real:
        return probability if word == "maximum_of" else 1 - probability
    return Law(lambda x: flip(flip(law.level(x))**count), lambda x: count * flip(law.level(x))**(count - 1) * law.density(x),
               law.low, law.high, kinks=law.kinks)


def double(rank: int) -> float:
    value: float = struct.unpack("<d", struct.pack("<q", abs(rank)))[0]
    return -value if rank < 0 else value


def quantile(law: Law, u: float) -> float:
    """The least double whose level reaches that of u, by bisection over all doubles."""
    target, high = mp.ncdf(u), 0x7FE0000000000000
    low = -high
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if law.level(double(middle)) >= target else (middle, high)
    return double(high)


def moments(law: Law, quantiles: list[float]) -> tuple[Real, Real]:
    """The mean and standard deviation: exact where known, else from the integrals of the two tails about a middle value."""
    if law.moment:
        return law.moment(1), mp.sqrt(law.moment(2) - law.moment(1)**2)
    middle, shift, square = quantiles[len(quantiles) // 2], 0, 0
    ends = sorted({law.low, law.high, *law.kinks, *quantiles[1:-1]})
    for low, high in zip(ends, ends[1:]):
        @functools.cache
        def excess(x: Real) -> Real:
            with mp.workdps(3 * COARSE):
                return (x > middle) - law.level(x)
        with mp.workdps(COARSE):
            if low < high and max(abs(excess(low)), abs(excess(high)), abs(excess((low + high) / 2))) > 1e-60:
                if high - low > 1e6 * (1 + min(abs(low), abs(high))):
                    low, high = (low, mp.inf) if low > middle else (-mp.inf, high)
                shift += mp.quad(excess, [low, high], maxdegree=5)
                square += mp.quad(lambda x: 2 * (x - middle) * excess(x), [low, high], maxdegree=5)
    return middle + shift, mp.sqrt(square - shift**2)


mp.mp.dps = FINE
print("# Written by scripts/distribution_table.py. A case is: distribution = mean sd, then lines of: u x cdf(x) survival(x) density(x).")
for case in sys.argv[1:] or (case.strip() for case in CASES.replace("\n", ";").split(";")):
    parts = [(part.split()[0], [mp.mpf(float(number)) for number in part.split()[1:]]) for part in case.split("|")]
    subject = LAWS[parts[0][0]](*parts[0][1])
    for wrapper in parts[1:]:
        subject = wrap(subject, *wrapper)
    values = [quantile(subject, u) for u in NORMALS]
    print(case, "=", *(repr(float(moment)) for moment in moments(subject, values)))
    for normal, value in zip(NORMALS, values):
        # Next to an end that is not 0, a double cannot tell the value from the end.
        inside = min(value - subject.low, subject.high - value) > max(1e-300, 1e-9 * abs(value))
        details = (subject.level(value), 1 - subject.level(value), subject.density(mp.mpf(value))) if inside else ()
        print(" ", normal, repr(value), *(f"{float(detail):.14g}" for detail in details), flush=True)
