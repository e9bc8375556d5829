/* Tables that must not open as they stand. */
#include "text.h"

START_TEST (doubts_about_the_profile_are_refused_by_name)
{
  static const char *const CASES[][3] = {
    { "p,T,Td\n", "{kPa},{T},{Td}\n", "“p” has no unit" },
    { "p,T,Td\n", "{p}0,{T},{Td}\n", "“p” has no unit" },
    { "p (Pa),T,Td\n", "{p},{T},{Td}\n", "“p (Pa)” is in doubt" },
    { "p (hPa),T,Td\n", "{Pa},{T},{Td}\n", "“p (hPa)” is in doubt" },
    { "p (psi),T,Td\n", "{p},{T},{Td}\n", "“p (psi)” is not known" },
    { "p,T (C),Td\n", "{p},{K},{Td}\n", "“T (C)” is in doubt" },
    { "p,T (C),Td\n", "{p},{F},{TdF}\n", "“T (C)” is in doubt" },
    { "p,T,Td\n", "{p},{T}e1,{Td}e1\n", "“T” is in doubt" },
    { "p,theta,Td\n", "{p},{T},{Td}\n", "“theta” has no unit" },
    { "Surface pressure: 1002\nz,T,Td\n", "{ft},{T},{Td}\n", "metres or feet" },
    { "Surface pressure: 1002\nz (yd),T,Td\n", "{z},{T},{Td}\n", "“z (yd)” is not known" },
    { "t,p,T,Td\n", "{n},{p},{T},{Td}\n", "“t” and “T” name the same" },
    { "level,T,Td\n", "{n},{T},{Td}\n", "no column is named as a pressure" },
    { "p,T_v,Td\n", "{p},{T},{Td}\n", "no column is named as a temperature" },
    { "p,T,Td\n", "{p},{z},{T},{Td}\n", "line 2: it has 4 values for 3 columns" },
    { "p,z,T,Td\n", "{p},{T},{Td}\n", "line 3: it has 3 values for 4 columns" },
    { "p,T,Td\n", "{p},{T},{Td}\n{p},{Td},{Td}\n", "the same levels come again" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (CASES); i++)
    {
      g_autofree char *text = storm_as (CASES[i][0], CASES[i][1], '.');

      isen_test_context ("%s%s", CASES[i][0], CASES[i][1]);
      assert_refused (text, CASES[i][2]);
    }
}
END_TEST

START_TEST (bad_cells_and_rows_are_refused_by_line)
{
  assert_refused ("p,T\n1000,20,5\n900,14,5\n", "decimal commas need quotes");
  assert_refused ("p;T\n950,000;293,150\n850,000;283,150\n", "line 2: “950,000”");
  assert_refused ("p;T;Td\n1000;20;10\n900;14. Mai;5\n800;8;0\n", "line 3: “14. Mai”");
  assert_refused ("p,T,Td\n1000,20,10\n900,14,(5)\n", "line 3: “(5)”");
  assert_refused ("p,T\n1000,20 C\n900,287 K\n", "line 3: “287 K”");
  assert_refused ("p,T,Td\n1000,20,10\n900,14,5\np,Td,T\n800,0,8\n",
                  "line 4: “p,Td,T” stands among");
  assert_refused ("p,T,Td\n", "no row of numbers follows");
  assert_refused ("p,T\n1000,46\n850,32\n700,10\n500,-24\n400,-46\n", "faster than a dry adiabat");
  assert_refused (" \n", "it is empty");
  assert_refused ("Dear colleague,\n", "“Dear colleague,” does not begin a sounding");
}
END_TEST

START_TEST (doubtful_humidity_is_left_out_with_a_notice)
{
  static const char *const CASES[][3] = {
    { "p,T,RH (%)\n", "{p},{T},{rh}\n", "“RH (%)” was left out" },
    { "p,T,RH (1)\n", "{p},{T},{%}\n", "“RH (1)” was left out" },
    { "p,T,RH (ice)\n", "{p},{T},{%}\n", "“RH (ice)” was left out" },
    { "p,T,q (g/kg)\n", "{p},{T},{q}\n", "“q (g/kg)” was left out" },
    { "p,T,r (kg/kg)\n", "{p},{T},{r}\n", "“r (kg/kg)” was left out" },
    { "p,T,Td\n", "{p},{T},{dep}\n", "may be a depression" },
    { "p,T,r\n", "{p},{T},{r}\n", "or need a unit: r" },
    { "p,T,u\n", "{p},{T},{kt}\n", "no column gives humidity" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (CASES); i++)
    {
      g_autofree char *text = storm_as (CASES[i][0], CASES[i][1], '.');
      g_autoptr (IsenSounding) sounding = isen_test_read (text);

      assert_notice (sounding, CASES[i][2]);
      assert_air (sounding, 850, 19.5, NAN);
    }
}
END_TEST

START_TEST (doubtful_winds_and_heights_are_left_out)
{
  g_autofree char *text
      = storm_as ("p,z (m),T,Td,dir,speed\n", "{p},{ft},{T},{Td},{dir},{kt}\n", '.');
  g_autoptr (IsenSounding) sounding = isen_test_read (text);

  assert_is_storm (sounding);
  assert_wind (sounding, 850, NAN, NAN);
  assert_notice (sounding, "“speed” was left out");
  assert_notice (sounding, "“z (m)” was left out");
}
END_TEST

START_TEST (two_soundings_are_not_averaged)
{
  g_autofree char *first = storm_as ("p,T\n", "{p},{T}\n", '.');
  g_autofree char *both = storm_as (first, "{p},{Td}\n", '.');
  g_autofree char *sections
      = storm_as ("p,T,Td\n1002,30.5,22.5\n850,19.5,12.5\n500,-11.5,-27.5\n100,-67.5,-80.5\n",
                  "{p},{T},{Td}\n", '.');
  g_autoptr (IsenSounding) sounding = isen_test_read (sections);

  assert_refused (both, "the same levels come again");
  assert_is_storm (sounding);
}
END_TEST

/* A desert's dry adiabat over hot ground, and the dry air of an ice cap. */
START_TEST (extreme_air_is_not_doubted)
{
  g_autoptr (IsenSounding) desert
      = isen_test_read ("p,T,RH\n960,52,4\n850,37.5,7\n700,20.7,15\n600,8,30\n500,-6.2,60\n");
  g_autoptr (IsenSounding) ice_cap
      = isen_test_read ("p,T,q (g/kg)\n620,-70,0.002\n590,-45,0.03\n400,-55,0.01\n");

  assert_near (isen_relative_humidity (&desert->levels[0].air), 0.04, 1e-9);
  assert_near (ice_cap->levels[1].air.qv, 3e-5, 1e-12);
}
END_TEST

START_TEST (short_rows_are_counted)
{
  g_autoptr (IsenSounding) sounding = isen_test_read ("p,T,Td\n1000,20,10\n900,14\n800,8\n");

  assert_air (sounding, 900, 14, NAN);
  assert_notice (sounding, "2 rows have too few cells");
}
END_TEST

START_TEST (reading_may_stop_after_the_first_launch)
{
  g_autoptr (GBytes) bytes = bytes_of ("station,p,T\nA,1000,20\nA,900,14\nB,1000,21\nB,900,15\n");

  isen_test_save ("two.csv", bytes);

  g_autoptr (IsenRowsOfText) rows = isen_test_cli ("levels two.csv");

  assert_near (isen_rows_number (rows, 1, "T_C"), 14, 1e-9);
}
END_TEST

ISEN_TEST_GROUP (test_doubts, doubts_about_the_profile_are_refused_by_name,
                 bad_cells_and_rows_are_refused_by_line,
                 doubtful_humidity_is_left_out_with_a_notice,
                 doubtful_winds_and_heights_are_left_out, two_soundings_are_not_averaged,
                 extreme_air_is_not_doubted, short_rows_are_counted,
                 reading_may_stop_after_the_first_launch)
