/* Lapse rates of air that is in hydrostatic balance with itself. Marquet and Geleyn (2015). */
#include "core/air.h"
#include "core/constants.h"
#include "core/pseudo.h"
#include "core/saturation.h"

double
isen_lapse_rate_unsaturated (const IsenAir *air)
{
  return ISEN_G / isen_heat_capacity (air);
}

double
isen_lapse_rate_saturated (const IsenAir *air)
{
  IsenAir cloud = air->ql + air->qi > 0 ? *air : isen_air_saturated (air->p, air->T);
  bool glaciated = cloud.qi > 0 && cloud.ql == 0;
  double L = glaciated ? isen_latent_sublimation (cloud.T) : isen_latent_vaporisation (cloud.T);
  double cp = isen_heat_capacity (&cloud);
  double D = L * isen_mixing_ratio (&cloud) / (ISEN_RD * cloud.T);
  double F = L * isen_gas_constant (&cloud) / (cp * cloud.T * ISEN_RV);

  return ISEN_G / cp * (1 + D) / (1 + F * D);
}

double
isen_lapse_rate_pseudo (const IsenAir *air)
{
  IsenAir saturated = isen_air_saturated (air->p, air->T);

  return ISEN_G / (ISEN_RD * isen_density_temperature (&saturated))
         * isen_pseudo_slope (air->p, air->T);
}
