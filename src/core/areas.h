/* Finding the LFC and the EL, as the buoyant areas of an ascent are added up from below. */
#pragma once

#include "core/isentrope.h"

/* Less net area than this [J/kg] is the rounding of a neutral layer, not free convection. */
#define ISEN_LEAST_CAPE 0.01

/* The areas [J/kg] from the start up to x, which is −ln p and grows upwards. */
typedef struct
{
  double x, positive, negative;
} IsenTally;

typedef struct
{
  IsenTally now;
  IsenTally lowest;  /* where the net area was least, at or above the LCL */
  IsenTally lfc, el; /* the interval of greatest net area so far */
  double positive_to_3km;
  bool above_lcl;
  bool buoyant;
} IsenAreas;

IsenAreas isen_areas_begin (const IsenProfile *profile, double x);

/* Adds the stretch up to x, on which the buoyancy keeps one sign. */
void isen_areas_add (IsenAreas *areas, double x, double area);

/* To be called once the areas have been added up to the LCL. */
void isen_areas_reach_lcl (IsenAreas *areas);

/* The net area between the LFC and the EL. */
double isen_areas_best (const IsenAreas *areas);

IsenConvection isen_areas_end (const IsenAreas *areas, const IsenProfile *profile, double lcl,
                               double lifted_index);
