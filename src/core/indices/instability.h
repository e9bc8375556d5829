/* The indices that are read from fixed levels. */
#pragma once

#include "core/indices/index.h"

typedef struct
{
  IsenIndex k, total_totals, showalter, sweat;
  IsenIndex lapse_03, lapse_700_500; /* [K/m] */
} IsenInstability;

/* `southern` mirrors the wind directions that SWEAT asks for. */
IsenInstability isen_instability (const IsenProfile *profile, bool wobus, bool southern);
