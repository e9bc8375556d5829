#include "document/slice.h"

#include "core/profile.h"
#include "core/wind.h"
#include "document/derived.h"
#include "document/stops.h"
#include "document/units.h"

#include <glib/gi18n.h>
#include <math.h>

enum
{
  MOST_FIELDS = 1 + ISEN_MOST_CONTOURED,

  /* Long lists get fewer heights. */
  MOST_ROWS = 320,
  LEAST_ROWS = 40,
  USUAL_VALUES = 1000000,
};

/* Above the lowest ground [m]. */
static const double HIGHEST = 20000;

/* Soundings further apart than this many usual intervals are not joined. */
static const double WIDEST_GAP = 4.5;

typedef struct
{
  double moment;
  const IsenSounding *sounding; /* NULL in a gap */
} Column;

typedef struct
{
  IsenSettings settings;
  IsenGrid *grid;
  guint time;
  IsenPlace ends[2];
  GArray *entries;
  gboolean timed;
} Input;

static void
free_input (gpointer data)
{
  Input *input = data;

  g_clear_pointer (&input->grid, isen_grid_unref);
  g_clear_pointer (&input->entries, g_array_unref);
  g_free (input);
}

static IsenValues *
field_of (IsenSlice *slice, guint index)
{
  return index == 0 ? &slice->fill : &slice->contoured[index - 1];
}

static void
free_slice (gpointer data)
{
  IsenSlice *slice = data;

  for (guint f = 0; f < MOST_FIELDS; f++)
    g_free (field_of (slice, f)->values);
  g_free (slice->across);
  g_free (slice->up);
  g_free (slice->ground);
  g_ptr_array_unref (slice->notices);
  g_free (slice);
}

/* One without a quantity, with a notice, if the source cannot give it. */
static IsenValues
choose_field (const Input *input, const char *id, GPtrArray *notices)
{
  const IsenQuantity *of_grid = isen_grid_quantity_find (id);
  const IsenQuantity *of_sounding = isen_quantity_find (id);
  const IsenQuantity *quantity = input->grid != NULL ? of_grid : of_sounding;

  if (quantity != NULL
      && (input->grid != NULL || (quantity->rows & (ISEN_ROWS_STATE | ISEN_ROWS_LEVEL))))
    return (IsenValues){ quantity, isen_shown_unit (&input->settings, quantity) };

  g_autofree char *notice = g_strdup_printf (
      of_grid != NULL ? _ ("%s needs a model grid") : _ ("a section cannot show %s"), id);

  if (*id != '\0' && !g_ptr_array_find_with_equal_func (notices, notice, g_str_equal, NULL))
    g_ptr_array_add (notices, g_steal_pointer (&notice));
  return (IsenValues){ NULL };
}

static void
choose_fields (const Input *input, IsenSlice *slice)
{
  g_auto (GStrv) ids = g_strsplit_set (input->settings.fields.contours, ",;", -1);

  slice->fill = choose_field (input, input->settings.fields.fill, slice->notices);
  for (char **id = ids; *id != NULL; id++)
    {
      IsenValues field = choose_field (input, *id, slice->notices);

      if (field.quantity != NULL && slice->contoured_count < ISEN_MOST_CONTOURED)
        slice->contoured[slice->contoured_count++] = field;
      else if (field.quantity != NULL)
        g_ptr_array_add (slice->notices,
                         g_strdup_printf (_ ("there is no room for contours of %s too"), *id));
    }
}

static void
allocate (IsenSlice *slice, guint columns, guint rows)
{
  slice->columns = columns;
  slice->rows = rows;
  slice->across = g_new0 (double, columns);
  slice->ground = g_new0 (double, columns);
  slice->up = g_new0 (double, rows);
  for (guint f = 0; f < MOST_FIELDS; f++)
    if (field_of (slice, f)->quantity != NULL)
      field_of (slice, f)->values = g_new0 (float, (gsize)columns *rows);
}

static gboolean
cut_grid (const Input *input, IsenSlice *slice, IsenJobStatus *status, GError **error)
{
  IsenGridJob job = isen_grid_job_of (status);
  g_autoptr (GPtrArray) ids = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  guint places[MOST_FIELDS] = { 0 };

  for (guint f = 0; f < MOST_FIELDS; f++)
    {
      const IsenQuantity *quantity = field_of (slice, f)->quantity;

      if (quantity == NULL || g_ptr_array_find (ids, quantity->id, &places[f]))
        continue;
      places[f] = ids->len;
      g_ptr_array_add (ids, (gpointer)quantity->id);
    }

  g_autoptr (IsenSection) section
      = isen_grid_section (input->grid, input->time, input->ends[0], input->ends[1],
                           (const char *const *)ids->pdata, &job, error);

  if (section == NULL)
    return FALSE;
  if (section->level_count < 2)
    return isen_fail (error, ISEN_READ_ERROR_UNSUPPORTED, 0,
                      _ ("a section needs two levels, and this file has one"));
  allocate (slice, section->point_count, section->level_count);
  slice->leaves_grid = section->off_grid > 0;
  for (guint row = 0; row < slice->rows; row++)
    slice->up[row] = -log (section->pressures[row]);
  for (guint k = 0; k < slice->columns; k++)
    {
      slice->across[k] = section->points[k].distance;
      slice->ground[k] = -log (section->points[k].ground);
    }
  for (guint f = 0; f < MOST_FIELDS; f++)
    {
      IsenValues *field = field_of (slice, f);

      for (guint k = 0; field->values != NULL && k < slice->columns * slice->rows; k++)
        field->values[k] = isen_values_convert (
            field, isen_section_value (section, places[f], k / slice->columns, k % slice->columns));
    }
  g_ptr_array_extend (slice->notices, section->notices, (GCopyFunc)(GCallback)g_strdup, NULL);
  return TRUE;
}

/* Also of Column, which begins with one. */
static int
compare_doubles (gconstpointer a, gconstpointer b)
{
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* The median of those that are not 0. */
static double
usual_interval (const GArray *sorted)
{
  g_autoptr (GArray) intervals = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 1; i < sorted->len; i++)
    {
      double interval
          = g_array_index (sorted, Column, i).moment - g_array_index (sorted, Column, i - 1).moment;

      if (interval > 0)
        g_array_append_val (intervals, interval);
    }
  g_array_sort (intervals, compare_doubles);
  return intervals->len > 0 ? g_array_index (intervals, double, (intervals->len - 1) / 2) : 1;
}

/* In the order of time. Beside a gap, a sounding stands for half the usual interval. */
static GArray *
lay_out_columns (const Input *input)
{
  g_autoptr (GArray) sorted = g_array_new (FALSE, FALSE, sizeof (Column));
  GArray *columns = g_array_new (FALSE, FALSE, sizeof (Column));

  for (guint i = 0; i < input->entries->len; i++)
    {
      const IsenEntry *entry = &g_array_index (input->entries, IsenEntry, i);
      Column column = { input->timed ? (double)entry->original->origin.time : i + 1,
                        isen_entry_sounding (entry) };

      g_array_append_val (sorted, column);
    }
  g_array_sort (sorted, compare_doubles);

  double usual = usual_interval (sorted);

  for (guint i = 0; i < sorted->len; i++)
    {
      Column next = g_array_index (sorted, Column, i);
      Column last = i > 0 ? g_array_index (columns, Column, columns->len - 1) : next;
      const Column gap[] = { { last.moment + usual / 2, last.sounding },
                             { (last.moment + next.moment) / 2, NULL },
                             { next.moment - usual / 2, next.sounding } };

      if (next.moment - last.moment > WIDEST_GAP * usual)
        g_array_append_vals (columns, gap, G_N_ELEMENTS (gap));
      if (i == 0 || next.moment > last.moment)
        g_array_append_val (columns, next);
    }
  return columns;
}

/* Closer together near the ground, where the layers are thin. */
static void
choose_heights (IsenSlice *slice, const GArray *columns)
{
  double bottom = INFINITY;
  double top = -INFINITY;

  for (guint k = 0; k < columns->len; k++)
    {
      const IsenSounding *sounding = g_array_index (columns, Column, k).sounding;

      slice->across[k] = g_array_index (columns, Column, k).moment;
      slice->ground[k] = sounding != NULL ? sounding->levels[0].z : NAN;
      bottom = fmin (bottom, slice->ground[k]);
      top = fmax (top, sounding != NULL ? sounding->levels[sounding->count - 1].z : NAN);
    }
  for (guint row = 0; row < slice->rows; row++)
    {
      double share = (double)row / (slice->rows - 1);

      slice->up[row] = bottom + CLAMP (top - bottom, 1, HIGHEST) * share * (0.1 + 0.9 * share);
    }
}

static IsenSample
sample_at (const IsenProfile *profile, double z)
{
  double p = z == profile->levels[0].z ? isen_profile_bottom (profile)
                                       : isen_profile_pressure (profile, z);
  IsenWind wind = isen_wind_at_height (profile, z - profile->levels[0].z);

  return (IsenSample){ .level = { isen_profile_measured_air (profile, p), z, wind.u, wind.v },
                       .environment = profile };
}

static void
fill_column (const Input *input, IsenSlice *slice, guint column, const IsenSounding *sounding)
{
  g_autoptr (IsenProfile) profile
      = sounding != NULL ? isen_profile_new (sounding->levels, sounding->count) : NULL;

  for (guint row = 0; row < slice->rows; row++)
    {
      gsize k = (gsize)row * slice->columns + column;
      IsenSample sample = { .level.air.T = NAN };

      if (profile != NULL)
        sample = sample_at (profile, slice->up[row]);
      sample.depth = input->settings.profiles.depth;
      for (guint f = 0; f < MOST_FIELDS; f++)
        {
          IsenValues *field = field_of (slice, f);

          if (field->values == NULL)
            continue;
          if (f > 0 && slice->fill.values != NULL && field->quantity == slice->fill.quantity)
            field->values[k] = slice->fill.values[k];
          else
            field->values[k]
                = isnan (sample.level.air.T)
                      ? NAN
                      : isen_values_convert (field, isen_quantity_value (field->quantity, &sample));
        }
    }
}

static gboolean
stack_soundings (const Input *input, IsenSlice *slice, IsenJobStatus *status, GError **error)
{
  g_autoptr (GArray) columns = lay_out_columns (input);

  if (columns->len < 2)
    return isen_fail (error, ISEN_READ_ERROR_UNSUPPORTED, 0,
                      _ ("a section needs a model grid, or several launches or forecast hours"));
  allocate (slice, columns->len, CLAMP (USUAL_VALUES / columns->len, LEAST_ROWS, MOST_ROWS));
  choose_heights (slice, columns);
  for (guint k = 0; k < columns->len; k++)
    {
      if (g_cancellable_set_error_if_cancelled (status->cancellable, error))
        return FALSE;
      fill_column (input, slice, k, g_array_index (columns, Column, k).sounding);
      g_atomic_int_set (&status->percent, (int)(100.0 * k / columns->len));
    }
  return TRUE;
}

static void
continue_below_ground (const IsenSlice *slice, float *values)
{
  for (guint k = 0; k < slice->columns; k++)
    for (gsize row = slice->rows - 1; row-- > 0;)
      if (slice->up[row] < slice->ground[k] && isnan (values[row * slice->columns + k]))
        values[row * slice->columns + k] = values[(row + 1) * slice->columns + k];
}

/* Frees values of which there are none. Returns whether some are left. */
static gboolean
finish_field (IsenSlice *slice, IsenValues *field)
{
  if (field->values == NULL)
    return FALSE;
  continue_below_ground (slice, field->values);
  for (gsize k = 0; k < (gsize)slice->columns * slice->rows; k++)
    if (!isnan (field->values[k]))
      return TRUE;
  g_clear_pointer (&field->values, g_free);
  if (slice->notices->len == 0)
    g_ptr_array_add (slice->notices,
                     g_strdup_printf (_ ("%s has no value anywhere here"), field->quantity->id));
  return FALSE;
}

static gboolean
finish (IsenSlice *slice, GError **error)
{
  guint kept = 0;

  finish_field (slice, &slice->fill);
  for (guint f = 0; f < slice->contoured_count; f++)
    {
      IsenValues field = slice->contoured[f];

      slice->contoured[f].values = NULL;
      if (finish_field (slice, &field))
        slice->contoured[kept++] = field;
    }
  slice->contoured_count = kept;
  return kept > 0 || slice->fill.values != NULL
         || isen_fail (error, ISEN_READ_ERROR_UNSUPPORTED, 0, "%s",
                       slice->notices->len > 0 ? (const char *)slice->notices->pdata[0]
                                               : _ ("no quantity is chosen for the section"));
}

static gpointer
compute_slice (gpointer data, IsenJobStatus *status, GError **error)
{
  const Input *input = data;
  IsenSlice *slice = g_new (IsenSlice, 1);

  *slice = (IsenSlice){ input->grid,
                        input->time,
                        { input->ends[0], input->ends[1] },
                        input->entries,
                        .notices = g_ptr_array_new_with_free_func (g_free) };
  choose_fields (input, slice);
  if ((input->grid != NULL ? cut_grid : stack_soundings) (input, slice, status, error)
      && finish (slice, error))
    return slice;
  free_slice (slice);
  return NULL;
}

IsenJobAnswer *
isen_document_slice (IsenDocument *self, gboolean wait)
{
  static const IsenJobKind kind = { ISEN_JOB_SECTION, compute_slice, free_input, free_slice };
  const IsenState *state = isen_document_state (self);
  const IsenSettings *settings = &state->settings;
  Input *input = g_new0 (Input, 1);

  input->settings = *settings;
  if (state->grid != NULL)
    {
      input->grid = isen_grid_ref (state->grid);
      input->time = isen_document_stop (self);
      isen_document_section_ends (self, input->ends);
    }
  else
    {
      input->entries = g_array_ref (state->entries);
      input->timed = isen_document_is_timed (self);
    }
  return isen_document_job (
      self, &kind,
      g_strdup_printf ("%p %p %u %a %a %a %a %s %s %d %d %d %a", (void *)input->grid,
                       (void *)input->entries, input->time, input->ends[0].latitude,
                       input->ends[0].longitude, input->ends[1].latitude, input->ends[1].longitude,
                       settings->fields.fill, settings->fields.contours,
                       settings->units.temperature, settings->units.wind, settings->units.height,
                       settings->profiles.depth),
      input, wait);
}

IsenPlace
isen_slice_place (const IsenSlice *slice, double distance)
{
  return isen_place_between (slice->ends[0], slice->ends[1],
                             CLAMP (distance / slice->across[slice->columns - 1], 0, 1));
}
