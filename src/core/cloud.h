#pragma once

#include "core/isentrope.h"

/* The temperature at p of saturated air that stays saturated, from the first law. It serves the
 * paths that conserve nothing in closed form: with ice, or with variable properties. */
double isen_cloud_temperature (const IsenAir *air, double p, const IsenPhysics *physics);
