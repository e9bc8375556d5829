document_sources = files(
  'analyses.c',
  'commands.c',
  'derived.c',
  'document.c',
  'edit.c',
  'fields.c',
  'indices.c',
  'jobs.c',
  'language.c',
  'mixture.c',
  'nudge.c',
  'path.c',
  'physics.c',
  'setting-text.c',
  'settings.c',
  'slice.c',
  'stops.c',
  'text.c',
  'typed-state.c',
  'units.c',
)

document_dep = declare_dependency(
  link_with: static_library('isentrope-document', document_sources, dependencies: formats_dep),
  dependencies: formats_dep,
)
