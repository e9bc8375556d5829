#include "assertions.h"

#include <archive.h>
#include <archive_entry.h>

static GPtrArray *
read_start (const char *text, gsize length, IsenReadReport *report, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, length);

  return isen_read_all (&(IsenInput){ .name = "text", .bytes = bytes }, report, error);
}

GPtrArray *
read_soundings (const char *text, guint count, char **said)
{
  g_auto (IsenReadReport) report = { 0 };
  g_autoptr (GError) error = NULL;

  isen_read_report_init (&report);

  GPtrArray *soundings = read_start (text, strlen (text), &report, &error);

  ck_assert_msg (soundings != NULL, "%s", error != NULL ? error->message : "");
  ck_assert_uint_eq (soundings->len, count);
  g_ptr_array_extend (report.problems, report.notices, (GCopyFunc)(GCallback)g_strdup, NULL);
  g_ptr_array_add (report.problems, NULL);
  if (said != NULL)
    *said = g_strjoinv ("\n", (char **)report.problems->pdata);
  else
    ck_assert_pstr_eq (report.problems->pdata[0], NULL);
  return soundings;
}

char *
replaced (const char *text, const char *old_part, const char *new_part)
{
  GString *changed = g_string_new (text);

  ck_assert_msg (g_string_replace (changed, old_part, new_part, 0) > 0, "no “%s”", old_part);
  return g_string_free (changed, FALSE);
}

/* NaN expects a missing value. */
static void
assert_value (double value, double expected)
{
  if (isnan (expected))
    ck_assert_double_nan (value);
  else
    assert_near (value, expected, 1e-6);
}

void
assert_air (const IsenSounding *sounding, double hPa, double celsius, double dew_point)
{
  const IsenAir *air = &isen_test_level (sounding, hPa)->air;

  isen_test_context ("air at %g hPa", hPa);
  assert_value (air->T - ISEN_T0, celsius);
  assert_value (isen_dew_point (air) - ISEN_T0, dew_point);
}

void
assert_wind (const IsenSounding *sounding, double hPa, double u, double v)
{
  isen_test_context ("wind at %g hPa", hPa);
  assert_value (isen_test_level (sounding, hPa)->u, u);
  assert_value (isen_test_level (sounding, hPa)->v, v);
}

void
assert_notice (const IsenSounding *sounding, const char *part)
{
  g_autofree char *notices = isen_test_notices (sounding);

  assert_contains (notices, part);
}

void
assert_refused (const char *text, const char *part)
{
  g_autofree char *message = isen_test_refusal (text);

  assert_contains (message, part);
}

static void
assert_is_part_of (const IsenSounding *part, const IsenSounding *whole)
{
  for (const IsenLevel *level = part->levels; level < part->levels + part->count; level++)
    {
      if (isnan (level->air.T))
        continue;

      const IsenLevel *original = isen_test_level (whole, level->air.p / ISEN_HPA);

      assert_value (level->air.T, original->air.T);
      assert_value (level->air.qv, original->air.qv);
      if (!isnan (level->u))
        assert_value (level->u, original->u);
    }
}

void
assert_cuts_are_harmless (const char *text, guint count)
{
  g_autoptr (GPtrArray) whole = read_soundings (text, count, NULL);

  for (gsize length = 0; length < strlen (text); length++)
    {
      g_autoptr (GPtrArray) parts = read_start (text, length, NULL, NULL);

      isen_test_context ("cut after %zu bytes", length);
      ck_assert (parts == NULL || parts->len <= count);
      for (guint i = 0; parts != NULL && i < parts->len; i++)
        assert_is_part_of (parts->pdata[i], whole->pdata[i]);
    }
}

static la_ssize_t
append_block (struct archive *archive, void *bytes, const void *block, size_t size)
{
  g_byte_array_append (bytes, block, (guint)size);
  return (la_ssize_t)size;
}

GBytes *
packed (Packing packing, const void *const *members)
{
  static const int FORMS[PACK_COUNT][2] = {
    [PACK_GZIP] = { ARCHIVE_FORMAT_RAW, ARCHIVE_FILTER_GZIP },
    [PACK_BZIP2] = { ARCHIVE_FORMAT_RAW, ARCHIVE_FILTER_BZIP2 },
    [PACK_XZ] = { ARCHIVE_FORMAT_RAW, ARCHIVE_FILTER_XZ },
    [PACK_ZIP] = { ARCHIVE_FORMAT_ZIP, ARCHIVE_FILTER_NONE },
    [PACK_TAR] = { ARCHIVE_FORMAT_TAR_USTAR, ARCHIVE_FILTER_NONE },
  };
  GByteArray *bytes = g_byte_array_new ();
  struct archive *archive = archive_write_new ();

  archive_write_set_format (archive, FORMS[packing][0]);
  archive_write_add_filter (archive, FORMS[packing][1]);
  archive_write_set_bytes_in_last_block (archive, 1);
  ck_assert_int_eq (archive_write_open (archive, bytes, NULL, append_block, NULL), ARCHIVE_OK);
  for (; *members != NULL; members += 2)
    {
      struct archive_entry *entry = archive_entry_new ();
      gsize size;
      const void *data = g_bytes_get_data ((GBytes *)members[1], &size);

      archive_entry_set_pathname (entry, members[0]);
      archive_entry_set_filetype (entry, AE_IFREG);
      archive_entry_set_size (entry, (la_int64_t)size);
      ck_assert_int_eq (archive_write_header (archive, entry), ARCHIVE_OK);
      archive_write_data (archive, data, size);
      archive_entry_free (entry);
    }
  archive_write_free (archive);
  return g_byte_array_free_to_bytes (bytes);
}

GBytes *
bytes_of (const char *text)
{
  return g_bytes_new (text, strlen (text));
}
