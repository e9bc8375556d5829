/* CAPE, CIN, LFC and EL.
 *
 * The parcel's path is cut into short pieces, with a cut at its corner, and on each piece its
 * density temperature is the parabola through three exact states. The environment is linear in ln
 * p, so every area and zero has a closed form, and the result does not depend on the spacing of the
 * levels. */
#include "core/constants.h"
#include "core/entrainment.h"
#include "core/profile.h"

/* In ln p. The parabola then errs by about 1e-5 K. */
static const double LONGEST_PIECE = 0.02;

/* Less net area than this [J/kg] is the rounding of a neutral layer, not free convection. */
static const double LEAST_CAPE = 0.01;

/* x is −ln p, which grows upwards. A value is a + b t + c t², with t = x − x0. */
typedef struct
{
  double x0, a, b, c;
} Parabola;

/* The areas [J/kg] from the start up to x. */
typedef struct
{
  double x, positive, negative;
} Tally;

typedef struct
{
  const IsenProfile *profile;
  const IsenPhysics *physics;
  IsenAir parcel;
  size_t layer;
  Tally now;
  Tally lowest;  /* where the net area was least, at or above the LCL */
  Tally lfc, el; /* the interval of greatest net area so far */
  bool above_lcl;
  bool buoyant;
} Ascent;

static double
net (Tally tally)
{
  return tally.positive + tally.negative;
}

/* Adds the stretch up to x, on which the excess of density temperature keeps one sign. */
static void
add_stretch (Ascent *ascent, const Parabola *excess, double x)
{
  double t0 = ascent->now.x - excess->x0;
  double t1 = x - excess->x0;
  double mean
      = excess->a + excess->b * (t0 + t1) / 2 + excess->c * (t0 * t0 + t0 * t1 + t1 * t1) / 3;
  double area = ISEN_RD * mean * (t1 - t0);

  ascent->now
      = (Tally){ x, ascent->now.positive + fmax (area, 0), ascent->now.negative + fmin (area, 0) };
  ascent->buoyant = mean > 0;
  if (!ascent->above_lcl || net (ascent->now) <= net (ascent->lowest))
    ascent->lowest = ascent->now;
  else if (net (ascent->now) - net (ascent->lowest) >= net (ascent->el) - net (ascent->lfc))
    {
      ascent->lfc = ascent->lowest;
      ascent->el = ascent->now;
    }
}

/* Adds everything up to x, cut where the excess changes sign. */
static void
add_areas (Ascent *ascent, const Parabola *excess, double x)
{
  double discriminant = excess->b * excess->b - 4 * excess->a * excess->c;

  if (discriminant > 0)
    {
      double q = -(excess->b + copysign (sqrt (discriminant), excess->b)) / 2;
      double near = excess->a / q;
      double far = excess->c != 0 ? q / excess->c : INFINITY;
      const double zeros[] = { excess->x0 + fmin (near, far), excess->x0 + fmax (near, far) };

      for (int i = 0; i < 2; i++)
        if (zeros[i] > ascent->now.x && zeros[i] < x)
          add_stretch (ascent, excess, zeros[i]);
    }
  add_stretch (ascent, excess, x);
}

/* Takes the parcel's curve up to x through the environment's layers. */
static void
cross_layers (Ascent *ascent, const Parabola *parcel, double x)
{
  const IsenProfile *profile = ascent->profile;

  while (ascent->now.x < x)
    {
      while (ascent->layer + 2 < profile->count
             && -profile->levels[ascent->layer + 1].log_p <= ascent->now.x)
        ascent->layer++;

      const IsenProfileLevel *lower = &profile->levels[ascent->layer];
      double slope = (lower[1].density_temperature - lower[0].density_temperature)
                     / (lower[0].log_p - lower[1].log_p);
      Parabola excess = *parcel;

      excess.a -= lower[0].density_temperature + slope * (parcel->x0 + lower[0].log_p);
      excess.b -= slope;
      add_areas (ascent, &excess, fmin (x, -lower[1].log_p));
    }
}

static double
advance (Ascent *ascent, double x)
{
  ascent->parcel = isen_parcel_move (ascent->profile, &ascent->parcel, exp (-x), ascent->physics);
  return isen_density_temperature (&ascent->parcel);
}

/* Rises to x, along a part of the path that has no corner. */
static void
rise (Ascent *ascent, double x)
{
  while (ascent->now.x < x)
    {
      double x0 = ascent->now.x;
      double x1 = fmin (x0 + LONGEST_PIECE, x);
      double h = x1 - x0;
      double first = isen_density_temperature (&ascent->parcel);
      double middle = advance (ascent, x0 + h / 2);
      double last = advance (ascent, x1);
      Parabola parcel = { x0, first, (4 * middle - 3 * first - last) / h,
                          2 * (first - 2 * middle + last) / (h * h) };

      cross_layers (ascent, &parcel, x1);
    }
}

static double
lifted_index (const IsenProfile *profile, const IsenAir *start, const IsenPhysics *physics)
{
  const double p = 500 * ISEN_HPA;
  IsenAir parcel = isen_parcel_move (profile, start, p, physics);

  return start->p >= p
             ? isen_profile_density_temperature (profile, p) - isen_density_temperature (&parcel)
             : NAN;
}

IsenConvection
isen_parcel_lift (const IsenProfile *profile, const IsenAir *start, const IsenPhysics *physics)
{
  IsenConvection result = { NAN, NAN, NAN, NAN, NAN, NAN, false };

  if (isnan (isen_profile_density_temperature (profile, start->p)
             + isen_density_temperature (start)))
    return result;

  double top = -profile->levels[profile->count - 1].log_p;
  Ascent ascent = {
    .profile = profile,
    .physics = physics,
    .parcel = isen_air_move (start, start->p, physics),
    .layer = isen_profile_layer (profile, start->p),
    .now = { .x = -log (start->p) },
  };

  result.lcl = isen_parcel_lcl (profile, start, physics);
  result.lifted_index = lifted_index (profile, start, physics);
  result.cape = result.cin = 0;
  if (!(-log (result.lcl) < top))
    return result;

  rise (&ascent, -log (result.lcl));
  ascent.above_lcl = true;
  ascent.lowest = ascent.now;
  rise (&ascent, top);
  if (net (ascent.el) - net (ascent.lfc) < LEAST_CAPE)
    return result;

  result.lfc = fmin (exp (-ascent.lfc.x), result.lcl);
  result.el = ascent.el.x < top ? exp (-ascent.el.x) : NAN;
  result.cape = ascent.el.positive - ascent.lfc.positive;
  result.cin = ascent.lfc.negative;
  result.cape_is_lower_bound = ascent.buoyant;
  return result;
}
