name: lines
description: Lines of text
framing: { mode: delimiter, delimiter: '0A' }
messages:
  - id: any
    name: Line
    # A separator that also ends the line leaves the whole line as one column.
    separator: "\n"
    fields:
      - { name: text, type: text }
