#include "text.h"

static const char SPC[] = "%TITLE%\n"
                          " XYZ   990607/1200 35.25,-97.50\n\n"
                          "   LEVEL       HGHT       TEMP       DWPT       WDIR       WSPD\n"
                          "-------------------------------------------------------------------\n"
                          "%RAW%\n"
                          " 1000.00,    110.00,  -9999.00,  -9999.00,  -9999.00,  -9999.00\n"
                          "  980.00,    285.00,     20.00,     15.00,    180.00,     10.00\n"
                          "  850.00,   1490.00,     11.00,  -9999.00,    270.00,     20.00\n"
                          "  500.00,   5700.00,    -16.50,    -30.50,  -9999.00,  -9999.00\n"
                          "%END%\n"
                          "Precip Water:    1.00 in\n";

static IsenSounding *
read_changed (const char *old_part, const char *new_part)
{
  g_autofree char *text = replaced (SPC, old_part, new_part);
  IsenSounding *sounding = isen_test_read (text);

  ck_assert_uint_eq (sounding->count, 3);
  assert_air (sounding, 980, 20, 15);
  assert_air (sounding, 850, 11, NAN);
  assert_air (sounding, 500, -16.5, -30.5);
  assert_wind (sounding, 850, 20 * ISEN_KNOT, 0);
  assert_wind (sounding, 500, NAN, NAN);
  return sounding;
}

START_TEST (the_title_says_where_and_when)
{
  static const char *const TIMES[][2] = {
    { "990607/1200", "1999-06-07T12:00:00Z" },
    { "210607/1130", "2021-06-07T11:30:00Z" },
    { "20210607/1200", "2021-06-07T12:00:00Z" },
    { "210607/1200F015", "2021-06-08T03:00:00Z" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (TIMES); i++)
    {
      g_autoptr (IsenSounding) sounding = read_changed ("990607/1200", TIMES[i][0]);

      isen_test_time_is (sounding, TIMES[i][1]);
      ck_assert_str_eq (sounding->origin.station, "XYZ");
      assert_near (sounding->origin.longitude, -97.5, 0);
    }
}
END_TEST

START_TEST (its_dialects_read_alike)
{
  g_autoptr (IsenSounding) unclosed = read_changed ("%END%\nPrecip Water:    1.00 in\n", "");

  assert_notice (unclosed, "END is missing");
  isen_sounding_unref (read_changed (".00\n", ".00,  -0.25\n"));
  isen_sounding_unref (read_changed ("0,  ", "0   "));
  isen_sounding_unref (read_changed ("-9999.00", "nan"));
  isen_sounding_unref (read_changed ("0,  ", "0;  "));
}
END_TEST

START_TEST (a_bad_one_loses_no_other)
{
  g_autofree char *bad = replaced (SPC, "     11.00,", "");
  g_autofree char *text = g_strconcat (bad, SPC, SPC, NULL);
  g_autofree char *said = NULL;
  g_autoptr (GPtrArray) soundings = read_soundings (text, 2, &said);

  assert_air (soundings->pdata[0], 850, 11, NAN);
  assert_contains (said, "line 9: it has 5 values for 6 columns");
  assert_refused ("%TITLE%\n XYZ 990607/1200\n", "no RAW section");
}
END_TEST

START_TEST (a_cut_file_gives_no_wrong_value)
{
  g_autofree char *text = g_strconcat (SPC, SPC, NULL);

  assert_cuts_are_harmless (text, 2);
}
END_TEST

ISEN_TEST_GROUP (test_spc, the_title_says_where_and_when, its_dialects_read_alike,
                 a_bad_one_loses_no_other, a_cut_file_gives_no_wrong_value)
