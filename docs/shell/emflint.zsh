#compdef emflint
# Written by ./dev generate. Do not edit.

local command=check
local -a commands=(check render dump fix reduce serve explain rules)
local -a rules=(${${${(f)"$(emflint rules)"}[2,-1]}%% *})

if (( CURRENT == 2 )); then
  compadd -a commands
elif (( ${commands[(Ie)$words[2]]} )); then
  command=$words[2]
  shift words
  (( CURRENT-- ))
fi

case $command in
  check)
    _arguments -S \
      '--profile[How severe each level of rule is]'":value:(default strict upload)" \
      '*--select[Report only these rules or prefixes]'":rule:($rules)" \
      '*--ignore[Do not report these]'":rule:($rules)" \
      '--fail-on[The mildest severity that fails a file (default\: error)]'":value:(error warning note)" \
      '--no-replay[Check the records without drawing them]'"" \
      '*--limit[Change a limit; may be repeated]'":value: " \
      '--config[Use FILE, not the nearest .emflint.toml]'":file:_files" \
      '--no-config[Look for no .emflint.toml]'"" \
      '--baseline[Let the findings in FILE pass]'":file:_files" \
      '--write-baseline[Put today'\''s findings in FILE]'":file:_files" \
      '--no-baseline[Leave out the config'\''s baseline]'"" \
      '--files-from[Also check the paths in FILE or -, one to a line or separated by NUL]'":file:_files" \
      '--force-exclude[Apply excludes to named paths too]'"" \
      '--shard[Check only the Kth of N parts of the files]'":value: " \
      '-j[Files checked at once (default\: 0, one per processor)]'":value: " \
      '--jobs[Files checked at once (default\: 0, one per processor)]'":value: " \
      '--sandbox[Check in confined worker processes, or not at all]'"" \
      '--no-sandbox[Check in this process]'"" \
      '--sandbox-timeout[Seconds that a worker may spend on one file (default\: 60)]'":value: " \
      '--format[Form of the report (default\: text)]'":value:(text json sarif junit github html)" \
      '-o[Write the report to FILE]'":file:_files" \
      '--output[Write the report to FILE]'":file:_files" \
      '--max-per-rule[Findings listed per rule and file (default\: 5; 0 for all)]'":value: " \
      '-v[List notes too]'"" \
      '--verbose[List notes too]'"" \
      '-q[List only what fails a file]'"" \
      '--quiet[List only what fails a file]'"" \
      '--statistics[Count findings by rule, and list none]'"" \
      '-h[Show this help]'"" \
      '--help[Show this help]'"" \
      '*:file:_files' ;;
  render)
    _arguments -S \
      '-o[The PNG to write, or - for standard output]'":file:_files" \
      '--output[The PNG to write, or - for standard output]'":file:_files" \
      '--width[Width in pixels; alone, it keeps the aspect ratio]'":value: " \
      '--height[Height in pixels; alone, it keeps the aspect ratio]'":value: " \
      '--half[Which records to draw when a file has both kinds]'":value:(auto gdi emfplus)" \
      '*--limit[Change a limit; may be repeated]'":value: " \
      '-h[Show this help]'"" \
      '--help[Show this help]'"" \
      '*:file:_files' ;;
  dump)
    _arguments -S \
      '--format[Form of the output (default\: text)]'":value:(text json)" \
      '-o[Write the dump to FILE]'":file:_files" \
      '--output[Write the dump to FILE]'":file:_files" \
      '-h[Show this help]'"" \
      '--help[Show this help]'"" \
      '*:file:_files' ;;
  fix)
    _arguments -S \
      '-o[The file to write, or - for standard output]'":file:_files" \
      '--output[The file to write, or - for standard output]'":file:_files" \
      '--strip[Also drop escapes, private comments, opaque payloads and slack bytes]'"" \
      '--profile[The profile that the result has to pass]'":value:(default strict upload)" \
      '*--limit[Change a limit; may be repeated]'":value: " \
      '-h[Show this help]'"" \
      '--help[Show this help]'"" \
      '*:file:_files' ;;
  reduce)
    _arguments -S \
      '--rule[Keep a finding of this rule]'":rule:($rules)" \
      '-o[The file to write (default\: NAME.reduced.EXT beside FILE)]'":file:_files" \
      '--output[The file to write (default\: NAME.reduced.EXT beside FILE)]'":file:_files" \
      '--timeout[Seconds after which COMMAND counts as hung (default\: 10)]'":value: " \
      '*--limit[Change a limit; may be repeated]'":value: " \
      '-h[Show this help]'"" \
      '--help[Show this help]'"" \
      '*:file:_files' ;;
  serve)
    _arguments -S \
      '--listen[Where to listen (default\: 127.0.0.1\:8080)]'":value: " \
      '--profile[The profile of a request that names none]'":value:(default strict upload)" \
      '-j[Files checked at once (default\: 0, one per processor)]'":value: " \
      '--jobs[Files checked at once (default\: 0, one per processor)]'":value: " \
      '--queue[Uploads that may wait their turn (default\: 64)]'":value: " \
      '--max-body[Bytes in the largest upload (default\: 33554432)]'":value: " \
      '--client-timeout[Seconds for a client to send a body (default\: 30)]'":value: " \
      '--max-per-rule[Findings listed per rule and file (default\: 5; 0 for all)]'":value: " \
      '*--limit[Change a limit; may be repeated]'":value: " \
      '--sandbox[Check in confined worker processes, or not at all]'"" \
      '--no-sandbox[Check in this process]'"" \
      '--sandbox-timeout[Seconds that a worker may spend on one file (default\: 60)]'":value: " \
      '-h[Show this help]'"" \
      '--help[Show this help]'"" \
      '*:file:_files' ;;
  explain)
    _arguments -S \
      '-h[Show this help]'"" \
      '--help[Show this help]'"" \
      "1:rule:($rules)" ;;
  rules)
    _arguments -S \
      '--format[Form of the output (default\: text)]'":value:(text json)" \
      '-h[Show this help]'"" \
      '--help[Show this help]'"" \
      '*:file:_files' ;;
esac
