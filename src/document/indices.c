#include "document/indices.h"

#include "core/air.h"
#include "document/physics.h"
#include "document/text.h"
#include "document/units.h"

#include <glib/gi18n.h>
#include <math.h>

static const char *const PARCEL_ROWS[ISEN_PARCEL_TABLE_ROWS][2] = {
  { N_ ("CAPE"), "cape_Jkg" }, { N_ ("CIN"), "cin_Jkg" }, { N_ ("LCL"), "lcl_m" },
  { N_ ("LFC"), "lfc_m" },     { N_ ("EL"), "el_m" },     { N_ ("LI"), "li_K" },
};

static const IsenIndexGroup GROUPS[] = {
  { ISEN_GROUP_INSTABILITY,
    { "k_index", "total_totals", "showalter_K", "sweat", "lapse03_Kkm", "lapse700_500_Kkm",
      "ml_cape03_Jkg", "dcape_Jkg" } },
  { ISEN_GROUP_MOISTURE_AND_LEVELS,
    { "pw_mm", "convective_T_C", "freezing_m", "wet_bulb_zero_m", "ccl_hPa", "tropopause_hPa" } },
  { ISEN_GROUP_SHEAR,
    { "shear01_ms", "srh01_m2s2", "shear03_ms", "srh03_m2s2", "shear06_ms", "srh_effective_m2s2",
      "shear_effective_ms", "effective_top_m" } },
  { ISEN_GROUP_STORM_MOTION,
    { "bunkers_right_dir_deg", "bunkers_left_dir_deg", "mean_wind06_dir_deg", "storm_dir_deg" } },
  { ISEN_GROUP_COMPOSITES, { "stp_fixed", "stp_effective", "scp", "ship" } },
};

const char *
isen_parcel_table_name (int row)
{
  return _ (PARCEL_ROWS[row][0]);
}

const IsenQuantity *
isen_parcel_table_cell (int row, IsenParcelKind kind)
{
  static const char *const prefixes[] = { "sb_", "ml_", "mu_" };
  g_autofree char *id = g_strconcat (prefixes[kind], PARCEL_ROWS[row][1], NULL);

  return isen_quantity_find (id);
}

const char *
isen_parcel_table_heading (IsenParcelKind kind)
{
  static const char *const headings[] = { "SB", "ML", "MU" };

  return headings[kind];
}

const IsenIndexGroup *
isen_index_groups (gsize *count)
{
  *count = G_N_ELEMENTS (GROUPS);
  return GROUPS;
}

/* The speed that goes with a direction, or NULL. */
static const IsenQuantity *
speed_of (const IsenQuantity *quantity)
{
  g_autoptr (GString) id = g_string_new (quantity->id);

  return g_string_replace (id, "_dir_deg", "_ms", 1) > 0 ? isen_quantity_find (id->str) : NULL;
}

char *
isen_index_symbol (const IsenQuantity *quantity)
{
  GString *symbol = g_string_new (quantity->symbol);

  g_string_replace (symbol, "dd_", "V_", 1);
  return g_string_free (symbol, FALSE);
}

char *
isen_index_value (IsenDocument *document, const IsenQuantity *quantity)
{
  const IsenSettings *settings = isen_document_settings (document);
  IsenSample sample = { .analysis = isen_document_analysis (document) };
  const IsenQuantity *speed = speed_of (quantity);
  double value = isen_shown_value (settings, quantity, &sample);
  int decimals = g_str_equal (quantity->unit->symbol, "m/s")
                     ? 0
                     : MIN (quantity->decimals, fabs (value) < 1 ? 2 : 1);
  char number[ISEN_NUMBER_SIZE];

  if (speed != NULL && !isnan (value))
    return g_strdup_printf ("%.0f°/%.0f", value, isen_shown_value (settings, speed, &sample));
  return g_strconcat (isen_quantity_is_lower_bound (quantity, sample.analysis) ? "≥" : "",
                      isen_text_number (number, value, decimals), NULL);
}

const char *
isen_index_unit (IsenDocument *document, const IsenQuantity *quantity)
{
  return isen_shown_unit (isen_document_settings (document),
                          speed_of (quantity) != NULL ? speed_of (quantity) : quantity)
      ->symbol;
}

static void
note_missing (const IsenAnalysis *analysis, const IsenQuantity *quantity, GPtrArray *reasons,
              GPtrArray *symbols)
{
  const char *reason = isen_quantity_missing_reason (quantity, analysis);
  g_autofree char *symbol = isen_index_symbol (quantity);
  guint index;

  if (reason != NULL && g_ptr_array_find_with_equal_func (reasons, reason, g_str_equal, &index))
    g_string_append_printf (g_ptr_array_index (symbols, index), ", %s", symbol);
  else if (reason != NULL)
    {
      g_ptr_array_add (reasons, (gpointer)reason);
      g_ptr_array_add (symbols, g_string_new (symbol));
    }
}

GStrv
isen_indices_missing (IsenDocument *document)
{
  const IsenAnalysis *analysis = isen_document_analysis (document);
  g_autoptr (GPtrArray) reasons = g_ptr_array_new ();
  g_autoptr (GPtrArray) symbols = g_ptr_array_new ();

  for (int i = 0; i < ISEN_PARCEL_TABLE_ROWS * ISEN_PARCEL_CUSTOM; i++)
    note_missing (
        analysis,
        isen_parcel_table_cell (i / ISEN_PARCEL_CUSTOM, (IsenParcelKind)(i % ISEN_PARCEL_CUSTOM)),
        reasons, symbols);
  for (gsize i = 0; i < G_N_ELEMENTS (GROUPS); i++)
    for (const char *const *id = GROUPS[i].ids; *id != NULL; id++)
      note_missing (analysis, isen_quantity_find (*id), reasons, symbols);

  GStrv lines = g_new0 (char *, reasons->len + 1);

  for (guint i = 0; i < reasons->len; i++)
    {
      g_autofree char *names = g_string_free (g_ptr_array_index (symbols, i), FALSE);

      lines[i] = g_strdup_printf ("%s (%s)", _ (g_ptr_array_index (reasons, i)), names);
    }
  return lines;
}

static void
append_column (GString *out, const char *rich, int width)
{
  g_autofree char *plain = isen_text_plain (rich);
  int padding = MAX (ABS (width) - (int)g_utf8_strlen (plain, -1), 1);

  g_string_append_printf (out, "%*s%s%*s", width > 0 ? padding : 0, "", plain,
                          width > 0 ? 0 : padding, "");
}

static void
append_parcel_table (IsenDocument *document, GString *out)
{
  append_column (out, "", -14);
  for (IsenParcelKind kind = 0; kind < ISEN_PARCEL_CUSTOM; kind++)
    append_column (out, isen_parcel_table_heading (kind), 9);
  for (int row = 0; row < ISEN_PARCEL_TABLE_ROWS; row++)
    {
      g_string_append_c (out, '\n');
      append_column (out, isen_parcel_table_name (row), -14);
      for (IsenParcelKind kind = 0; kind < ISEN_PARCEL_CUSTOM; kind++)
        {
          g_autofree char *value = isen_index_value (document, isen_parcel_table_cell (row, kind));

          append_column (out, value, 9);
        }
      g_string_append_printf (out, " %s",
                              isen_index_unit (document, isen_parcel_table_cell (row, 0)));
    }
}

char *
isen_indices_as_text (IsenDocument *document)
{
  gboolean edited
      = isen_document_entry (document, isen_document_state (document)->index)->edited != NULL;
  g_autofree char *title = isen_sounding_title (isen_document_sounding (document));
  g_autofree char *physics = isen_physics_describe (&isen_document_settings (document)->physics);
  g_auto (GStrv) missing = isen_indices_missing (document);
  GString *out = g_string_new (NULL);

  g_string_append_printf (out, edited ? _ ("%s (edited)") : "%s", title);
  g_string_append_printf (out, "\n\n%s: %s\n", _ (isen_group_title (ISEN_GROUP_PARCELS)), physics);
  append_parcel_table (document, out);
  for (gsize i = 0; i < G_N_ELEMENTS (GROUPS); i++)
    {
      g_string_append_printf (out, "\n\n%s", _ (isen_group_title (GROUPS[i].group)));
      for (const char *const *id = GROUPS[i].ids; *id != NULL; id++)
        {
          g_autofree char *symbol = isen_index_symbol (isen_quantity_find (*id));
          g_autofree char *value = isen_index_value (document, isen_quantity_find (*id));
          const char *unit = isen_index_unit (document, isen_quantity_find (*id));

          g_string_append_c (out, '\n');
          append_column (out, symbol, -14);
          append_column (out, value, 9);
          g_string_append_printf (out, "%s%s", *unit != '\0' ? " " : "", unit);
        }
    }
  for (char **line = missing; *line != NULL; line++)
    {
      g_autofree char *plain = isen_text_plain (*line);

      g_string_append_printf (out, "%s%s", line == missing ? "\n\n" : "\n", plain);
    }
  return g_string_free (g_string_append_c (out, '\n'), FALSE);
}

char *
isen_cloud_top_verdict (IsenDocument *document)
{
  const IsenInversion *inversion = isen_document_inversion (document);
  double k = isen_document_settings (document)->conserved.ctei_k;
  char numbers[2][ISEN_NUMBER_SIZE];
  GString *out = g_string_new (NULL);

  if (isnan (inversion->base.p))
    g_string_append (out, _ ("This sounding has no inversion below 600 hPa. Drag the square "
                             "handles on the diagram to choose a layer."));
  else if (isnan (inversion->d_qt))
    g_string_append (out,
                     _ ("Without humidity on both sides of the inversion there is no verdict."));
  else if (inversion->d_qt >= 0)
    g_string_append (
        out, _ ("The air above is no drier, so entraining it cannot make a cloud top unstable."));
  if (out->len > 0)
    return g_string_free (out, FALSE);
  g_string_append_printf (
      out,
      inversion->kappa > k ? _ ("CTEI: unstable. κ = %s exceeds k = %s, so some mixtures with the "
                                "air above sink through the cloud.")
                           : _ ("CTEI: stable. κ = %s does not exceed k = %s, so mixtures with the "
                                "air above stay buoyant."),
      isen_text_number (numbers[0], inversion->kappa, 2), isen_text_number (numbers[1], k, 2));
  g_string_append (out, "\n\n");
  g_string_append_printf (
      out,
      inversion->d_theta_s1 < 0
          ? _ ("MIME: unstable. Entropy falls across the inversion, by %s K of θ_{s1}.")
          : _ ("MIME: stable. Entropy rises across the inversion, by %s K of θ_{s1}."),
      isen_text_number (numbers[0], fabs (inversion->d_theta_s1), 1));
  if (!isen_air_is_cloudy (&inversion->base))
    g_string_append_printf (
        out, "\n\n%s",
        _ ("The air at the base is not cloudy: these verdicts hold only if a cloud forms there."));
  return g_string_free (out, FALSE);
}
