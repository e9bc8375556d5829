#include "text.h"

#define RULE "-----------------------------------------------------------------------------\n"
#define TITLE "12345 XYZ Made Up Observations at 12Z 07 Jun 2021\n"
#define LIST                                                                                       \
  RULE "   PRES   HGHT   TEMP   DWPT   RELH   MIXR   DRCT   SKNT   THTA   THTE   THTV\n"           \
       "    hPa     m      C      C      %    g/kg    deg   knot     K      K      K \n" RULE      \
       " 1000.0    110                                                               \n"           \
       "  980.0    285   20.0   15.0     73  11.05    180     10  294.9  327.0  296.8\n"           \
       "  850.0   1490   11.0                         270     20  297.7         297.7\n"           \
       "  700.0   3080    0.5   -9.5     47   2.67                303.0  311.4  303.5\n"           \
       "  600.0   4300                                 90     30                     \n"           \
       "  500.0   5700  -16.5  -30.5     29   0.61    360     40  312.9  315.1  313.0\n"
#define FACTS                                                                                      \
  "                           Station latitude: -12.50\n"                                          \
  "                          Station longitude: 130.25\n"                                          \
  "              1000 hPa to 500 hPa thickness: 5590.00\n"

static void
assert_is_list (const IsenSounding *sounding, double speed_unit)
{
  ck_assert_uint_eq (sounding->count, 5);
  assert_air (sounding, 980, 20, 15);
  assert_air (sounding, 850, 11, NAN);
  assert_air (sounding, 600, NAN, NAN);
  assert_air (sounding, 500, -16.5, -30.5);
  assert_wind (sounding, 850, 20 * speed_unit, 0);
  assert_wind (sounding, 700, NAN, NAN);
  assert_wind (sounding, 600, -30 * speed_unit, 0);
  assert_notice (sounding, "1 row below ground dropped");
}

static void
assert_is_titled_list (const IsenSounding *sounding)
{
  assert_is_list (sounding, ISEN_KNOT);
  ck_assert_str_eq (sounding->origin.station, "12345");
  ck_assert_str_eq (sounding->origin.name, "XYZ Made Up");
  isen_test_time_is (sounding, "2021-06-07T12:00:00Z");
  assert_near (sounding->origin.latitude, -12.5, 0);
  assert_near (sounding->origin.longitude, 130.25, 0);
}

START_TEST (blank_cells_keep_their_columns)
{
  static const char *const CHANGES[][2]
      = { { "\n", "\n" }, { "\n", "\r\n" }, { " ", "\u00a0" }, { "   PRES", "#  PRES" } };

  for (gsize i = 0; i < G_N_ELEMENTS (CHANGES); i++)
    {
      g_autofree char *text = replaced (TITLE LIST FACTS, CHANGES[i][0], CHANGES[i][1]);
      g_autoptr (IsenSounding) sounding = isen_test_read (text);

      assert_is_titled_list (sounding);
    }
}
END_TEST

START_TEST (the_new_lists_are_in_metres_a_second)
{
  g_autofree char *named
      = replaced ("Observations for Station 12345 at 00 UTC 08 Jun 2021\n" LIST, "SKNT", "SPED");
  g_autofree char *text = replaced (named, "knot", " m/s");
  g_autoptr (IsenSounding) sounding = isen_test_read (text);

  assert_is_list (sounding, 1);
  ck_assert_str_eq (sounding->origin.station, "12345");
  isen_test_time_is (sounding, "2021-06-08T00:00:00Z");
}
END_TEST

START_TEST (a_page_holds_many_and_a_bad_one_loses_no_other)
{
#define PART                                                                                       \
  "<H2>" TITLE "</H2><PRE>\n" LIST "</PRE><H3>Station information</H3><PRE>\n" FACTS "</PRE>\n"
  g_autofree char *bad = replaced (PART, "-9.5", "-9.x");
  g_autofree char *page
      = g_strconcat ("<HTML><TITLE>Soundings</TITLE><BODY>\n" PART, bad, PART, NULL);
  g_autofree char *said = NULL;
  g_autoptr (GPtrArray) soundings = read_soundings (page, 2, &said);

  assert_is_titled_list (soundings->pdata[0]);
  assert_is_titled_list (soundings->pdata[1]);
  assert_contains (said, "“-9.x” in the column “DWPT [C]” is not a number");
}
END_TEST

START_TEST (an_error_page_is_quoted)
{
  assert_refused ("<html><title>Soundings</title><script>x = 1</script><body>\n<p>Nothing for "
                  "12345 &amp; today</p></body></html>",
                  "it says “Nothing for 12345 & today”");
}
END_TEST

START_TEST (a_row_that_lost_its_spaces_is_not_shifted)
{
  g_autofree char *text
      = replaced (LIST, "11.0                         270     20  297.7         297.7",
                  "11.0 270 20 297.7 297.7");
  g_autoptr (IsenSounding) sounding = isen_test_read (text);

  ck_assert_uint_eq (sounding->count, 4);
  assert_notice (sounding, "1 row dropped: it has blank cells");
}
END_TEST

START_TEST (a_list_with_squeezed_spaces_is_not_shifted)
{
  g_autoptr (IsenSounding) sounding = isen_test_read (
      "PRES HGHT TEMP DWPT RELH DRCT SKNT\nhPa m C C % deg knot\n"
      "980.0 285 20.0 15.0 73 180 10\n850.0 1490 11.0 270 20\n700.0 3080 0.5 -9.5 47 270 25\n");

  ck_assert_uint_eq (sounding->count, 2);
  assert_air (sounding, 700, 0.5, -9.5);
  assert_notice (sounding, "1 row dropped: it has blank cells");
}
END_TEST

START_TEST (csv_has_a_launch_time_and_may_lack_a_position)
{
  g_autofree char *text = storm_as (
      "time,longitude,latitude,pressure_hPa,geopotential height_m,temperature_C,dew point "
      "temperature_C,"
      "ice point temperature_C,relative humidity_%,humidity wrt ice_%,mixing ratio_g/kg,wind "
      "direction_degree,wind speed_m/s\n",
      "2021-06-07 11:02:00,-99.9900,-99.9900, {p}, {z}, {T}, {Td}, {T}, {%},100,{r},{dir},{ms}\n",
      '.');
  g_autoptr (IsenSounding) sounding = isen_test_read (text);

  assert_is_storm (sounding);
  assert_has_storm_wind (sounding);
  isen_test_time_is (sounding, "2021-06-07T11:02:00Z");
  ck_assert_double_nan (sounding->origin.longitude);
}
END_TEST

START_TEST (a_cut_list_gives_no_wrong_value)
{
  assert_cuts_are_harmless (TITLE LIST FACTS TITLE LIST, 2);
}
END_TEST

ISEN_TEST_GROUP (test_wyoming, blank_cells_keep_their_columns, the_new_lists_are_in_metres_a_second,
                 a_page_holds_many_and_a_bad_one_loses_no_other, an_error_page_is_quoted,
                 a_row_that_lost_its_spaces_is_not_shifted,
                 a_list_with_squeezed_spaces_is_not_shifted,
                 csv_has_a_launch_time_and_may_lack_a_position, a_cut_list_gives_no_wrong_value)
