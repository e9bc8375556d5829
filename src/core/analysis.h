/* Everything that is said of a sounding as a whole. */
#pragma once

#include "core/inversion.h"
#include "core/parcel.h"

typedef struct
{
  IsenConvection parcels[ISEN_PARCEL_CUSTOM];
  IsenInversion inversion;
  IsenInversionStrength strength;
} IsenAnalysis;

IsenAnalysis isen_analyze (const IsenProfile *profile, const IsenPhysics *physics);
