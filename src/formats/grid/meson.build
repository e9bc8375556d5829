formats_sources += files('store.c')
