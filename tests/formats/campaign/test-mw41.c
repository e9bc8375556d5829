/* Vaisala MW41 tables, alone and in an .mwx archive. */
#include "formats/binary/fixtures.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

#define ROW(id, second, p, T, rh, dropping)                                                        \
  "<Row SoundingIdPk='" id "' RadioRxTimePk='" second "' DataSrvTime='2019-05-06T07:09:" second    \
  ".1234567' Pressure='" p "' Temperature='" T "' Humidity='" rh "' WindDir='270' WindSpeed='5' "  \
  "WindNorth='0' WindEast='5' Height='-32768' Latitude='60.5' Longitude='24.5' "                   \
  "Dropping='" dropping "'/>\n"
#define ROWS(id)                                                                                   \
  ROW (id, "20", "900", "280", "-32768", "0")                                                      \
  ROW (id, "10", "1000", "285", "80", "0")                                                         \
  ROW (id, "30", "800", "274", "40", "0") ROW (id, "40", "1005", "290", "60", "1")
#define LEVELS(id) "<SynchronizedSoundingData>\n" ROWS (id) "</SynchronizedSoundingData>"
#define LAUNCH(id, name)                                                                           \
  "<Soundings><Row IdPk='" id "' BeginTime='2019-05-06T07:08:09.5' StationName='" name "' "        \
  "Latitude='60.25' Longitude='24.75'/></Soundings>"
#define OTHER                                                                                      \
  "<PtuResults><Row SoundingIdPk='a' Pressure='500' Temperature='250'/>"                           \
  "<Row SoundingIdPk='a' Pressure='400' Temperature='240'/></PtuResults>"

static GPtrArray *
read_zip (const char *const *members)
{
  char buffer[1 << 15];
  size_t used = 0;
  struct archive *zip = archive_write_new ();

  archive_write_set_format_zip (zip);
  ck_assert_int_eq (archive_write_open_memory (zip, buffer, sizeof buffer, &used), ARCHIVE_OK);
  for (guint i = 0; members[i] != NULL; i++)
    {
      struct archive_entry *entry = archive_entry_new ();
      g_autofree char *name = g_strdup_printf ("%u.xml", i);

      archive_entry_set_pathname (entry, name);
      archive_entry_set_filetype (entry, AE_IFREG);
      archive_write_header (zip, entry);
      archive_write_data (zip, members[i], strlen (members[i]));
      archive_entry_free (entry);
    }
  archive_write_free (zip);

  g_autoptr (GBytes) bytes = g_bytes_new (buffer, used);

  return isen_test_read_bytes (bytes);
}

#define READ_ZIP(...) read_zip ((const char *const[]){ __VA_ARGS__, NULL })

START_TEST (the_levels_alone_give_the_ascent)
{
  g_autoptr (IsenSounding) sounding
      = isen_test_read ("<?xml version='1.0' encoding='utf-16'?>\n" LEVELS ("a"));
  g_autofree char *notices = isen_test_notices (sounding);

  ck_assert_uint_eq (sounding->count, 3);
  assert_near (sounding->levels[0].air.p, 1000e2, 0);
  assert_near (sounding->levels[0].air.T, 285, 0);
  assert_near (isen_relative_humidity (&sounding->levels[0].air), 0.8, 1e-9);
  assert_near (sounding->levels[0].u, 5, 1e-9);
  ck_assert (isnan (sounding->levels[1].air.qv));
  isen_test_time_is (sounding, "2019-05-06T07:09:10Z");
  assert_contains (notices, "1 row of the descent");
  assert_contains (notices, "first row was stored");
  ck_assert_ptr_null (strstr (notices, "impossible"));
}
END_TEST

START_TEST (the_launch_may_come_before_or_after_the_levels)
{
  g_autoptr (GPtrArray) all = READ_ZIP (OTHER, LAUNCH ("a", "P\xe4rnu &amp; co"), LEVELS ("a"),
                                        LEVELS ("b"), OTHER, LAUNCH ("b", "Second"), LEVELS ("c"));
  const IsenSounding *first = all->pdata[0];

  ck_assert_uint_eq (all->len, 3);
  ck_assert_str_eq (first->origin.station, "Pärnu & co");
  isen_test_time_is (first, "2019-05-06T07:08:09Z");
  assert_near (first->origin.latitude, 60.25, 0);
  ck_assert_str_eq (((IsenSounding *)all->pdata[1])->origin.station, "Second");
  ck_assert_ptr_null (((IsenSounding *)all->pdata[2])->origin.station);
}
END_TEST

START_TEST (a_table_cut_short_gives_its_start)
{
  g_autoptr (IsenSounding) sounding
      = isen_test_read ("<SynchronizedSoundingData>\n" ROWS ("a") ROWS ("a") "<Row Pressure='7");
  g_autofree char *notices = isen_test_notices (sounding);

  ck_assert_uint_eq (sounding->count, 3);
  assert_contains (notices, "cut short");
}
END_TEST

START_TEST (what_is_refused_is_named)
{
  g_autoptr (GString) deep = g_string_new ("<SynchronizedSoundingData>");

  for (int i = 0; i < 200; i++)
    g_string_append (deep, i < 100 ? "<a>" : "</a>");
  g_string_append (deep, "</SynchronizedSoundingData>");

  const char *const cases[][2] = {
    { OTHER, "open the .mwx" },
    { LAUNCH ("a", "Alone"), "open the .mwx" },
    { "<!DOCTYPE a [<!ENTITY e 'text'>]>" LEVELS ("a"), "document type" },
    { "<SynchronizedSoundingData>\n" ROWS ("a") "<Row a=1/></SynchronizedSoundingData>",
      "line 6: it is not well-formed" },
    { deep->str, "64 deep" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *refusal = isen_test_refusal (cases[i][0]);

      assert_contains (refusal, cases[i][1]);
    }
}
END_TEST

ISEN_TESTS (the_levels_alone_give_the_ascent, the_launch_may_come_before_or_after_the_levels,
            a_table_cut_short_gives_its_start, what_is_refused_is_named)
