/* The inversion is located on θl averaged over deep slabs, which noise does not move. Its base and
 * top are then the levels between which θl gains most on a threshold gradient; the threshold
 * follows the layer's own gradient, so a sharp jump is cut free of the stable air above it. */
#include "core/inversion.h"

#include "core/air.h"
#include "core/constants.h"
#include "core/potential.h"
#include "core/profile.h"

#include <stdlib.h>

static const double CEILING = 600 * ISEN_HPA;
static const double SCALE_HEIGHT = 8000; /* turns ln p into a height free of rounding [m] */

/* dθ/dz [K/m]: of the standard atmosphere, and the least of an inversion, which is more than any
 * moist adiabat's. */
static const double USUAL_GRADIENT = 3.3e-3;
static const double LEAST_GRADIENT = 7.5e-3;
static const double LEAST_JUMP = 1; /* [K] */

typedef struct
{
  double z, theta_l;
  double integral; /* ∫ θl dz from the ground */
} Point;

typedef struct
{
  size_t base, top;
} Layer;

/* ∫ θl dz up to z, with θl constant beyond the data. `low` is the last point at or below the z of
 * an earlier call, which was no greater. */
static double
integral_to (const Point *points, size_t count, double z, size_t *low)
{
  while (*low + 1 < count && points[*low + 1].z <= z)
    ++*low;

  const Point *from = &points[*low];
  double dz = z - from->z;
  double slope
      = dz > 0 && *low + 1 < count ? (from[1].theta_l - from->theta_l) / (from[1].z - from->z) : 0;

  return from->integral + (from->theta_l + slope * dz / 2) * dz;
}

/* The greatest difference between the means of two adjacent slabs, per depth, and its height. */
static double
steepest_smoothed (const Point *points, size_t count, double *height)
{
  const double depth = ISEN_GRADIENT_DEPTH;
  double steepest = -INFINITY;
  size_t low[3] = { 0 };

  for (size_t i = 0; i + 1 < count; i++)
    {
      double z = (points[i].z + points[i + 1].z) / 2;
      double gradient = (integral_to (points, count, z + depth, &low[0])
                         - 2 * integral_to (points, count, z, &low[1])
                         + integral_to (points, count, z - depth, &low[2]))
                        / (depth * depth);

      if (gradient > steepest)
        {
          steepest = gradient;
          *height = z;
        }
    }
  return steepest;
}

/* A layer ends where its gradient has lost two thirds of its excess over the usual one. */
static double
threshold_for (double gradient)
{
  return USUAL_GRADIENT + (gradient - USUAL_GRADIENT) / 3;
}

static double
gain (const Point *point, double threshold)
{
  return point->theta_l - threshold * point->z;
}

/* The layer of greatest gain that holds the two slabs about z. */
static Layer
widen (const Point *points, size_t count, double z, double threshold)
{
  Layer layer = { 0, count - 1 };

  for (size_t i = 0; i < count && points[i].z <= z - ISEN_GRADIENT_DEPTH; i++)
    if (gain (&points[i], threshold) <= gain (&points[layer.base], threshold))
      layer.base = i;
  for (size_t i = count - 1; i > 0 && points[i].z >= z + ISEN_GRADIENT_DEPTH; i--)
    if (gain (&points[i], threshold) >= gain (&points[layer.top], threshold))
      layer.top = i;
  return layer;
}

/* The part of a layer that has the greatest gain. */
static Layer
narrow (const Point *points, Layer within, double threshold)
{
  Layer best = within;
  size_t lowest = within.base;

  for (size_t i = within.base + 1; i <= within.top; i++)
    {
      if (gain (&points[i], threshold) - gain (&points[lowest], threshold)
          > gain (&points[best.top], threshold) - gain (&points[best.base], threshold))
        best = (Layer){ lowest, i };
      if (gain (&points[i], threshold) <= gain (&points[lowest], threshold))
        lowest = i;
    }
  return best;
}

static bool
find_layer (const Point *points, size_t count, Layer *layer)
{
  double z = 0;
  double gradient = steepest_smoothed (points, count, &z);

  if (gradient < LEAST_GRADIENT)
    return false;
  *layer = narrow (points, widen (points, count, z, threshold_for (gradient)),
                   threshold_for (gradient));
  for (;;)
    {
      double jump = points[layer->top].theta_l - points[layer->base].theta_l;
      Layer core = narrow (points, *layer,
                           threshold_for (jump / (points[layer->top].z - points[layer->base].z)));

      if (core.base == layer->base && core.top == layer->top)
        return jump >= LEAST_JUMP;
      *layer = core;
    }
}

IsenInversion
isen_inversion_between (const IsenAir *base, const IsenAir *top)
{
  IsenInversion inversion = {
    .base = *base,
    .top = *top,
    .d_theta_l = isen_theta_l (top) - isen_theta_l (base),
    .d_qt = isen_total_water (top) - isen_total_water (base),
    .d_theta_s = isen_theta_s (top) - isen_theta_s (base),
    .d_theta_s1 = isen_theta_s1 (top) - isen_theta_s1 (base),
    .d_theta_e = isen_theta_e (top) - isen_theta_e (base),
    .mime_k = isen_mime_k (base),
  };

  inversion.kappa = inversion.d_qt != 0
                        ? 1 + inversion.d_theta_l / (ISEN_LV0 / ISEN_CPD * inversion.d_qt)
                        : NAN;
  return inversion;
}

IsenInversion
isen_inversion_at (const IsenProfile *profile, double base, double top)
{
  IsenAir lower = isen_profile_measured_air (profile, base < top ? top : base);
  IsenAir upper = isen_profile_measured_air (profile, base < top ? base : top);

  return isen_inversion_between (&lower, &upper);
}

IsenInversion
isen_inversion_find (const IsenProfile *profile)
{
  IsenAir base = isen_air_missing ();
  IsenAir top = base;
  Point *points = calloc (profile->count, sizeof *points);
  size_t count = 0;
  Layer layer;

  for (; points != NULL && count < profile->count && profile->levels[count].air.p >= CEILING;
       count++)
    {
      const IsenProfileLevel *level = &profile->levels[count];
      Point *point = &points[count];

      point->z = SCALE_HEIGHT * (profile->levels[0].log_p - level->log_p);
      point->theta_l = level->air.ql + level->air.qi > 0
                           ? isen_theta_l (&level->air)
                           : level->air.T * exp (ISEN_KAPPA * (log (ISEN_P0) - level->log_p));
      if (count > 0)
        point->integral = point[-1].integral
                          + (point[-1].theta_l + point->theta_l) / 2 * (point->z - point[-1].z);
    }
  if (count >= 2 && find_layer (points, count, &layer))
    {
      base = isen_profile_measured_air (profile, profile->levels[layer.base].air.p);
      top = isen_profile_measured_air (profile, profile->levels[layer.top].air.p);
    }
  free (points);
  return isen_inversion_between (&base, &top);
}

double
isen_ctei_theta_l (const IsenAir *cloud_top, double k, double qt)
{
  return isen_theta_l (cloud_top)
         - (1 - k) * ISEN_LV0 / ISEN_CPD * (qt - isen_total_water (cloud_top));
}

/* Mixing in moist entropy: the iso-θs1 line. Marquet (2011), section 10. */
double
isen_mime_theta_l (const IsenAir *cloud_top, double qt)
{
  return isen_theta_s1 (cloud_top) * exp (-ISEN_LAMBDA * qt);
}

double
isen_mime_k (const IsenAir *cloud_top)
{
  return 1 - ISEN_CPD * ISEN_LAMBDA * isen_theta_l (cloud_top) / ISEN_LV0;
}
