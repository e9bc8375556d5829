# build-aux/translations brings the .po files up to date with the source.
i18n.gettext('isentrope')
