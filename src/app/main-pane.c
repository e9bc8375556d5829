#include "app/main-pane.h"

#include "app/widgets.h"
#include "app/window.h"
#include "app/wrap-layout.h"
#include "document/commands.h"
#include "document/edit.h"
#include "document/units.h"
#include "formats/units.h"

struct _IsenMainPane
{
  AdwBin parent;
  IsenDocument *document;
  IsenCanvas *canvas;
  GtkDropDown *projection;
  GtkMenuButton *lines;
  GMenuModel *lines_menu;
  GtkWidget *edit_bar;
  GtkSpinButton *forecast_T, *forecast_dew_point;
  GtkLabel *unit;
  IsenSounding *unmixed, *mixed; /* before and after the last mixing */
};

G_DEFINE_FINAL_TYPE (IsenMainPane, isen_main_pane, ADW_TYPE_BIN)

static void
follow (gpointer data, unsigned changes)
{
  IsenMainPane *self = data;
  const IsenSettings *settings = isen_document_settings (self->document);
  const IsenUnit *unit = isen_temperature_unit (settings);
  const IsenAir *ground = &isen_document_sounding (self->document)->levels[0].air;

  gtk_widget_set_visible (self->edit_bar, settings->editing);
  if (!(changes & ISEN_CHANGED_SOUNDING)
      && g_str_equal (gtk_label_get_text (self->unit), unit->symbol))
    return;
  gtk_label_set_text (self->unit, unit->symbol);
  gtk_spin_button_set_value (self->forecast_T, isen_unit_show (unit, ground->T));
  gtk_spin_button_set_value (
      self->forecast_dew_point,
      isen_unit_show (unit, ground->qv > 0 ? isen_dew_point (ground) : ground->T - 30));
}

static void
mix (IsenMainPane *self)
{
  const IsenUnit *unit = isen_temperature_unit (isen_document_settings (self->document));
  IsenBanner *banner = isen_window_banner (ISEN_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))));
  g_autoptr (GError) error = NULL;

  gtk_spin_button_update (self->forecast_T);
  gtk_spin_button_update (self->forecast_dew_point);

  /* A second forecast replaces the first, and does not build on it. */
  if (isen_document_sounding (self->document) != self->mixed)
    {
      g_clear_pointer (&self->unmixed, isen_sounding_unref);
      g_clear_pointer (&self->mixed, isen_sounding_unref);
      self->unmixed = isen_sounding_ref (isen_document_sounding (self->document));
    }

  g_autoptr (IsenSounding) mixed = isen_edit_surface (
      self->unmixed, isen_unit_to_si (unit, gtk_spin_button_get_value (self->forecast_T)),
      isen_unit_to_si (unit, gtk_spin_button_get_value (self->forecast_dew_point)), &error);

  if (mixed == NULL)
    {
      isen_banner_report (banner, error->message);
      return;
    }
  isen_banner_dismiss (banner);
  isen_document_edit (self->document, mixed, NULL);
  g_clear_pointer (&self->mixed, isen_sounding_unref);
  self->mixed = g_steal_pointer (&mixed);
}

void
isen_main_pane_set_document (IsenMainPane *self, IsenDocument *document)
{
  self->document = g_object_ref (document);
  isen_canvas_set_document (self->canvas, document);
  isen_bind_choice (document, self->projection, "diagram");
  isen_follow (document, self, follow);
}

IsenCanvas *
isen_main_pane_canvas (IsenMainPane *self)
{
  return self->canvas;
}

static void
finalize (GObject *object)
{
  IsenMainPane *self = ISEN_MAIN_PANE (object);

  g_clear_object (&self->document);
  g_clear_pointer (&self->unmixed, isen_sounding_unref);
  g_clear_pointer (&self->mixed, isen_sounding_unref);
  G_OBJECT_CLASS (isen_main_pane_parent_class)->finalize (object);
}

#define BIND(member) gtk_widget_class_bind_template_child (widget, IsenMainPane, member)

static void
isen_main_pane_class_init (IsenMainPaneClass *class)
{
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = finalize;
  g_type_ensure (ISEN_TYPE_CANVAS);
  g_type_ensure (ISEN_TYPE_WRAP_LAYOUT);
  gtk_widget_class_set_template_from_resource (widget, ISEN_RESOURCES "main-pane.ui");
  BIND (canvas);
  BIND (projection);
  BIND (lines);
  BIND (lines_menu);
  BIND (edit_bar);
  BIND (forecast_T);
  BIND (forecast_dew_point);
  BIND (unit);
  gtk_widget_class_bind_template_callback (widget, mix);
}

static void
isen_main_pane_init (IsenMainPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  isen_menu_button_set_lazily (self->lines, self->lines_menu);
  for (int i = 0; i < 2; i++)
    {
      GtkSpinButton *spin = i == 0 ? self->forecast_T : self->forecast_dew_point;

      isen_spin_button_slim (spin);
      g_signal_connect_object (gtk_editable_get_delegate (GTK_EDITABLE (spin)), "activate",
                               G_CALLBACK (mix), self, G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    }
}
