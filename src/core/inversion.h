/* The capping inversion, and the stability of a cloud top under it. */
#pragma once

#include "core/isentrope.h"

/* Randall and Deardorff's k, and the range of the later criteria. */
#define ISEN_CTEI_K_DEFAULT 0.23
#define ISEN_CTEI_K_MIN 0.18
#define ISEN_CTEI_K_MAX 0.70

/* Jumps are top minus base. All is NaN without an inversion; the moist part, without humidity
 * there. */
typedef struct
{
  IsenAir base, top;
  double d_theta_l, d_qt, d_theta_s, d_theta_s1;
  double kappa; /* with Δqt < 0, the cloud top is unstable when kappa > k */
} IsenInversion;

/* The layer of strongest rise in θl below 600 hPa. */
IsenInversion isen_inversion_find (const IsenProfile *profile);
IsenInversion isen_inversion_between (const IsenAir *base, const IsenAir *top);

/* θl at qt on the two threshold lines through a cloud-top state. */
double isen_ctei_theta_l (const IsenAir *cloud_top, double k, double qt);
double isen_mime_theta_l (const IsenAir *cloud_top, double qt);
