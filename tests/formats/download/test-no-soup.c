/* A build without libsoup. */
#include "formats/download/server.h"
#include "support/command.h"
#include "support/support.h"

START_TEST (it_says_what_it_lacks)
{
  g_autoptr (IsenServer) server = ISEN_SERVER ({ 404 });
  g_autoptr (GError) error = NULL;
  g_autofree char *arguments = g_strconcat (
      "fetch --source open-meteo --at 40,-105 -o out --base-url ", isen_server_url (server), NULL);

  ck_assert (!isen_download_available (&error));
  ck_assert (g_error_matches (error, ISEN_DOWNLOAD_ERROR, ISEN_DOWNLOAD_ERROR_UNSUPPORTED));
  isen_test_cli_fails (arguments, 1, "lacks the library libsoup 3");
  assert_near (isen_server_count (server), 0, 0);
}
END_TEST

ISEN_SHARED_TESTS (it_says_what_it_lacks)
