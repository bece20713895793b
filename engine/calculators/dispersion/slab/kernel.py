"""Marks the functions that run both as plain Python and, in a batch, compiled."""

from collections.abc import Callable
from typing import Any, TypeVar

Function = TypeVar("Function", bound=Callable[..., Any])

KERNELS: list[Callable[..., Any]] = []


def kernel(function: Function) -> Function:
    """List ``function`` for the compiler and leave it as it is.

    A kernel uses only floats, named tuples, ``math`` and other kernels. It writes ``x * x`` and ``sqrt(x)`` for
    ``x ** 2`` and ``x ** 0.5``, which the compiler would round differently, so that both ways give the same bits.
    """
    KERNELS.append(function)
    return function
