#include "cli/arguments.h"
#include "cli/table.h"
#include "cli/vars.h"
#include "document/text.h"
#include "formats/grid/grid.h"

#include <glib/gi18n.h>

static void
put_rows (IsenTable *table, const IsenQuantity *(*list) (size_t *count))
{
  size_t count;
  const IsenQuantity *quantities = list (&count);

  for (size_t i = 0; i < count; i++)
    {
      g_autofree char *symbol = isen_text_plain (quantities[i].symbol);
      g_autofree char *commands = isen_commands_that_print (&quantities[i]);

      isen_table_put_text (table, quantities[i].id);
      isen_table_put_text (table, symbol);
      isen_table_put_text (table, quantities[i].unit->symbol);
      isen_table_put_text (table, _ (quantities[i].meaning));
      isen_table_put_text (table, quantities[i].source);
      isen_table_put_text (table, _ (isen_group_title (quantities[i].group)));
      isen_table_put_text (table, commands);
    }
}

static IsenExit
run (const IsenCommand *command, char **argv)
{
  static const char *const columns[]
      = { "id", "symbol", "unit", "meaning", "source", "group", "commands" };
  g_autoptr (GOptionContext) context = isen_arguments_new (command);
  g_autoptr (IsenTable) table = isen_table_new (context, 0);

  for (gsize i = 0; i < G_N_ELEMENTS (columns); i++)
    isen_table_add_column (table, columns[i], 0);
  if (!isen_arguments_parse (context, argv, 0, 0, NULL) || !isen_table_begin (table, 0))
    return ISEN_EXIT_USAGE;
  put_rows (table, isen_quantities);
  put_rows (table, isen_grid_vorticities);
  return isen_table_end (table, ISEN_EXIT_OK);
}

const IsenCommand isen_command_quantities = {
  "quantities",
  "",
  N_ ("List the quantities, with their units, meanings and sources"),
  run,
};
