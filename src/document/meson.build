document_sources = files(
  'language.c',
  'physics.c',
  'text.c',
  'typed-state.c',
)

document_dep = declare_dependency(
  link_with: static_library('isentrope-document', document_sources, dependencies: formats_dep),
  dependencies: formats_dep,
)
