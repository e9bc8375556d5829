program = executable(
  'test-formats-archives',
  files('archives.c', 'bufkit.c', 'gsd.c', 'igra.c', 'json.c', 'open-meteo.c'),
  link_with: [text_assertions, binary_fixtures],
  dependencies: binary_deps,
)
test('archives', program, suite: 'formats', env: test_environment, depends: cli, timeout: 400)
