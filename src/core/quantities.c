#include "core/quantities.h"

#include "core/air.h"
#include "core/constants.h"
#include "core/dry-air.h"
#include "core/energy.h"
#include "core/potential.h"
#include "core/sample.h"
#include "core/translatable.h"

#include <string.h>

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
static const IsenUnit MM = { "mm", 1, 0 }; /* of water: kg/m² */
static const IsenUnit M2_S2 = { "m²/s²", 1, 0 };
static const IsenUnit PER_S = { "1/s", 1, 0 };
static const IsenUnit PER_S2 = { "1/s²", 1, 0 };
static const IsenUnit K_PER_G_KG = { "K kg/g", 1 / ISEN_G_PER_KG, 0 };
static const IsenUnit K_PER_KJ_KG = { "K kg/kJ", 1e-3, 0 };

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
theta_ref_in_two_steps (const IsenAir *air)
{
  return isen_theta_ref_newton (air, 2);
}

static double
theta_ref_minus_theta (const IsenAir *air)
{
  return isen_theta_ref (air) - isen_theta (air);
}

static double
temperature_if_theta_were_theta_ref (const IsenAir *air)
{
  return isen_temperature_of_theta_ref (air->p, isen_theta (air));
}

static double
theta_s1_flux_per_theta_l (const IsenAir *air)
{
  return isen_flux_theta_s1 (air, 1, 0);
}

static double
theta_s1_flux_per_qt (const IsenAir *air)
{
  return isen_flux_theta_s1 (air, 0, 1);
}

static double
theta_x_flux_per_theta_l (const IsenAir *air)
{
  return isen_flux_theta_x (air, 1, 0);
}

static double
theta_x_flux_per_qt (const IsenAir *air)
{
  return isen_flux_theta_x (air, 0, 1);
}

static double
dry_heat_capacity (const IsenAir *air)
{
  return isen_dry_heat_capacity (air->T);
}

static double
warming_per_heat (const IsenAir *air)
{
  return isen_heating_rate (air, 1);
}

static double
theta_ref_per_heat (const IsenAir *air)
{
  return isen_theta_ref_heating_rate (air, 1);
}

static double
generalised_enthalpy (const IsenAir *air, double z)
{
  return isen_enthalpy (air) + ISEN_G * z;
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
#define C11 "Cooper (2011)"
#define B20 "Baumgartner et al. (2020)"

static const IsenQuantity QUANTITIES[] = {
#include "core/rows/air.h"
#include "core/rows/sounding.h"
};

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

  if (quantity->of_sample != NULL)
    value = quantity->of_sample (sample);
  else if (quantity->of_air != NULL)
    value = quantity->of_air (&sample->level.air);
  else if (quantity->at_height != NULL)
    value = quantity->at_height (&sample->level.air, sample->level.z);
  else if (sample->analysis != NULL)
    memcpy (&value, (const char *)sample->analysis + quantity->analysis_offset, sizeof value);
  return isfinite (value) ? (value - quantity->unit->zero) / quantity->unit->size : NAN;
}

static IsenNote
note_of (const IsenQuantity *quantity, const IsenAnalysis *analysis)
{
  IsenNote note = { NAN, NAN };

  if (quantity->rows & ISEN_ROWS_SOUNDING)
    memcpy (&note, (const char *)analysis + quantity->note_offset, sizeof note);
  return note;
}

const char *
isen_quantity_missing_reason (const IsenQuantity *quantity, const IsenAnalysis *analysis)
{
  return note_of (quantity, analysis).missing;
}

bool
isen_quantity_layer (const IsenQuantity *quantity, const IsenAnalysis *analysis, double *bottom,
                     double *top)
{
  IsenNote note = note_of (quantity, analysis);

  *bottom = note.bottom;
  *top = note.top;
  return !isnan (note.bottom + note.top);
}

bool
isen_quantity_is_lower_bound (const IsenQuantity *quantity, const IsenAnalysis *analysis)
{
  return note_of (quantity, analysis).is_lower_bound;
}

const char *
isen_group_title (IsenGroup group)
{
  /* clang-format off */
  static const char *const titles[ISEN_GROUP_COUNT] = {
    [ISEN_GROUP_STATE] = N_("State"),
    [ISEN_GROUP_WATER] = N_("Water"),
    [ISEN_GROUP_POTENTIAL_TEMPERATURES] = N_("Potential temperatures"),
    [ISEN_GROUP_ENTROPY] = N_("Entropy"),
    [ISEN_GROUP_ENERGIES] = N_("Energies"),
    [ISEN_GROUP_STABILITY] = N_("Lapse rates and stability"),
    [ISEN_GROUP_WIND] = N_("Wind"),
    [ISEN_GROUP_PARCELS] = N_("Parcels"),
    [ISEN_GROUP_CLOUD_TOP] = N_("Cloud top"),
    [ISEN_GROUP_INSTABILITY] = N_("Instability"),
    [ISEN_GROUP_MOISTURE_AND_LEVELS] = N_("Moisture and levels"),
    [ISEN_GROUP_SHEAR] = N_("Shear and helicity"),
    [ISEN_GROUP_STORM_MOTION] = N_("Storm motion"),
    [ISEN_GROUP_COMPOSITES] = N_("Composites"),
  };
  /* clang-format on */

  return titles[group];
}
