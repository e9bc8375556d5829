#include "app/files/autosave.h"

#include "app/dialogs/dialog.h"
#include "app/files/background.h"
#include "app/files/saver.h"
#include "document/file.h"
#include "formats/output.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

enum
{
  DELAY_MILLISECONDS = 400,
  MOST_KEPT_WHOLE = 100 /* of a longer list only what is edited, compared or shown is kept */
};

/* A locked folder. It is shared with the writes that are under way. */
typedef struct
{
  char *folder, *file;
  int lock;
} Shelter;

typedef struct
{
  IsenWindow *window;
  Shelter *shelter; /* or NULL while nothing is unsaved */
  guint timer;
  gboolean warned;
} Autosave;

/* Without entries it empties the shelter. */
typedef struct
{
  Shelter *shelter;
  IsenState state;
} Deposit;

static char *
root_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "isentrope", "autosave", NULL);
}

static void
clear_shelter (gpointer data)
{
  Shelter *shelter = data;

  if (shelter->lock >= 0)
    close (shelter->lock);
  g_free (shelter->folder);
  g_free (shelter->file);
}

static void
release_shelter (gpointer shelter)
{
  g_rc_box_release_full (shelter, clear_shelter);
}

/* Its lock is negative if another window has the folder, or if it does not exist. */
static Shelter *
shelter_new (const char *folder)
{
  Shelter *shelter = g_rc_box_new (Shelter);

  *shelter = (Shelter){ g_strdup (folder), g_build_filename (folder, "edits.isentrope", NULL),
                        g_open (folder, O_RDONLY | O_CLOEXEC, 0) };
  if (shelter->lock >= 0 && flock (shelter->lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    {
      close (shelter->lock);
      shelter->lock = -1;
    }
  return shelter;
}

static void
free_deposit (gpointer data)
{
  Deposit *deposit = data;

  release_shelter (deposit->shelter);
  isen_state_clear (&deposit->state);
  g_free (deposit);
}

static void
store (gpointer data, GCancellable *cancellable, GError **error)
{
  const Deposit *deposit = data;
  g_autoptr (GBytes) xml
      = deposit->state.entries != NULL ? isen_state_to_xml (&deposit->state) : NULL;

  if (xml != NULL)
    isen_write_file (deposit->shelter->file, xml, error);
  else if (g_unlink (deposit->shelter->file) == 0 || errno == ENOENT)
    g_rmdir (deposit->shelter->folder);
}

static void
end_storing (IsenWindow *window, gpointer data, const GError *error)
{
  Autosave *autosave = g_object_get_data (G_OBJECT (window), "autosave");

  if (error == NULL || autosave->warned)
    return;

  g_autofree char *message
      = g_strdup_printf (_ ("The edits would not survive a crash. %s"), error->message);

  autosave->warned = TRUE;
  isen_banner_report (isen_window_banner (window), message);
}

/* Takes the shelter and the state. */
static void
deposit_later (IsenWindow *window, Shelter *shelter, IsenState state)
{
  static const IsenWork work = { store, end_storing, free_deposit, .writes = TRUE };

  isen_work_start (window, &work, g_memdup2 (&(Deposit){ shelter, state }, sizeof (Deposit)), NULL);
}

static IsenState
state_to_keep (const IsenState *whole)
{
  if (whole->entries->len <= MOST_KEPT_WHOLE)
    return isen_state_copy (whole);

  IsenState part = { isen_entries_new (), .settings = whole->settings };

  for (guint i = 0; i < whole->entries->len; i++)
    {
      const IsenEntry *entry = &g_array_index (whole->entries, IsenEntry, i);

      if (i == whole->index)
        part.index = part.entries->len;
      if (i == whole->index || entry->edited != NULL || entry->compared)
        isen_entries_append (part.entries, entry);
    }
  return part;
}

static void
keep_now (gpointer data)
{
  Autosave *autosave = data;

  autosave->timer = 0;
  if (autosave->shelter == NULL)
    {
      g_autofree char *root = root_folder ();
      g_autofree char *folder = g_build_filename (root, "XXXXXX", NULL);

      /* If these fail, so does the write, which says why. */
      g_mkdir_with_parents (root, 0700);
      g_mkdtemp (folder);
      autosave->shelter = shelter_new (folder);
    }
  deposit_later (autosave->window, g_rc_box_acquire (autosave->shelter),
                 state_to_keep (isen_document_state (isen_window_document (autosave->window))));
}

static void
follow (gpointer window, unsigned changes)
{
  Autosave *autosave = g_object_get_data (window, "autosave");

  if (changes != 0 && !(changes & ISEN_CHANGED_SOUNDING))
    return;
  if (!isen_document_has_unsaved_edits (isen_window_document (window)))
    {
      g_clear_handle_id (&autosave->timer, g_source_remove);
      if (autosave->shelter != NULL)
        deposit_later (window, g_steal_pointer (&autosave->shelter), (IsenState){ 0 });
    }
  else if (autosave->timer == 0)
    autosave->timer = g_timeout_add_once (DELAY_MILLISECONDS, keep_now, autosave);
}

static void
stop (IsenWindow *window, Autosave *autosave)
{
  g_clear_handle_id (&autosave->timer, g_source_remove);
  g_clear_pointer (&autosave->shelter, release_shelter);
}

void
isen_autosave_add (IsenWindow *window)
{
  Autosave *autosave = g_new (Autosave, 1);

  *autosave = (Autosave){ window };
  g_object_set_data_full (G_OBJECT (window), "autosave", autosave, g_free);
  g_signal_connect (window, "unrealize", G_CALLBACK (stop), autosave);
  isen_follow (isen_window_document (window), window, follow);
}

static void
recover (IsenWindow *window, gpointer data)
{
  const Deposit *left = data;
  Autosave *autosave = g_object_get_data (G_OBJECT (window), "autosave");

  if (autosave->shelter != NULL)
    deposit_later (window, autosave->shelter, (IsenState){ 0 });
  autosave->shelter = g_rc_box_acquire (left->shelter);
  isen_document_set_state (isen_window_document (window), &left->state, NULL);
  isen_saver_begin_document (window, NULL);
}

static void
take_answer (GObject *dialog, const char *response, IsenWindow *window)
{
  Deposit *left = g_object_get_data (dialog, "left");

  if (g_str_equal (response, "recover"))
    isen_saver_confirm (window, recover, g_object_steal_data (dialog, "left"), free_deposit);
  else if (g_str_equal (response, "discard"))
    deposit_later (window, g_rc_box_acquire (left->shelter), (IsenState){ 0 });
}

/* The latest folder with edits that no window has, or NULL. */
static Shelter *
find_abandoned (void)
{
  g_autofree char *root = root_folder ();
  g_autoptr (GDir) folders = g_dir_open (root, 0, NULL);
  Shelter *latest = NULL;
  time_t latest_time = 0;

  for (const char *name; folders != NULL && (name = g_dir_read_name (folders)) != NULL;)
    {
      g_autofree char *folder = g_build_filename (root, name, NULL);
      Shelter *shelter = shelter_new (folder);
      GStatBuf status;

      if (shelter->lock >= 0 && g_stat (shelter->file, &status) == 0
          && status.st_mtime >= latest_time)
        {
          g_clear_pointer (&latest, release_shelter);
          latest = g_rc_box_acquire (shelter);
          latest_time = status.st_mtime;
        }
      release_shelter (shelter);
    }
  return latest;
}

static void
read_left (gpointer data, GCancellable *cancellable, GError **error)
{
  Deposit *left = data;
  gboolean is_document;

  isen_state_read (&(IsenInput){ left->shelter->file }, &left->state, &is_document, NULL, error);
}

static void
ask (IsenWindow *window, gpointer data, const GError *error)
{
  const Deposit *left = data;

  if (error != NULL)
    {
      isen_banner_report (isen_window_banner (window), error->message);
      return;
    }

  g_autofree char *title = isen_sounding_title (
      g_array_index (left->state.entries, IsenEntry, left->state.index).original);
  g_autofree char *body
      = g_strdup_printf (_ ("Isentrope stopped before your edits to “%s” were saved."), title);
  AdwMessageDialog *dialog
      = isen_question_new (window, _ ("Recover the Edits?"), body,
                           (const char *[]){ "cancel", _ ("_Later"), "discard", _ ("_Discard"),
                                             "recover", _ ("_Recover"), NULL });
  Deposit copy = { g_rc_box_acquire (left->shelter), isen_state_copy (&left->state) };

  g_object_set_data_full (G_OBJECT (dialog), "left", g_memdup2 (&copy, sizeof copy), free_deposit);
  g_signal_connect_object (dialog, "response", G_CALLBACK (take_answer), window, 0);
  gtk_window_present (GTK_WINDOW (dialog));
}

void
isen_autosave_offer_recovery (IsenWindow *window)
{
  static const IsenWork work = { read_left, ask, free_deposit };
  Deposit left = { find_abandoned () };

  if (left.shelter != NULL)
    isen_work_start (window, &work, g_memdup2 (&left, sizeof left), NULL);
}
