/* Physical constants, from Marquet (2011), appendix A. */
#pragma once

#include <math.h>

#define ISEN_RD 287.06 /* gas constants [J/kg/K] */
#define ISEN_RV 461.52
#define ISEN_CPD 1004.7 /* specific heats [J/kg/K] */
#define ISEN_CPV 1846.1
#define ISEN_CL 4218.0
#define ISEN_CI 2106.0
#define ISEN_LV0 2.501e6 /* latent heats at T0 [J/kg] */
#define ISEN_LS0 2.835e6
#define ISEN_T0 273.15 /* [K] */
#define ISEN_P0 1e5    /* [Pa] */
#define ISEN_E0 611.2  /* saturation vapour pressure at T0 [Pa] */
#define ISEN_G 9.80665 /* [m/s²] */

/* Third-law entropies [J/kg/K] and enthalpies [J/kg] of dry air and vapour at (T0, p0). */
#define ISEN_SD0 6775.0
#define ISEN_SV0 10320.0
#define ISEN_HD0 530e3
#define ISEN_HV0 3133e3

#define ISEN_EPSILON (ISEN_RD / ISEN_RV)
#define ISEN_ETA (ISEN_RV / ISEN_RD)
#define ISEN_DELTA (ISEN_ETA - 1)
#define ISEN_KAPPA (ISEN_RD / ISEN_CPD)
#define ISEN_GAMMA (ISEN_RV / ISEN_CPD)
#define ISEN_SMALL_LAMBDA (ISEN_CPV / ISEN_CPD - 1)

/* Λ = (sv − sd)/cpd in air saturated at (T0, p0); about 5.868. */
#define ISEN_LAMBDA                                                                                \
  ((ISEN_SV0 - ISEN_RV * log (ISEN_E0 / ISEN_P0) - ISEN_SD0                                        \
    + ISEN_RD * log (1 - ISEN_E0 / ISEN_P0))                                                       \
   / ISEN_CPD)

/* Units that people use, in SI. */
#define ISEN_HPA 100.0
#define ISEN_G_PER_KG 1e-3
#define ISEN_KNOT (1852.0 / 3600.0)
#define ISEN_DEGREE (3.14159265358979323846 / 180)
