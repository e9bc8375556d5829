#include "cli/arguments.h"
#include "cli/input-options.h"
#include "cli/messages.h"
#include "cli/table.h"
#include "core/constants.h"
#include "formats/grid/grid.h"

#include <glib/gi18n.h>

#define DEFAULT_VARS "theta_K,theta_s_K,pv_theta_PVU,pv_theta_s_PVU"

typedef struct
{
  char *from_text, *to_text, *vars, *index_text;
  gboolean quiet;

  /* Set by check_options. */
  IsenPlace from, to;
  GPtrArray *ids; /* static, and ending with NULL */
  guint index;
} Options;

static void
clear_options (Options *options)
{
  g_free (options->from_text);
  g_free (options->to_text);
  g_free (options->vars);
  g_free (options->index_text);
  g_clear_pointer (&options->ids, g_ptr_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Options, clear_options)

static void
add_options (Options *options, GOptionContext *context)
{
  const GOptionEntry entries[] = {
    { "from", 0, 0, G_OPTION_ARG_FILENAME, &options->from_text, N_ ("Where the section starts"),
      "LAT,LON" },
    { "to", 0, 0, G_OPTION_ARG_FILENAME, &options->to_text, N_ ("Where it ends"), "LAT,LON" },
    { "vars", 0, 0, G_OPTION_ARG_FILENAME, &options->vars,
      N_ ("Quantities of a state, the wind, or potential vorticities"), "ID,…" },
    { "index", 0, 0, G_OPTION_ARG_FILENAME, &options->index_text,
      N_ ("Which time step of the file, from 1"), "N" },
    { "quiet", 'q', 0, G_OPTION_ARG_NONE, &options->quiet, N_ ("Print no notices about the file"),
      NULL },
    G_OPTION_ENTRY_NULL,
  };

  isen_arguments_add (context, entries);
}

static gboolean
choose_ids (Options *options)
{
  g_auto (GStrv) ids = g_strsplit (options->vars != NULL ? options->vars : DEFAULT_VARS, ",", -1);

  options->ids = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  if (ids[0] == NULL)
    return isen_refuse (_ ("--vars names no quantity"));
  for (char **id = ids; *id != NULL; id++)
    {
      const IsenQuantity *quantity = isen_grid_quantity_find (g_strstrip (*id));

      /* Every row has these. */
      if (g_strv_contains ((const char *[]){ "lat_deg", "lon_deg", "distance_km", "p_hPa", NULL },
                           *id))
        continue;
      if (quantity == NULL && isen_quantity_find (*id) != NULL)
        return isen_refuse (_ ("--vars: “%s” does not apply to the rows of “%s”"), *id,
                            g_get_prgname ());
      if (quantity == NULL)
        return isen_refuse (
            _ ("--vars: there is no quantity “%s”; “isentrope-cli quantities” lists them"), *id);
      if (!g_ptr_array_find (options->ids, quantity->id, NULL))
        g_ptr_array_add (options->ids, (gpointer)quantity->id);
    }
  return TRUE;
}

static gboolean
check_options (Options *options)
{
  options->index = 1;
  if (options->from_text == NULL || options->to_text == NULL)
    return isen_refuse (_ ("a section needs --from LAT,LON and --to LAT,LON"));
  if (!isen_argument_place ("--from", options->from_text, &options->from)
      || !isen_argument_place ("--to", options->to_text, &options->to))
    return FALSE;
  if (isen_place_distance (options->from, options->to) <= 1)
    return isen_refuse (_ ("the two ends of the section are the same place"));
  return isen_argument_count ("--index", options->index_text, G_MAXINT, &options->index)
         && choose_ids (options);
}

static void
show_progress (double fraction, gpointer file)
{
  isen_say_progress (file, fraction);
}

static void
say_each (const char *file, const GPtrArray *sentences)
{
  for (guint i = 0; i < sentences->len; i++)
    isen_say ("%s: %s", file, (const char *)sentences->pdata[i]);
}

/* NULL, having said why. */
static IsenGrid *
open_grid (const Options *options, char *file)
{
  IsenInput input = { .name = file, .progress = show_progress, .progress_data = file };
  g_autoptr (GError) error = NULL;
  g_autoptr (IsenGrid) grid = isen_grid_open (&input, &error);
  guint times = grid != NULL ? isen_grid_info (grid)->time_count : 0;

  if (error != NULL)
    isen_say ("%s", error->message);
  else if (grid == NULL)
    isen_say (_ ("%s: it holds soundings, and a section needs a model grid"), file);
  else if (options->index > times)
    isen_say (ngettext ("%s: there is no time step %u; it holds %u time step",
                        "%s: there is no time step %u; it holds %u time steps", times),
              file, options->index, times);
  else
    return g_steal_pointer (&grid);
  return NULL;
}

/* NULL, having said why. */
static IsenSection *
cut_section (const Options *options, IsenGrid *grid, char *file)
{
  IsenGridJob job = { .progress = show_progress, .progress_data = file };
  g_autoptr (GError) error = NULL;
  IsenSection *section = isen_grid_section (grid, options->index - 1, options->from, options->to,
                                            (const char *const *)options->ids->pdata, &job, &error);

  isen_say_progress (NULL, 1);
  if (!options->quiet)
    say_each (file, isen_grid_info (grid)->notices);
  if (section == NULL)
    isen_say ("%s: %s", file, error->message);
  else
    say_each (file, section->notices);
  return section;
}

static void
add_columns (IsenTable *table, const GPtrArray *ids)
{
  isen_table_add_column (table, "lat_deg", 2);
  isen_table_add_column (table, "lon_deg", 2);
  isen_table_add_column (table, "distance_km", 0);
  isen_table_add_column (table, "p_hPa", 1);
  for (guint i = 0; i < ids->len; i++)
    isen_table_add_column (table, ids->pdata[i], isen_grid_quantity_find (ids->pdata[i])->decimals);
}

static void
put_rows (const IsenSection *section, IsenTable *table)
{
  for (guint k = 0; k < section->point_count && isen_table_is_writable (table); k++)
    for (guint level = 0; level < section->level_count; level++)
      {
        isen_table_put_number (table, section->points[k].place.latitude);
        isen_table_put_number (table, section->points[k].place.longitude);
        isen_table_put_number (table, section->points[k].distance / 1000);
        isen_table_put_number (table, section->pressures[level] / ISEN_HPA);
        for (guint q = 0; q < section->quantity_count; q++)
          isen_table_put_number (table, isen_section_value (section, q, level, k));
      }
}

static IsenExit
run (const IsenCommand *command, char **argv)
{
  g_autoptr (GOptionContext) context = isen_arguments_new (command);
  g_autoptr (IsenTable) table = isen_table_new (context, 0);
  g_auto (Options) options = { 0 };
  g_auto (GStrv) files = NULL;

  add_options (&options, context);
  if (!isen_arguments_parse (context, argv, 1, 1, &files) || !check_options (&options))
    return ISEN_EXIT_USAGE;
  add_columns (table, options.ids);
  if (!isen_table_begin (table, 0))
    return ISEN_EXIT_USAGE;

  g_autoptr (IsenGrid) grid = open_grid (&options, files[0]);
  g_autoptr (IsenSection) section = grid != NULL ? cut_section (&options, grid, files[0]) : NULL;

  if (section != NULL)
    put_rows (section, table);
  return isen_table_end (table, section != NULL && section->off_grid == 0 ? ISEN_EXIT_OK
                                                                          : ISEN_EXIT_FAILED);
}

const IsenCommand isen_command_section = {
  "section",
  N_ ("FILE --from LAT,LON --to LAT,LON"),
  N_ ("Print a cross-section of a model grid, on the file’s own levels"),
  run,
};
