#include "core/quantities.h"

#include "core/constants.h"
#include "core/entropy.h"
#include "core/levels.h"
#include "core/motion.h"
#include "core/profile.h"

#include <string.h>

/* Marks a string for extraction; the layers that show it translate it. */
#define N_(text) text

static const IsenUnit NUMBER = { "", 1, 0 };
static const IsenUnit HPA = { "hPa", ISEN_HPA, 0 };
static const IsenUnit METRE = { "m", 1, 0 };
static const IsenUnit KELVIN = { "K", 1, 0 };
static const IsenUnit CELSIUS = { "°C", 1, ISEN_T0 };
static const IsenUnit PERCENT = { "%", 0.01, 0 };
static const IsenUnit G_KG = { "g/kg", ISEN_G_PER_KG, 0 };
static const IsenUnit J_KG_K = { "J/kg/K", 1, 0 };
static const IsenUnit J_KG = { "J/kg", 1, 0 };
static const IsenUnit KJ_KG = { "kJ/kg", 1e3, 0 };
static const IsenUnit K_KM = { "K/km", 1e-3, 0 };
static const IsenUnit DEGREE = { "°", 1, 0 };
static const IsenUnit M_S = { "m/s", 1, 0 };
static const IsenUnit M_S2 = { "m/s²", 1, 0 };

static double
pressure (const IsenAir *air)
{
  return air->p;
}

static double
temperature (const IsenAir *air)
{
  return air->T;
}

static double
vapour (const IsenAir *air)
{
  return air->qv;
}

static double
liquid (const IsenAir *air)
{
  return air->ql;
}

static double
ice (const IsenAir *air)
{
  return air->qi;
}

static double
height (const IsenSample *sample)
{
  return sample->level.z;
}

static double
generalised_enthalpy (const IsenSample *sample)
{
  return isen_enthalpy (&sample->level.air) + ISEN_G * sample->level.z;
}

static double
wind_direction (const IsenSample *sample)
{
  return isen_wind_direction (sample->level.u, sample->level.v);
}

static double
wind_speed (const IsenSample *sample)
{
  return hypot (sample->level.u, sample->level.v);
}

static double
rain (const IsenSample *sample)
{
  return sample->start != NULL && !isnan (sample->start->qv)
             ? isen_rain_shed (sample->start, &sample->level.air)
             : NAN;
}

static double
buoyancy (const IsenSample *sample)
{
  const IsenAir *air = &sample->level.air;

  if (sample->environment == NULL)
    return NAN;
  return ISEN_G
         * (isen_density_temperature (air)
                / isen_profile_density_temperature (sample->environment, air->p)
            - 1);
}

static double
environment_lapse_rate (const IsenSample *sample)
{
  return sample->environment != NULL
             ? isen_profile_lapse_rate (sample->environment, sample->level.air.p)
             : NAN;
}

enum
{
  MOVED = ISEN_ROWS_LIFT | ISEN_ROWS_PARCEL,
  PLACED = MOVED | ISEN_ROWS_LEVEL,
  ANY_AIR = PLACED | ISEN_ROWS_STATE,
};

#define M11 "Marquet (2011)"
#define M22 "Marquet (2022)"
#define MG15 "Marquet and Geleyn (2015)"

/* clang-format off */
#define ANALYSIS(id, symbol, unit, decimals, meaning, source, member) \
  { id, symbol, unit, decimals, ISEN_ROWS_SOUNDING, meaning, source, .analysis_offset = offsetof (IsenAnalysis, member) }

#define PARCEL(prefix, name, kind) \
  ANALYSIS (prefix "_cape_Jkg", name "CAPE", &J_KG, 0, \
            N_("Convective available potential energy: the positive area between the LFC and the EL"), "", parcels[kind].cape), \
  ANALYSIS (prefix "_cin_Jkg", name "CIN", &J_KG, 0, \
            N_("Convective inhibition: the negative area between the start and the LFC"), "", parcels[kind].cin), \
  ANALYSIS (prefix "_lcl_hPa", name "LCL", &HPA, 0, \
            N_("Lifting condensation level: the parcel’s cloud base"), "", parcels[kind].lcl), \
  ANALYSIS (prefix "_lfc_hPa", name "LFC", &HPA, 0, \
            N_("Level of free convection: the base of the layer of greatest net buoyancy above the LCL"), "", parcels[kind].lfc), \
  ANALYSIS (prefix "_el_hPa", name "EL", &HPA, 0, \
            N_("Equilibrium level: the top of the layer of greatest net buoyancy above the LCL"), "", parcels[kind].el), \
  ANALYSIS (prefix "_li_K", name "LI", &KELVIN, 1, \
            N_("Lifted index: density temperature of the sounding minus the parcel’s, at 500 hPa"), "", parcels[kind].lifted_index)

static const IsenQuantity QUANTITIES[] = {
  { "p_hPa", "p", &HPA, 1, ANY_AIR, N_("Pressure"), "", .of_air = pressure },
  { "z_m", "z", &METRE, 0, PLACED,
    N_("Geopotential height; for air lifted without a sounding, height above its start"), "", .of_sample = height },
  { "T_C", "T", &CELSIUS, 2, ANY_AIR, N_("Temperature"), "", .of_air = temperature },
  { "Td_C", "T_{d}", &CELSIUS, 2, ANY_AIR, N_("Dew point"), "", .of_air = isen_dew_point },
  { "Tw_C", "T_{w}", &CELSIUS, 2, ANY_AIR,
    N_("Wet-bulb temperature: where the pseudo-adiabat through the LCL meets this pressure"), MG15 ", eq. 60", .of_air = isen_wet_bulb },
  { "Ts_C", "T_{s}", &CELSIUS, 2, ANY_AIR,
    N_("Entropy temperature: that of just-saturated air with the same pressure and entropy"), M11 ", section 11", .of_air = isen_entropy_temperature },
  { "rh_pct", "RH", &PERCENT, 1, ANY_AIR, N_("Relative humidity over liquid water"), "", .of_air = isen_relative_humidity },
  { "qv_gkg", "q_{v}", &G_KG, 2, ANY_AIR, N_("Water vapour, per mass of moist air"), "", .of_air = vapour },
  { "ql_gkg", "q_{l}", &G_KG, 2, ANY_AIR, N_("Liquid cloud water, per mass of moist air"), "", .of_air = liquid },
  { "qi_gkg", "q_{i}", &G_KG, 2, ANY_AIR, N_("Cloud ice, per mass of moist air"), "", .of_air = ice },
  { "qt_gkg", "q_{t}", &G_KG, 2, ANY_AIR, N_("Total water: vapour, liquid and ice"), "", .of_air = isen_total_water },
  { "theta_K", "θ", &KELVIN, 2, ANY_AIR, N_("Potential temperature"), "", .of_air = isen_theta },
  { "theta_v_K", "θ_{v}", &KELVIN, 2, ANY_AIR,
    N_("Virtual potential temperature, with the weight of the condensate"), M11, .of_air = isen_theta_v },
  { "theta_l_K", "θ_{l}", &KELVIN, 2, ANY_AIR,
    N_("Liquid-water potential temperature: nearly the θ left when the condensate evaporates"), M11, .of_air = isen_theta_l },
  { "theta_w_K", "θ′_{w}", &KELVIN, 2, ANY_AIR,
    N_("Wet-bulb potential temperature: where the pseudo-adiabat through the LCL meets 1000 hPa"), MG15 ", eq. 60", .of_air = isen_theta_w },
  { "theta_s_K", "θ_{s}", &KELVIN, 2, ANY_AIR,
    N_("Entropy potential temperature: the exact measure of the entropy of moist air"), M11 ", eq. 40", .of_air = isen_theta_s },
  { "theta_s1_K", "θ_{s1}", &KELVIN, 2, ANY_AIR,
    N_("Entropy potential temperature, to first order"), M11 ", eq. 45", .of_air = isen_theta_s1 },
  { "theta_s2_K", "θ_{s2}", &KELVIN, 2, ANY_AIR,
    N_("Entropy potential temperature, to second order"), M22, .of_air = isen_theta_s2 },
  { "s_JkgK", "s", &J_KG_K, 1, ANY_AIR, N_("Specific entropy, by the third law"), M11 ", eq. 59", .of_air = isen_entropy },
  { "h_kJkg", "h", &KJ_KG, 2, ANY_AIR, N_("Specific enthalpy, by the third law"), MG15, .of_air = isen_enthalpy },
  { "Th_K", "T_{h}", &KELVIN, 2, ANY_AIR,
    N_("Enthalpy temperature: that of dry air with the same enthalpy"), MG15, .of_air = isen_enthalpy_temperature },
  { "gamma_unsat_Kkm", "Γ_{unsat}", &K_KM, 2, ANY_AIR,
    N_("Lapse rate with no change of phase"), MG15, .of_air = isen_lapse_rate_unsaturated },
  { "gamma_sat_Kkm", "Γ_{sat}", &K_KM, 2, ANY_AIR,
    N_("Lapse rate of saturated air that keeps its condensate"), MG15, .of_air = isen_lapse_rate_saturated },
  { "gamma_pseudo_Kkm", "Γ_{pseudo}", &K_KM, 2, ANY_AIR,
    N_("Lapse rate of saturated air that loses its condensate at once"), MG15 ", eq. 60", .of_air = isen_lapse_rate_pseudo },
  { "lcl_hPa", "LCL", &HPA, 1, ANY_AIR,
    N_("Lifting condensation level: where this air saturates when it is lifted"), "", .of_air = isen_lcl_pressure },
  { "h_gz_kJkg", "h + gz", &KJ_KG, 2, PLACED,
    N_("Generalised enthalpy: a closed parcel keeps it, less the work that its buoyancy does"), MG15, .of_sample = generalised_enthalpy },
  { "rain_gkg", "q_{rain}", &G_KG, 2, MOVED,
    N_("Rain shed since the start, per mass of the starting air"), "", .of_sample = rain },
  { "buoyancy_ms2", "B", &M_S2, 3, ISEN_ROWS_PARCEL,
    N_("Buoyancy: the parcel’s upward acceleration, from its density and the sounding’s"), "", .of_sample = buoyancy },
  { "gamma_env_Kkm", "Γ_{env}", &K_KM, 2, ISEN_ROWS_LEVEL | ISEN_ROWS_PARCEL,
    N_("Lapse rate of the sounding, over 100 m"), "", .of_sample = environment_lapse_rate },
  { "wind_dir_deg", "dd", &DEGREE, 0, ISEN_ROWS_LEVEL, N_("Direction from which the wind blows"), "", .of_sample = wind_direction },
  { "wind_ms", "ff", &M_S, 1, ISEN_ROWS_LEVEL, N_("Wind speed"), "", .of_sample = wind_speed },

  PARCEL ("sb", "SB ", ISEN_PARCEL_SURFACE),
  PARCEL ("ml", "ML ", ISEN_PARCEL_MIXED_LAYER),
  PARCEL ("mu", "MU ", ISEN_PARCEL_MOST_UNSTABLE),

  ANALYSIS ("inv_base_hPa", "p_{base}", &HPA, 1,
            N_("Base of the inversion: the layer below 600 hPa in which θl rises most steeply"), "", inversion.base.p),
  ANALYSIS ("inv_top_hPa", "p_{top}", &HPA, 1, N_("Top of the inversion"), "", inversion.top.p),
  ANALYSIS ("d_theta_l_K", "Δθ_{l}", &KELVIN, 1,
            N_("Jump of liquid-water potential temperature across the inversion"), M11, inversion.d_theta_l),
  ANALYSIS ("d_qt_gkg", "Δq_{t}", &G_KG, 1, N_("Jump of total water across the inversion"), M11, inversion.d_qt),
  ANALYSIS ("d_theta_s_K", "Δθ_{s}", &KELVIN, 1,
            N_("Jump of entropy potential temperature across the inversion"), M11, inversion.d_theta_s),
  ANALYSIS ("d_theta_s1_K", "Δθ_{s1}", &KELVIN, 1,
            N_("Jump of first-order entropy potential temperature; zero on the MIME line"), M11, inversion.d_theta_s1),
  ANALYSIS ("ctei_kappa", "κ", &NUMBER, 2,
            N_("Cloud-top entrainment parameter: under drier air, a cloud top is unstable when it exceeds k"), M11, inversion.kappa),
};
/* clang-format on */

enum
{
  QUANTITY_COUNT = sizeof QUANTITIES / sizeof QUANTITIES[0]
};

const IsenQuantity *
isen_quantities (size_t *count)
{
  *count = QUANTITY_COUNT;
  return QUANTITIES;
}

const IsenQuantity *
isen_quantity_find (const char *id)
{
  for (size_t i = 0; i < QUANTITY_COUNT; i++)
    if (strcmp (QUANTITIES[i].id, id) == 0)
      return &QUANTITIES[i];
  return NULL;
}

double
isen_quantity_value (const IsenQuantity *quantity, const IsenSample *sample)
{
  double value = NAN;

  if (quantity->of_air != NULL)
    value = quantity->of_air (&sample->level.air);
  else if (quantity->of_sample != NULL)
    value = quantity->of_sample (sample);
  else if (sample->analysis != NULL)
    memcpy (&value, (const char *)sample->analysis + quantity->analysis_offset, sizeof value);
  return isfinite (value) ? (value - quantity->unit->zero) / quantity->unit->size : NAN;
}

IsenSample
isen_sample_of_air (const IsenAir *air)
{
  return (IsenSample){ .level = { *air, NAN, NAN, NAN } };
}
