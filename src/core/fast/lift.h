#pragma once

#include "core/areas.h"

/* Lifts a parcel that neither freezes nor entrains. False when the physics or the parcel lies
 * outside the range of the fast paths. `best` is the net area between the LFC and the EL. */
bool isen_lift_fast (const IsenProfile *profile, const IsenAir *start, const IsenPhysics *physics,
                     IsenConvection *result, double *best);
