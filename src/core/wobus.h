#pragma once

/* The temperature at `to_p` of Wobus's pseudo-adiabat through (p, T). */
double isen_wobus_temperature (double p, double T, double to_p);
