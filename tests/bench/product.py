"""Running Isentrope's programs, for the benchmarks and the comparison."""

import json
import subprocess
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

ROOT = Path(__file__).resolve().parents[2]
SOUNDINGS = ROOT.parent / "shared" / "soundings"
CLI = ROOT / "_build" / "isentrope-cli"

Levels = dict[str, NDArray[np.float64]]


def run_json(*command: str | Path) -> Any:
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE, cwd=ROOT).stdout)


def read_levels(path: Path) -> Levels:
    """The cleaned levels with a dew point, up to 50 hPa, where SHARPlib's tables end.

    The peers take no gaps, so missing winds are interpolated.
    """
    ids = ["p_hPa", "z_m", "T_C", "Td_C", "wind_dir_deg", "wind_ms"]
    rows = run_json(CLI, "levels", path, "--quiet", "--format", "json", "--vars", ",".join(ids))
    levels = {name: np.array([row[name] for row in rows], dtype=np.float64) for name in ids}
    wind = levels["wind_ms"] * np.exp(1j * np.radians(levels["wind_dir_deg"]))
    x, known = -np.log(levels["p_hPa"]), ~np.isnan(wind)
    wind = np.interp(x, x[known], wind[known])
    levels |= {"wind_ms": np.abs(wind), "wind_dir_deg": np.degrees(np.angle(wind)) % 360}
    kept = ~np.isnan(levels["Td_C"]) & (levels["p_hPa"] >= 50)
    return {name: values[kept] for name, values in levels.items()}


def write_levels(levels: Levels, path: Path) -> Path:
    table = np.column_stack(list(levels.values()))
    np.savetxt(path, table, fmt="%.4f", delimiter=",", header=",".join(levels), comments="")
    return path
