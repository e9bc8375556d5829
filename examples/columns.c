/* CAPE and precipitable water of three columns on pressure levels.
 *
 *   cc columns.c $(pkg-config --cflags --libs isentrope) -o columns */
#include <isentrope.h>
#include <stdio.h>
#include <stdlib.h>

enum
{
  COLUMNS = 3,
  LEVELS = 8,
  IDS = 3
};

int
main (void)
{
  static const double p[LEVELS] = { 1000e2, 925e2, 850e2, 700e2, 500e2, 300e2, 200e2, 100e2 };
  static const double T_aloft[LEVELS] = { 299, 294, 289, 280, 263, 236, 217, 205 };
  static const char *const ids[IDS] = { "sb_cape_Jkg", "sb_lcl_hPa", "pw_mm" };
  double T[COLUMNS * LEVELS];
  double qv[COLUMNS * LEVELS];
  double values[COLUMNS * IDS];

  /* Each column is more humid than the last. */
  for (int column = 0; column < COLUMNS; column++)
    for (int level = 0; level < LEVELS; level++)
      {
        IsenAir air
            = isen_air_from_relative_humidity (p[level], T_aloft[level], 0.6 + 0.1 * column);

        T[column * LEVELS + level] = air.T;
        qv[column * LEVELS + level] = air.qv;
      }

  IsenArrays arrays
      = { .columns = COLUMNS, .levels = LEVELS, .shared_pressure = true, .p = p, .T = T, .qv = qv };
  IsenPhysics physics = { .process = ISEN_PROCESS_PSEUDO };

  if (isen_arrays_analyze (&arrays, &physics, ids, IDS, values) != ISEN_STATUS_OK)
    return EXIT_FAILURE;
  for (int i = 0; i < COLUMNS * IDS; i++)
    printf ("%s %.1f%s", ids[i % IDS], values[i], i % IDS < IDS - 1 ? "  " : "\n");
  return EXIT_SUCCESS;
}
