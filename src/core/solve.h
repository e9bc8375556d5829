#pragma once

typedef double (*IsenResidual) (double x, const void *data);

/* The x between a and b at which the residual is zero, to rounding. NaN when they do not bracket
 * one. */
double isen_solve (IsenResidual residual, const void *data, double a, double b);

/* The same, to within this share of x. */
double isen_solve_within (IsenResidual residual, const void *data, double a, double b,
                          double tolerance);
