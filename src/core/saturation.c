/* Saturation laws: Clausius–Clapeyron integrated with constant specific heats. Only these agree
 * with constants.h, so only with them is θs conserved to rounding. They lie within 0.4 % of Murphy
 * and Koop (2005) from −40 to 40 °C. */
#include "core/saturation.h"

#include "core/constants.h"

double
isen_latent_vaporisation (double T)
{
  return ISEN_LV0 + (ISEN_CPV - ISEN_CL) * (T - ISEN_T0);
}

double
isen_latent_sublimation (double T)
{
  return ISEN_LS0 + (ISEN_CPV - ISEN_CI) * (T - ISEN_T0);
}

double
isen_log_saturation_over_liquid (double T)
{
  return log (ISEN_E0) + (ISEN_CPV - ISEN_CL) / ISEN_RV * log (T / ISEN_T0)
         + (ISEN_LV0 / ISEN_T0 - isen_latent_vaporisation (T) / T) / ISEN_RV;
}

double
isen_log_saturation_over_ice (double T)
{
  return log (ISEN_E0) + (ISEN_CPV - ISEN_CI) / ISEN_RV * log (T / ISEN_T0)
         + (ISEN_LS0 / ISEN_T0 - isen_latent_sublimation (T) / T) / ISEN_RV;
}

double
isen_saturation_over_liquid (double T)
{
  return exp (isen_log_saturation_over_liquid (T));
}

double
isen_saturation_over_ice (double T)
{
  return exp (isen_log_saturation_over_ice (T));
}

/* Newton's method in 1/T, in which ln es is nearly straight: d ln es / d(1/T) = −Lv/Rv. */
double
isen_saturation_temperature (double e)
{
  if (!(e > 0))
    return NAN;

  double log_e = log (e);
  double T = ISEN_T0;

  for (int i = 0; i < 30; i++)
    {
      double step
          = (isen_log_saturation_over_liquid (T) - log_e) * ISEN_RV / isen_latent_vaporisation (T);

      T = 1 / (1 / T + step);
      if (fabs (step * T) < 1e-10)
        return T;
    }
  return NAN;
}
