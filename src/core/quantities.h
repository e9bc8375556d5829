/* The one table of quantities, behind the readout, its tooltips, the command line and the
 * reference. */
#pragma once

#include "core/analysis.h"
#include "core/entropy.h"

typedef struct
{
  const char *symbol;
  double size, zero; /* SI value = zero + size × shown value */
} IsenUnit;

/* The kinds of row that a quantity applies to. */
typedef enum
{
  ISEN_ROWS_STATE = 1 << 0,    /* air alone */
  ISEN_ROWS_LIFT = 1 << 1,     /* air that has moved from a start */
  ISEN_ROWS_LEVEL = 1 << 2,    /* a level of a sounding */
  ISEN_ROWS_PARCEL = 1 << 3,   /* a parcel in a sounding */
  ISEN_ROWS_SOUNDING = 1 << 4, /* a sounding as a whole */
} IsenRows;

/* For menus and the reference page, in their order. */
typedef enum
{
  ISEN_GROUP_STATE,
  ISEN_GROUP_WATER,
  ISEN_GROUP_POTENTIAL_TEMPERATURES,
  ISEN_GROUP_ENTROPY,
  ISEN_GROUP_ENERGIES,
  ISEN_GROUP_STABILITY,
  ISEN_GROUP_WIND,
  ISEN_GROUP_PARCELS,
  ISEN_GROUP_CLOUD_TOP,
  ISEN_GROUP_INSTABILITY,
  ISEN_GROUP_MOISTURE_AND_LEVELS,
  ISEN_GROUP_SHEAR,
  ISEN_GROUP_STORM_MOTION,
  ISEN_GROUP_COMPOSITES,
  ISEN_GROUP_COUNT,
} IsenGroup;

/* Untranslated. */
const char *isen_group_title (IsenGroup group);

/* What quantities are evaluated on. Whatever does not apply is NaN or NULL. */
typedef struct
{
  IsenLevel level;
  const IsenAir *start;
  const IsenProfile *environment;
  const IsenAnalysis *analysis;

  /* How the air came from `start`; the entropy produced is missing without the physics. */
  const IsenPhysics *physics;
  double summit; /* the least pressure on the way [Pa], or 0 for a direct move */

  /* Choices, where 0 is the default. */
  double depth;                    /* over which gradients are taken [m]: ISEN_GRADIENT_DEPTH */
  double reference_T, reference_p; /* of θs1: T0 and p0 */
  IsenPrecipitation precipitation; /* counts in s, θs, θs1 and θs2 */
} IsenSample;

typedef struct
{
  const char *id;     /* a promise to scripts: never changed */
  const char *symbol; /* "_{…}" is a subscript */
  const IsenUnit *unit;
  int decimals;        /* for people */
  unsigned rows;       /* IsenRows */
  const char *meaning; /* untranslated */
  const char *source;
  IsenGroup group;

  /* The first of these that is set gives the SI value. Where both of the first two are, of_air
   * gives it for the default choices. */
  double (*of_sample) (const IsenSample *sample);
  double (*of_air) (const IsenAir *air);
  double (*at_height) (const IsenAir *air, double z);
  size_t analysis_offset;

  size_t note_offset; /* of the IsenNote of a row of ISEN_ROWS_SOUNDING */
} IsenQuantity;

const IsenQuantity *isen_quantities (size_t *count);

/* NULL for an unknown id. */
const IsenQuantity *isen_quantity_find (const char *id);

/* In the quantity's unit; NaN when it does not exist. */
double isen_quantity_value (const IsenQuantity *quantity, const IsenSample *sample);

/* For the rows of ISEN_ROWS_SOUNDING. Why it is missing: a sentence, untranslated. NULL when it is
 * not. */
const char *isen_quantity_missing_reason (const IsenQuantity *quantity,
                                          const IsenAnalysis *analysis);

/* The layer that it describes [Pa], whose ends are equal for a level. False when there is none. */
bool isen_quantity_layer (const IsenQuantity *quantity, const IsenAnalysis *analysis,
                          double *bottom, double *top);

/* Whether it is a CAPE that the end of the data cut short, or is proportional to one. */
bool isen_quantity_is_lower_bound (const IsenQuantity *quantity, const IsenAnalysis *analysis);

IsenSample isen_sample_of_air (const IsenAir *air);
