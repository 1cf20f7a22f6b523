name: lines
description: Lines of text, and the values in them
framing: { mode: line }
messages:
  - { id: any, name: Line, values: text }
