/* Running isentrope-cli as a user does. */
#pragma once

#include "support/rows.h"

typedef struct
{
  int status;
  char *out, *err;
} IsenOutcome;

/* Runs a line of sh in the temporary folder. There, isentrope-cli is the program under test, and
 * $SOUNDINGS is ../shared/soundings. */
IsenOutcome *isen_test_shell (const char *format, ...) G_GNUC_PRINTF (1, 2);
void isen_outcome_free (IsenOutcome *outcome);

/* The rows that isentrope-cli prints for these arguments; the test fails unless it exits with 0. */
IsenRowsOfText *isen_test_cli (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* The test fails unless isentrope-cli exits with this status and its message has this part. */
void isen_test_cli_fails (const char *arguments, int status, const char *part);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (IsenOutcome, isen_outcome_free)
