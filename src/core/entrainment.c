/* dqt = −μ (qt − qt,env) dz and dh = R T dln p − μ (h − henv) dz, by Strang splitting: half a step
 * undiluted, the whole step's mixing, and the other half. */
#include "core/entrainment.h"

#include "core/adjust.h"
#include "core/constants.h"
#include "core/motion.h"
#include "core/profile.h"
#include "core/solve.h"

/* In ln p; about 40 m. */
static const double LONGEST_STEP = 0.005;

/* Adds the entropy produced to `produced`, unless that is NULL. */
static IsenAir
move_closed (const IsenAir *air, double p, const IsenPhysics *physics, double *produced)
{
  if (produced != NULL)
    *produced += isen_move_production (air, p, physics);
  return isen_air_move (air, p, physics);
}

static IsenAir
step_up (const IsenProfile *profile, const IsenAir *air, double p, const IsenPhysics *physics,
         double *produced)
{
  double middle = sqrt (air->p * p);
  IsenAir moved = move_closed (air, middle, physics, produced);
  IsenAir around = isen_profile_air (profile, middle);
  double dz
      = ISEN_RD / ISEN_G * isen_profile_density_temperature (profile, middle) * log (air->p / p);

  if (!isnan (dz))
    {
      double share = -expm1 (-physics->entrainment * dz);
      IsenAir mixed = isen_air_mix (&moved, &around, share, isen_physics_ice (physics));

      if (produced != NULL)
        *produced += isen_entropy (&mixed) - (1 - share) * isen_entropy (&moved)
                     - share * isen_entropy (&around);
      moved = mixed;
    }
  return move_closed (&moved, p, physics, produced);
}

static IsenAir
move_open (const IsenProfile *profile, const IsenAir *air, double p, const IsenPhysics *physics,
           double *produced)
{
  double distance = log (air->p / p);

  if (profile == NULL || !(physics->entrainment > 0 && distance > 0 && distance < 100))
    return move_closed (air, p, physics, produced);

  int steps = (int)ceil (distance / LONGEST_STEP);
  IsenAir moving = *air;

  for (int left = steps - 1; left >= 0; left--)
    moving = step_up (profile, &moving, p * exp (distance * left / steps), physics, produced);
  return moving;
}

IsenAir
isen_parcel_move (const IsenProfile *profile, const IsenAir *air, double p,
                  const IsenPhysics *physics)
{
  return move_open (profile, air, p, physics, NULL);
}

double
isen_entropy_produced (const IsenProfile *profile, const IsenAir *start, double summit, double p,
                       const IsenPhysics *physics)
{
  double produced = 0;
  IsenAir highest = move_open (profile, start, summit, physics, &produced);

  return produced + isen_move_production (&highest, p, physics);
}

typedef struct
{
  const IsenProfile *profile;
  const IsenPhysics *physics;
  IsenAir clear;
} Approach;

/* How far [Pa] the parcel at p is from its own cloud base; negative in cloud. */
static double
distance_to_cloud (double p, const void *data)
{
  const Approach *approach = data;
  IsenAir air = step_up (approach->profile, &approach->clear, p, approach->physics, NULL);

  return p - isen_cloud_base (&air, approach->physics);
}

double
isen_parcel_lcl (const IsenProfile *profile, const IsenAir *start, const IsenPhysics *physics)
{
  const IsenPhysics closed
      = { .process = ISEN_PROCESS_REVERSIBLE, .entrainment = physics->entrainment };
  const IsenPhysics liquid = { .process = physics->process };
  double undiluted = isen_cloud_base (start, &liquid);
  Approach approach = { profile, &closed, *start };

  if (undiluted >= start->p)
    return start->p;
  if (!(physics->entrainment > 0))
    return undiluted;
  while (approach.clear.p > isen_profile_top (profile))
    {
      double p = approach.clear.p * exp (-LONGEST_STEP);

      if (distance_to_cloud (p, &approach) <= 0)
        return isen_solve (distance_to_cloud, &approach, p, approach.clear.p);
      approach.clear = step_up (profile, &approach.clear, p, &closed, NULL);
    }
  return isen_lcl_pressure (&approach.clear);
}
