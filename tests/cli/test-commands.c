#include "support/command.h"
#include "support/support.h"

#include <string.h>

#define SMALL_TABLE                                                                                \
  "printf "                                                                                        \
  "'pressure_hPa,temperature_C,dewpoint_C\\n1000,20,10\\n1000,20,10\\n850,10,0\\n500,-20,-40\\n'"

START_TEST (temperatures_take_a_unit)
{
  g_autoptr (IsenRowsOfText) rows = isen_test_cli ("state --p 1000 --T 68F --Td 263.15K");
  g_autoptr (IsenRowsOfText) cold = isen_test_cli ("state --p 500 --T -20 --Td=-30°C");

  assert_near (isen_rows_number (rows, 0, "T_C"), 20, 1e-9);
  assert_near (isen_rows_number (rows, 0, "Td_C"), -10, 1e-6);
  assert_near (isen_rows_number (cold, 0, "Td_C"), -30, 1e-6);
}
END_TEST

START_TEST (wrong_usage_exits_with_2_and_names_the_cause)
{
  static const char *const cases[][2] = {
    { "", "Usage" },
    { "stat", "no command “stat”" },
    { "state --p 1000 --T 20", "--Td" },
    { "state --p 1000 --T 20 --Td 10 --rh 50", "just one" },
    { "state --p 1000 --T 20 --Td 25", "dew point is above" },
    { "state --p 1000 --T 290 --Td 10", "280K" },
    { "state --p 1000 --T 20 --qv 40", "more vapour" },
    { "state --p 10 --T 30 --rh 100", "exceed the pressure" },
    { "state --p nan --T 20 --rh 50", "--p takes a number" },
    { "state --p 1000 --T 20 --rh 50 --ql -1", "--ql" },
    { "state --p 1000 --T 20 --rh 50 --format xml", "text|csv|json" },
    { "state --p 1000 --T 20 --rh 50 --colour", "--colour" },
    { "lift --p 1000 --T 20 --rh 50", "--to" },
    { "lift --p 1000 --T 20 --rh 50 --to 500 --step 0", "--step" },
    { "lift --p 1000 --T 20 --rh 50 --to 500 --entrainment 1", "--environment" },
    { "lift --p 1000 --T 20 --rh 50 --to 500 --properties wobus --process adiabatic",
      "reversible" },
    { "analyze", "no file" },
    { "analyze example:fire --jobs 0", "--jobs" },
    { "levels example:fire --vars T_C,colour", "“colour”" },
    { "levels example:fire --vars sb_cape_Jkg", "does not apply" },
    { "levels example:fire example:bomex", "too many; --all" },
    { "levels example:fire --p 850,ground", "--p takes a number" },
    { "levels example:fire --p ''", "--p takes a number" },
    { "levels example:fire --vars θs", "similar ids: theta_s_K, theta_star_K" },
    { "analyze example:fire --vars CAPE", "similar ids: sb_cape_Jkg" },
    { "analyze example:fire --vars theta_s_K", "levels FILE --all --vars theta_s_K" },
    { "state --p 1000 --T 20 --rh 50 --vars pv_theta_PVU", "“isentrope-cli section” prints it" },
    { "analyze example:fire -o rows.csv", "--format csv > OUT.csv" },
    { "help stat", "no command “stat”" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    isen_test_cli_fails (cases[i][0], 2, cases[i][1]);
}
END_TEST

START_TEST (a_lift_runs_from_the_start_to_its_end)
{
  g_autoptr (IsenRowsOfText) up
      = isen_test_cli ("lift --p 1000 --T 30 --Td 24 --to 475 --step 100 --process adiabatic");
  g_autoptr (IsenRowsOfText) down
      = isen_test_cli ("lift --p 700 --T 0 --qv 0 --to 1000 --step 100");

  ck_assert_uint_eq (up->count, 7);
  assert_near (isen_rows_number (up, 0, "T_C"), 30, 0);
  assert_near (isen_rows_number (up, 6, "p_hPa"), 475, 0);
  assert_near (isen_rows_number (up, 6, "theta_s_K"), isen_rows_number (up, 0, "theta_s_K"), 1e-5);
  assert_near (isen_rows_number (up, 6, "h_gz_kJkg"), isen_rows_number (up, 0, "h_gz_kJkg"), 1e-3);
  ck_assert_uint_eq (down->count, 4);
  assert_near (isen_rows_number (down, 3, "T_C"),
               -ISEN_G / ISEN_CPD * isen_rows_number (down, 3, "z_m"), 1e-4);
}
END_TEST

START_TEST (json_is_an_array_of_flat_objects_with_nulls)
{
  g_autoptr (IsenOutcome) json = isen_test_shell (
      "isentrope-cli state --p 1000 --T 1.23456789 --qv 0 --vars T_C,Td_C --format json");
  g_autoptr (IsenOutcome) none = isen_test_shell ("isentrope-cli list absent --format json");

  ck_assert_str_eq (json->out, "[\n{\"T_C\":1.2345679,\"Td_C\":null}\n]\n");
  ck_assert_str_eq (none->out, "[]\n");
}
END_TEST

START_TEST (text_is_aligned_and_rounded)
{
  g_autoptr (IsenOutcome) text
      = isen_test_shell (SMALL_TABLE " | isentrope-cli levels - --vars p_hPa,T_C");

  ck_assert_str_eq (text->out, " p_hPa     T_C\n1000.0   20.00\n 850.0   10.00\n 500.0  -20.00\n");
  assert_contains (text->err, "1 repeated pressure merged");
}
END_TEST

START_TEST (a_bad_file_does_not_lose_the_others)
{
  g_autoptr (IsenOutcome) outcome = isen_test_shell (
      "isentrope-cli analyze example:fire absent.txt example:bomex --format csv");
  g_autoptr (IsenRowsOfText) rows = isen_rows_parse (outcome->out, ',');

  ck_assert_int_eq (outcome->status, 1);
  assert_contains (outcome->err, "absent.txt: it cannot be opened");
  ck_assert_str_eq (isen_rows_text (rows, 1, "file"), "example:bomex");
  isen_test_cli_fails ("levels example:fire --index 2", 1, "holds 1 sounding");
}
END_TEST

START_TEST (rows_keep_their_order_on_many_threads)
{
  const char *files = "$(for i in 1 2 3 4 5 6 7 8 9 10 11 12; do echo example:supercell "
                      "example:fire example:bomex; done)";
  g_autoptr (IsenOutcome) one
      = isen_test_shell ("isentrope-cli analyze %s --jobs 1 --format csv", files);
  g_autoptr (IsenOutcome) three
      = isen_test_shell ("isentrope-cli analyze %s --jobs 3 --format csv", files);
  g_autoptr (IsenRowsOfText) rows = isen_rows_parse (one->out, ',');

  ck_assert_uint_eq (rows->count, 36);
  ck_assert (g_str_equal (one->out, three->out));
}
END_TEST

/* Six launches of station 1, each a degree warmer than the last, with a repeated pressure. */
static void
write_archive (void)
{
  g_autoptr (IsenOutcome) written = isen_test_shell (
      "{ echo station,time,pressure_hPa,temperature_C,dewpoint_C; for i in 1 2 3 4 5 6; do "
      "for row in 1000,2$i,10 1000,2$i,10 640,$i,-10 500,-20,; do "
      "echo 1,2020-01-0${i}T12:00Z,$row; done; done; } >archive.csv");

  ck_assert_int_eq (written->status, 0);
}

START_TEST (all_the_levels_of_an_archive_say_whose_they_are)
{
  write_archive ();

  g_autoptr (IsenRowsOfText) all
      = isen_test_cli ("levels archive.csv example:fire --all --vars theta_s_K");
  g_autoptr (IsenRowsOfText) last = isen_test_cli ("levels archive.csv --index 6");
  g_autoptr (IsenOutcome) first = isen_test_shell ("isentrope-cli levels archive.csv");
  g_autoptr (IsenOutcome) only
      = isen_test_shell (SMALL_TABLE " >one.csv; isentrope-cli levels one.csv");

  ck_assert_str_eq (isen_rows_text (all, 16, "time_utc"), "2020-01-06T12:00:00Z");
  ck_assert_str_eq (isen_rows_text (all, 16, "p_hPa"), "640");
  assert_near (isen_rows_number (all, 16, "theta_s_K"), isen_rows_number (last, 1, "theta_s_K"), 0);
  ck_assert_str_eq (isen_rows_text (all, 18, "file"), "example:fire");
  assert_contains (first->err, "first of several");
  ck_assert_ptr_null (strstr (only->err, "first of several"));

  g_autoptr (IsenOutcome) converted
      = isen_test_shell ("isentrope-cli convert archive.csv -o first.spc");

  assert_contains (converted->err, "first of several");
}
END_TEST

START_TEST (levels_are_interpolated_but_never_extrapolated)
{
  write_archive ();

  g_autoptr (IsenRowsOfText) rows
      = isen_test_cli ("levels archive.csv --all --p surface,800,550,1050");

  ck_assert_uint_eq (rows->count, 24);
  assert_near (isen_rows_number (rows, 4, "T_C"), 22, 1e-9);
  /* 800 hPa is halfway from 1000 to 640 in ln p. */
  assert_near (isen_rows_number (rows, 5, "T_C"), 12, 1e-6);
  assert_near (isen_rows_number (rows, 5, "Td_C"), 0, 1e-6);
  ck_assert_str_ne (isen_rows_text (rows, 6, "T_C"), "");
  ck_assert_str_eq (isen_rows_text (rows, 6, "theta_s_K"), "");
  ck_assert_str_eq (isen_rows_text (rows, 7, "p_hPa"), "1050");
  ck_assert_str_eq (isen_rows_text (rows, 7, "T_C"), "");
}
END_TEST

START_TEST (notices_that_are_alike_are_counted)
{
  write_archive ();

  g_autoptr (IsenOutcome) usual = isen_test_shell ("isentrope-cli list archive.csv");
  g_autoptr (IsenOutcome) verbose = isen_test_shell ("isentrope-cli list archive.csv --verbose");

  assert_contains (usual->err, "sounding 3: 1 repeated pressure");
  ck_assert_ptr_null (strstr (usual->err, "sounding 4"));
  assert_contains (usual->err, "more notices like these");
  assert_contains (verbose->err, "sounding 6: 1 repeated pressure");
  ck_assert_ptr_null (strstr (verbose->err, "more notices"));
}
END_TEST

START_TEST (a_lone_missing_value_keeps_its_line)
{
  g_autoptr (IsenOutcome) csv
      = isen_test_shell (SMALL_TABLE " | isentrope-cli levels - --vars wind_ms --format csv");

  ck_assert_str_eq (csv->out, "wind_ms\n\"\"\n\"\"\n\"\"\n");
}
END_TEST

START_TEST (a_lift_reports_the_entropy_that_it_produces)
{
  const char *lift = "lift --p 1000 --T 25 --Td 22 --to 200 --step 800 --process reversible";
  g_autoptr (IsenRowsOfText) liquid = isen_test_cli ("%s", lift);
  g_autoptr (IsenRowsOfText) supercooled = isen_test_cli ("%s --ice mixed", lift);

  assert_near (isen_rows_number (liquid, 1, "s_produced_JkgK"), 0, 1e-4);
  ck_assert_double_gt (isen_rows_number (supercooled, 1, "s_produced_JkgK"), 0.1);
}
END_TEST

START_TEST (a_full_disk_is_an_error)
{
  isen_test_cli_fails ("levels example:fire > /dev/full", 1, "cannot be written");
}
END_TEST

START_TEST (a_name_stays_text)
{
  const char *file = "printf '%%TITLE%%\\n=1+\"2\" "
                     "140616/1900\\n%%RAW%%\\n1000,0,20,10,0,0\\n900,900,15,5,0,0\\n%%END%%\\n'";
  g_autoptr (IsenOutcome) csv = isen_test_shell ("%s | isentrope-cli list - --format csv", file);
  g_autoptr (IsenOutcome) json = isen_test_shell ("%s | isentrope-cli list - --format json", file);

  assert_contains (csv->out, ",\"'=1+\"\"2\"\"\",2014-06-16T19:00:00Z");
  assert_contains (json->out, "\"station\":\"=1+\\\"2\\\"\"");
}
END_TEST

START_TEST (every_column_is_listed_with_a_meaning)
{
  g_autoptr (IsenRowsOfText) listed = isen_test_cli ("quantities");
  g_autoptr (IsenRowsOfText) levels = isen_test_cli ("levels example:fire");

  for (char **id = levels->header; *id != NULL; id++)
    {
      guint row = 0;

      while (!g_str_equal (isen_rows_text (listed, row, "id"), *id))
        row++;
      ck_assert_uint_gt (strlen (isen_rows_text (listed, row, "meaning")), 5);
    }
}
END_TEST

ISEN_TESTS (temperatures_take_a_unit, wrong_usage_exits_with_2_and_names_the_cause,
            a_lift_runs_from_the_start_to_its_end, json_is_an_array_of_flat_objects_with_nulls,
            text_is_aligned_and_rounded, a_bad_file_does_not_lose_the_others,
            rows_keep_their_order_on_many_threads, a_full_disk_is_an_error, a_name_stays_text,
            all_the_levels_of_an_archive_say_whose_they_are,
            levels_are_interpolated_but_never_extrapolated, notices_that_are_alike_are_counted,
            a_lone_missing_value_keeps_its_line, a_lift_reports_the_entropy_that_it_produces,
            every_column_is_listed_with_a_meaning)
