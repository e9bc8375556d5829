#compdef isentrope-cli
# Commands and flags are read from --help, so they are never out of date.
local -a entries
if (( CURRENT == 2 )); then
  entries=(${(f)"$($words[1] --help | sed -n 's/^  \([a-z][a-z]*\)  */\1:/p')"})
  _describe command entries
elif [[ $PREFIX == -* ]]; then
  entries=(${(f)"$($words[1] $words[2] --help | sed -n 's/^  \(-., \)\?\(--[A-Za-z-]*\)[^ ]*  */\2:/p')"})
  _describe option entries
else
  compadd example:{dycoms,fire,bomex,supercell,standard}
  _files
fi
