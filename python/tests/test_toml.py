import random
import tomllib
from typing import Any

import numpy as np
import pytest

import stochastic_seismic as ss
from stochastic_seismic import _toml

LETTERS = "ab \"'\\\n\r\t\0\x7f\x85\u2028#=.,[]{}жК😀"


def any_text(draw: random.Random) -> str:
    return "".join(draw.choices(LETTERS, k=draw.randrange(8)))


def any_table(draw: random.Random, depth: int) -> dict[str, Any]:
    return {any_text(draw): any_value(draw, depth - 1) for _ in range(draw.randrange(5))}


def any_value(draw: random.Random, depth: int) -> Any:
    plain = [
        any_text(draw),
        draw.randrange(-(2**63), 2**63),
        draw.gauss(0, 1) * 10 ** draw.randrange(-30, 30),
        True,
    ]
    kind = draw.randrange(4) if depth > 0 else 2
    if kind == 0:
        return any_table(draw, depth)
    if kind == 1:
        return [any_value(draw, depth - 1) for _ in range(draw.randrange(4))]
    return draw.choice(plain)


def test_any_dict_reads_back_as_it_was() -> None:
    draw = random.Random(1)
    for _ in range(2000):
        table = any_table(draw, 4)
        assert tomllib.loads(_toml.document(table)) == table


def test_numpy_numbers_are_numbers_and_none_is_left_out() -> None:
    table = {"a": np.int32(3), "b": np.float32(0.5), "c": np.bool_(False), "d": None}
    assert _toml.document(table) == "a = 3\nb = 0.5\nc = false\n"


def test_a_value_of_no_known_kind_is_refused_with_its_place() -> None:
    with pytest.raises(ss.InputError, match=r"sets\[1\]\.name is a set"):
        _toml.document({"sets": [{}, {"name": {1}}]})
