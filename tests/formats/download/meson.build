# All are built, so that all can be linted.
foreach name, needs_soup : {'download': true, 'fetch': true, 'no-soup': false}
  program = executable('test-formats-' + name, 'test-@0@.c'.format(name), 'server.c', dependencies: support_dep)
  if needs_soup == soup.found()
    test(name, program, suite: 'formats', env: test_environment, depends: cli, timeout: 400)
  endif
endforeach
