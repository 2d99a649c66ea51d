"""The laws that can be fitted: each one's yearly hazard, limits and starting values.

The search runs over coordinates of about unit size that are not strongly correlated, such as the
log of the force at the middle age, and `parameters` turns these into the law's usual ones.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from itertools import product

import numpy as np

from problems.engine import laws
from problems.engine.errors import EngineError
from problems.engine.experience import Experience, Vector
from problems.engine.model import SurvivalModel

LEVEL = (-60.0, 10.0)  # ln mu at the middle age
GROWTH = (1e-4, 1.0)  # the yearly rise in ln mu


class Law(ABC):
    title: str
    names: tuple[str, ...]
    limits: Sequence[tuple[float, float]]
    build: Callable[..., SurvivalModel]

    def __init__(self, data: Experience) -> None:
        self.ages, self.rough = data.ages, data.rough_hazards()
        self.weights = data.scores(self.rough)[1]
        self.middle = float(self.ages.mean())

    @staticmethod
    @abstractmethod
    def hazards(x: Vector, *parameters: Vector) -> Vector:
        """The integral of mu from x to x + 1."""

    @abstractmethod
    def parameters(self, point: Vector) -> list[Vector]: ...

    @abstractmethod
    def starts(self) -> list[list[float]]: ...

    def curve(self, points: Vector) -> Vector:
        return self.hazards(self.ages, *self.parameters(points[:, :, None]))

    def line(self, against: Vector, first_age: float = 0) -> list[float]:
        """Level and slope of a weighted line through ln H, from `first_age` on."""
        root = np.sqrt(self.weights) * (self.ages >= first_age)
        design = np.column_stack([root, root * against])
        return [float(v) for v in np.linalg.lstsq(design, root * np.log(self.rough), rcond=None)[0]]

    def gompertz_starts(self) -> list[list[float]]:
        """Lines through all ages and through the older half, where childhood cannot bend it."""
        centred = self.ages + 0.5 - self.middle
        return [self.line(centred), self.line(centred, min(self.middle, self.ages[-2]))]


class Gompertz(Law):
    title, names, limits = "Gompertz", ("B", "c"), (LEVEL, GROWTH)
    build = staticmethod(laws.gompertz)

    @staticmethod
    def hazards(x: Vector, *parameters: Vector) -> Vector:
        b, c = parameters
        return b * c**x * (c - 1) / np.log(c)

    def parameters(self, point: Vector) -> list[Vector]:
        return [np.exp(point[0] - point[1] * self.middle), np.exp(point[1])]

    def starts(self) -> list[list[float]]:
        return self.gompertz_starts()


class Makeham(Law):
    title, names, limits = "Makeham", ("A", "B", "c"), ((0, np.inf), LEVEL, GROWTH)
    build = staticmethod(laws.makeham)

    @staticmethod
    def hazards(x: Vector, *parameters: Vector) -> Vector:
        return parameters[0] + Gompertz.hazards(x, *parameters[1:])

    def parameters(self, point: Vector) -> list[Vector]:
        level = np.exp(point[1] - point[2] * self.middle)
        return [point[0] * self.rough.min(), level, np.exp(point[2])]

    def starts(self) -> list[list[float]]:
        return [[share, *line] for line in self.gompertz_starts() for share in (0, 0.7)]


class Weibull(Law):
    title, names, limits = "Weibull", ("k", "lam"), ((0.01, 60), LEVEL)
    build = staticmethod(laws.weibull)

    @staticmethod
    def hazards(x: Vector, *parameters: Vector) -> Vector:
        k, lam = parameters
        return lam * ((x + 1) ** k - x**k)

    def parameters(self, point: Vector) -> list[Vector]:
        k = point[0]
        return [k, np.exp(point[1] - (k - 1) * np.log(self.middle + 0.5)) / k]

    def starts(self) -> list[list[float]]:
        level, slope = self.line(np.log((self.ages + 0.5) / (self.middle + 0.5)))
        return [[slope + 1, level], [1, level]]


class Logistic(Law):
    title, names, limits = "logistic", ("A", "B", "C"), (LEVEL, GROWTH, (0, 1e6))
    build = staticmethod(laws.logistic)

    @staticmethod
    def hazards(x: Vector, *parameters: Vector) -> Vector:
        a, b, c = parameters
        rise = np.exp(b * x) * np.expm1(b) / (1 + c * np.exp(b * x))
        bend = np.where(c == 0, 1e-300, c * rise)
        return np.asarray(a / b * rise * (np.log1p(bend) / bend))

    def parameters(self, point: Vector) -> list[Vector]:
        # The third coordinate is the highest crude force over the plateau A / C.
        a = np.exp(point[0] - point[1] * self.middle)
        return [a, point[1], a * point[2] / self.rough.max()]

    def starts(self) -> list[list[float]]:
        return [[*line, share] for line in self.gompertz_starts() for share in (0, 0.7)]


class HeligmanPollard(Law):
    title, names = "Heligman-Pollard", tuple("ABCDEFGH")
    # Wide enough for human populations, and narrow enough that each term keeps to its own ages.
    limits = tuple(
        (float(np.log(low)), float(np.log(high)))
        for low, high in [
            (1e-7, 0.5),
            (1e-6, 2),
            (0.01, 1),
            (1e-8, 0.1),
            (0.3, 100),
            (10, 60),
            (1e-9, 0.01),
            (1.001, 1.4),
        ]
    )
    build = staticmethod(laws.heligman_pollard)

    def __init__(self, data: Experience) -> None:
        super().__init__(data)
        if self.ages[0] > 1 or self.ages[-1] < 50:
            raise EngineError(
                "Heligman-Pollard describes the whole of life: "
                "it needs ages from 0 or 1 up to 50 or more."
            )

    @staticmethod
    def hazards(x: Vector, *parameters: Vector) -> Vector:
        a, b, c, d, e, f, g, h = parameters
        hump = d * np.exp(-e * np.log(np.maximum(x, 1e-300) / f) ** 2)
        return np.asarray(np.log1p(a ** ((x + b) ** c) + hump + g * h**x))

    def parameters(self, point: Vector) -> list[Vector]:
        return list(np.exp(point))

    def starts(self) -> list[list[float]]:
        level, slope = self.line(self.ages, min(45, self.ages[-2]))
        child, young = np.interp([1, 22], self.ages, self.rough)
        return [
            [*np.log([child, b, 0.12, young / 2, e, f]), level, slope]
            for b, (e, f) in product((0.01, 0.3), ((12, 19), (6, 25), (2, 40)))
        ]


LAWS: dict[str, type[Law]] = {
    "gompertz": Gompertz,
    "makeham": Makeham,
    "weibull": Weibull,
    "logistic": Logistic,
    "heligman_pollard": HeligmanPollard,
}


def law_named(name: str) -> type[Law]:
    if name not in LAWS:
        raise EngineError(f'"{name}" is not one of the laws: {", ".join(LAWS)}.')
    return LAWS[name]
