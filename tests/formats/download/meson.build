foreach name : soup.found() ? ['download', 'fetch'] : ['no-soup']
  program = executable('test-formats-' + name, 'test-@0@.c'.format(name), 'server.c', dependencies: support_dep)
  test(name, program, suite: 'formats', env: test_environment, depends: cli, timeout: 400)
endforeach
