"""A ground motion in NumPy arrays."""

import math
import numbers
from dataclasses import KW_ONLY, dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import InputError

AXES = ("x", "y", "z", "rx", "ry", "rz")
Samples = NDArray[np.float64]


@dataclass(frozen=True, eq=False, repr=False)
class Motion:
    """Accelerations of the ground at even steps of `dt` seconds, from time zero.

    The `unit` must be stated, as in "m/s2", "g" or "cm/s2". Angular accelerations need a `rotation_unit` too, such as
    "rad/s2". The `name` stands in the column `record` of a campaign's results.
    """

    x: Samples | None = None
    y: Samples | None = None
    z: Samples | None = None
    _: KW_ONLY
    dt: float
    unit: str
    name: str | None = None
    rx: Samples | None = None
    ry: Samples | None = None
    rz: Samples | None = None
    rotation_unit: str | None = None

    def __post_init__(self) -> None:
        for axis, values in self.components.items():
            object.__setattr__(self, axis, samples(values, axis))
        lengths = {axis: len(values) for axis, values in self.components.items()}
        if len(set(lengths.values())) != 1:
            raise InputError(f"a motion needs one component or more, all of one length, and has {lengths or 'none'}")
        object.__setattr__(self, "dt", step(self.dt))
        if not (isinstance(self.unit, str) and self.unit.strip()):
            raise InputError(f'unit is {self.unit!r}; state it, as in "m/s2" or "g"')

    @property
    def components(self) -> dict[str, Samples]:
        """Those that it has, by axis."""
        return {axis: getattr(self, axis) for axis in AXES if getattr(self, axis) is not None}

    @property
    def time(self) -> Samples:
        """Of each sample, in s."""
        return np.arange(len(next(iter(self.components.values()))), dtype=np.float64) * self.dt

    def __repr__(self) -> str:
        name = f"{self.name}: " if self.name else ""
        return f"<Motion {name}{', '.join(self.components)} in {self.unit}, {len(self.time)} samples at {self.dt} s>"


def step(dt: object) -> float:
    if not (isinstance(dt, numbers.Real) and 0 < float(dt) < math.inf):
        raise InputError(f"dt is {dt!r}; an array needs its step as a number of seconds, above zero")
    return float(dt)


def samples(values: ArrayLike, place: str) -> Samples:
    """A copy, once it is known to be one row of finite numbers."""
    given = np.asarray(values)
    if given.ndim != 1 or given.dtype.kind not in "fiu":
        raise InputError(f"{place} must be one row of real numbers, and is {given.dtype} of the shape {given.shape}")
    gaps = np.flatnonzero(~np.isfinite(given) | getattr(values, "_mask", False))
    if gaps.size:
        raise InputError(f"{place}[{gaps[0]}] is missing or not finite")
    return given.astype(np.float64)
