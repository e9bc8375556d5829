#pragma once

#include "core/isentrope.h"

/* Latent heats of vaporisation and sublimation [J/kg]. */
double isen_latent_vaporisation (double T);
double isen_latent_sublimation (double T);

/* ln(es / 1 Pa), finite where es itself underflows. */
double isen_log_saturation_over_liquid (double T);
double isen_log_saturation_over_ice (double T);

/* The temperature [K] at which liquid saturates at e [Pa]; NaN unless e > 0. */
double isen_saturation_temperature (double e);
