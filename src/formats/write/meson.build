formats_sources += files('cm1.c', 'csv.c', 'spc.c', 'write.c')
