#include "cli/arguments.h"
#include "cli/input-options.h"
#include "cli/messages.h"
#include "cli/output.h"
#include "formats/write/write.h"

#include <glib/gi18n.h>

typedef struct
{
  IsenInputOptions input;
  char *output, *to;
} Options;

static void
clear_options (Options *options)
{
  isen_input_options_clear (&options->input);
  g_free (options->output);
  g_free (options->to);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Options, clear_options)

static gboolean
choose_format (const Options *options, IsenDataFormat *format)
{
  guint chosen = ISEN_DATA_CSV;

  if (options->output == NULL)
    return isen_refuse (_ ("name the file to write with -o, or standard output with -o -"));
  if (options->to == NULL && !g_str_equal (options->output, "-"))
    return isen_data_format_of_path (options->output, format)
           || isen_refuse (_ ("the name “%s” does not show a format; choose one with --to %s"),
                           options->output, ISEN_DATA_FORMAT_NAMES);
  if (!isen_argument_choice ("--to", options->to, ISEN_DATA_FORMAT_NAMES, &chosen))
    return FALSE;
  *format = chosen;
  return TRUE;
}

static gboolean
convert (const Options *options, const IsenSounding *sounding, IsenDataFormat format)
{
  g_autoptr (GPtrArray) notices = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = isen_sounding_export (sounding, format, notices, &error);
  const char *name = isen_output_name (options->output);

  if (bytes == NULL)
    return isen_refuse ("%s: %s", sounding->source, error->message);
  if (!isen_output_write (options->output, bytes))
    return FALSE;
  for (guint i = 0; i < notices->len && !options->input.quiet; i++)
    isen_say ("%s: %s", name, (const char *)g_ptr_array_index (notices, i));
  return TRUE;
}

static IsenExit
run (const IsenCommand *command, char **argv)
{
  g_autoptr (GOptionContext) context = isen_arguments_new (command);
  g_auto (Options) options = { 0 };
  g_auto (GStrv) files = NULL;
  IsenDataFormat format = ISEN_DATA_CSV;
  IsenExit status = ISEN_EXIT_OK;
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &options.output,
      N_ ("The file to write, or - for standard output"), "OUT" },
    { "to", 0, 0, G_OPTION_ARG_FILENAME, &options.to,
      N_ ("The format, unless the ending of OUT shows it"), ISEN_DATA_FORMAT_NAMES },
    G_OPTION_ENTRY_NULL,
  };

  isen_arguments_add (context, entries);
  isen_input_options_add (&options.input, context);
  if (!isen_arguments_parse (context, argv, 1, 1, &files)
      || !isen_input_options_check (&options.input) || !choose_format (&options, &format))
    return ISEN_EXIT_USAGE;

  g_autoptr (IsenSounding) sounding = isen_input_read_one (&options.input, files[0], &status);

  return sounding != NULL && convert (&options, sounding, format) ? status : ISEN_EXIT_FAILED;
}

const IsenCommand isen_command_convert = {
  "convert",
  N_ ("FILE -o OUT"),
  N_ ("Write a sounding in another format"),
  run,
};
