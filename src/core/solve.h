#pragma once

typedef double (*IsenResidual) (double x, const void *data);

/* The x between a and b at which the residual is zero, to rounding. NaN when they do not bracket
 * one. */
double isen_solve (IsenResidual residual, const void *data, double a, double b);
