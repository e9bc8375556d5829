suite_deps = []
suite_tests = ['expected']
subdir('binary')
subdir('text')
subdir('campaign')
subdir('archives')
subdir('download')
