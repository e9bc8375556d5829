#include "archives.h"

#define RAOB                                                                                       \
  "RAOB sounding valid at:\n"                                                                      \
  "   RAOB     12      3    MAR   2021\n"                                                          \
  "      1  99999   1234 45.50S170.25E    120      0\n"                                            \
  "      2  99999  99999  99999  99999  99999  99999\n"                                            \
  "      3           XYZ                99999     kt\n"                                            \
  "      4  10000     35  99999  99999  99999  99999   1102    359      0\n"                       \
  "      9   9900    120    152    110    270     10   1102    359      0\n"                       \
  "      6   9500    465  99999  99999    180     20   1103    180      0\n"                       \
  "      4   8500   1390     50  99999  99999  99999   1106    158      2\n"                       \
  "      4    700  18400   -615   -800     90    115   1206    150     40\n"
#define MODEL                                                                                      \
  "GFS analysis valid for grid point 4.6 nm / 285 deg from XYZ:\n"                                 \
  "GFS         0      4      Mar    2021\n"                                                        \
  "   CAPE      0    CIN     -0  Helic  99999     PW     24\n"                                     \
  "      1  23062  99999  40.00 105.00    600  99999\n"                                            \
  "      2  99999  99999  99999     35  99999  99999\n"                                            \
  "      3           XYZ                   12     kt\n"                                            \
  "      9  10000    100    150    100     90      5\n"                                            \
  "      4   9500    530    120     80     90      5\n"                                            \
  "      4   9000    980     90     50    180     10\n"                                            \
  "      4   8500   1450     60     20    270    120\n"

START_TEST (a_radiosonde_comes_in_tenths)
{
  g_autoptr (IsenSounding) sounding = isen_test_read (RAOB);

  ck_assert_str_eq (sounding->origin.station, "XYZ");
  isen_test_time_is (sounding, "2021-03-03T12:00:00Z");
  assert_near (sounding->origin.latitude, -45.5, 0);
  assert_near (sounding->origin.longitude, 170.25, 0);
  ck_assert_uint_eq (sounding->count, 4);
  assert_air (sounding, 990, 15.2, 11);
  assert_air (sounding, 950, NAN, NAN);
  assert_wind (sounding, 950, 0, 20 * ISEN_KNOT);
  assert_air (sounding, 850, 5, NAN);
  assert_air (sounding, 70, -61.5, -80);
  assert_notice (sounding, "1 row below ground");
}
END_TEST

START_TEST (a_model_counts_west_and_goes_underground)
{
  g_autoptr (GPtrArray) all = read_soundings (RAOB "\n" MODEL, 2, NULL);
  const IsenSounding *model = all->pdata[1];

  ck_assert_str_eq (model->origin.name, "GFS");
  isen_test_time_is (model, "2021-03-04T00:00:00Z");
  assert_near (model->origin.longitude, -105, 0);
  assert_near (model->levels[0].air.p, 900e2, 0);
  assert_notice (model, "2 rows below ground");
}
END_TEST

START_TEST (the_wind_unit_is_on_the_station_line)
{
  g_autofree char *metric = replaced (RAOB, "kt", "ms");
  g_autofree char *unstated = replaced (MODEL RAOB, "99999     kt", "99999");
  g_autoptr (IsenSounding) in_tenths = isen_test_read (metric);
  g_autoptr (GPtrArray) all = read_soundings (unstated, 2, NULL);

  assert_wind (in_tenths, 70, -11.5, 0);
  assert_wind (all->pdata[1], 70, NAN, NAN);
  assert_notice (all->pdata[1], "their unit is not given");
}
END_TEST

START_TEST (the_original_format_has_whole_hectopascals)
{
  g_autoptr (IsenSounding) sounding
      = isen_test_read ("    254      0      9      FEB    1992\n"
                        "      1  12345   1234  40.50N100.25W   700   2315\n"
                        "      2    100    250  32767      6  32767      3\n"
                        "      3                              32767     ms\n"
                        "      9    930    700    -15    -40    360     50\n"
                        "      4    850   1420    -50  32767  32767  32767\n");

  ck_assert_str_eq (sounding->origin.station, "01234");
  assert_near (sounding->origin.longitude, -100.25, 0);
  assert_air (sounding, 930, -1.5, -4);
  assert_wind (sounding, 930, 0, -5);
  assert_air (sounding, 850, -5, NAN);
}
END_TEST

START_TEST (damage_loses_one_launch)
{
  g_autofree char *bad_level = replaced (RAOB MODEL, "   152", "   1?2");
  g_autofree char *bad_time = replaced (RAOB MODEL, "Mar", "M?r");
  g_autofree char *said_of_level = NULL;
  g_autofree char *said_of_time = NULL;
  g_autoptr (GPtrArray) model = read_soundings (bad_level, 1, &said_of_level);
  g_autoptr (GPtrArray) raob = read_soundings (bad_time, 1, &said_of_time);

  assert_contains (said_of_level, "line 7:");
  assert_air (model->pdata[0], 850, 6, 2);
  assert_contains (said_of_time, "header of this launch is damaged");
  assert_air (raob->pdata[0], 850, 5, NAN);
}
END_TEST

START_TEST (any_cut_is_harmless) { assert_cuts_are_harmless (RAOB MODEL, 2); }
END_TEST

ISEN_TEST_GROUP (test_gsd, a_radiosonde_comes_in_tenths, a_model_counts_west_and_goes_underground,
                 the_wind_unit_is_on_the_station_line, the_original_format_has_whole_hectopascals,
                 damage_loses_one_launch, any_cut_is_harmless)
