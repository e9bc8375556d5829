/* Any table of levels: CSV, Wyoming's CSV, and the text exports of vendors. */
#include "formats/formats.h"
#include "formats/lines.h"
#include "formats/number.h"
#include "formats/table/layout.h"
#include "formats/table/preamble.h"
#include "formats/timestamp.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

enum
{
  MOST_REMARKS = 200
};

typedef struct
{
  IsenReader *reader;
  const IsenTableLayout *layout;
  IsenLines lines;
  IsenCells cells;
  IsenDraft *draft;
  GPtrArray *remarks;   /* the lines since the last row, or since the start */
  guint64 first_remark; /* its line number */
  GString *last_row;
  GString *last_time;
  gboolean after_headings; /* no row has followed them yet */
} Table;

static void
clear_table (Table *table)
{
  isen_lines_clear (&table->lines);
  isen_cells_clear (&table->cells);
  g_clear_pointer (&table->draft, isen_draft_free);
  g_ptr_array_unref (table->remarks);
  g_string_free (table->last_row, TRUE);
  g_string_free (table->last_time, TRUE);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Table, clear_table)

static gboolean
sniff (const char *head, gsize size)
{
  if (memchr (head, 0, MIN (size, 1024)) != NULL)
    return FALSE;

  g_autoptr (IsenTableLayout) layout = isen_table_layout_find (head, size, NULL);

  return layout != NULL;
}

static const char *
text_of (const Table *table, int role)
{
  return isen_columns_text (table->layout->columns, role, &table->cells);
}

static gint64
parse_time_cell (const char *text)
{
  /* A spreadsheet's 2.02E+13 is no date. */
  return strpbrk (text, ".,eE") != NULL && isen_cell_mark (text) != ISEN_MARK_UNKNOWN
             ? ISEN_NO_TIME
             : isen_time_parse (text);
}

static char *
time_text (const Table *table)
{
  const char *date = text_of (table, ISEN_ROLE_DATE);
  const char *clock = text_of (table, ISEN_ROLE_TIME);

  if (*date == '\0' || strchr (clock, ':') == NULL)
    return g_strdup (*date != '\0' ? date : clock);
  return g_strconcat (date, " ", clock, NULL);
}

static double
angle_of (const Table *table, int role)
{
  const IsenColumn *column = isen_columns_get (table->layout->columns, role);
  double value;

  isen_cell_parse (text_of (table, role), ISEN_MARK_POINT | ISEN_MARK_COMMA, &value);
  return column != NULL && column->unit != NULL ? isen_unit_to_si (column->unit, value) : value;
}

/* Starts a sounding at the current row, which gives what the remarks above it do not. */
static void
begin_sounding (Table *table)
{
  IsenDraft *draft = isen_draft_new (table->lines.number);
  g_autofree char *time = time_text (table);

  table->draft = draft;
  isen_origin_set_text (&draft->origin.station, text_of (table, ISEN_ROLE_STATION));
  draft->origin.time = parse_time_cell (time);
  isen_preamble_read ((const char *const *)table->remarks->pdata, table->remarks->len, draft);
}

static gboolean
end_sounding (Table *table, GError **error)
{
  if (table->draft == NULL)
    return TRUE;
  if (!isen_columns_finish (table->layout->columns, table->draft, error))
    return FALSE;
  isen_reader_emit (table->reader, g_steal_pointer (&table->draft));
  return TRUE;
}

/* Whether the current row jumps back over most of the vertical that the draft has covered. */
static gboolean
starts_over (const Table *table)
{
  const IsenColumns *columns = table->layout->columns;
  IsenField vertical
      = columns->index[ISEN_FIELD_PRESSURE] >= 0 ? ISEN_FIELD_PRESSURE : ISEN_FIELD_HEIGHT;
  double first = isen_draft_row (table->draft, 0)->value[vertical];
  double last = isen_draft_row (table->draft, table->draft->rows->len - 1)->value[vertical];
  double next;

  isen_cell_parse (text_of (table, (int)vertical), columns->marks, &next);
  return (next - last) / (first - last) > 0.5 && first != last;
}

/* Tables of many launches tell them apart by station, or by a time that leaps as the vertical
 * starts over. */
static gboolean
is_new_launch (Table *table)
{
  const gint64 least_gap = 600; /* [s] */
  const char *station = text_of (table, ISEN_ROLE_STATION);
  g_autofree char *printable = *station != '\0' ? isen_printable (station) : NULL;

  if (printable != NULL && g_strcmp0 (printable, table->draft->origin.station) != 0)
    return TRUE;
  if (table->last_time->len == 0 || !starts_over (table))
    return FALSE;

  g_autofree char *text = time_text (table);
  gint64 now = parse_time_cell (text);
  gint64 before = parse_time_cell (table->last_time->str);

  return now != ISEN_NO_TIME && before != ISEN_NO_TIME && ABS (now - before) >= least_gap;
}

static gsize
decimals_at_end (const char *line)
{
  gsize end = strlen (line);
  gsize digits = 0;

  while (digits < end && g_ascii_isdigit (line[end - 1 - digits]))
    digits++;
  return digits < end && line[end - 1 - digits] == '.' ? digits : 0;
}

/* The last line of a file that stops in mid-row has too few cells. One that stops in mid-number
 * looks like a number typed short, so that row is kept, with a warning. */
static gboolean
is_cut_short (Table *table)
{
  if (!table->lines.unterminated || table->draft == NULL)
    return FALSE;

  gboolean lacks_cells = table->cells.count < isen_cells_filled (&table->layout->model)
                         || g_str_has_suffix (table->lines.text, "-");

  if (lacks_cells || decimals_at_end (table->lines.text) < decimals_at_end (table->last_row->str))
    isen_draft_notice_cut_short (table->draft);
  return lacks_cells;
}

static gboolean
fit_row (Table *table, GError **error)
{
  const IsenTableLayout *layout = table->layout;
  guint filled = isen_cells_filled (&table->cells);
  guint width = layout->columns->all->len;
  gboolean fits = filled <= width;

  if (layout->separator == ' ' && filled < layout->model.count)
    fits = isen_cells_align (&table->cells, &layout->model, 0);
  if (fits)
    return TRUE;
  if (layout->separator == ',' && layout->columns->marks == ISEN_MARK_UNKNOWN)
    return isen_fail (error, ISEN_READ_ERROR_MALFORMED, table->lines.number,
                      _ ("it has %u values for %u columns; decimal commas need quotes, or "
                         "semicolons between columns"),
                      filled, width);
  return isen_fail (error, ISEN_READ_ERROR_MALFORMED, table->lines.number,
                    _ ("it has %u values for %u columns"), filled, width);
}

static gboolean
fail_at_remark (const Table *table, GError **error)
{
  for (guint i = 0; i < table->remarks->len; i++)
    {
      const char *remark = g_ptr_array_index (table->remarks, i);

      if (*isen_skip_spaces (remark) != '#')
        {
          g_autofree char *shown = isen_printable (remark);

          isen_fail (error, ISEN_READ_ERROR_MALFORMED, table->first_remark,
                     _ ("“%s” stands among the rows, and is not a row of numbers"), shown);
          return TRUE;
        }
    }
  return FALSE;
}

static gboolean
read_row (Table *table, GError **error)
{
  if (!table->after_headings && fail_at_remark (table, error))
    return FALSE;
  if (!fit_row (table, error))
    return FALSE;
  if (table->draft != NULL && (table->after_headings || is_new_launch (table))
      && !end_sounding (table, error))
    return FALSE;
  if (table->draft == NULL)
    begin_sounding (table);

  IsenOrigin *origin = &table->draft->origin;
  g_autofree char *time = time_text (table);

  if (isnan (origin->latitude))
    {
      origin->latitude = angle_of (table, ISEN_ROLE_LATITUDE);
      origin->longitude = angle_of (table, ISEN_ROLE_LONGITUDE);
    }
  table->after_headings = FALSE;
  g_ptr_array_set_size (table->remarks, 0);
  g_string_assign (table->last_time, time);
  g_string_assign (table->last_row, table->lines.text);
  return isen_columns_read (table->layout->columns, &table->cells, table->lines.number,
                            table->draft, error);
}

static gboolean
read_line (Table *table, GError **error)
{
  const IsenTableLayout *layout = table->layout;
  const char *text = table->lines.text;
  const char *start = isen_skip_spaces (text);
  gboolean comment = start[0] == '#' && !g_ascii_isupper (start[1]);

  if (isen_table_is_filler (text))
    return TRUE;
  if (layout->heading_line < layout->first_row
      && g_str_equal (text, g_ptr_array_index (layout->lines, layout->heading_line)))
    {
      table->after_headings = TRUE;
      return TRUE;
    }
  if (table->lines.number > MIN (layout->heading_line + 1, layout->first_row) && !comment)
    {
      isen_cells_split (&table->cells, text, layout->separator);
      if (isen_columns_is_row (layout->columns, &table->cells))
        return is_cut_short (table) || read_row (table, error);
    }
  if (table->remarks->len == 0)
    table->first_remark = table->lines.number;
  if (table->remarks->len < MOST_REMARKS)
    g_ptr_array_add (table->remarks, g_strndup (text, 1000));
  return TRUE;
}

static gboolean
read_table (IsenReader *reader, IsenSource *source, GError **error)
{
  gsize size;
  const char *head = isen_source_peek (source, ISEN_HEAD_BYTES, &size, error);
  g_autoptr (IsenTableLayout) layout
      = head != NULL ? isen_table_layout_find (head, size, reader->input->columns) : NULL;

  if (layout == NULL)
    return head != NULL
           && isen_fail (error, ISEN_READ_ERROR_NO_PROFILE, 0, _ ("the table has no rows of data"));
  if (reader->input->preview != NULL)
    {
      *reader->input->preview = isen_table_layout_preview (layout);
      reader->stopped = TRUE;
      return TRUE;
    }
  if (layout->columns == NULL)
    return isen_fail (error, ISEN_READ_ERROR_NEEDS_COLUMNS, layout->first_row + 1,
                      _ ("no heading says what the %u columns of this table hold"),
                      isen_cells_filled (&layout->model));
  if (!isen_columns_check (layout->columns, layout->heading_line + 1, error))
    return FALSE;

  g_auto (Table) table = {
    .reader = reader,
    .layout = layout,
    .remarks = g_ptr_array_new_with_free_func (g_free),
    .last_row = g_string_new (NULL),
    .last_time = g_string_new (NULL),
    .after_headings = TRUE,
  };

  isen_lines_init (&table.lines, source);
  isen_cells_init (&table.cells);
  while (!reader->stopped && isen_lines_next (&table.lines))
    if (!read_line (&table, error))
      return FALSE;
  if (!isen_lines_finish (&table.lines, error))
    return FALSE;
  if (table.draft == NULL)
    return isen_fail (error, ISEN_READ_ERROR_NO_PROFILE, layout->heading_line + 1,
                      _ ("no row of numbers follows the headings"));
  return end_sounding (&table, error);
}

const IsenFormat isen_format_table = { N_ ("Table"), sniff, read_table };
