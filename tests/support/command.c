#include "support/command.h"

#include "support/support.h"

#include <sys/wait.h>

IsenOutcome *
isen_test_shell (const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *line = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  const char *argv[] = { "/bin/sh", "-c", line, NULL };
  g_autofree char *folder = isen_test_temporary ("");
  g_autofree char *soundings = isen_test_shared ("soundings");
  g_autofree char *path = g_strconcat (ISEN_BUILD_DIR, ":", g_getenv ("PATH"), NULL);
  g_auto (GStrv) environment = g_environ_setenv (g_get_environ (), "PATH", path, TRUE);
  IsenOutcome *outcome = g_new0 (IsenOutcome, 1);
  int wait_status = 0;

  environment = g_environ_setenv (environment, "SOUNDINGS", soundings, TRUE);
  isen_test_context ("%s", line);
  ck_assert (g_spawn_sync (folder, (char **)argv, environment, G_SPAWN_DEFAULT, NULL, NULL,
                           &outcome->out, &outcome->err, &wait_status, NULL));
  outcome->status = WIFEXITED (wait_status) ? WEXITSTATUS (wait_status) : -1;
  return outcome;
}

void
isen_outcome_free (IsenOutcome *outcome)
{
  g_free (outcome->out);
  g_free (outcome->err);
  g_free (outcome);
}

IsenRowsOfText *
isen_test_cli (const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *line = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_autoptr (IsenOutcome) outcome = isen_test_shell ("isentrope-cli %s --format csv", line);

  ck_assert_msg (outcome->status == 0, "“%s” exits with %d: %.1500s", line, outcome->status,
                 outcome->err);
  return isen_rows_parse (outcome->out, ',');
}

void
isen_test_cli_fails (const char *arguments, int status, const char *part)
{
  g_autoptr (IsenOutcome) outcome = isen_test_shell ("isentrope-cli %s", arguments);

  assert_near (outcome->status, status, 0);
  assert_contains (outcome->err, part);
}
