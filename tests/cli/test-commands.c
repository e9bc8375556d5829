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
    { "levels example:fire example:bomex", "too many" },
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
            every_column_is_listed_with_a_meaning)
