"""The tables of docs/indices.md: Isentrope, MetPy and SHARPlib on the same real levels."""

import math
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from metpy import calc
from metpy.units import units
from nwsspc.sharp.calc import interp, layer, params, parcel, thermo, winds
from product import CLI, SOUNDINGS, Levels, read_levels, run_json, write_levels

FILES = {
    "Omaha, 16 June 2014": "spc/14061619.OAX",
    "Little Rock, 14 February 2000": "spc/00021400.LZK",
    "Ardmore, 3 December 1999": "spc/99120303f0.adm",
}
DECIMALS = {
    **dict.fromkeys(["sb_cape_Jkg", "ml_cape_Jkg", "mu_cape_Jkg", "ml_cin_Jkg", "dcape_Jkg"], 0),
    **dict.fromkeys(["k_index", "total_totals", "showalter_K", "pw_mm", "convective_T_C"], 1),
    **dict.fromkeys(["shear01_ms", "shear06_ms", "shear_effective_ms", "bunkers_right_ms"], 1),
    **dict.fromkeys(["bunkers_right_dir_deg", "srh01_m2s2", "srh03_m2s2", "srh_effective_m2s2"], 0),
    **dict.fromkeys(["effective_base_hPa", "effective_top_hPa"], 0),
    **dict.fromkeys(["stp_fixed", "stp_effective", "scp", "ship"], 2),
}

Indices = dict[str, float]


def isentrope(levels: Levels, properties: str) -> Indices:
    with tempfile.TemporaryDirectory() as folder:
        path = write_levels(levels, Path(folder) / "levels.csv")
        return dict(
            run_json(
                CLI, "analyze", path, "--quiet", "--format", "json", "--properties", properties
            )[0]
        )


def metpy(levels: Levels) -> Indices:
    p, z = levels["p_hPa"] * units.hPa, (levels["z_m"] - levels["z_m"][0]) * units.m
    air = p, levels["T_C"] * units.degC, levels["Td_C"] * units.degC
    u, v = calc.wind_components(
        levels["wind_ms"] * units("m/s"), levels["wind_dir_deg"] * units.deg
    )
    storm = calc.bunkers_storm_motion(p, u, v, z)[0]
    cape = calc.surface_based_cape_cin(*air)[0]
    mixed = calc.mixed_layer_cape_cin(*air)
    lcl = np.interp(-np.log(calc.lcl(*(x[0] for x in air))[0].m), -np.log(p.m), z.m) * units.m

    def shear(depth: float) -> Any:
        return calc.wind_speed(*calc.bulk_shear(p, u, v, height=z, depth=depth * units.m))

    def helicity(depth: float) -> Any:
        return calc.storm_relative_helicity(
            z, u, v, depth * units.m, storm_u=storm[0], storm_v=storm[1]
        )[2]

    values = {
        "sb_cape_Jkg": cape,
        "ml_cape_Jkg": mixed[0],
        "mu_cape_Jkg": calc.most_unstable_cape_cin(*air)[0],
        "ml_cin_Jkg": mixed[1],
        "dcape_Jkg": calc.downdraft_cape(*air)[0],
        "k_index": calc.k_index(*air),
        "total_totals": calc.total_totals_index(*air),
        "showalter_K": calc.showalter_index(*air),
        "pw_mm": calc.precipitable_water(p, air[2]),
        "convective_T_C": calc.ccl(*air)[2].to("degC"),
        "shear01_ms": shear(1000),
        "shear06_ms": shear(6000),
        "bunkers_right_ms": calc.wind_speed(*storm),
        "bunkers_right_dir_deg": calc.wind_direction(*storm),
        "srh01_m2s2": helicity(1000),
        "srh03_m2s2": helicity(3000),
        "stp_fixed": calc.significant_tornado(cape, lcl, helicity(1000), shear(6000)),
    }
    return {name: float(np.ravel(value.m)[0]) for name, value in values.items()}


def sharplib(levels: Levels) -> Indices:
    """With its Wobus lifter, as SPC runs it."""
    p, z = (levels["p_hPa"] * 100).astype("f"), (levels["z_m"] - levels["z_m"][0]).astype("f")
    t, td = (levels["T_C"] + 273.15).astype("f"), (levels["Td_C"] + 273.15).astype("f")
    speed, direction = levels["wind_ms"].astype("f"), levels["wind_dir_deg"].astype("f")
    u, v = winds.u_component(speed, direction), winds.v_component(speed, direction)
    r = thermo.mixratio(p, td)
    tv = thermo.virtual_temperature(t, r)
    lifter = parcel.lifter_wobus()
    deep = layer.HeightLayer(0, 6000)

    def lowest(hpa: float) -> Any:
        return layer.PressureLayer(float(p[0]), float(p[0]) - 100 * hpa)

    def lifted(air: Any) -> Any:
        air.cape_cinh(p, z, thermo.buoyancy(air.lift_parcel(lifter, p), tv))
        return air

    def length(wind: Any) -> float:
        return math.hypot(wind.u, wind.v)

    def tornado(air: Any, srh: float, shear: float) -> Any:
        return params.significant_tornado_parameter(
            air, interp.interp_pressure(air.lcl_pressure, p, z), srh, shear
        )

    sb = lifted(parcel.Parcel.surface_parcel(float(p[0]), float(t[0]), float(td[0])))
    ml = lifted(parcel.Parcel.mixed_layer_parcel(lowest(100), p, thermo.theta(p, t), r))
    mu = parcel.Parcel.most_unstable_parcel(lowest(300), lifter, p, z, t, tv, td)
    down = parcel.DowndraftParcel.min_thetae(lowest(400), p, t, td, thermo.thetae(p, t, td))
    inflow = params.effective_inflow_layer(lifter, p, z, t, td, tv)
    storm = params.storm_motion_bunkers(p, z, u, v, deep, deep)
    shear = length(winds.wind_shear(deep, z, u, v))
    srh = winds.helicity(layer.HeightLayer(0, 1000), storm, z, u, v)
    effective_srh = winds.helicity(inflow, storm, p, u, v)
    effective_shear = length(
        params.effective_bulk_wind_difference(p, z, u, v, inflow, mu.eql_pressure)
    )
    freezing = float(np.interp(-273.15, -t[p > 300e2], z[p > 300e2]))
    lapse = thermo.lapse_rate(layer.PressureLayer(700e2, 500e2), p, z, t)
    return {
        "sb_cape_Jkg": sb.cape,
        "ml_cape_Jkg": ml.cape,
        "mu_cape_Jkg": mu.cape,
        "ml_cin_Jkg": ml.cinh,
        "dcape_Jkg": abs(down.cape_cinh(p, z, thermo.buoyancy(down.lower_parcel(lifter, p), t))[0]),
        "pw_mm": params.precipitable_water(layer.PressureLayer(float(p[0]), float(p[-1])), p, r),
        "shear01_ms": length(winds.wind_shear(layer.HeightLayer(0, 1000), z, u, v)),
        "shear06_ms": shear,
        "shear_effective_ms": effective_shear,
        "bunkers_right_ms": length(storm),
        "bunkers_right_dir_deg": winds.vector_angle(storm.u, storm.v),
        "srh01_m2s2": srh,
        "srh03_m2s2": winds.helicity(layer.HeightLayer(0, 3000), storm, z, u, v),
        "srh_effective_m2s2": effective_srh,
        "effective_base_hPa": inflow.bottom / 100,
        "effective_top_hPa": inflow.top / 100,
        "stp_fixed": tornado(sb, srh, shear),
        "stp_effective": tornado(ml, effective_srh, effective_shear),
        "scp": params.supercell_composite_parameter(mu.cape, effective_srh, effective_shear),
        "ship": params.significant_hail_parameter(
            mu, lapse, interp.interp_pressure(500e2, p, t), freezing, shear
        ),
    }


def main() -> None:
    for title, name in FILES.items():
        levels = read_levels(SOUNDINGS / name)
        columns = [
            isentrope(levels, "constant"),
            metpy(levels),
            isentrope(levels, "wobus"),
            sharplib(levels),
        ]
        print(f"\n### {title}\n\n| Column | Isentrope | MetPy | Isentrope, `wobus` | SHARPlib |")
        print("| --- | ---: | ---: | ---: | ---: |")
        for index, decimals in DECIMALS.items():
            cells = (
                "" if column.get(index) is None else f"{column[index]:.{decimals}f}"
                for column in columns
            )
            print(f"| `{index}` | {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
