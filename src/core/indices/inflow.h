/* The effective inflow layer of Thompson et al. (2007). */
#pragma once

#include "core/indices/index.h"

typedef struct
{
  IsenIndex base, top;               /* [Pa] */
  IsenIndex base_height, top_height; /* above the ground [m] */
  bool is_absent;                    /* the data suffice, and no air qualifies */
} IsenInflow;

IsenInflow isen_effective_inflow (const IsenProfile *profile, const IsenPhysics *physics);
