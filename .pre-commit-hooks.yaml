- id: emflint
  name: emflint
  description: Lint Windows metafiles, bare or inside documents, with the emflint on PATH
  entry: emflint check --force-exclude
  language: system
  files: '(?i)\.(em[fz]|wm[fz]|spl|rtf|do[ct][xm]?|xl[st][xm]?|xlsb|xlam?|(pp[ts]|pot)[xm]?|ppam|vs[dst][xm]|o[dt][tspg])$'
  require_serial: true
