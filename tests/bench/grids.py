"""The measurements of docs/grids.md: PV against MetPy's, and the cost of a global file."""

import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

import eccodes
import netCDF4
import numpy as np
import pyproj
from metpy import calc
from metpy.units import units
from numpy.typing import NDArray
from product import ROOT, SOUNDINGS, run_json

BENCH = ROOT / "_build" / "tests" / "formats" / "binary" / "bench-grid"
NAM = SOUNDINGS / "grib" / "nam.t00z.awp21100.tm00.grib2"
LEVELS = [1, 2, 3, 5, 7, 10, 20, 30, 50, 70, *range(100, 250, 25), *range(250, 750, 50)]
LEVELS += range(750, 1001, 25)
LATITUDES, LONGITUDES = np.linspace(90, -90, 721), np.arange(1440) / 4
# The unit, and the range for packing.
FIELDS = {
    "t": ("K", 150, 350),
    "q": ("kg kg-1", 0, 0.03),
    "u": ("m s-1", -100, 100),
    "v": ("m s-1", -100, 100),
    "z": ("m2 s-2", -5000, 500000),
}

Array = NDArray[np.float64]


def read_nam() -> tuple[dict[tuple[str, int], Array], dict[str, float], Array, Array]:
    fields, keys = {}, ["Latin1InDegrees", "Latin2InDegrees", "LoVInDegrees", "DxInMetres"]
    eccodes.codes_grib_multi_support_on()
    with NAM.open("rb") as file:
        while (message := eccodes.codes_grib_new_from_file(file)) is not None:
            shape = [eccodes.codes_get(message, key) for key in ("Ny", "Nx")]
            if eccodes.codes_get(message, "typeOfLevel") == "isobaricInhPa":
                name, level = (eccodes.codes_get(message, key) for key in ("shortName", "level"))
                fields[name, level] = eccodes.codes_get_values(message).reshape(shape)
            cone = {key: eccodes.codes_get(message, key) for key in keys}
            latitude = eccodes.codes_get_array(message, "latitudes").reshape(shape)
            longitude = eccodes.codes_get_array(message, "longitudes").reshape(shape)
            eccodes.codes_release(message)
    eccodes.codes_grib_multi_support_off()
    return fields, cone, latitude, longitude


def compare_vorticity() -> None:
    fields, cone, latitude, longitude = read_nam()
    levels = sorted({level for name, level in fields if name == "t"}, reverse=True)
    t, u, v = (np.array([fields[name, level] for level in levels]) for name in "tuv")
    p = np.array(levels)[:, None, None] * units.hPa
    scale = pyproj.Proj(
        proj="lcc",
        lat_1=cone["Latin1InDegrees"],
        lat_2=cone["Latin2InDegrees"],
        lon_0=cone["LoVInDegrees"],
        R=6371229,
    ).get_factors(longitude, latitude)
    theirs = (
        calc.potential_vorticity_baroclinic(
            calc.potential_temperature(p, t * units.K),
            p,
            u * units("m/s"),
            v * units("m/s"),
            dx=cone["DxInMetres"] * units.m,
            dy=cone["DxInMetres"] * units.m,
            latitude=latitude * units.degrees,
            parallel_scale=scale.parallel_scale,
            meridional_scale=scale.meridional_scale,
        ).m_as("K m**2 / kg / s")
        * 1e6
    )
    written = subprocess.run([BENCH, NAM, "pv_theta_PVU"], check=True, stdout=subprocess.PIPE)
    ours = np.frombuffer(written.stdout, np.float32).reshape(t.shape)
    known = np.pad(~np.isnan(ours), 1)
    neighbours = [np.roll(known, step, axis) for axis in range(3) for step in (-1, 0, 1)]
    error = (ours - theirs)[np.all(neighbours, axis=0)[1:-1, 1:-1, 1:-1]]
    print(f"PV(θ) − MetPy's at {error.size} points:", end=" ")
    print(f"{np.sqrt(np.mean(error**2)):.4f} PVU rms, {np.abs(error).max():.4f} at most\n")


def global_fields() -> Iterator[tuple[str, int, Array]]:
    """Waves on a plain atmosphere."""
    latitude, longitude = np.radians(LATITUDES)[:, None], np.radians(LONGITUDES)
    wave = np.sin(2 * latitude) * np.sin(6 * longitude)
    for level in LEVELS:
        share = level / 1000
        t = np.maximum((260 + 40 * np.cos(latitude) + 5 * wave) * share**0.19, 210)
        yield "t", level, t
        yield "q", level, 0.012 * np.exp((t - 300) / 12) / max(share, 0.2)
        yield "u", level, 40 * (1 - share) * np.sin(2 * latitude) ** 2 + 3 * wave
        yield "v", level, 10 * wave
        yield "z", level, -70000 * np.log(share) + 300 * wave


def write_grib(path: Path) -> None:
    message = eccodes.codes_grib_new_from_samples("regular_ll_pl_grib2")
    eccodes.codes_set_key_vals(
        message,
        {
            "Ni": LONGITUDES.size,
            "Nj": LATITUDES.size,
            "latitudeOfFirstGridPointInDegrees": 90.0,
            "latitudeOfLastGridPointInDegrees": -90.0,
            "longitudeOfFirstGridPointInDegrees": 0.0,
            "longitudeOfLastGridPointInDegrees": 359.75,
            "iDirectionIncrementInDegrees": 0.25,
            "jDirectionIncrementInDegrees": 0.25,
        },
    )
    with path.open("wb") as file:
        for name, level, values in global_fields():
            keys = {"shortName": name, "level": level, "bitsPerValue": 16}
            eccodes.codes_set_key_vals(message, keys)
            eccodes.codes_set_values(message, values.ravel())
            eccodes.codes_write(message, file)
    eccodes.codes_release(message)


def write_netcdf(path: Path) -> None:
    axes = {
        "level": ("hPa", LEVELS),
        "latitude": ("degrees_north", LATITUDES),
        "longitude": ("degrees_east", LONGITUDES),
    }
    with netCDF4.Dataset(path, "w", format="NETCDF3_64BIT_OFFSET") as file:
        file.set_fill_off()
        for name, (unit, points) in axes.items():
            file.createDimension(name, len(points))
            file.createVariable(name, "f4", (name,)).units = unit
            file[name][:] = points
        for name, (unit, least, most) in FIELDS.items():
            packing = {"scale_factor": (most - least) / 65000, "add_offset": (most + least) / 2}
            file.createVariable(name, "i2", tuple(axes)).setncatts({"units": unit, **packing})
        for name, level, values in global_fields():
            file[name][LEVELS.index(level)] = values


def main() -> None:
    compare_vorticity()
    for name, write in {"global.grib2": write_grib, "global.nc": write_netcdf}.items():
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / name
            write(path)
            print(f"{name}, {path.stat().st_size / 2**20:.0f} MiB")
            for step, (seconds, peak) in run_json(BENCH, path).items():
                print(f"  {step}: {seconds:.4f} s, {peak} MiB")


if __name__ == "__main__":
    main()
