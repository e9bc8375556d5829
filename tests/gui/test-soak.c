/* A seeded run of random actions. ISEN_SOAK_ACTIONS sets how many, and ISEN_TEST_SEED which. */
#include "app/files/opener.h"
#include "document/commands.h"
#include "document/derived.h"
#include "gui/driver.h"

#include <malloc.h>
#include <stdio.h>

#ifdef __SANITIZE_ADDRESS__
size_t __sanitizer_get_current_allocated_bytes (void);
#endif

enum
{
  USUAL_ACTIONS = 160,
  /* GTK's caches of glyphs, styles and icons, and the views that are made on first use [bytes]. */
  ROOM_FOR_CACHES = 12 << 20
};

static const char *const CANVASES[] = { "diagram", "diagram", "second-view", "upper-view" };

static int
below (gsize count)
{
  return (int)isen_test_uniform (0, (double)count - 1e-6);
}

#define ONE_OF(array) ((array)[below (G_N_ELEMENTS (array))])

static IsenDocument *
document (void)
{
  return isen_window_document (gui_window);
}

static void
press_key (void)
{
  static const char *const keys[]
      = { "Up",     "Down",       "Page_Up",     "Page_Down", "shift+Up", "shift+Down", "Left",
          "Right",  "shift+Left", "shift+Right", "a",         "space",    "Home",       "o",
          "b",      "e",          "p",           "k",         "0",        "comma",      "period",
          "h",      "Escape",     "plus",        "minus",     "ctrl+Up",  "alt+Left",   "ctrl+z",
          "ctrl+y", "F9",         "ctrl+shift+c" };

  gtk_widget_grab_focus (gui_find ("diagram"));
  gui_xdotool ("key --repeat %d %s", 1 + below (3), ONE_OF (keys));
}

static void
use_pointer (void)
{
  static const char *const clicks[]
      = { "click 1", "click --repeat 2 --delay 5 1", "click --repeat 6 --delay 1 4",
          "click --repeat 6 --delay 1 5" };
  GtkWidget *canvas = gui_find (ONE_OF (CANVASES));

  if (canvas == NULL)
    return;

  const IsenPlot *plot = isen_canvas_plot (ISEN_CANVAS (canvas));
  const GArray *handles = plot->handles[below (ISEN_STAGE_CURSOR)];
  IsenPoint at = { isen_test_uniform (2, gtk_widget_get_width (canvas) - 2),
                   isen_test_uniform (2, gtk_widget_get_height (canvas) - 2) };

  if (handles != NULL && handles->len > 0 && below (4) > 0)
    at = g_array_index (handles, IsenHandle, below (handles->len)).at;
  gui_point_at (canvas, at.x, at.y);
  if (below (3) == 0)
    gui_xdotool ("%s", ONE_OF (clicks));
  else
    gui_xdotool ("mousedown 1 mousemove_relative -- %d %d sleep 0.03 mousemove_relative -- %d %d "
                 "sleep 0.03 mouseup 1",
                 below (80) - 40, below (80) - 40, below (500) - 250, below (500) - 250);
}

static void
change_setting (void)
{
  gsize count;
  const IsenKey *keys = isen_keys (&count);
  const IsenKey *key = below (3) == 0 ? isen_key_find ("view") : &keys[below (count)];
  g_autofree char *action = g_strconcat ("set.", key->name, NULL);
  g_auto (GStrv) choices = g_strsplit (key->choices != NULL ? key->choices : "", "|", -1);
  char number[G_ASCII_DTOSTR_BUF_SIZE];

  if (key->type == ISEN_KEY_FLAG)
    ck_assert (gtk_widget_activate_action (GTK_WIDGET (gui_window), action, NULL));
  else if (key->type == ISEN_KEY_CHOICE)
    ck_assert (gtk_widget_activate_action (GTK_WIDGET (gui_window), action, "s",
                                           choices[below (g_strv_length (choices))]));
  else if (key->type == ISEN_KEY_NUMBERS && key->size == sizeof (double))
    isen_document_set (
        document (), key->name,
        g_ascii_dtostr (number, sizeof number, isen_test_uniform (key->least, key->most)), NULL);
}

static void
use_menu (void)
{
  static const char *const actions[] = { "win.undo",
                                         "win.redo",
                                         "win.revert",
                                         "win.clear-pins",
                                         "win.clear-comparison",
                                         "win.play-list",
                                         "win.second-view",
                                         "win.projector",
                                         "win.copy-figure",
                                         "win.export",
                                         "win.calculator",
                                         "win.shortcuts",
                                         "win.about",
                                         "win.preferences",
                                         "win.lesson::foehn",
                                         "win.lesson::cloud-base",
                                         "win.add-example::bomex",
                                         "win.add-example::fire" };
  g_autofree char *name = NULL;
  g_autoptr (GVariant) target = NULL;

  ck_assert (g_action_parse_detailed_name (ONE_OF (actions), &name, &target, NULL));
  gtk_widget_activate_action_variant (GTK_WIDGET (gui_window), name, target);
}

static void
open_file (void)
{
  static const char *const names[] = { "example:dycoms",
                                       "example:standard",
                                       "example:supercell",
                                       "soundings/spc/14061619.OAX",
                                       "soundings/bufkit/rap_oun.buf",
                                       "soundings/igra2/krme-24070400.txt",
                                       "soundings/netcdf-grid/era5-2019062512.nc",
                                       "soundings/expected.tsv" };
  const char *name = ONE_OF (names);
  g_autofree char *path
      = g_str_has_prefix (name, "example:") ? g_strdup (name) : isen_test_shared (name);

  isen_open_names (gui_window, (const char *[]){ path, NULL });
  gui_wait_until (!isen_banner_is_working (isen_window_banner (gui_window)));
}

/* Closes any dialog, and lets edits go if that is its question. */
static void
dismiss_dialogs (void)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (const GList *item = windows; item != NULL; item = item->next)
    if (item->data != gui_window && gtk_widget_get_visible (item->data))
      {
        if (ADW_IS_MESSAGE_DIALOG (item->data)
            && adw_message_dialog_has_response (item->data, "discard"))
          adw_message_dialog_response (item->data, "discard");
        gtk_window_destroy (item->data);
        gui_focus (gui_window);
        return;
      }
}

static void
act (int count)
{
  static void (*const deeds[]) (void)
      = { press_key,      press_key,      press_key,      use_pointer,    use_pointer, use_pointer,
          change_setting, change_setting, change_setting, change_setting, use_menu,    open_file };

  for (int i = 0; i < count; i++)
    {
      ONE_OF (deeds) ();
      gui_settle ();
      dismiss_dialogs ();

      const IsenAir *parcel = isen_document_parcel (document ());

      ck_assert (isen_document_start (document ())->T > 0 && parcel->p > 0);
      ck_assert (parcel->T > 0 && parcel->qv >= 0 && parcel->ql >= 0 && parcel->qi >= 0);
    }
}

/* With the same small document each time, and nothing to undo. */
static double
heap_at_rest (void)
{
  g_autoptr (IsenSounding) example = isen_test_open ("example:bomex");
  g_auto (IsenState) state = { isen_entries_new (), 0, *isen_settings_initial () };

  isen_entries_append (state.entries, &(IsenEntry){ example });
  isen_document_set_state (document (), &state, NULL);
  isen_document_forget_history (document ());
  gui_settle ();
#ifdef __SANITIZE_ADDRESS__
  return (double)__sanitizer_get_current_allocated_bytes ();
#else
  return (double)(mallinfo2 ().uordblks + mallinfo2 ().hblkhd);
#endif
}

START_TEST (random_actions_break_nothing_and_keep_no_memory)
{
  const char *asked = g_getenv ("ISEN_SOAK_ACTIONS");
  int count = asked != NULL ? (int)g_ascii_strtoll (asked, NULL, 10) : USUAL_ACTIONS;
  double heap[4];

  gui_start (NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (heap); i++)
    {
      act (count / 4);
      heap[i] = heap_at_rest ();
      (void)fprintf (stderr, "After %d actions the heap holds %.1f MB.\n",
                     (int)(i + 1) * (count / 4), heap[i] / 1e6);
    }
  /* Bounded caches fill and empty, so growth is what exceeds every earlier figure. */
  ck_assert_double_lt (heap[3], fmax (heap[0], fmax (heap[1], heap[2])) + ROOM_FOR_CACHES);
  gui_stop ();
}
END_TEST

ISEN_SHARED_TESTS (random_actions_break_nothing_and_keep_no_memory)
