#include "core/indices/landmarks.h"

#include "core/air.h"
#include "core/constants.h"
#include "core/fast/adiabats.h"
#include "core/motion.h"
#include "core/profile.h"
#include "core/saturation.h"
#include "core/solve.h"
#include "core/translatable.h"

/* Humidity must be measured from this near the ground to above this level, and what is likely to
 * lie higher still must be less than this share of the water. */
static const double WATER_GAP = 25 * ISEN_HPA;
static const double WATER_REACH = 700 * ISEN_HPA;
static const double WATER_UNSEEN = 0.1;

static const double CCL_CEILING = 100 * ISEN_HPA;

/* The WMO's definition, with the usual floor that keeps low inversions out. */
static const double TROPOPAUSE_LAPSE_RATE = 2e-3;
static const double TROPOPAUSE_DEPTH = 2000;
static const double TROPOPAUSE_FLOOR = 500 * ISEN_HPA;

static IsenIndex
precipitable_water (const IsenProfile *profile)
{
  const IsenProfileLevel *levels = profile->levels;
  double bottom = isen_profile_bottom (profile);
  const char *lack = isen_lack_of_humidity (profile, bottom - WATER_GAP,
                                            fmin (WATER_REACH - 1, bottom - 100 * ISEN_HPA));
  double sum = 0;

  if (lack != NULL)
    return isen_index (NAN, NAN, NAN, lack);
  for (size_t i = 0; i < profile->last_humid; i++)
    sum += (levels[i].air.qv + levels[i + 1].air.qv) / 2 * (levels[i].air.p - levels[i + 1].air.p);

  /* Humidity falls about as p³. */
  const IsenAir *last = &levels[profile->last_humid].air;

  if (last->qv * last->p / 4 > WATER_UNSEEN * sum)
    lack = N_ ("The humidity ends where much water is still above.");
  return isen_index (sum / ISEN_G, bottom, last->p, lack);
}

/* Positive where a temperature of the air is above 0 °C. */
typedef double (*Warmth) (const IsenAir *air);

static double
dry_bulb_warmth (const IsenAir *air)
{
  return air->T - ISEN_T0;
}

static double
wet_bulb_warmth (const IsenAir *air)
{
  return (air->qv > 0 ? isen_adiabat_air (air, air->p, false).T : air->T) - ISEN_T0;
}

/* The wet bulb lies between the dew point and the temperature, which mostly settles the matter. */
static bool
is_warm (const IsenAir *air, Warmth warmth)
{
  return air->T > ISEN_T0 && (isen_vapour_pressure (air) > ISEN_E0 || warmth (air) > 0);
}

typedef struct
{
  const IsenProfile *profile;
  Warmth warmth;
  double e_over_p; /* of the surface air */
} Search;

static double
warmth_at (double p, const void *data)
{
  const Search *search = data;
  IsenAir air = isen_profile_air (search->profile, p);

  return search->warmth (&air);
}

/* The zero of a residual in the layer above a level, within 0.1 Pa. */
static double
zero_above (const Search *search, IsenResidual residual, size_t level)
{
  const IsenProfileLevel *lower = &search->profile->levels[level];
  double p = isen_solve_within (residual, search, lower[0].air.p, lower[1].air.p, 1e-6);

  /* Without a bracket, the zero lies on a level but for rounding. */
  if (isnan (p))
    return fabs (residual (lower[0].air.p, search)) < fabs (residual (lower[1].air.p, search))
               ? lower[0].air.p
               : lower[1].air.p;
  return p;
}

/* The top of the lowest layer above 0 °C among the first `count` levels; the ground without one. */
static IsenIndex
zero_height (const IsenProfile *profile, Warmth warmth, size_t count, const char *too_short)
{
  Search search = { profile, warmth };
  size_t i = 0;

  while (i < count && !is_warm (&profile->levels[i].air, warmth))
    i++;
  if (i == count)
    return isen_index_height (profile, isen_profile_bottom (profile), NULL);
  while (i < count && is_warm (&profile->levels[i].air, warmth))
    i++;
  if (i == count)
    return isen_index (NAN, NAN, NAN, too_short);
  return isen_index_height (profile, zero_above (&search, warmth_at, i - 1), NULL);
}

static IsenIndex
wet_bulb_zero_height (const IsenProfile *profile)
{
  double bottom = isen_profile_bottom (profile);
  const char *lack = isen_lack_of_humidity (profile, bottom - WATER_GAP, bottom - WATER_GAP);

  if (lack != NULL)
    return isen_index (NAN, NAN, NAN, lack);
  return zero_height (profile, wet_bulb_warmth, profile->last_humid + 1,
                      isen_lack_of_humidity (profile, bottom - WATER_GAP,
                                             profile->levels[profile->last_humid].air.p - 1));
}

/* ln(es/e) of the sounding, were it as humid as the surface air. */
static double
dryness (const Search *search, double p, double T)
{
  return isen_log_saturation_over_liquid (T) - log (search->e_over_p * p);
}

static double
dryness_at (double p, const void *data)
{
  const Search *search = data;

  return dryness (search, p, isen_profile_temperature (search->profile, p));
}

/* The highest level at which the surface air's mixing ratio meets the sounding. */
static IsenIndex
convective_condensation_level (const IsenProfile *profile, const IsenAir *surface)
{
  const IsenProfileLevel *levels = profile->levels;
  Search search = { profile, NULL, isen_vapour_pressure (surface) / surface->p };
  size_t i = profile->count - 1;

  if (!(surface->qv > 0))
    return isen_index (NAN, NAN, NAN, isen_lack_of_humidity (profile, surface->p, surface->p));
  while (i > profile->first_humid && levels[i].air.p < CCL_CEILING)
    i--;
  if (dryness (&search, levels[i].air.p, levels[i].air.T) > 0)
    return isen_index (NAN, NAN, NAN,
                       N_ ("The surface air’s mixing ratio does not meet the sounding."));

  /* The line of that mixing ratio warms downwards, so levels colder than it was are below it. */
  for (double line = 0; i > profile->first_humid; i--)
    if (levels[i - 1].air.T > line)
      {
        line = isen_saturation_temperature (search.e_over_p * levels[i - 1].air.p);
        if (levels[i - 1].air.T > line)
          return isen_index_pressure (zero_above (&search, dryness_at, i - 1), NULL);
      }
  return isen_index_pressure (surface->p, NULL);
}

static bool
is_tropopause (const IsenProfile *profile, const IsenProfileLevel *base)
{
  for (const IsenProfileLevel *level = base + 1; level < profile->levels + profile->count; level++)
    {
      double beyond = isen_greater (level->z - base->z - TROPOPAUSE_DEPTH, 0);
      double T = level->air.T;

      if (beyond > 0 && level > base + 1)
        T += (level[-1].air.T - T) * beyond / (level->z - level[-1].z);
      else
        beyond = 0;
      if (base->air.T - T > TROPOPAUSE_LAPSE_RATE * (level->z - beyond - base->z))
        return false;
      if (level->z - base->z >= TROPOPAUSE_DEPTH)
        return true;
    }
  return false;
}

/* The lapse rate must fall to 2 K/km there: air that is stable from the floor up has no tropopause
 * until it has once cooled faster. */
static IsenIndex
tropopause (const IsenProfile *profile)
{
  bool troposphere = false;

  for (const IsenProfileLevel *level = profile->levels + 1;
       level < profile->levels + profile->count; level++)
    {
      if (level->air.p > TROPOPAUSE_FLOOR)
        continue;
      troposphere
          = troposphere
            || level[-1].air.T - level->air.T > TROPOPAUSE_LAPSE_RATE * (level->z - level[-1].z);
      if (troposphere && is_tropopause (profile, level))
        return isen_index_pressure (level->air.p, NULL);
    }
  return isen_index (NAN, NAN, NAN, N_ ("The sounding does not reach 2 km above a tropopause."));
}

IsenLandmarks
isen_landmarks (const IsenProfile *profile)
{
  IsenAir surface = isen_parcel_surface (profile);
  IsenLandmarks result = {
    .precipitable_water = precipitable_water (profile),
    .freezing_height = zero_height (profile, dry_bulb_warmth, profile->count,
                                    isen_lack_of_temperature (profile, 0, NAN)),
    .wet_bulb_zero_height = wet_bulb_zero_height (profile),
    .ccl = convective_condensation_level (profile, &surface),
    .tropopause = tropopause (profile),
  };
  double ccl = result.ccl.value;
  IsenAir cloud_base = { ccl, isen_profile_temperature (profile, ccl), surface.qv, 0, 0 };

  result.convective_temperature = isen_index (isen_air_move_unsaturated (&cloud_base, surface.p).T,
                                              surface.p, ccl, result.ccl.note.missing);
  result.tropopause_height
      = isen_index_height (profile, result.tropopause.value, result.tropopause.note.missing);
  return result;
}
