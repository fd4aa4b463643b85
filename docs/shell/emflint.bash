# shellcheck shell=bash
# Written by ./dev generate. Do not edit.

_emflint_rules() { emflint rules | sed '1d; s/ .*//'; }

# With no reply, bash completes file names.
_emflint() {
  local current=$2 previous=$3 command=check words=
  COMPREPLY=()
  case ${COMP_WORDS[1]} in check | render | dump | fix | reduce | serve | explain | rules) command=${COMP_WORDS[1]} ;; esac
  case $command:$previous in
    check:--profile) words='default strict upload' ;;
    check:--select) words=$(_emflint_rules) ;;
    check:--ignore) words=$(_emflint_rules) ;;
    check:--fail-on) words='error warning note' ;;
    check:--limit) return ;;
    check:--config) return ;;
    check:--baseline) return ;;
    check:--write-baseline) return ;;
    check:--files-from) return ;;
    check:--shard) return ;;
    check:-j | check:--jobs) return ;;
    check:--sandbox-timeout) return ;;
    check:--format) words='text json sarif junit github html' ;;
    check:-o | check:--output) return ;;
    check:--max-per-rule) return ;;
    render:-o | render:--output) return ;;
    render:--width) return ;;
    render:--height) return ;;
    render:--half) words='auto gdi emfplus' ;;
    render:--limit) return ;;
    dump:--format) words='text json' ;;
    dump:-o | dump:--output) return ;;
    fix:-o | fix:--output) return ;;
    fix:--profile) words='default strict upload' ;;
    fix:--limit) return ;;
    reduce:--rule) words=$(_emflint_rules) ;;
    reduce:-o | reduce:--output) return ;;
    reduce:--timeout) return ;;
    reduce:--limit) return ;;
    serve:--listen) return ;;
    serve:--profile) words='default strict upload' ;;
    serve:-j | serve:--jobs) return ;;
    serve:--queue) return ;;
    serve:--max-body) return ;;
    serve:--client-timeout) return ;;
    serve:--max-per-rule) return ;;
    serve:--limit) return ;;
    serve:--sandbox-timeout) return ;;
    rules:--format) words='text json' ;;
  esac
  if [[ -z $words ]]; then
    case $command:$current in
      check:-*) words='--profile --select --ignore --fail-on --no-replay --limit --config --no-config --baseline --write-baseline --no-baseline --files-from --force-exclude --shard --jobs --sandbox --no-sandbox --sandbox-timeout --format --output --max-per-rule --verbose --quiet --statistics --help' ;;
      render:-*) words='--output --width --height --half --limit --help' ;;
      dump:-*) words='--format --output --help' ;;
      fix:-*) words='--output --strip --profile --limit --help' ;;
      reduce:-*) words='--rule --output --timeout --limit --help' ;;
      serve:-*) words='--listen --profile --jobs --queue --max-body --client-timeout --max-per-rule --limit --sandbox --no-sandbox --sandbox-timeout --help' ;;
      explain:-*) words='--help' ;;
      rules:-*) words='--format --help' ;;
      explain:*) words=$(_emflint_rules) ;;
    esac
  fi
  if ((COMP_CWORD == 1)); then words+=' check render dump fix reduce serve explain rules --version'; fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _emflint emflint
