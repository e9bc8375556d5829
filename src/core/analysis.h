/* Everything that is said of a sounding as a whole. */
#pragma once

#include "core/indices/inflow.h"
#include "core/indices/instability.h"
#include "core/indices/landmarks.h"
#include "core/indices/storm.h"
#include "core/inversion.h"
#include "core/parcel.h"

/* What goes with a parcel's IsenConvection. Heights are above the ground. */
typedef struct
{
  IsenNote start, cape, cin, lcl, lfc, el, lifted_index, cape_3km;
  IsenIndex lcl_height, lfc_height, el_height;
  IsenIndex cape_is_lower_bound; /* 1 or 0 */
} IsenParcelNotes;

typedef struct
{
  IsenNote base, top, jump, moist_jump, kappa, mime_k, mean_theta_s;
  IsenNote lts, eis, eis_entropy;
} IsenInversionNotes;

typedef struct IsenAnalysis
{
  IsenConvection parcels[ISEN_PARCEL_CUSTOM];
  IsenAir starts[ISEN_PARCEL_CUSTOM];
  IsenParcelNotes parcel_notes[ISEN_PARCEL_CUSTOM];

  IsenInversion inversion;
  double mean_theta_s; /* below it */
  IsenInversionStrength strength;
  IsenInversionNotes inversion_notes;

  IsenInstability instability;
  IsenIndex dcape;
  IsenLandmarks landmarks;
  IsenInflow inflow;
  IsenStorm storm;
} IsenAnalysis;

/* All zeros chooses nothing, in the northern hemisphere. */
typedef struct
{
  double latitude; /* [degrees]; NaN counts as north */
  bool has_storm_motion;
  IsenWind storm_motion;
  double inversion_base, inversion_top; /* [Pa]; it is searched for unless both are positive */
} IsenAnalysisOptions;

IsenAnalysis isen_analyze (const IsenProfile *profile, const IsenPhysics *physics);

/* `options` may be NULL. */
IsenAnalysis isen_analyze_with (const IsenProfile *profile, const IsenPhysics *physics,
                                const IsenAnalysisOptions *options);

/* Redoes only what depends on the storm motion, or on the inversion: cheap enough for a drag. */
void isen_analysis_update_storm (IsenAnalysis *analysis, const IsenProfile *profile,
                                 const IsenAnalysisOptions *options);
void isen_analysis_update_inversion (IsenAnalysis *analysis, const IsenProfile *profile,
                                     const IsenAnalysisOptions *options);
