test('help', python, args: ['-B', files('test-help.py'), meson.project_build_root()], suite: 'install', env: test_environment, depends: cli, timeout: 200)
