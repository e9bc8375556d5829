"""File to skew-T with MetPy: python3 metpy_plot.py LEVELS.csv OUT.png."""

import sys

import matplotlib
import numpy as np

matplotlib.use("Agg")

from matplotlib import pyplot
from metpy import calc
from metpy.plots import SkewT
from metpy.units import units


def main() -> None:
    table = np.genfromtxt(sys.argv[1], delimiter=",", names=True)
    p = table["p_hPa"] * units.hPa
    temperature = table["T_C"] * units.degC
    dew_point = table["Td_C"] * units.degC
    u, v = calc.wind_components(table["wind_ms"] * units("m/s"), table["wind_dir_deg"] * units.deg)
    parcel = calc.parcel_profile(p, temperature[0], dew_point[0]).to("degC")
    barbs = slice(None, None, max(1, len(p) // 30))

    skew = SkewT(pyplot.figure(figsize=(9, 9), dpi=100), rotation=45)
    skew.plot(p, temperature, "r")
    skew.plot(p, dew_point, "g")
    skew.plot(p, parcel, "k")
    skew.plot_barbs(p[barbs], u[barbs], v[barbs])
    skew.shade_cape(p, temperature, parcel)
    skew.shade_cin(p, temperature, parcel, dew_point)
    skew.plot_dry_adiabats()
    skew.plot_moist_adiabats()
    skew.plot_mixing_lines()
    pyplot.savefig(sys.argv[2])


if __name__ == "__main__":
    main()
