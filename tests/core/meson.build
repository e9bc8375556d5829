suite_deps = []
suite_tests = ['entropy', 'fast', 'indices', 'inversion', 'motion', 'parcel', 'potential', 'stability', 'wind']
