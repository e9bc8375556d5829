/* A number that describes a sounding, with what there is to say about it. */
#pragma once

#include "core/isentrope.h"

typedef struct
{
  double bottom, top;  /* of the layer that it describes [Pa]; equal for a level, NaN for none */
  const char *missing; /* why there is no value, untranslated; NULL when there is one */
  bool is_lower_bound; /* it counts a CAPE that the end of the data cut short */
} IsenNote;

typedef struct
{
  double value; /* SI */
  IsenNote note;
} IsenIndex;

/* Missing, whatever the value, when `lack` is not NULL. */
IsenIndex isen_index (double value, double bottom, double top, const char *lack);

/* The height above the ground, and the pressure, of a level. */
IsenIndex isen_index_height (const IsenProfile *profile, double p, const char *lack);
IsenIndex isen_index_pressure (double p, const char *lack);

/* Why the data do not cover a layer, or NULL when they do. A NaN lies above the data. */
const char *isen_lack_of_temperature (const IsenProfile *profile, double bottom, double top);
const char *isen_lack_of_humidity (const IsenProfile *profile, double bottom, double top);

/* The same between two heights above the ground. */
const char *isen_lack_of_wind (const IsenProfile *profile, double bottom, double top);

/* The first of two reasons that is not NULL. */
static inline const char *
isen_either (const char *first, const char *second)
{
  return first != NULL ? first : second;
}
