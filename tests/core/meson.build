suite_deps = []
suite_tests = ['entropy', 'inversion', 'motion', 'parcel', 'potential', 'stability']
