formats_sources += files('eol.c', 'fortran.c', 'model-input.c', 'mw41.c')
