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

/* English, French, German and Spanish, a few from their neighbours, and the short names of vendors
 * and models. */
static const Names NAMES[] = {
  { ISEN_FIELD_PRESSURE, 0,
    " pressure pres press pressurelevel pressione pressao druk luchtdruk airpressure "
    "atmosphericpressure prs prshwc plev pression "
    "pressionatmospherique druck luftdruck presion presionatmosferica "
    "barometricpressure airpres airpress baro ",
    NULL },
  { ISEN_FIELD_PRESSURE, 0, " pniv ", "Pa" },
  { ISEN_FIELD_PRESSURE, 0, " phpa pmb preshpa pressurehpa pressuremb isobaricinhpa ", "hPa" },
  { ISEN_FIELD_PRESSURE, 1, " p pa pr pp ", NULL },
  { ISEN_FIELD_PRESSURE, 2,
    " level lev niveau niveaudepression nivel niveldepresion druckniveau "
    "druckflache ",
    NEEDS_UNIT },

  { ISEN_FIELD_HEIGHT, 0,
    " geopotentialheight geopotheight geopot geopotential gph gh geopoalt hght geopotentiel "
    "hauteurgeopotentielle geopotentiellehohe geopotentiellehoehe alturageopotencial geopotencial "
    "geopotentialhgt geopheight gpheight geoheight altitudegeopotentielle "
    "geopothohe altitudgeopotencial ",
    NULL },
  { ISEN_FIELD_HEIGHT, 1,
    " height hgt hoogte altezza quota heightmsl altitude alt altmsl hauteur hohe hoehe altura "
    "altitud "
    "heightasl heightamsl heightabovesealevel altitudemsl altitudeasl "
    "hoheunn hoheubernn hoheum hoheuberdemmeer ",
    NULL },
  { ISEN_FIELD_HEIGHT, 2, " z h zg ", NULL },
  { ISEN_FIELD_HEIGHT, 3,
    " gpsheight gpsheightmsl gpsalt gpsaltitude heightagl altitudeagl "
    "heightaboveground hoheubergrund ",
    NULL },

  { ISEN_FIELD_TEMPERATURE, 0,
    " temperature temp tem temperatuur tmp airtemperature airtemp tair tdry drybulb "
    "drybulbtemperature "
    "temperaturedelair temperatur lufttemperatur temperatura temperaturadelaire "
    "temperatureair tempair drybulbtemp lufttemp temperaturaaire "
    "temperaturaseca temperatureseche ",
    NULL },
  { ISEN_FIELD_TEMPERATURE, 0, " tmpc tempc tc temperaturec tdegc ", "C" },
  { ISEN_FIELD_TEMPERATURE, 0, " tmpk tempk tk temperaturek ", "K" },
  { ISEN_FIELD_TEMPERATURE, 0, " tmpf tempf temperaturef ", "F" },
  { ISEN_FIELD_TEMPERATURE, 1, " t ta tt ", NULL },
  { ISEN_FIELD_THETA, 0,
    " theta thta potentialtemperature airpotentialtemperature pottemp temperaturepotentielle "
    "potentielletemperatur temperaturapotencial "
    "potentialtemp pottemperature pottemperatur "
    "potenzielletemperatur ",
    NULL },
  { ISEN_FIELD_THETA_L, 0, " thetal thl thlm liquidwaterpotentialtemperature ", NULL },

  { ISEN_FIELD_DEW_POINT, 0,
    " dewpoint dewpointtemperature puntodirugiada pontodeorvalho dauwpunt dewpointtemp dewp dewpt "
    "dwpt dpt tdew dew pointderosee "
    "temperaturedupointderosee temperaturederosee rosee taupunkt taupunkttemperatur "
    "taupunktstemperatur puntoderocio puntorocio temperaturaderocio temperaturadelpuntoderocio "
    "rocio dewtemp dewpttemp dewpointt tdp pointrosee ptderosee ptrosee trosee tempderosee "
    "temperaturedepointderosee taupunkttemp ptoderocio ptorocio trocio tempderocio "
    "temperaturadepuntoderocio ",
    NULL },
  { ISEN_FIELD_DEW_POINT, 0, " dwpc tdc dewpointc ", "C" },
  { ISEN_FIELD_DEW_POINT, 0, " dwpf tdf dewpointf ", "F" },
  { ISEN_FIELD_DEW_POINT, 1, " td dp ", NULL },
  { ISEN_FIELD_DEPRESSION, 0,
    " dewpointdepression depression dpdp dpd depr ttd spread depressiondupointderosee "
    "taupunktdifferenz taupunktsdifferenz depresion depresiondelpuntoderocio "
    "dewpointspread dewpointdeficit dewpointdep ecartdupointderosee ",
    NULL },
  { ISEN_FIELD_FROST_POINT, 0,
    " frostpoint frostpointtemperature icepointtemperature frpt fp pointdegelee pointdegivre "
    "frostpunkt reifpunkt puntodeescarcha ",
    NULL },
  { ISEN_FIELD_RELATIVE_HUMIDITY, 0,
    " relativehumidity relhumidity umiditarelativa umidaderelativa humidaderelativa rh relh rhum "
    "relhum hur humiditerelative relativefeuchte "
    "relativeluftfeuchte relativeluftfeuchtigkeit relativefeuchtigkeit relfeuchte humedadrelativa "
    "relativehum humidityrelative humrel humiditerel humedadrel "
    "relluftfeuchte relluftfeuchtigkeit relfeuchtigkeit ",
    NULL },
  { ISEN_FIELD_RELATIVE_HUMIDITY, 1,
    " humidity hum hu humidite hr feuchte luftfeuchte feuchtigkeit luftfeuchtigkeit rf humedad ",
    NULL },
  { ISEN_FIELD_RELATIVE_HUMIDITY, 2, " u r h f ", NEEDS_UNIT },
  { ISEN_FIELD_SPECIFIC_HUMIDITY, 0,
    " specifichumidity spfh hus q qv humiditespecifique spezifischefeuchte humedadespecifica "
    "spechum spechumidity spezfeuchte ",
    NULL },
  { ISEN_FIELD_MIXING_RATIO, 0,
    " mixingratio watervapormixingratio watervapourmixingratio mixr mr rv qvapor rapportdemelange "
    "mischungsverhaltnis mischungsverhaeltnis razondemezcla relaciondemezcla "
    "humiditymixingratio mixratio wvmr proporciondemezcla ",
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
    "windrichtung direcciondelviento direccionviento "
    "dirvent dirduvent dirviento dirdelviento windricht ",
    NULL },
  { ISEN_FIELD_WIND_DIRECTION, 0, " windd ", "deg" },
  { ISEN_FIELD_WIND_DIRECTION, 1, " direction dir dd richtung direccion ", NULL },
  { ISEN_FIELD_WIND_SPEED, 0,
    " windspeed windvelocity windspd wspd ws vitesseduvent vitessevent forceduvent "
    "windgeschwindigkeit velocidaddelviento velocidadviento "
    "windspeeds vitvent forcevent windgeschw windstarke velviento "
    "veldelviento intensidaddelviento ",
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
  { ISEN_ROLE_YEAR, 0, " year yyyy annee jahr ano ", NULL },
  { ISEN_ROLE_MONTH, 0, " month mois monat mes ", NULL },
  { ISEN_ROLE_DAY, 0, " day jour tag dia ", NULL },
  { ISEN_ROLE_HOUR, 0, " hour hh stunde ", NULL },
  { ISEN_ROLE_LAUNCH, 0,
    " launch launchid sounding soundingid sonde sondeid profile profileid flight member case ",
    NULL },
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

  if (length == 0 || strchr (key, ' ') != NULL)
    return FALSE;
  for (const char *at = strstr (list, key); at != NULL; at = strstr (at + 1, key))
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
match (IsenColumn *column, const char *text, gsize name_length, gboolean strict)
{
  const char *unit_text = text + name_length;
  g_autofree char *name = g_strndup (text, name_length);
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

static gboolean
match_heading (IsenColumn *column, const char *text)
{
  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    if (at > text && !g_unichar_isalnum (g_utf8_get_char (at))
        && match (column, text, (gsize)(at - text), TRUE))
      return TRUE;
  return match (column, text, strcspn (text, "([{"), FALSE);
}

/* Puts a vowel for what an unknown code page made of each accent in the name: "Temp?rature". */
static char *
mend_accents (const char *heading, char vowel)
{
  GString *mended = g_string_new (NULL);
  const char *unit = heading + strcspn (heading, "([{");
  gboolean garbled = FALSE;

  for (const char *at = heading; at < unit; at++)
    {
      gboolean continues = garbled;

      garbled = at > heading && (*at == '?' || (guchar)*at >= 0x80);
      if (!garbled || !continues)
        g_string_append_c (mended, garbled ? vowel : *at);
    }
  return g_string_free (g_string_append (mended, unit), FALSE);
}

IsenColumn
isen_column_parse (const char *heading)
{
  /* Shorter names have no accents, and would be mended into others. */
  const gsize shortest_accented = 5;
  IsenColumn column = { .heading = isen_printable (heading), .role = ISEN_ROLE_NONE };
  gboolean known = match_heading (&column, column.heading);

  if (strlen (column.heading) < shortest_accented || !g_ascii_isalpha (*column.heading)
      || (g_str_is_ascii (column.heading) && strchr (column.heading, '?') == NULL))
    return column;
  for (const char *vowel = "eoa"; !known && *vowel != '\0'; vowel++)
    {
      g_autofree char *mended = mend_accents (column.heading, *vowel);

      known = strcspn (mended, " ([{") >= shortest_accented - 1 && match_heading (&column, mended);
    }
  return column;
}

void
isen_column_clear (gpointer column)
{
  g_clear_pointer (&((IsenColumn *)column)->heading, g_free);
}

const IsenUnit *
isen_column_cell_unit (IsenField field, const char *cell, gsize *length)
{
  gsize end = strspn (cell, "0123456789+-.,' ");

  while (end > 0 && !g_ascii_isdigit (cell[end - 1]))
    end--;
  if (length != NULL)
    *length = end;

  const char *unit = cell + end + strspn (cell + end, " ");

  /* Units are compared without their punctuation, which here would hide a range or a sign. */
  return end > 0 && (*unit == '%' || !g_ascii_ispunct (*unit)) ? isen_unit_parse (field, unit)
                                                               : NULL;
}

gboolean
isen_column_is_measure (const char *cell)
{
  static const IsenField DIMENSIONS[]
      = { ISEN_FIELD_PRESSURE,          ISEN_FIELD_HEIGHT,       ISEN_FIELD_TEMPERATURE,
          ISEN_FIELD_RELATIVE_HUMIDITY, ISEN_FIELD_MIXING_RATIO, ISEN_FIELD_WIND_DIRECTION,
          ISEN_FIELD_WIND_SPEED };
  const gsize longest = 24;

  for (gsize i = 0; i < G_N_ELEMENTS (DIMENSIONS) && strlen (cell) <= longest; i++)
    if (isen_column_cell_unit (DIMENSIONS[i], cell, NULL) != NULL)
      return TRUE;
  return FALSE;
}
