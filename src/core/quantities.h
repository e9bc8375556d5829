/* The one table of quantities, behind the readout, its tooltips, the command line and the
 * reference. */
#pragma once

#include "core/analysis.h"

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

/* What quantities are evaluated on. Whatever does not apply is NaN or NULL. */
typedef struct
{
  IsenLevel level;
  const IsenAir *start;
  const IsenProfile *environment;
  const IsenAnalysis *analysis;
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

  /* One of these gives the SI value. */
  double (*of_air) (const IsenAir *air);
  double (*of_sample) (const IsenSample *sample);
  size_t analysis_offset;
} IsenQuantity;

const IsenQuantity *isen_quantities (size_t *count);

/* NULL for an unknown id. */
const IsenQuantity *isen_quantity_find (const char *id);

/* In the quantity's unit; NaN when it does not exist. */
double isen_quantity_value (const IsenQuantity *quantity, const IsenSample *sample);

IsenSample isen_sample_of_air (const IsenAir *air);
