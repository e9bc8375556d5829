render_sources = files(
  'draft.c',
  'export.c',
  'paint.c',
  'svg.c',
)

render_dep = declare_dependency(
  link_with: static_library('isentrope-render', render_sources, dependencies: diagram_dep),
  dependencies: diagram_dep,
)
