# build-aux/translations brings the .po files up to date, with the keywords that it reads here.
keywords = [
  '--keyword=_',
  '--keyword=N_',
  '--keyword=C_:1c,2',
  '--keyword=NC_:1c,2',
  '--keyword=REPORT:2,3',
  '--keyword=ISEN_WRITER_COUNT:3,4',
]

# Without gettext's tools, the command line is built in English.
catalogues = []
if find_program('msgfmt', required: false).found()
  catalogues = i18n.gettext('isentrope', args: ['--from-code=UTF-8', keywords], data_dirs: '../data')[0]
endif
programs += catalogues
