#include "core/areas.h"

#include "core/profile.h"

#include <math.h>

/* Levels closer than this in ln p are the same. */
static const double SAME_LEVEL = 1e-9;

static double
net (IsenTally tally)
{
  return tally.positive + tally.negative;
}

IsenAreas
isen_areas_begin (const IsenProfile *profile, double x)
{
  return (IsenAreas){ .now = { .x = x }, .positive_to_3km = x >= profile->x_3km ? 0 : INFINITY };
}

void
isen_areas_add (IsenAreas *areas, double x, double area)
{
  /* The sign of a sliver's area is rounding. */
  if (x > areas->now.x + SAME_LEVEL)
    areas->buoyant = area > 0;
  areas->now.x = x;
  if (area > 0)
    areas->now.positive += area;
  else
    areas->now.negative += area;
  if (!areas->above_lcl || net (areas->now) <= net (areas->lowest))
    areas->lowest = areas->now;
  else if (net (areas->now) - net (areas->lowest) >= isen_areas_best (areas))
    {
      areas->lfc = areas->lowest;
      areas->el = areas->now;
    }
}

void
isen_areas_reach_lcl (IsenAreas *areas)
{
  areas->above_lcl = true;
  areas->lowest = areas->now;
}

double
isen_areas_best (const IsenAreas *areas)
{
  return net (areas->el) - net (areas->lfc);
}

IsenConvection
isen_areas_end (const IsenAreas *areas, const IsenProfile *profile, double lcl, double lifted_index)
{
  double top = -profile->levels[profile->count - 1].log_p;
  bool reaches_3km = !isnan (profile->x_3km);
  IsenConvection result = { lcl, NAN, NAN, 0, 0, lifted_index, false, reaches_3km ? 0 : NAN };

  if (isen_areas_best (areas) < ISEN_LEAST_CAPE)
    return result;
  result.lfc = exp (-areas->lfc.x);
  if (result.lfc > lcl * (1 - SAME_LEVEL))
    result.lfc = lcl;
  if (areas->el.x < top - SAME_LEVEL)
    result.el = exp (-areas->el.x);
  result.cape = areas->el.positive - areas->lfc.positive;
  result.cin = areas->lfc.negative;
  result.cape_is_lower_bound = areas->buoyant;
  if (reaches_3km && areas->positive_to_3km > areas->lfc.positive)
    result.cape_3km = fmin (areas->positive_to_3km - areas->lfc.positive, result.cape);
  return result;
}
