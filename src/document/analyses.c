#include "document/analyses.h"

typedef struct
{
  GArray *entries;
  IsenPhysics physics;
} Input;

static void
free_input (gpointer input)
{
  g_array_unref (((Input *)input)->entries);
  g_free (input);
}

static gpointer
analyze_all (gpointer data, IsenJobStatus *status, GError **error)
{
  const Input *input = data;
  guint count = input->entries->len;
  g_autofree IsenAnalyses *result
      = g_malloc (sizeof (IsenAnalyses) + count * sizeof (IsenAnalysis));

  result->entries = input->entries;
  for (guint i = 0; i < count; i++)
    {
      const IsenSounding *sounding
          = isen_entry_sounding (&g_array_index (input->entries, IsenEntry, i));
      g_autoptr (IsenProfile) profile = isen_profile_new (sounding->levels, sounding->count);

      if (g_cancellable_set_error_if_cancelled (status->cancellable, error))
        return NULL;
      result->analyses[i] = isen_analyze_with (profile, &input->physics,
                                               &(IsenAnalysisOptions){ sounding->origin.latitude });
      g_atomic_int_set (&status->percent, (int)(100.0 * i / count));
    }
  return g_steal_pointer (&result);
}

IsenJobAnswer *
isen_document_analyses (IsenDocument *self, gboolean wait)
{
  static const IsenJobKind kind = { ISEN_JOB_ANALYSES, analyze_all, free_input, g_free };
  const IsenState *state = isen_document_state (self);
  const IsenPhysics *physics = &state->settings.physics;
  Input *input = g_new (Input, 1);

  *input = (Input){ g_array_ref (state->entries), *physics };
  return isen_document_job (self, &kind,
                            g_strdup_printf ("%p %u %u %u %a", (void *)state->entries,
                                             physics->process, physics->ice, physics->properties,
                                             physics->entrainment),
                            input, wait);
}
