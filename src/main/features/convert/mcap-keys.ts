/** The name of the metadata record, and the keys, by which our MCAP export can be undone. */
export const McapKey = {
  record: 'logdeck',
  version: 'version',
  userHeader: 'userHeader',
  /** Nanoseconds that were added to each time, since MCAP has none below zero. */
  timeShift: 'timeShift',
  /** On a channel: its records' id, and which member of its JSON messages is the payload in hex. */
  id: 'logdeck.id',
  payload: 'logdeck.payload',
} as const;
