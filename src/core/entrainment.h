#pragma once

#include "core/isentrope.h"

/* The LCL over liquid [Pa] of a parcel that rises through the profile; the start's pressure when it
 * is saturated. NaN when it never is. */
double isen_parcel_lcl (const IsenProfile *profile, const IsenAir *start,
                        const IsenPhysics *physics);
