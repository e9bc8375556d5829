with_display = find_program(meson.project_source_root() / 'build-aux/with-display')
driver_deps = [app_dep, support_dep, dependency('gtk4-x11', include_type: 'system')]
driver = static_library('isentrope-test-driver', 'driver.c', 'leaks.c', dependencies: driver_deps)

gui_environment = test_environment
gui_environment.set('GSETTINGS_SCHEMA_DIR', meson.project_build_root() / 'data')

foreach name : ['lifting', 'editing', 'opening', 'soak']
  program = executable('test-gui-' + name, 'test-@0@.c'.format(name), link_with: driver, dependencies: driver_deps)
  test(name, with_display, args: program, suite: 'gui', env: gui_environment, depends: programs, timeout: 600, priority: 1)
endforeach
test(
  'accessibility',
  with_display,
  args: ['env', '-u', 'G_DEBUG', files('test-accessibility.py'), app],
  suite: 'gui',
  env: gui_environment,
  depends: programs,
  timeout: 600,
)

executable('bench-window', '../bench/bench-window.c', link_with: driver, dependencies: driver_deps)
executable('bench-launch', '../bench/bench-launch.c', dependencies: app_dep)
executable('bench-launch-empty', '../bench/bench-launch.c', c_args: '-DISEN_EMPTY_WINDOW', dependencies: adwaita)
