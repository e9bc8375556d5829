/* The tables of ../shared/reference, through the command line. */
#include "support/command.h"
#include "support/support.h"

#define CELL(column) isen_rows_text (expected, i, column)

static double
last (const IsenRowsOfText *rows, const char *column)
{
  return isen_rows_number (rows, rows->count - 1, column);
}

START_TEST (states)
{
  static const char *const columns[]
      = { "s_JkgK", "theta_s_K", "theta_l_K", "h_kJkg", "Ts_C", "theta_w_K", "lcl_hPa" };
  g_autoptr (IsenRowsOfText) expected = isen_rows_shared ("reference/states.csv");

  for (guint i = 0; i < expected->count; i++)
    {
      g_autoptr (IsenRowsOfText) got
          = isen_test_cli ("state --p %s --T %s --qv %s --ql %s --qi %s", CELL ("p_hPa"),
                           CELL ("T_C"), CELL ("qv_gkg"), CELL ("ql_gkg"), CELL ("qi_gkg"));

      for (gsize k = 0; k < G_N_ELEMENTS (columns); k++)
        if (*CELL (columns[k]) != '\0')
          assert_near (last (got, columns[k]), isen_rows_number (expected, i, columns[k]),
                       g_str_equal (columns[k], "lcl_hPa") ? 0.02 : 0.002);
    }
}
END_TEST

START_TEST (ascents)
{
  g_autoptr (IsenRowsOfText) expected = isen_rows_shared ("reference/ascents.csv");

  for (guint i = 0; i < expected->count; i++)
    {
      g_autoptr (IsenRowsOfText) got = isen_test_cli (
          "lift --p %s --T %s --Td %s --to %s --process %s --ice %s", CELL ("p_hPa"), CELL ("T_C"),
          CELL ("Td_C"), CELL ("to_hPa"), CELL ("process"), CELL ("ice"));

      assert_near (last (got, "T_C"), isen_rows_number (expected, i, "end_T_C"),
                   g_str_equal (CELL ("ice"), "mixed") ? 0.02 : 0.005);
    }
}
END_TEST

START_TEST (surface_parcels)
{
  static const char *const levels[] = { "sb_lcl_hPa", "sb_lfc_hPa", "sb_el_hPa" };
  static const char *const areas[] = { "sb_cape_Jkg", "sb_cin_Jkg" };
  g_autoptr (IsenRowsOfText) expected = isen_rows_shared ("reference/surface-parcels.csv");

  for (guint i = 0; i < expected->count; i++)
    {
      g_autoptr (IsenRowsOfText) got = isen_test_cli (
          "analyze \"$SOUNDINGS/../reference/%s\" --process %s", CELL ("file"), CELL ("process"));

      for (gsize k = 0; k < G_N_ELEMENTS (levels); k++)
        assert_near (last (got, levels[k]), isen_rows_number (expected, i, levels[k]), 1);
      for (gsize k = 0; k < G_N_ELEMENTS (areas); k++)
        {
          double area = isen_rows_number (expected, i, areas[k]);

          assert_near (last (got, areas[k]), area, 0.003 * fabs (area) + 1);
        }
    }
}
END_TEST

START_TEST (coopers_table)
{
  static const struct
  {
    const char *flags, *column;
    double tolerance;
  } cases[] = {
    { "--properties variable --process reversible", "reversible_integrated_K", 0.04 },
    { "--properties variable", "pseudo_integrated_K", 0.04 },
    { "--process reversible", "reversible_formula_K", 0.2 },
    { "", "pseudo_formula_K", 0.2 },
  };
  g_autoptr (IsenRowsOfText) expected = isen_rows_shared ("reference/cooper.csv");

  for (guint i = 0; i < expected->count; i++)
    for (gsize k = 0; k < G_N_ELEMENTS (cases); k++)
      {
        g_autoptr (IsenRowsOfText) got
            = isen_test_cli ("lift --p %s --T %s --rh 100 --to %s %s", CELL ("p_hPa"), CELL ("T_C"),
                             CELL ("to_hPa"), cases[k].flags);

        assert_near (last (got, "T_C") + ISEN_T0, isen_rows_number (expected, i, cases[k].column),
                     cases[k].tolerance);
      }
}
END_TEST

ISEN_SHARED_TESTS (states, ascents, surface_parcels, coopers_table)
