/* Choosing the air to lift. */
#include "core/parcel.h"

#include "core/air.h"
#include "core/constants.h"
#include "core/fast/adiabats.h"
#include "core/profile.h"

/* A higher level must beat θ'w by more than the error of its table [K]. */
static const double THETA_W_TIE = 2e-4;

IsenAir
isen_parcel_surface (const IsenProfile *profile)
{
  if (profile->first_humid == profile->count)
    return isen_air_missing ();
  return profile->levels[profile->first_humid].air;
}

IsenAir
isen_parcel_mixed_layer (const IsenProfile *profile)
{
  IsenAir surface = isen_parcel_surface (profile);
  double top = surface.p - ISEN_MIXED_LAYER_DEPTH;

  if (isnan (top) || profile->levels[profile->last_humid].air.p > top)
    return isen_air_missing ();

  IsenMean means[] = { { isen_theta }, { isen_mixing_ratio } };

  isen_profile_means (profile, surface.p, top, means, 2);
  return isen_air_from_theta_l (surface.p, means[0].value, means[1].value / (1 + means[1].value));
}

IsenAir
isen_parcel_most_unstable (const IsenProfile *profile)
{
  IsenAir best = isen_parcel_surface (profile);
  double top = isen_profile_bottom (profile) - ISEN_MOST_UNSTABLE_DEPTH;
  double highest = -INFINITY;

  for (size_t i = profile->first_humid; i < profile->count && profile->levels[i].air.p >= top; i++)
    {
      const IsenProfileLevel *level = &profile->levels[i];
      double theta_w = level->has_humidity ? isen_theta_w_fast (&level->air) : NAN;

      if (theta_w > highest + THETA_W_TIE)
        {
          highest = theta_w;
          best = level->air;
        }
    }
  return best;
}

IsenAir
isen_parcel_of_kind (const IsenProfile *profile, IsenParcelKind kind)
{
  switch (kind)
    {
    case ISEN_PARCEL_SURFACE:
      return isen_parcel_surface (profile);
    case ISEN_PARCEL_MIXED_LAYER:
      return isen_parcel_mixed_layer (profile);
    case ISEN_PARCEL_MOST_UNSTABLE:
      return isen_parcel_most_unstable (profile);
    default:
      return isen_air_missing ();
    }
}
