suite_deps = [plots_dep, render_dep]
suite_tests = ['export']
