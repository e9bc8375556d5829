#include "app/dialogs/export.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/file-chooser.h"
#include "app/files/figures.h"

#include <glib/gi18n.h>

typedef enum
{
  PAGE_USUAL,
  PAGE_SLIDE,
  PAGE_A4,
  PAGE_LETTER,
  PAGE_CUSTOM
} Page;

/* A PNG of a sheet of paper has this resolution. */
static const double PIXELS_PER_POINT = 300 / 72.0;

static const char *const ENDINGS[] = { ".svg", ".png", ".pdf" };

/* The window keeps them from one export to the next. */
typedef struct
{
  IsenFigure figure;
  IsenImageFormat format;
  Page page;
} Choices;

typedef struct
{
  IsenWindow *window;
  Choices *choices;
  gboolean showing;
  GtkWindow *dialog;
  GtkDropDown *kind, *format, *page;
  GtkSpinButton *width, *height;
  GtkCheckButton *large, *dark, *blank;
  GtkLabel *unit;
  GtkPicture *preview;
} Export;

static void
fit_page (Choices *choices, IsenDocument *document)
{
  IsenFigure *figure = &choices->figure;
  IsenFigure usual = choices->format == ISEN_IMAGE_PDF
                         ? isen_figure_printed (figure->kind, document)
                         : isen_figure_suited (figure->kind, document);
  double paper = choices->format == ISEN_IMAGE_PNG ? PIXELS_PER_POINT : 1;
  const double sizes[][2] = { { usual.width, usual.height },
                              { 1920, 1080 },
                              { 595 * paper, 842 * paper },
                              { 612 * paper, 792 * paper },
                              { figure->width, figure->height } };
  gboolean turned
      = (choices->page == PAGE_A4 || choices->page == PAGE_LETTER) && usual.width > usual.height;

  figure->width = round (sizes[choices->page][turned]);
  figure->height = round (sizes[choices->page][!turned]);
}

static void
show (Export *self)
{
  Choices *choices = self->choices;

  fit_page (choices, isen_window_document (self->window));
  self->showing = TRUE;
  gtk_drop_down_set_selected (self->kind, choices->figure.kind);
  gtk_drop_down_set_selected (self->format, choices->format);
  gtk_drop_down_set_selected (self->page, choices->page);
  gtk_spin_button_set_value (self->width, choices->figure.width);
  gtk_spin_button_set_value (self->height, choices->figure.height);
  gtk_check_button_set_active (self->large, choices->figure.lettering > 1);
  gtk_check_button_set_active (self->dark, choices->figure.dark);
  gtk_check_button_set_active (self->blank, choices->figure.blank);
  gtk_label_set_text (self->unit, choices->format == ISEN_IMAGE_PDF ? _ ("points") : _ ("pixels"));
  self->showing = FALSE;
  isen_preview_figure (self->window, &choices->figure, self->preview);
}

static void
take_choices (Export *self, GParamSpec *property, GObject *control)
{
  if (self->showing)
    return;
  *self->choices = (Choices){
    { gtk_drop_down_get_selected (self->kind), gtk_spin_button_get_value (self->width),
      gtk_spin_button_get_value (self->height), gtk_check_button_get_active (self->dark),
      gtk_check_button_get_active (self->blank),
      gtk_check_button_get_active (self->large) ? 1.35 : 1 },
    gtk_drop_down_get_selected (self->format),
    GTK_IS_SPIN_BUTTON (control) ? PAGE_CUSTOM : gtk_drop_down_get_selected (self->page),
  };
  show (self);
}

static void
write_chosen (GtkFileChooser *chooser, gpointer window)
{
  const Choices *choices = g_object_get_data (window, "export");
  IsenImageFormat format = choices->format;
  g_autoptr (GFile) file = gtk_file_chooser_get_file (chooser);
  g_autofree char *name = g_file_get_basename (file);

  /* An ending that was typed outranks the choice. */
  isen_image_format_of_path (name, &format);

  g_autofree char *path = isen_chosen_path (chooser, window, ENDINGS[format]);

  if (path != NULL)
    isen_write_figure (window, &choices->figure, format, path);
}

static void
close_dialog (Export *self)
{
  gtk_spin_button_update (self->width);
  gtk_spin_button_update (self->height);
  gtk_window_close (self->dialog);
}

static void
choose_file (Export *self)
{
  IsenWindow *window = self->window;
  const char *ending = ENDINGS[self->choices->format];

  close_dialog (self);
  isen_choose_file (isen_save_chooser_new (window, _ ("Export Figure"), ending), write_chosen,
                    window);
}

static void
copy (Export *self)
{
  IsenWindow *window = self->window;
  const Choices *choices = self->choices;

  close_dialog (self);
  isen_copy_figure (window, &choices->figure);
}

void
isen_export_dialog_show (IsenWindow *window)
{
  static const char *const controls[][2] = {
    { "kind", "notify::selected" }, { "format", "notify::selected" },
    { "page", "notify::selected" }, { "width", "notify::value" },
    { "height", "notify::value" },  { "large", "notify::active" },
    { "dark", "notify::active" },   { "blank", "notify::active" },
  };
  Export *self = g_new (Export, 1);
  g_autoptr (GtkBuilder) builder = isen_dialog_load ("export", GTK_WINDOW (window), self, g_free);
  Choices *choices = g_object_get_data (G_OBJECT (window), "export");

  if (choices == NULL)
    {
      choices = g_new (Choices, 1);
      *choices = (Choices){ isen_figure_usual (isen_shown_figure_kind (window)), ISEN_IMAGE_PNG };
      g_object_set_data_full (G_OBJECT (window), "export", choices, g_free);
    }
  *self = (Export){ window,
                    choices,
                    FALSE,
                    isen_built (builder, "dialog"),
                    isen_built (builder, "kind"),
                    isen_built (builder, "format"),
                    isen_built (builder, "page"),
                    isen_built (builder, "width"),
                    isen_built (builder, "height"),
                    isen_built (builder, "large"),
                    isen_built (builder, "dark"),
                    isen_built (builder, "blank"),
                    isen_built (builder, "unit"),
                    isen_built (builder, "preview") };
  show (self);
  for (gsize i = 0; i < G_N_ELEMENTS (controls); i++)
    g_signal_connect_swapped (isen_built (builder, controls[i][0]), controls[i][1],
                              G_CALLBACK (take_choices), self);
  g_signal_connect_swapped (isen_built (builder, "export"), "clicked", G_CALLBACK (choose_file),
                            self);
  g_signal_connect_swapped (isen_built (builder, "copy"), "clicked", G_CALLBACK (copy), self);
  gtk_window_set_focus (self->dialog, isen_built (builder, "export"));
  gtk_window_present (self->dialog);
}
