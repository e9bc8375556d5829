/* The inside of IsenProfile. Lookups give NaN outside the data. */
#pragma once

#include "core/isentrope.h"

typedef struct
{
  IsenAir air; /* with gaps in humidity filled */
  double z;    /* [m] */
  double log_p;
  double density_temperature;
  bool has_humidity; /* measured, not filled */
} IsenProfileLevel;

typedef struct
{
  double p;
  double height; /* above the ground [m] */
  double u, v;
} IsenProfileWind;

struct IsenProfile
{
  size_t wind_count;
  IsenProfileWind *winds; /* of every level from the ground up that has one, by rising height */
  size_t count;
  size_t first_humid, last_humid; /* the range of measured humidity; both `count` without any */
  IsenProfileLevel levels[];
};

/* The depth [m] over which gradients are taken, so that 1-second noise does not show in them. */
#define ISEN_GRADIENT_DEPTH 100.0

double isen_profile_bottom (const IsenProfile *profile); /* [Pa] */
double isen_profile_top (const IsenProfile *profile);

/* The index of the lower level of the layer that holds p, clamped to the data. */
size_t isen_profile_layer (const IsenProfile *profile, double p);

IsenAir isen_profile_air (const IsenProfile *profile, double p);
double isen_profile_density_temperature (const IsenProfile *profile, double p);
double isen_profile_height (const IsenProfile *profile, double p);
double isen_profile_pressure (const IsenProfile *profile, double z);

/* Whether measured humidity spans the layer between two pressures. */
bool isen_profile_has_humidity (const IsenProfile *profile, double bottom, double top);

/* The air at p, without the humidity that is only assumed outside the measured range. */
IsenAir isen_profile_measured_air (const IsenProfile *profile, double p);

/* The mean of a property between two pressures, weighted by mass. */
double isen_profile_mean (const IsenProfile *profile, double (*property) (const IsenAir *air),
                          double bottom, double top);

/* The θs of the layer's mean entropy: a logarithmic mean. Marquet (2011), appendix D. */
double isen_profile_mean_theta_s (const IsenProfile *profile, double bottom, double top);

/* −dT/dz [K/m] over ISEN_GRADIENT_DEPTH about p. */
double isen_profile_lapse_rate (const IsenProfile *profile, double p);
