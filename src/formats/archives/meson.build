formats_sources += files(
  'bufkit.c',
  'ground.c',
  'gsd.c',
  'igra.c',
  'json-soundings.c',
  'json.c',
  'launches.c',
  'open-meteo.c',
)
formats_deps += json_glib
