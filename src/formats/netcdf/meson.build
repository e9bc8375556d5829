formats_sources += files(
  'cf-time.c',
  'cf.c',
  'classic.c',
  'dephy.c',
  'file.c',
  'library.c',
  'madis.c',
  'netcdf.c',
  'profiles.c',
)
formats_deps += [netcdf, dependency('dl')]
