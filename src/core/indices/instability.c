#include "core/indices/instability.h"

#include "core/constants.h"
#include "core/fast/adiabats.h"
#include "core/levels.h"
#include "core/motion.h"
#include "core/profile.h"
#include "core/wind.h"

#define P850 (850 * ISEN_HPA)
#define P700 (700 * ISEN_HPA)
#define P500 (500 * ISEN_HPA)

/* Of a parcel from `low`, at 500 hPa. */
static double
lifted_temperature (const IsenAir *low, bool wobus)
{
  /* Below its LCL the dry adiabat is the warmer of the two, and above it the colder. */
  return fmax (isen_air_move_unsaturated (low, P500).T, isen_adiabat_air (low, P500, wobus).T);
}

/* The term of SWEAT that rewards a strong southerly veering to a strong westerly. */
static double
veering_term (IsenWind low, IsenWind high, bool southern)
{
  double from = isen_wind_direction (low.u, southern ? -low.v : low.v);
  double to = isen_wind_direction (high.u, southern ? -high.v : high.v);
  double least = 15 * ISEN_KNOT - 1e-9;

  if (from < 130 || from > 250 || to < 210 || to > 310 || to <= from
      || isen_wind_speed (low) < least || isen_wind_speed (high) < least)
    return 0;
  return 125 * (sin ((to - from) * ISEN_DEGREE) + 0.2);
}

/* Miller (1972), with winds in knots. */
static IsenIndex
sweat (const IsenProfile *profile, double dew_point, const IsenIndex *totals, bool southern)
{
  IsenWind low = isen_wind_at_pressure (profile, P850);
  IsenWind high = isen_wind_at_pressure (profile, P500);
  const char *lack = totals->note.missing;

  if (lack == NULL && isnan (low.u + high.u))
    lack = isen_lack_of_wind (profile, isen_profile_height (profile, P850) - profile->levels[0].z,
                              NAN);
  return isen_index (12 * fmax (dew_point - ISEN_T0, 0) + 20 * fmax (totals->value - 49, 0)
                         + (2 * isen_wind_speed (low) + isen_wind_speed (high)) / ISEN_KNOT
                         + veering_term (low, high, southern),
                     P850, P500, lack);
}

static IsenIndex
lapse_rate (const IsenProfile *profile, double bottom, double top)
{
  double cooling
      = isen_profile_temperature (profile, bottom) - isen_profile_temperature (profile, top);

  return isen_index (
      cooling / (isen_profile_height (profile, top) - isen_profile_height (profile, bottom)),
      bottom, top, isen_lack_of_temperature (profile, bottom, top));
}

IsenInstability
isen_instability (const IsenProfile *profile, bool wobus, bool southern)
{
  IsenAir low = isen_profile_air (profile, P850);
  IsenAir middle = isen_profile_air (profile, P700);
  double T500 = isen_profile_temperature (profile, P500);
  double dew_point = isen_dew_point (&low);
  const char *lack = isen_either (isen_lack_of_temperature (profile, P850, P500),
                                  isen_lack_of_humidity (profile, P850, P850));
  IsenInstability result = {
    .k = isen_index (low.T - T500 + dew_point - ISEN_T0 - (middle.T - isen_dew_point (&middle)),
                     P850, P500, isen_either (lack, isen_lack_of_humidity (profile, P850, P700))),
    .total_totals = isen_index (low.T + dew_point - 2 * T500, P850, P500, lack),
    .showalter
    = isen_index (lack == NULL ? T500 - lifted_temperature (&low, wobus) : NAN, P850, P500, lack),
    .lapse_03 = lapse_rate (profile, isen_profile_bottom (profile),
                            isen_profile_pressure (profile, profile->levels[0].z + 3000)),
    .lapse_700_500 = lapse_rate (profile, P700, P500),
  };

  result.sweat = sweat (profile, dew_point, &result.total_totals, southern);
  return result;
}
