#include "formats/output.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Writes all, and closes the descriptor. Returns 0 or an errno. */
static int
write_and_close (int descriptor, GBytes *bytes, gboolean sync)
{
  gsize left;
  const char *next = g_bytes_get_data (bytes, &left);
  int cause = 0;

  if (descriptor < 0)
    return errno;
  while (left > 0 && cause == 0)
    {
      ssize_t written = write (descriptor, next, left);

      if (written < 0 && errno != EINTR)
        cause = errno;
      next += MAX (written, 0);
      left -= (gsize)MAX (written, 0);
    }
  if (cause == 0 && sync && fsync (descriptor) != 0)
    cause = errno;
  if (close (descriptor) != 0 && cause == 0)
    cause = errno;
  return cause;
}

/* Not g_file_set_contents, which replaces links and devices, and names its temporary file in
 * errors. */
static int
replace (const char *path, GBytes *bytes)
{
  GStatBuf status;
  gboolean exists = g_stat (path, &status) == 0;

  if (exists && !S_ISREG (status.st_mode))
    return write_and_close (g_open (path, O_WRONLY | O_CLOEXEC, 0), bytes, FALSE);
  if (exists && g_access (path, W_OK) != 0)
    return errno;

  g_autofree char *resolved = realpath (path, NULL);
  const char *target = resolved != NULL ? resolved : path;
  g_autofree char *folder = g_path_get_dirname (target);
  g_autofree char *temporary = g_build_filename (folder, ".isentrope-XXXXXX", NULL);
  int descriptor = g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC,
                                   exists ? (int)(status.st_mode & 0777) : 0666);
  int cause = write_and_close (descriptor, bytes, exists);

  if (cause == 0 && g_rename (temporary, target) != 0)
    cause = errno;
  if (cause != 0 && descriptor >= 0)
    g_unlink (temporary);
  return cause;
}

gboolean
isen_write_file (const char *path, GBytes *bytes, GError **error)
{
  int cause = replace (path, bytes);
  g_autofree char *name = g_filename_display_name (path);

  if (cause != 0)
    g_set_error (error, G_FILE_ERROR, (int)g_file_error_from_errno (cause),
                 _ ("%s: it cannot be written: %s"), name, g_strerror (cause));
  return cause == 0;
}

void
isen_append_csv_text (GString *out, const char *text)
{
  gboolean formula
      = text[0] != '\0' && strchr ("=+-@\t\r", text[0]) != NULL && !g_str_equal (text, "-");
  gboolean quoted = strpbrk (text, ",;\"\r\n\t") != NULL;

  g_string_append (out, quoted ? "\"" : "");
  g_string_append (out, formula ? "'" : "");
  for (const char *at = text; *at != '\0'; at++)
    {
      if (*at == '"')
        g_string_append_c (out, '"');
      g_string_append_c (out, *at);
    }
  g_string_append (out, quoted ? "\"" : "");
}
