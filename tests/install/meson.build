installed = [programs, libisentrope]
if have_gui
  installed += [desktop_file, metainfo_file, mime_file]
endif

test('help', python, args: files('test-help.py'), suite: 'install', env: python_environment, depends: cli, timeout: 200)
test('install', python, args: files('test-install.py'), suite: 'install', env: python_environment, depends: installed, timeout: 400)
