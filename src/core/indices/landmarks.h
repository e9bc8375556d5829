/* The levels that a forecaster looks for, and the water in the column. */
#pragma once

#include "core/indices/index.h"

/* Heights are above the ground. */
typedef struct
{
  IsenIndex precipitable_water; /* [kg/m²] */
  IsenIndex freezing_height, wet_bulb_zero_height;
  IsenIndex ccl, convective_temperature;
  IsenIndex tropopause, tropopause_height;
} IsenLandmarks;

IsenLandmarks isen_landmarks (const IsenProfile *profile);
