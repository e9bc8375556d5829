#pragma once

#include "core/isentrope.h"

/* [Pa] */
#define ISEN_MIXED_LAYER_DEPTH 100e2
#define ISEN_MOST_UNSTABLE_DEPTH 300e2

/* Missing air for ISEN_PARCEL_CUSTOM. */
IsenAir isen_parcel_of_kind (const IsenProfile *profile, IsenParcelKind kind);
