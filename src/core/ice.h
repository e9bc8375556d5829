/* Condensate that is partly ice. */
#pragma once

#include "core/isentrope.h"

/* The mixed phase lies between these [K]. */
#define ISEN_FREEZING_BEGINS 263.15
#define ISEN_FREEZING_ENDS 233.15

/* The share of the condensate that is ice. */
double isen_ice_share (double T, IsenIce ice);

/* The saturation pressures over liquid and ice, weighted by their shares. */
double isen_saturation_over_mixture (double T, double ice_share);

/* Total water qt, saturated over such a mixture or all vapour. */
IsenAir isen_air_with_ice (double p, double T, double qt, double ice_share);
