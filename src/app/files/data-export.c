#include "app/files/data-export.h"

#include "app/dialogs/file-chooser.h"
#include "app/files/background.h"
#include "document/setting-text.h"
#include "formats/output.h"
#include "formats/write/write.h"

#include <glib/gi18n.h>

typedef struct
{
  IsenSounding *sounding;
  IsenDataFormat format;
  char *path;
  GPtrArray *notices;
} Export;

static void
free_export (gpointer data)
{
  Export *self = data;

  isen_sounding_unref (self->sounding);
  g_ptr_array_unref (self->notices);
  g_free (self->path);
  g_free (self);
}

static void
write_data (gpointer data, GCancellable *cancellable, GError **error)
{
  const Export *self = data;
  g_autoptr (GBytes) bytes
      = isen_sounding_export (self->sounding, self->format, self->notices, error);

  if (bytes != NULL)
    isen_write_file (self->path, bytes, error);
}

static void
report (IsenWindow *window, gpointer data, const GError *error)
{
  const Export *self = data;

  if (error != NULL)
    {
      isen_banner_report (isen_window_banner (window), error->message);
      return;
    }
  isen_window_toast_file (window, _ ("Exported"), self->path);
  if (self->notices->len > 0)
    {
      g_ptr_array_add (self->notices, NULL);

      g_autofree char *text = g_strjoinv ("; ", (char **)self->notices->pdata);

      isen_banner_report (isen_window_banner (window), text);
    }
}

static void
write_chosen (GtkFileChooser *chooser, gpointer window)
{
  static const IsenWork work = { write_data, report, free_export, .writes = TRUE };
  const char *choice = gtk_file_chooser_get_choice (chooser, "format");
  int chosen = choice != NULL ? isen_choice_index (ISEN_DATA_FORMAT_NAMES, choice) : -1;
  Export self = { .format = (IsenDataFormat)MAX (chosen, 0) };

  self.path = isen_chosen_path (chooser, window, isen_data_format_ending (self.format));
  if (self.path == NULL)
    return;
  if (chosen < 0)
    isen_data_format_of_path (self.path, &self.format);
  self.sounding = isen_sounding_ref (isen_document_sounding (isen_window_document (window)));
  self.notices = g_ptr_array_new_with_free_func (g_free);
  isen_work_start (window, &work, g_memdup2 (&self, sizeof self), NULL);
}

void
isen_export_data (IsenWindow *window)
{
  GtkFileChooserNative *chooser = isen_save_chooser_new (window, _ ("Export Data"), "");
  g_auto (GStrv) ids = g_strsplit ("auto|" ISEN_DATA_FORMAT_NAMES, "|", -1);
  const char *labels[ISEN_DATA_FORMAT_COUNT + 2] = { _ ("By the name’s ending, or else CSV") };

  for (IsenDataFormat format = 0; format < ISEN_DATA_FORMAT_COUNT; format++)
    labels[format + 1] = isen_data_format_label (format);
  gtk_file_chooser_add_choice (GTK_FILE_CHOOSER (chooser), "format", _ ("Format"),
                               (const char **)ids, labels);
  gtk_file_chooser_set_choice (GTK_FILE_CHOOSER (chooser), "format", "auto");
  isen_choose_file (chooser, write_chosen, window);
}
