/* Every file of ../shared/soundings, cut short: an error, whole soundings, or a partial one with a
 * notice. ISEN_TEST_CUTS sets the number of cuts in a file. */
#include "support/rows.h"
#include "support/support.h"

#include <string.h>

enum
{
  CUTS = 16,
  BINARY_SHARE = 4, /* binary files get fewer, since their libraries are slow */
  LONGEST = 30000   /* of all cuts but the last, to keep them quick */
};

static GPtrArray *
read_start (const char *data, gsize size, IsenReadReport *report, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);
  IsenInput input
      = { .name = "cut", .bytes = bytes, .surface_pressure = 1015e2, .year = 2022, .month = 7 };

  return isen_read_all (&input, report, error);
}

static gboolean
has_same_levels (gconstpointer a, gconstpointer b)
{
  const IsenSounding *first = a;
  const IsenSounding *second = b;

  return first->count == second->count
         && memcmp (first->levels, second->levels, first->count * sizeof (IsenLevel)) == 0;
}

static gboolean
is_said (const GPtrArray *sentences)
{
  for (guint i = 0; i < sentences->len; i++)
    if (strstr (sentences->pdata[i], "cut short") != NULL
        || strstr (sentences->pdata[i], "header announces") != NULL)
      return TRUE;
  return FALSE;
}

typedef struct
{
  const char *data;
  gsize size;
  GPtrArray *whole; /* read when first needed */
} File;

/* Whether the cut gave a partial sounding without a word. */
static gboolean
is_silent (File *file, gsize length)
{
  g_auto (IsenReadReport) report = { 0 };
  g_autoptr (GError) error = NULL;

  isen_read_report_init (&report);

  g_autoptr (GPtrArray) parts = read_start (file->data, length, &report, &error);

  if (parts == NULL)
    return !g_str_has_prefix (error->message, "cut: ");
  if (report.problems->len > 0 || is_said (report.notices))
    return FALSE;
  for (guint i = 0; i < parts->len; i++)
    if (is_said (((IsenSounding *)parts->pdata[i])->notices))
      return FALSE;
  if (file->whole == NULL)
    file->whole = read_start (file->data, file->size, NULL, NULL);
  for (guint i = 0; i < parts->len; i++)
    if (file->whole == NULL
        || !g_ptr_array_find_with_equal_func (file->whole, parts->pdata[i], has_same_levels, NULL))
      return TRUE;
  return FALSE;
}

/* Nothing can show a cut at the end of a line or a message, so it moves back into the last. */
static gsize
within_record (const char *data, gsize length)
{
  static const char GAP[] = " \t,;=\r\n\001\003"; /* and NUL, which pads messages */
  gsize start = length;
  gsize end = length + strspn (data + length, GAP);

  while (start > 0 && strchr (GAP, data[start - 1]) != NULL)
    start--;
  for (gsize i = start; i <= end; i++)
    if (strchr ("\r\n", data[i]) != NULL)
      return start - (start > 0);
  return length;
}

static void
cut_file (const char *name, guint cuts, GString *failures)
{
  g_autofree char *relative = g_build_filename ("soundings", name, NULL);
  g_autofree char *path = isen_test_shared (relative);
  g_autofree char *data = NULL;
  File file = { 0 };

  ck_assert (g_file_get_contents (path, &data, &file.size, NULL));
  file.data = data;
  if (strlen (data) < file.size)
    cuts /= BINARY_SHARE;
  for (guint i = 1; i <= cuts; i++)
    {
      double share = pow (isen_test_uniform (0, 1), 1 + i % 2);
      gsize longest = i < cuts ? MIN (file.size, LONGEST) : file.size;
      gsize length = within_record (data, (gsize)((double)longest * share));

      if (is_silent (&file, length))
        g_string_append_printf (failures, "%s at %zu\n", name, length);
    }
  g_clear_pointer (&file.whole, g_ptr_array_unref);
}

START_TEST (a_cut_is_never_silent)
{
  g_autoptr (IsenRowsOfText) rows = isen_rows_shared ("soundings/expected.tsv");
  g_autoptr (GString) failures = g_string_new (NULL);
  const char *cuts = g_getenv ("ISEN_TEST_CUTS");

  for (guint row = 0; row < rows->count; row++)
    cut_file (isen_rows_text (rows, row, "file"),
              cuts != NULL ? (guint)g_ascii_strtoull (cuts, NULL, 10) : CUTS, failures);
  g_printerr ("%s", failures->str);
  ck_assert_msg (failures->len == 0,
                 "the cuts listed above gave a partial sounding without a notice");
}
END_TEST

ISEN_SHARED_TESTS (a_cut_is_never_silent)
