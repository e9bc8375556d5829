# shellcheck shell=bash
# Commands, flags and their choices are read from --help, so they are never out of date.
_isentrope_cli() {
  local line=${COMP_LINE:0:COMP_POINT} program=${COMP_WORDS[0]} typed=$2 flag=$3 help words=
  local whole=${line##* }

  # Bash splits words at = and at the colon.
  [[ $flag == = ]] && flag=${COMP_WORDS[COMP_CWORD - 2]}
  if ((COMP_CWORD == 1)); then
    words="--help --version $(LC_ALL=C "$program" --help | sed -n 's/^  \([a-z]*\) .*/\1/p')"
  else
    help=$(LC_ALL=C "$program" "${COMP_WORDS[1]}" --help 2>/dev/null)
    if [[ $typed == -* ]]; then
      words=$(sed -n 's/^  \(-., \)\?\(--[A-Za-z-]*\).*/\2/p' <<<"$help")
    elif [[ $flag == --vars ]]; then
      words=$("$program" quantities --format csv | sed "1d; s/,.*//; s/^/${typed%"${typed##*,}"}/")
    elif [[ $flag == --diagram ]]; then
      words=$(sed -n 's/^  --diagram=[A-Z]* *//p' <<<"$help" | tr '|' ' ')
    elif [[ $flag == --* && $help =~ $flag=([a-z0-9-]+\|[a-z0-9|-]+) ]]; then
      words=${BASH_REMATCH[1]//|/ }
    elif [[ $whole == example:* ]]; then
      words='dycoms fire bomex supercell standard'
    fi
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$typed")
}
complete -o default -F _isentrope_cli isentrope-cli
