diagram_sources = files(
  'axes.c',
  'captions.c',
  'cast.c',
  'conserved/conserved.c',
  'conserved/isopleths.c',
  'conserved/marks.c',
  'conserved/plane.c',
  'diagrams.c',
  'draw.c',
  'figure.c',
  'font.c',
  'geometry.c',
  'gestures.c',
  'labels.c',
  'palette.c',
  'plot.c',
  'scene.c',
  'space.c',
  'thermo/areas.c',
  'thermo/ascent.c',
  'thermo/barbs.c',
  'thermo/grid.c',
  'thermo/projection.c',
  'thermo/thermo.c',
  'thermo/traces.c',
)
diagram_deps = [document_dep, pangocairo]

diagram_dep = declare_dependency(
  link_with: static_library('isentrope-diagram', diagram_sources, dependencies: diagram_deps),
  dependencies: diagram_deps,
)
