/* Chandrupatla (1997): inverse quadratic interpolation where it is safe, bisection elsewhere. */
#include "core/solve.h"

#include <float.h>
#include <math.h>

enum
{
  MAX_ITERATIONS = 200
};

typedef struct
{
  double x, f;
} Probe;

/* Where to probe next, as a fraction of the way from `newest` to `opposite`. */
static double
next_fraction (Probe newest, Probe opposite, Probe dropped)
{
  double xi = (newest.x - opposite.x) / (dropped.x - opposite.x);
  double phi = (newest.f - opposite.f) / (dropped.f - opposite.f);

  if (!(phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi))
    return 0.5;
  return newest.f / (opposite.f - newest.f) * dropped.f / (opposite.f - dropped.f)
         + (dropped.x - newest.x) / (opposite.x - newest.x) * newest.f / (dropped.f - newest.f)
               * opposite.f / (dropped.f - opposite.f);
}

double
isen_solve_within (IsenResidual residual, const void *data, double a, double b, double tolerance)
{
  Probe newest = { a, residual (a, data) };
  Probe opposite = { b, residual (b, data) };
  double fraction = 0.5;

  if (newest.f == 0)
    return a;
  if (opposite.f == 0)
    return b;
  if (!(newest.f * opposite.f < 0))
    return NAN;

  for (int i = 0; i < MAX_ITERATIONS; i++)
    {
      double x = newest.x + fraction * (opposite.x - newest.x);
      Probe probe = { x, residual (x, data) };
      Probe dropped = newest;

      if ((probe.f < 0) != (newest.f < 0))
        {
          dropped = opposite;
          opposite = newest;
        }
      newest = probe;

      Probe best = fabs (newest.f) < fabs (opposite.f) ? newest : opposite;
      double margin = tolerance * fabs (best.x) / fabs (opposite.x - newest.x);

      if (best.f == 0 || margin > 0.5)
        return best.x;
      fraction = fmin (fmax (next_fraction (newest, opposite, dropped), margin), 1 - margin);
    }
  return NAN;
}

double
isen_solve (IsenResidual residual, const void *data, double a, double b)
{
  return isen_solve_within (residual, data, a, b, 8 * DBL_EPSILON);
}
