#include "formats/units.h"

#include "core/constants.h"

#include <string.h>

typedef enum
{
  PRESSURE,
  LENGTH,
  TEMPERATURE,
  DIFFERENCE,
  FRACTION,
  WATER,
  ANGLE,
  SPEED
} Dimension;

#define CELSIUS " c degc degreec degreesc celsius degreecelsius degreescelsius degcelsius oc gradc "
#define KELVIN " k degk degreek degreesk kelvin degreekelvin degreeskelvin "
#define FAHRENHEIT " f degf degreef degreesf fahrenheit degreesfahrenheit "

static const struct
{
  Dimension dimension;
  IsenUnit unit;
  const char *spellings; /* lower case, letters and digits only */
} UNITS[] = {
  { PRESSURE,
    { "hPa", ISEN_HPA, 0 },
    " hpa mb mbar mbars millibar millibars hectopascal hectopascals " },
  { PRESSURE, { "Pa", 1, 0 }, " pa pascal pascals " },
  { PRESSURE, { "kPa", 1000, 0 }, " kpa " },
  { PRESSURE, { "mmHg", 133.322387, 0 }, " mmhg torr " },
  { PRESSURE, { "inHg", 3386.389, 0 }, " inhg " },
  { LENGTH,
    { "m", 1, 0 },
    " m gpm mgp meter meters metre metres metros mmsl masl mamsl msnm magl "
    "metersabovemeansealevel " },
  { LENGTH, { "km", 1000, 0 }, " km kilometers kilometres " },
  { LENGTH, { "ft", 0.3048, 0 }, " ft feet foot ftmsl " },
  { LENGTH, { "dam", 10, 0 }, " dam gpdm gpdam " },
  { LENGTH, { "m²/s²", 1 / ISEN_G, 0 }, " m2s2 ms jkg jkg1 " },
  { TEMPERATURE, { "°C", 1, ISEN_T0 }, CELSIUS },
  { TEMPERATURE, { "K", 1, 0 }, KELVIN },
  { TEMPERATURE, { "°F", 5.0 / 9, ISEN_T0 - 32 * 5.0 / 9 }, FAHRENHEIT },
  { DIFFERENCE, { "K", 1, 0 }, KELVIN CELSIUS },
  { DIFFERENCE, { "°F", 5.0 / 9, 0 }, FAHRENHEIT },
  { FRACTION, { "%", 0.01, 0 }, " % pct percent percentage pc %rh prozent " },
  { FRACTION, { "0–1", 1, 0 }, " 1 01 fraction frac " },
  { WATER, { "g/kg", ISEN_G_PER_KG, 0 }, " gkg gkg1 gperkg gramkilogram " },
  { WATER, { "kg/kg", 1, 0 }, " kgkg kgkg1 gg gg1 1 kgperkg " },
  { ANGLE, { "°", 1, 0 }, " deg degs degree degrees degn degtrue degreestrue grad degres grados " },
  { ANGLE, { "rad", 1 / ISEN_DEGREE, 0 }, " rad radian radians " },
  { SPEED,
    { "m/s", 1, 0 },
    " ms ms1 mps msec meterssecond metersecond meterpersecond meterspersecond " },
  { SPEED, { "kt", ISEN_KNOT, 0 }, " kt kts kn knot knots knoten noeuds nuds nudos " },
  { SPEED, { "km/h", 1 / 3.6, 0 }, " kmh kmh1 kph kmhr " },
  { SPEED, { "mph", 0.44704, 0 }, " mph " },
};

static Dimension
dimension_of (IsenField field)
{
  switch (field)
    {
    case ISEN_FIELD_PRESSURE:
    case ISEN_FIELD_VAPOUR_PRESSURE:
      return PRESSURE;
    case ISEN_FIELD_HEIGHT:
      return LENGTH;
    case ISEN_FIELD_TEMPERATURE:
    case ISEN_FIELD_THETA:
    case ISEN_FIELD_THETA_L:
    case ISEN_FIELD_DEW_POINT:
    case ISEN_FIELD_FROST_POINT:
      return TEMPERATURE;
    case ISEN_FIELD_DEPRESSION:
      return DIFFERENCE;
    case ISEN_FIELD_RELATIVE_HUMIDITY:
      return FRACTION;
    case ISEN_FIELD_WIND_DIRECTION:
      return ANGLE;
    case ISEN_FIELD_WIND_SPEED:
    case ISEN_FIELD_WIND_U:
    case ISEN_FIELD_WIND_V:
      return SPEED;
    default:
      return WATER;
    }
}

const IsenUnit *
isen_unit_parse (IsenField field, const char *text)
{
  g_autoptr (GString) key = g_string_new (" ");

  /* Degree signs are dropped with the rest, since encodings garble them in many ways. */
  for (const char *at = text; *at != '\0'; at++)
    if (g_ascii_isalnum (*at) || *at == '%')
      g_string_append_c (key, g_ascii_tolower (*at));
  g_string_append (key, strstr (text, "℃") != NULL ? "c " : " ");
  if (key->len == 2 && dimension_of (field) == ANGLE
      && (strchr (text, '?') != NULL || !g_str_is_ascii (text)))
    return isen_unit_nth (field, 0);

  for (gsize i = 0; key->len > 2 && i < G_N_ELEMENTS (UNITS); i++)
    if (UNITS[i].dimension == dimension_of (field) && strstr (UNITS[i].spellings, key->str) != NULL)
      return &UNITS[i].unit;
  return NULL;
}

const IsenUnit *
isen_unit_nth (IsenField field, guint index)
{
  for (gsize i = 0; i < G_N_ELEMENTS (UNITS); i++)
    if (UNITS[i].dimension == dimension_of (field) && index-- == 0)
      return &UNITS[i].unit;
  return NULL;
}

void
isen_unit_apply (IsenDraft *draft, IsenField field, const IsenUnit *unit)
{
  for (guint i = 0; i < draft->rows->len; i++)
    {
      double *value = &isen_draft_row (draft, i)->value[field];

      *value = isen_unit_to_si (unit, *value);
    }
}

/* Shares, not extremes, decide: one wild value must not change a column's unit. */
static double
share_above (const IsenDraft *draft, IsenField field, double threshold)
{
  guint given = 0;
  guint above = 0;

  for (guint i = 0; i < draft->rows->len; i++)
    {
      given += isnan (isen_draft_row (draft, i)->value[field]) ? 0 : 1;
      above += isen_draft_row (draft, i)->value[field] > threshold;
    }
  return given > 0 ? (double)above / given : 0;
}

/* The metres of atmosphere in one unit of the heights as written; NaN without pressures. */
static double
metres_per_height_unit (const IsenDraft *draft)
{
  const double *lowest = NULL;
  const double *highest = NULL;

  for (guint i = 0; i < draft->rows->len; i++)
    {
      const double *row = isen_draft_row (draft, i)->value;

      if (!(row[ISEN_FIELD_PRESSURE] > 0) || isnan (row[ISEN_FIELD_HEIGHT]))
        continue;
      if (lowest == NULL || row[ISEN_FIELD_PRESSURE] > lowest[ISEN_FIELD_PRESSURE])
        lowest = row;
      if (highest == NULL || row[ISEN_FIELD_PRESSURE] < highest[ISEN_FIELD_PRESSURE])
        highest = row;
    }
  if (lowest == highest)
    return NAN;
  return 7500 * log (lowest[ISEN_FIELD_PRESSURE] / highest[ISEN_FIELD_PRESSURE])
         / (highest[ISEN_FIELD_HEIGHT] - lowest[ISEN_FIELD_HEIGHT]);
}

static const char *
infer_height (const IsenDraft *draft)
{
  double metres = metres_per_height_unit (draft);

  if (isnan (metres))
    return share_above (draft, ISEN_FIELD_HEIGHT, 60) > 0 ? "m" : "km";
  for (gsize i = 0; i < G_N_ELEMENTS (UNITS); i++)
    if (UNITS[i].dimension == LENGTH && fabs (log (metres / UNITS[i].unit.size)) < 0.35)
      return UNITS[i].unit.symbol;
  return "";
}

static const char *
infer_pressure (const IsenDraft *draft, IsenField field)
{
  /* Values that stay under 12000 may be tenths of hPa. */
  if (share_above (draft, field, 1200) > 0.3)
    return field != ISEN_FIELD_PRESSURE || share_above (draft, field, 12000) > 0 ? "Pa" : "";
  /* Values that stay under 110 may be kPa, or the stratosphere in hPa. */
  return share_above (draft, field, 110) > 0 && field == ISEN_FIELD_PRESSURE ? "hPa" : "";
}

static const char *
infer_temperature (const IsenDraft *draft, IsenField field)
{
  if (share_above (draft, field, 125) > 0.5)
    return "K";
  if (field == ISEN_FIELD_THETA || field == ISEN_FIELD_THETA_L)
    return "";
  /* 99 and 99.9 are more often missing codes. */
  return share_above (draft, field, 58) - share_above (draft, field, 98.95) > 0.02 ? "F" : "C";
}

static const char *
infer_spelling (const IsenDraft *draft, IsenField field)
{
  switch (dimension_of (field))
    {
    case PRESSURE:
      return infer_pressure (draft, field);
    case LENGTH:
      return infer_height (draft);
    case TEMPERATURE:
      return infer_temperature (draft, field);
    case DIFFERENCE:
      return "K";
    case FRACTION:
      return share_above (draft, field, 1.2) > 0.02 ? "%" : "1";
    case WATER:
      if (share_above (draft, field, 0.05) > 0)
        return "g/kg";
      /* A trace of cloud water in g/kg looks like a thick cloud in kg/kg. */
      return field == ISEN_FIELD_LIQUID || field == ISEN_FIELD_ICE ? "" : "kg/kg";
    case ANGLE:
      return share_above (draft, field, 6.3) > 0 ? "deg" : "";
    default:
      return "";
    }
}

const IsenUnit *
isen_unit_infer (const IsenDraft *draft, IsenField field)
{
  return isen_unit_parse (field, infer_spelling (draft, field));
}
