"""CAPE and precipitable water of many columns, on several threads, through ctypes.

Usage: python3 columns.py [PATH TO libisentrope.so]

A NumPy array of float64 serves as a field too: pass `a.ctypes.data_as(Doubles)`.
"""

import ctypes
import sys
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

Doubles = ctypes.POINTER(ctypes.c_double)

PRESSURE = [1000e2, 925e2, 850e2, 700e2, 500e2, 300e2, 200e2, 100e2]
TEMPERATURE = [299.0, 294.0, 289.0, 280.0, 263.0, 236.0, 217.0, 205.0]
VAPOUR = [0.016, 0.013, 0.010, 0.005, 0.002, 3e-4, 3e-5, 3e-6]
IDS = ["sb_cape_Jkg", "sb_lcl_hPa", "pw_mm"]


class Arrays(ctypes.Structure):
    """IsenArrays."""

    _fields_ = (
        ("columns", ctypes.c_size_t),
        ("levels", ctypes.c_size_t),
        ("column_stride", ctypes.c_ssize_t),
        ("level_stride", ctypes.c_ssize_t),
        ("shared_pressure", ctypes.c_bool),
        *((name, Doubles) for name in ("p", "T", "qv", "ql", "qi", "z", "u", "v", "latitude")),
    )


class Physics(ctypes.Structure):
    """IsenPhysics. All zeros is the usual pseudo-adiabat."""

    _fields_ = (
        ("process", ctypes.c_int),
        ("ice", ctypes.c_int),
        ("properties", ctypes.c_int),
        ("entrainment", ctypes.c_double),
    )


def doubles(values: Sequence[float]) -> "ctypes.Array[ctypes.c_double]":
    return (ctypes.c_double * len(values))(*values)


def analyze(library: ctypes.CDLL, moistenings: Sequence[float]) -> list[list[float]]:
    """The values of IDS for a column a moistening."""
    count = len(IDS)
    arrays = Arrays(
        columns=len(moistenings),
        levels=len(PRESSURE),
        shared_pressure=True,
        p=doubles(PRESSURE),
        T=doubles(TEMPERATURE * len(moistenings)),
        qv=doubles([factor * q for factor in moistenings for q in VAPOUR]),
    )
    ids = (ctypes.c_char_p * count)(*(name.encode() for name in IDS))
    values = (ctypes.c_double * (len(moistenings) * count))()
    status = library.isen_arrays_analyze(
        ctypes.byref(arrays), ctypes.byref(Physics()), ids, ctypes.c_size_t(count), values
    )
    if status != 0:
        raise RuntimeError(f"isen_arrays_analyze failed with status {status}")
    return [values[i : i + count] for i in range(0, len(values), count)]


def main() -> None:
    library = ctypes.CDLL(sys.argv[1] if len(sys.argv) > 1 else "libisentrope.so.0")
    blocks = [[0.7 + 0.1 * block + 1e-4 * i for i in range(1000)] for block in range(4)]

    # ctypes lets go of the interpreter's lock, so the blocks run side by side.
    with ThreadPoolExecutor() as pool:
        for rows in pool.map(lambda block: analyze(library, block), blocks):
            print("  ".join(f"{name} {value:.1f}" for name, value in zip(IDS, rows[0])))


if __name__ == "__main__":
    main()
