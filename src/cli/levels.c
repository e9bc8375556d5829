#include "cli/arguments.h"
#include "cli/input-options.h"
#include "cli/state-options.h"
#include "cli/table.h"

#include <glib/gi18n.h>

static void
put_levels (const IsenSounding *sounding, IsenSample sample, IsenTable *table)
{
  g_autoptr (IsenProfile) profile = isen_profile_new (sounding->levels, sounding->count);

  sample.environment = profile;
  for (size_t i = 0; i < sounding->count && isen_table_is_writable (table); i++)
    {
      sample.level = sounding->levels[i];
      isen_table_put_sample (table, &sample);
    }
}

static IsenExit
run (const IsenCommand *command, char **argv)
{
  g_autoptr (GOptionContext) context = isen_arguments_new (command);
  g_autoptr (IsenTable) table = isen_table_new (context, ISEN_ROWS_LEVEL);
  g_auto (IsenInputOptions) input = { 0 };
  g_auto (IsenSampleOptions) choices = { 0 };
  IsenSample sample = { 0 };
  g_auto (GStrv) files = NULL;
  IsenExit status = ISEN_EXIT_OK;

  isen_input_options_add (&input, context);
  isen_sample_options_add (&choices, context, ISEN_ROWS_LEVEL);
  if (!isen_arguments_parse (context, argv, 1, 1, &files) || !isen_input_options_check (&input)
      || !isen_sample_options_get (&choices, &sample) || !isen_table_begin (table, ISEN_ROWS_LEVEL))
    return ISEN_EXIT_USAGE;

  g_autoptr (IsenSounding) sounding = isen_input_read_one (&input, files[0], &status);

  if (sounding != NULL)
    put_levels (sounding, sample, table);
  return isen_table_end (table, status);
}

const IsenCommand isen_command_levels = {
  "levels",
  N_ ("FILE"),
  N_ ("Print a sounding’s levels, ground first, after clean-up"),
  run,
};
