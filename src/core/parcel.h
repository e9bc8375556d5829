#pragma once

#include "core/isentrope.h"

/* [Pa] */
#define ISEN_MIXED_LAYER_DEPTH 100e2
#define ISEN_MOST_UNSTABLE_DEPTH 300e2

typedef enum
{
  ISEN_PARCEL_SURFACE,
  ISEN_PARCEL_MIXED_LAYER,
  ISEN_PARCEL_MOST_UNSTABLE,
  ISEN_PARCEL_CUSTOM, /* any state; also the number of kinds that a profile defines */
} IsenParcelKind;

/* Missing air for ISEN_PARCEL_CUSTOM. */
IsenAir isen_parcel_of_kind (const IsenProfile *profile, IsenParcelKind kind);
