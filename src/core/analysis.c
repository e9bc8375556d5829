#include "core/analysis.h"

IsenAnalysis
isen_analyze (const IsenProfile *profile, const IsenPhysics *physics)
{
  IsenAnalysis analysis = { .inversion = isen_inversion_find (profile),
                            .strength = isen_inversion_strength (profile) };

  for (IsenParcelKind kind = 0; kind < ISEN_PARCEL_CUSTOM; kind++)
    {
      IsenAir start = isen_parcel_of_kind (profile, kind);

      analysis.parcels[kind] = isen_parcel_lift (profile, &start, physics);
    }
  return analysis;
}
