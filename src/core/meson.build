core_sources = files(
  'adjust.c',
  'air.c',
  'analysis.c',
  'cloud.c',
  'convection.c',
  'dry-air.c',
  'energy.c',
  'entrainment.c',
  'entropy.c',
  'ice.c',
  'inversion-strength.c',
  'inversion.c',
  'lapse.c',
  'levels.c',
  'motion.c',
  'parcel.c',
  'potential.c',
  'profile.c',
  'pseudo.c',
  'quantities.c',
  'sample.c',
  'saturation.c',
  'solve.c',
  'stability.c',
  'wind.c',
  'wobus.c',
)

# The programs link the static library, which keeps the private functions that the shared one hides.
core_static = static_library(
  'isentrope-core',
  core_sources,
  include_directories: src_include,
  dependencies: libm,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)
core_dep = declare_dependency(link_with: core_static, include_directories: src_include, dependencies: libm)

libisentrope = shared_library(
  'isentrope',
  link_whole: core_static,
  dependencies: libm,
  soversion: 0,
  install: true,
)
install_headers('isentrope.h')
import('pkgconfig').generate(libisentrope, description: 'Moist-air thermodynamics, parcels and soundings')
