#include "formats/table/column.h"

#include "formats/failure.h"

#include <string.h>

typedef struct
{
  int role;
  int rank;
  const char *names;
  const char *unit; /* the one that the name implies; NEEDS_UNIT if it means this only with one */
} Names;

static const char NEEDS_UNIT[] = "";

/* English, French, German and Spanish, and the short names of vendors and models. */
static const Names NAMES[] = {
  { ISEN_FIELD_PRESSURE, 0,
    " pressure pres press airpressure atmosphericpressure prs prshwc plev pression "
    "pressionatmospherique druck luftdruck presion presionatmosferica ",
    NULL },
  { ISEN_FIELD_PRESSURE, 0, " pniv ", "Pa" },
  { ISEN_FIELD_PRESSURE, 0, " phpa pmb ", "hPa" },
  { ISEN_FIELD_PRESSURE, 1, " p pa pr pp ", NULL },
  { ISEN_FIELD_PRESSURE, 2, " level lev pressurelevel niveau nivel ", NEEDS_UNIT },

  { ISEN_FIELD_HEIGHT, 0,
    " geopotentialheight geopotheight geopot geopotential gph gh geopoalt hght geopotentiel "
    "hauteurgeopotentielle geopotentiellehohe geopotentiellehoehe alturageopotencial geopotencial ",
    NULL },
  { ISEN_FIELD_HEIGHT, 1,
    " height hgt heightmsl altitude alt altmsl hauteur hohe hoehe altura altitud ", NULL },
  { ISEN_FIELD_HEIGHT, 2, " z h zg ", NULL },
  { ISEN_FIELD_HEIGHT, 3, " gpsheight gpsheightmsl gpsalt gpsaltitude heightagl ", NULL },

  { ISEN_FIELD_TEMPERATURE, 0,
    " temperature temp tem tmp airtemperature airtemp tair tdry drybulb drybulbtemperature "
    "temperaturedelair temperatur lufttemperatur temperatura temperaturadelaire ",
    NULL },
  { ISEN_FIELD_TEMPERATURE, 0, " tmpc tempc tc ", "C" },
  { ISEN_FIELD_TEMPERATURE, 0, " tmpk tempk tk ", "K" },
  { ISEN_FIELD_TEMPERATURE, 0, " tmpf tempf ", "F" },
  { ISEN_FIELD_TEMPERATURE, 1, " t ta tt ", NULL },
  { ISEN_FIELD_THETA, 0,
    " theta thta potentialtemperature airpotentialtemperature pottemp temperaturepotentielle "
    "potentielletemperatur temperaturapotencial ",
    NULL },
  { ISEN_FIELD_THETA_L, 0, " thetal thl thlm liquidwaterpotentialtemperature ", NULL },

  { ISEN_FIELD_DEW_POINT, 0,
    " dewpoint dewpointtemperature dewpointtemp dewp dewpt dwpt dpt tdew dew pointderosee "
    "temperaturedupointderosee temperaturederosee rosee taupunkt taupunkttemperatur "
    "taupunktstemperatur puntoderocio puntorocio temperaturaderocio temperaturadelpuntoderocio "
    "rocio ",
    NULL },
  { ISEN_FIELD_DEW_POINT, 0, " dwpc tdc ", "C" },
  { ISEN_FIELD_DEW_POINT, 0, " dwpf ", "F" },
  { ISEN_FIELD_DEW_POINT, 1, " td dp ", NULL },
  { ISEN_FIELD_DEPRESSION, 0,
    " dewpointdepression depression dpdp dpd depr ttd spread depressiondupointderosee "
    "taupunktdifferenz taupunktsdifferenz depresion depresiondelpuntoderocio ",
    NULL },
  { ISEN_FIELD_FROST_POINT, 0,
    " frostpoint frostpointtemperature icepointtemperature frpt fp pointdegelee pointdegivre "
    "frostpunkt reifpunkt puntodeescarcha ",
    NULL },
  { ISEN_FIELD_RELATIVE_HUMIDITY, 0,
    " relativehumidity relhumidity rh relh rhum relhum hur humiditerelative relativefeuchte "
    "relativeluftfeuchte relativeluftfeuchtigkeit relativefeuchtigkeit relfeuchte humedadrelativa ",
    NULL },
  { ISEN_FIELD_RELATIVE_HUMIDITY, 1,
    " humidity hum hu humidite hr feuchte luftfeuchte feuchtigkeit luftfeuchtigkeit rf humedad ",
    NULL },
  { ISEN_FIELD_RELATIVE_HUMIDITY, 2, " u r ", NEEDS_UNIT },
  { ISEN_FIELD_SPECIFIC_HUMIDITY, 0,
    " specifichumidity spfh hus q qv humiditespecifique spezifischefeuchte humedadespecifica ",
    NULL },
  { ISEN_FIELD_MIXING_RATIO, 0,
    " mixingratio watervapormixingratio watervapourmixingratio mixr mr rv qvapor rapportdemelange "
    "mischungsverhaltnis mischungsverhaeltnis razondemezcla relaciondemezcla ",
    NULL },
  { ISEN_FIELD_MIXING_RATIO, 1, " r w ", NEEDS_UNIT },
  { ISEN_FIELD_VAPOUR_PRESSURE, 0,
    " vapourpressure vaporpressure e tensiondevapeur dampfdruck presiondevapor ", NEEDS_UNIT },
  { ISEN_FIELD_TOTAL_WATER, 0, " qt qtot totalwater ", NULL },
  { ISEN_FIELD_LIQUID, 0, " ql qcloud clwc liquidwater cloudwater ", NULL },
  { ISEN_FIELD_LIQUID, 1, " qc ", NEEDS_UNIT },
  { ISEN_FIELD_ICE, 0, " qi qice ciwc cloudice ", NULL },

  { ISEN_FIELD_WIND_DIRECTION, 0,
    " winddirection winddir wdir wd drct windfromdirection directionduvent directionvent "
    "windrichtung direcciondelviento direccionviento ",
    NULL },
  { ISEN_FIELD_WIND_DIRECTION, 0, " windd ", "deg" },
  { ISEN_FIELD_WIND_DIRECTION, 1, " direction dir dd richtung direccion ", NULL },
  { ISEN_FIELD_WIND_SPEED, 0,
    " windspeed windvelocity windspd wspd ws vitesseduvent vitessevent forceduvent "
    "windgeschwindigkeit velocidaddelviento velocidadviento ",
    NULL },
  { ISEN_FIELD_WIND_SPEED, 0, " sknt ", "kt" },
  { ISEN_FIELD_WIND_SPEED, 0, " sped smps windf ", "m/s" },
  { ISEN_FIELD_WIND_SPEED, 1, " speed spd ff vitesse geschwindigkeit velocidad ", NULL },
  { ISEN_FIELD_WIND_SPEED, 2, " wind vent viento ", NEEDS_UNIT },
  { ISEN_FIELD_WIND_U, 0,
    " u uwind windu uwnd ugrd ucmp ua eastwardwind zonalwind ucomponentofwind ", NULL },
  { ISEN_FIELD_WIND_V, 0,
    " v vwind windv vwnd vgrd vcmp va northwardwind meridionalwind vcomponentofwind ", NULL },

  { ISEN_ROLE_STATION, 0,
    " station stationid stid stn stationnumber numersta wmo wmoid site estacion ", NULL },
  { ISEN_ROLE_DATE, 0,
    " date datetime timeutc valid validutc validtime timestamp soundingdate launchtime datum "
    "fecha ",
    NULL },
  { ISEN_ROLE_TIME, 0, " time heure zeit uhrzeit hora ", NULL },
  { ISEN_ROLE_LATITUDE, 0, " latitude lat latdeg breite latitud ", NULL },
  { ISEN_ROLE_LONGITUDE, 0, " longitude lon long londeg lange laenge longitud ", NULL },
};

char *
isen_name_key (const char *name)
{
  g_autoptr (GString) spelled = g_string_new (name);

  g_string_replace (spelled, "θ", "theta", 0);

  char *key = g_str_to_ascii (spelled->str, "C");
  char *out = key;

  for (const char *at = key; *at != '\0'; at++)
    if (g_ascii_isalnum (*at))
      *out++ = g_ascii_tolower (*at);
  *out = '\0';
  return key;
}

gboolean
isen_name_in (const char *key, const char *list)
{
  gsize length = strlen (key);

  for (const char *at = length > 0 ? strstr (list, key) : NULL; at != NULL;
       at = strstr (at + 1, key))
    if (at[-1] == ' ' && at[length] == ' ')
      return TRUE;
  return FALSE;
}

static const IsenUnit *
parse_unit (int role, const char *text)
{
  static const char *const LINKS[] = { " in ", " en " };

  for (gsize i = 0; i < G_N_ELEMENTS (LINKS); i++)
    if (g_str_has_prefix (text, LINKS[i]))
      text += strlen (LINKS[i]);
  return role < ISEN_FIELD_COUNT ? isen_unit_parse ((IsenField)role, text) : NULL;
}

/* A name followed by `unit_text`. With `strict`, that must be a unit that suits the name. */
static gboolean
match (IsenColumn *column, gsize name_length, const char *unit_text, gboolean strict)
{
  g_autofree char *name = g_strndup (column->heading, name_length);
  g_autofree char *key = isen_name_key (name);

  for (gsize i = 0; i < G_N_ELEMENTS (NAMES); i++)
    {
      const Names *names = &NAMES[i];

      if (!isen_name_in (key, names->names))
        continue;

      const IsenUnit *unit = parse_unit (names->role, unit_text);

      if (unit == NULL && (strict || names->unit == NEEDS_UNIT))
        continue;

      g_autofree char *unit_key = isen_name_key (unit_text);

      column->role = names->role;
      column->rank = names->rank;
      column->unknown_unit = unit == NULL && *unit_key != '\0' && names->role < ISEN_FIELD_COUNT;
      column->unit = unit == NULL && !column->unknown_unit && names->unit != NULL
                         ? parse_unit (names->role, names->unit)
                         : unit;
      return TRUE;
    }
  return FALSE;
}

IsenColumn
isen_column_parse (const char *heading)
{
  IsenColumn column = { .heading = isen_printable (heading), .role = ISEN_ROLE_NONE };
  const char *text = column.heading;
  gsize bracket = strcspn (text, "([{");

  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    if (at > text && !g_unichar_isalnum (g_utf8_get_char (at))
        && match (&column, (gsize)(at - text), at, TRUE))
      return column;
  match (&column, bracket, text + bracket, FALSE);
  return column;
}

void
isen_column_clear (gpointer column)
{
  g_clear_pointer (&((IsenColumn *)column)->heading, g_free);
}
