/* Soundings are analysed on a pool of threads and printed in the order in which they were read. */
#include "cli/arguments.h"
#include "cli/input-options.h"
#include "cli/physics-options.h"
#include "cli/table.h"

#include <glib/gi18n.h>

enum
{
  MOST_JOBS = 1024,
  WAITING_PER_JOB = 8
};

typedef struct
{
  IsenSounding *sounding;
  guint index;
  IsenAnalysis analysis;
  gboolean done;
} Task;

typedef struct
{
  IsenPhysics physics;
  IsenTable *table;
  guint jobs;
  GThreadPool *pool; /* NULL for one job */
  GQueue tasks;
  GMutex mutex;
  GCond finished;
} Batch;

static void
work (gpointer data, gpointer batch_data)
{
  Task *task = data;
  Batch *batch = batch_data;
  g_autoptr (IsenProfile) profile
      = isen_profile_new (task->sounding->levels, task->sounding->count);
  IsenAnalysisOptions options = { .latitude = task->sounding->origin.latitude };

  task->analysis = isen_analyze_with (profile, &batch->physics, &options);
  g_mutex_lock (&batch->mutex);
  task->done = TRUE;
  g_cond_signal (&batch->finished);
  g_mutex_unlock (&batch->mutex);
}

/* Prints the oldest tasks until no more than `left` wait. */
static void
print_tasks (Batch *batch, guint left)
{
  while (batch->tasks.length > left)
    {
      g_autofree Task *task = g_queue_pop_head (&batch->tasks);
      IsenSample sample = { .analysis = &task->analysis };

      g_mutex_lock (&batch->mutex);
      while (!task->done)
        g_cond_wait (&batch->finished, &batch->mutex);
      g_mutex_unlock (&batch->mutex);
      isen_table_put_sounding (batch->table, task->sounding, task->index);
      isen_table_put_sample (batch->table, &sample);
      isen_sounding_unref (task->sounding);
    }
}

static gboolean
queue_sounding (IsenSounding *sounding, guint index, gpointer data)
{
  Batch *batch = data;
  Task *task = g_new0 (Task, 1);

  task->sounding = isen_sounding_ref (sounding);
  task->index = index;
  g_queue_push_tail (&batch->tasks, task);
  if (batch->pool != NULL)
    g_thread_pool_push (batch->pool, task, NULL);
  else
    work (task, batch);
  print_tasks (batch, batch->pool != NULL ? WAITING_PER_JOB * batch->jobs : 0);
  return isen_table_is_writable (batch->table);
}

static IsenExit
run (const IsenCommand *command, char **argv)
{
  g_autoptr (GOptionContext) context = isen_arguments_new (command);
  g_autoptr (IsenTable) table = isen_table_new (context, ISEN_ROWS_SOUNDING);
  g_auto (IsenPhysicsOptions) physics = { 0 };
  g_auto (IsenInputOptions) input = { 0 };
  g_auto (GStrv) files = NULL;
  g_autofree char *jobs = NULL;
  const GOptionEntry entries[] = {
    { "jobs", 'j', 0, G_OPTION_ARG_FILENAME, &jobs,
      N_("Threads to use; one for each processor by default"), "N" },
      G_OPTION_ENTRY_NULL,
  };
  Batch batch = { .table = table, .jobs = g_get_num_processors () };

  isen_physics_options_add (&physics, context);
  isen_input_options_add (&input, context);
  isen_arguments_add (context, entries);
  isen_table_add_sounding_columns (table);
  if (!isen_arguments_parse (context, argv, 1, G_MAXUINT, &files)
      || !isen_physics_options_get (&physics, &batch.physics) || !isen_input_options_check (&input)
      || !isen_argument_count ("--jobs", jobs, MOST_JOBS, &batch.jobs)
      || !isen_table_begin (table, ISEN_ROWS_SOUNDING))
    return ISEN_EXIT_USAGE;
  g_mutex_init (&batch.mutex);
  g_cond_init (&batch.finished);
  if (batch.jobs > 1)
    batch.pool = g_thread_pool_new (work, &batch, (int)batch.jobs, FALSE, NULL);

  IsenExit status = isen_input_read_each (&input, files, queue_sounding, &batch);

  print_tasks (&batch, 0);
  if (batch.pool != NULL)
    g_thread_pool_free (batch.pool, FALSE, TRUE);
  g_mutex_clear (&batch.mutex);
  g_cond_clear (&batch.finished);
  return isen_table_end (table, status);
}

const IsenCommand isen_command_analyze = {
  "analyze",
  N_("FILE…"), N_("Print parcels, cloud top and indices, a row a sounding"), run,
  };
