#include "fixtures.h"

#include <string.h>

#if ISEN_HAVE_ECCODES
#include <eccodes.h>

static const double PRESSURES[] = { 99000, 85000, 50000 };

static void
put (codes_handle *handle, int rank, const char *name, const double *values, size_t count)
{
  g_autofree char *key = g_strdup_printf ("#%d#%s", rank, name);

  ck_assert_msg (codes_set_double_array (handle, key, values, count) == 0, "%s", key);
}

/* Subset s is station 01001 + s, and at level k has 290 − 10 k + s K and a west wind of k + 1 m/s.
 */
static void
put_subsets (codes_handle *handle, int subsets, gboolean compressed, int pressures_each)
{
  static const char *const names[]
      = { "blockNumber", "year", "month", "day", "hour", "minute", "latitude", "longitude" };
  static const double facts[] = { 1, 2021, 3, 4, 11, 30, -45.5, 170.25 };
  size_t count = compressed ? (size_t)subsets : 1;

  for (int s = 0; s < (compressed ? 1 : subsets); s++)
    {
      for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
        put (handle, s + 1, names[i], &facts[i], 1);
      put (handle, s + 1, "stationNumber", (double[]){ s + 1, s + 2 }, count);
      for (int k = 0; k < 3; k++)
        {
          double T = 290 - 10 * k + s;
          int rank = 3 * s + k + 1;

          put (handle, pressures_each * s + k + 1, "pressure", &PRESSURES[k], 1);
          put (handle, rank, "airTemperature", (double[]){ T, T + 1 }, count);
          put (handle, rank, "dewpointTemperature", (double[]){ T - 5 }, 1);
          put (handle, rank, "windDirection", (double[]){ 270 }, 1);
          put (handle, rank, "windSpeed", (double[]){ k + 1 }, 1);
        }
    }
}

static GBytes *
make_message (long sequence, int subsets, gboolean compressed)
{
  gboolean legacy = sequence == 309007;
  codes_handle *handle = codes_bufr_handle_new_from_samples (NULL, legacy ? "BUFR3" : "BUFR4");
  const long levels[] = { 3, 3 };
  const long shears[] = { 1, 1 };
  size_t lists = compressed ? 1 : (size_t)subsets;
  const void *message;
  size_t size;

  codes_set_long (handle, "dataCategory", 2);
  codes_set_long (handle, "masterTablesVersionNumber", legacy ? 13 : 31);
  codes_set_long (handle, "numberOfSubsets", subsets);
  codes_set_long (handle, "compressedData", compressed);
  codes_set_long_array (handle, "inputExtendedDelayedDescriptorReplicationFactor", levels, lists);
  codes_set_long_array (handle, "inputDelayedDescriptorReplicationFactor", legacy ? levels : shears,
                        lists);
  ck_assert_int_eq (codes_set_long (handle, "unexpandedDescriptors", sequence), 0);
  put_subsets (handle, subsets, compressed, legacy ? 3 : 4);
  if (legacy)
    put (handle, 2, "nonCoordinateGeopotential", (double[]){ 14710 }, 1);
  ck_assert_int_eq (codes_set_long (handle, "pack", 1), 0);
  codes_get_message (handle, &message, &size);

  GBytes *bytes = g_bytes_new (message, size);

  codes_handle_delete (handle);
  return bytes;
}

static void
check_subsets (GBytes *bytes, guint count)
{
  g_autoptr (GPtrArray) all = isen_test_read_bytes (bytes);

  ck_assert_uint_eq (all->len, count);
  for (guint s = 0; s < count; s++)
    {
      const IsenSounding *sounding = all->pdata[s];

      ck_assert_str_eq (sounding->origin.station, s == 0 ? "01001" : "01002");
      isen_test_time_is (sounding, "2021-03-04T11:30:00Z");
      assert_near (sounding->origin.latitude, -45.5, 1e-6);
      ck_assert_uint_eq (sounding->count, 3);
      for (guint k = 0; k < 3; k++)
        {
          assert_near (sounding->levels[k].air.p, PRESSURES[k], 1e-6);
          assert_near (sounding->levels[k].air.T, 290 - 10 * k + s, 1e-6);
          assert_near (sounding->levels[k].u, k + 1, 1e-6);
        }
    }
}

START_TEST (sequences_and_subsets_are_read)
{
  const long cases[][3] = { { 309052, 1, FALSE }, { 309052, 2, FALSE }, { 309052, 2, TRUE },
                            { 309056, 1, FALSE }, { 309057, 1, FALSE }, { 309007, 2, FALSE } };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GBytes) bytes = make_message (cases[i][0], (int)cases[i][1], cases[i][2] != 0);

      isen_test_context ("case %zu", i);
      check_subsets (bytes, (guint)cases[i][1]);
    }
}
END_TEST

START_TEST (geopotential_becomes_height)
{
  g_autoptr (GBytes) bytes = make_message (309007, 1, FALSE);
  g_autoptr (GPtrArray) all = isen_test_read_bytes (bytes);

  assert_near (isen_test_level (all->pdata[0], 850)->z, 14710 / ISEN_G, 1e-6);
}
END_TEST

static GBytes *
changed (GBytes *bytes, gsize at, guint8 value)
{
  guint8 *copy = g_memdup2 (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));

  copy[at] = value;
  return g_bytes_new_take (copy, g_bytes_get_size (bytes));
}

START_TEST (the_header_is_heeded)
{
  g_autoptr (GBytes) bytes = make_message (309052, 1, FALSE);
  g_autoptr (GBytes) future_tables = changed (bytes, 21, 200);
  g_autoptr (GBytes) surface_data = changed (bytes, 18, 0);
  g_autofree char *message = isen_test_refuse_bytes (surface_data);

  check_subsets (future_tables, 1);
  assert_contains (message, "category 0");
}
END_TEST

START_TEST (a_bad_message_in_a_feed_costs_only_itself)
{
  g_autoptr (GBytes) good = make_message (309052, 1, FALSE);
  g_autoptr (GBytes) unknown_sequence = changed (good, 38, 250);

  isen_test_save ("good", good);
  isen_test_save ("bad", unknown_sequence);

  g_autoptr (IsenOutcome) outcome = isen_test_shell (
      "{ head -c 60 good; for f in good bad good; do printf '\\1\\r\\r\\nIUSK01 ABCD "
      "041200\\r\\r\\n';"
      "cat $f; printf '\\r\\r\\n\\3'; done; head -c 60 good; } | isentrope-cli list -q -");
  g_auto (GStrv) lines = g_strsplit (outcome->err, "\n", -1);

  ck_assert_ptr_ne (strstr (outcome->out, "01001"), g_strrstr (outcome->out, "01001"));
  ck_assert_uint_eq (g_strv_length (lines), 4);
  assert_contains (lines[0], "message 1: it is damaged");
  assert_contains (lines[1], "message 3: it is damaged");
  assert_contains (lines[2], "message 5: it is cut short");
}
END_TEST

START_TEST (every_cut_is_refused)
{
  g_autoptr (GBytes) bytes = make_message (309052, 1, FALSE);

  for (gsize size = 8; size < g_bytes_get_size (bytes); size++)
    {
      g_autoptr (GBytes) cut = g_bytes_new_from_bytes (bytes, 0, size);
      g_autofree char *message = isen_test_refuse_bytes (cut);

      assert_contains (message, "cut short");
    }
}
END_TEST

ISEN_TESTS (sequences_and_subsets_are_read, geopotential_becomes_height, the_header_is_heeded,
            a_bad_message_in_a_feed_costs_only_itself, every_cut_is_refused)
#else
START_TEST (the_missing_library_is_named)
{
  guint8 bytes[47] = "BUFR\0\0\57\4\0\0\26";

  bytes[18] = 2;
  bytes[32] = 9;
  bytes[41] = 4;
  memset (bytes + 43, '7', 4);

  g_autoptr (GBytes) made = g_bytes_new (bytes, sizeof bytes);
  g_autofree char *message = isen_test_refuse_bytes (made);

  assert_contains (message, "lacks ecCodes");
}
END_TEST

ISEN_TESTS (the_missing_library_is_named)
#endif
