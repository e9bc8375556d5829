/* Entropy and enthalpy, beyond what isentrope.h offers. */
#pragma once

#include "core/isentrope.h"

/* The saturated state about which θs is expanded. θs does not depend on it; θs1 does. */
typedef struct
{
  double T, p;
  double r;      /* mixing ratio [kg/kg] */
  double lambda; /* Λ */
} IsenReference;

IsenReference isen_reference (double T, double p);
double isen_theta_s_about (const IsenAir *air, const IsenReference *reference);
double isen_theta_s1_about (const IsenAir *air, const IsenReference *reference);

double isen_entropy_of_theta_s (double theta_s);
double isen_enthalpy_temperature (const IsenAir *air);
