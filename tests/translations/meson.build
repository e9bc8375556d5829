foreach name : ['catalogues', 'locales']
  test(name, python, args: files('test-@0@.py'.format(name)), suite: 'translations', env: python_environment, depends: [cli, catalogues], timeout: 200)
endforeach
