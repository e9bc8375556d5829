/* The tests of the archive and forecast formats: a file a format, in one program. */
#pragma once

#include "formats/binary/fixtures.h"

#include <string.h>

#define ISEN_TEST_GROUP(function, ...)                                                             \
  int function (void)                                                                              \
  {                                                                                                \
    const TTest *const tests[] = { __VA_ARGS__, NULL };                                            \
    return isen_test_run (__FILE__, tests, FALSE);                                                 \
  }

int test_bufkit (void);
int test_gsd (void);
int test_igra (void);
int test_json (void);
int test_open_meteo (void);

/* The test fails unless the text gives this many soundings. `said` takes what the report says of
 * the other parts, a line each; if it is NULL, there must be no such part. */
GPtrArray *read_soundings (const char *text, guint count, char **said);

/* The test fails if the old part is not there. */
char *replaced (const char *text, const char *old_part, const char *new_part);

void assert_air (const IsenSounding *sounding, double hPa, double celsius, double dew_point);
void assert_wind (const IsenSounding *sounding, double hPa, double u, double v);
void assert_notice (const IsenSounding *sounding, const char *part);
void assert_refused (const char *text, const char *part);

/* Wherever the text is cut, it is refused or gives only values that the whole has. */
void assert_cuts_are_harmless (const char *text, guint count);
