suite_deps = []
suite_tests = ['commands', 'reference']
