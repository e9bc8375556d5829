/* What every test program shares. */
#pragma once

#include "core/constants.h"
#include "core/isentrope.h"
#include "formats/read.h"

#include <check.h>

int isen_test_run (const char *name, const TTest *const *tests, gboolean needs_shared);

#define ISEN_TEST_MAIN(needs_shared, ...)                                                          \
  int main (void)                                                                                  \
  {                                                                                                \
    const TTest *const tests[] = { __VA_ARGS__, NULL };                                            \
    return isen_test_run (__FILE__, tests, needs_shared);                                          \
  }

#define ISEN_TESTS(...) ISEN_TEST_MAIN (FALSE, __VA_ARGS__)

/* For tests that read ../shared. Without that folder they are skipped, or fail under CI. */
#define ISEN_SHARED_TESTS(...) ISEN_TEST_MAIN (TRUE, __VA_ARGS__)

#define assert_near(value, expected, tolerance)                                                    \
  isen_test_near (__FILE__, __LINE__, #value, value, expected, tolerance)
#define assert_contains(text, part) isen_test_contains (__FILE__, __LINE__, text, part)

void isen_test_near (const char *file, int line, const char *what, double value, double expected,
                     double tolerance);
void isen_test_contains (const char *file, int line, const char *text, const char *part);

/* Says what a failure of the two assertions above is about, until it is called again. */
void isen_test_context (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* From a seed that is the same for every test, unless ISEN_TEST_SEED gives another. */
double isen_test_uniform (double least, double most);

/* Clear or just saturated air of the lower troposphere. */
IsenAir isen_test_random_air (void);

IsenAir isen_test_air (double hPa, double celsius, double dew_point_celsius);

/* Paths in ../shared, in the source tree, and in a folder that is removed after the tests. */
char *isen_test_shared (const char *path);
char *isen_test_source (const char *path);
char *isen_test_temporary (const char *name);

char *isen_test_contents (const char *path);

/* The first sounding of a file, an example or a text; the test fails without one. */
IsenSounding *isen_test_open (const char *name);
IsenSounding *isen_test_read (const char *text);
IsenProfile *isen_test_profile (const char *name);

/* The message with which a text is refused; the test fails if it is not. */
char *isen_test_refusal (const char *text);

/* All of a sounding's notices, a line each. */
char *isen_test_notices (const IsenSounding *sounding);
