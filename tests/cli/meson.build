suite_deps = []
suite_tests = ['commands', 'plot', 'reference']
