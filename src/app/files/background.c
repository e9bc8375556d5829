#include "app/files/background.h"

typedef struct
{
  const IsenWork *work;
  gpointer data;
  GWeakRef window;
  GApplication *held;
  GCancellable *cancellable;
  GError *error;
} Job;

static void
finish (gpointer data)
{
  g_autofree Job *job = data;
  g_autoptr (IsenWindow) window = g_weak_ref_get (&job->window);

  if (window != NULL && gtk_window_get_application (GTK_WINDOW (window)) != NULL)
    {
      isen_banner_end_work (isen_window_banner (window), job->cancellable);
      if (!g_cancellable_is_cancelled (job->cancellable))
        job->work->done (window, job->data, job->error);
    }
  else if (job->held != NULL && job->error != NULL)
    g_printerr ("isentrope: %s\n", job->error->message);
  job->work->free (job->data);
  g_clear_error (&job->error);
  g_object_unref (job->cancellable);
  g_weak_ref_clear (&job->window);
  if (job->held != NULL)
    g_application_release (job->held);
}

static gboolean
finish_once (gpointer job)
{
  finish (job);
  return G_SOURCE_REMOVE;
}

static void
run (gpointer data, gpointer unused)
{
  Job *job = data;

  job->work->run (job->data, job->cancellable, &job->error);
  g_idle_add_full (G_PRIORITY_DEFAULT, finish_once, job, NULL);
}

void
isen_work_start (IsenWindow *window, const IsenWork *work, gpointer data, const char *task)
{
  static GThreadPool *pools[2];
  GThreadPool **pool = &pools[work->writes != FALSE];
  Job *job = g_new (Job, 1);

  *job = (Job){ work, data };
  g_weak_ref_init (&job->window, window);
  job->cancellable = task != NULL
                         ? g_object_ref (isen_banner_begin_work (isen_window_banner (window), task))
                         : g_cancellable_new ();
  if (work->writes)
    {
      job->held = G_APPLICATION (gtk_window_get_application (GTK_WINDOW (window)));
      g_application_hold (job->held);
    }
  if (*pool == NULL)
    *pool = g_thread_pool_new (run, NULL, work->writes ? 1 : -1, FALSE, NULL);
  g_thread_pool_push (*pool, job, NULL);
}
