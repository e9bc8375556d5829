/* The tests of the archive and forecast formats: a file a format, in one program. */
#pragma once

#include "formats/text/assertions.h"

int test_bufkit (void);
int test_gsd (void);
int test_igra (void);
int test_json (void);
int test_open_meteo (void);
