#include "core/indices/index.h"

#include "core/profile.h"
#include "core/translatable.h"
#include "core/wind.h"

IsenIndex
isen_index (double value, double bottom, double top, const char *lack)
{
  if (lack == NULL && !isfinite (value))
    lack = N_ ("It does not exist in air like this.");
  if (lack != NULL)
    return (IsenIndex){ NAN, { NAN, NAN, lack } };
  return (IsenIndex){ value, { bottom, top } };
}

IsenIndex
isen_index_height (const IsenProfile *profile, double p, const char *lack)
{
  return isen_index (isen_profile_height (profile, p) - profile->levels[0].z, p, p,
                     lack != NULL ? lack : isen_lack_of_temperature (profile, p, p));
}

IsenIndex
isen_index_pressure (double p, const char *lack)
{
  return isen_index (p, p, p, lack);
}

const char *
isen_lack_of_temperature (const IsenProfile *profile, double bottom, double top)
{
  if (bottom > isen_profile_bottom (profile))
    return N_ ("The sounding starts above a level that is needed.");
  if (!(top >= isen_profile_top (profile)))
    return N_ ("The sounding ends below a level that is needed.");
  return NULL;
}

const char *
isen_lack_of_humidity (const IsenProfile *profile, double bottom, double top)
{
  if (profile->first_humid == profile->count)
    return N_ ("The sounding has no humidity.");

  const char *lack = isen_lack_of_temperature (profile, bottom, top);

  if (lack != NULL || isen_profile_has_humidity (profile, bottom, top))
    return lack;
  if (bottom > profile->levels[profile->first_humid].air.p)
    return N_ ("The humidity starts above a level that is needed.");
  return N_ ("The humidity ends below a level that is needed.");
}

const char *
isen_lack_of_wind (const IsenProfile *profile, double bottom, double top)
{
  if (profile->wind_count == 0)
    return N_ ("The sounding has no wind.");
  if (profile->winds[0].height > fmax (bottom, ISEN_SURFACE_WIND_HEIGHT))
    return N_ ("The wind starts above a level that is needed.");
  if (!(top <= profile->winds[profile->wind_count - 1].height))
    return N_ ("The wind ends below a level that is needed.");
  return NULL;
}
