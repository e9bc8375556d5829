/* Shear, storm motion, helicity, and the composites that join them to the parcels. */
#pragma once

#include "core/indices/index.h"
#include "core/wind.h"

typedef struct
{
  IsenWind wind;
  double direction, speed; /* from which it comes [degrees], and [m/s] */
  IsenNote note;
} IsenMotion;

typedef struct
{
  IsenMotion right, left, mean; /* Bunkers's */
  IsenMotion used; /* the one chosen, or else the right mover; south of the equator, the left */
  IsenIndex shear_01, shear_03, shear_06, effective_shear;
  IsenIndex srh_01, srh_03, effective_srh; /* relative to `used` */
  IsenIndex stp_fixed, stp_effective, scp, ship;
} IsenStorm;

struct IsenAnalysis;

/* From the rest of the analysis. `chosen` may be NULL. */
IsenStorm isen_storm (const IsenProfile *profile, const struct IsenAnalysis *analysis,
                      const IsenWind *chosen, bool southern);

/* The Storm Prediction Center's formulas, in SI units, for the northern hemisphere. */
double isen_significant_tornado (double cape, double lcl_height, double srh, double shear,
                                 double cin);
double isen_supercell_composite (double cape, double srh, double shear);
double isen_significant_hail (double cape, double mixing_ratio, double lapse_rate, double T500,
                              double shear, double freezing_height);
