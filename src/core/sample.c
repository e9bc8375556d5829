#include "core/sample.h"

#include "core/constants.h"
#include "core/entrainment.h"
#include "core/levels.h"
#include "core/motion.h"
#include "core/profile.h"
#include "core/stability.h"

IsenSample
isen_sample_of_air (const IsenAir *air)
{
  return (IsenSample){ .level = { *air, NAN, NAN, NAN } };
}

double
isen_sample_theta_s (const IsenSample *sample)
{
  return isen_theta_s_with (&sample->level.air, &sample->precipitation);
}

double
isen_sample_theta_s1 (const IsenSample *sample)
{
  IsenAir air = isen_air_with_precipitation (&sample->level.air, &sample->precipitation);

  if (sample->reference_T == 0 && sample->reference_p == 0)
    return isen_theta_s1 (&air);

  IsenReference reference
      = isen_reference (sample->reference_T != 0 ? sample->reference_T : ISEN_T0,
                        sample->reference_p != 0 ? sample->reference_p : ISEN_P0);

  return isen_theta_s1_about (&air, &reference);
}

double
isen_sample_theta_s2 (const IsenSample *sample)
{
  IsenAir air = isen_air_with_precipitation (&sample->level.air, &sample->precipitation);

  return isen_theta_s2 (&air);
}

double
isen_sample_theta_s1_error (const IsenSample *sample)
{
  return isen_sample_theta_s1 (sample) - isen_sample_theta_s (sample);
}

double
isen_sample_theta_s2_error (const IsenSample *sample)
{
  return isen_sample_theta_s2 (sample) - isen_sample_theta_s (sample);
}

double
isen_sample_entropy (const IsenSample *sample)
{
  return isen_entropy_of_theta_s (isen_sample_theta_s (sample));
}

double
isen_sample_entropy_produced (const IsenSample *sample)
{
  double p = sample->level.air.p;

  if (sample->start == NULL || sample->physics == NULL)
    return NAN;
  return isen_entropy_produced (sample->environment, sample->start,
                                sample->summit > 0 ? fmin (sample->summit, p) : p, p,
                                sample->physics);
}

double
isen_sample_height (const IsenSample *sample)
{
  return sample->level.z;
}

double
isen_sample_rain (const IsenSample *sample)
{
  return sample->start != NULL && !isnan (sample->start->qv)
             ? isen_rain_shed (sample->start, &sample->level.air)
             : NAN;
}

double
isen_sample_buoyancy (const IsenSample *sample)
{
  const IsenAir *air = &sample->level.air;

  if (sample->environment == NULL)
    return NAN;
  return ISEN_G
         * (isen_density_temperature (air)
                / isen_profile_density_temperature (sample->environment, air->p)
            - 1);
}

double
isen_sample_lapse_rate (const IsenSample *sample)
{
  return sample->environment != NULL ? isen_profile_lapse_rate_over (
             sample->environment, sample->level.air.p, sample->depth)
                                     : NAN;
}

static IsenStability
stability (const IsenSample *sample, bool with_cloud)
{
  if (sample->environment == NULL)
    return (IsenStability){ NAN, NAN, NAN };
  return isen_profile_stability (sample->environment, sample->level.air.p, sample->depth,
                                 with_cloud);
}

double
isen_sample_n2 (const IsenSample *sample)
{
  return isen_stability_sum (stability (sample, true));
}

double
isen_sample_n2_entropy (const IsenSample *sample)
{
  return stability (sample, true).entropy;
}

double
isen_sample_n2_loading (const IsenSample *sample)
{
  return stability (sample, true).loading;
}

double
isen_sample_n2_water (const IsenSample *sample)
{
  return stability (sample, true).water;
}

double
isen_sample_n2_unsaturated (const IsenSample *sample)
{
  return isen_stability_sum (stability (sample, false));
}

double
isen_sample_n2_dry (const IsenSample *sample)
{
  return sample->environment != NULL
             ? isen_profile_dry_stability (sample->environment, sample->level.air.p, sample->depth)
             : NAN;
}

double
isen_sample_richardson (const IsenSample *sample)
{
  return sample->environment != NULL
             ? isen_profile_richardson (sample->environment, sample->level.air.p, sample->depth)
             : NAN;
}

double
isen_sample_wind_direction (const IsenSample *sample)
{
  return isen_wind_direction (sample->level.u, sample->level.v);
}

double
isen_sample_wind_speed (const IsenSample *sample)
{
  return hypot (sample->level.u, sample->level.v);
}

double
isen_sample_shear (const IsenSample *sample)
{
  return sample->environment != NULL
             ? isen_profile_shear (sample->environment, sample->level.air.p, sample->depth)
             : NAN;
}
