import { parseHex } from '../hex';

export const SEND_FORMATS = {
  hex: { label: 'Hex', ending: '' },
  text: { label: 'Text', ending: '' },
  lf: { label: 'Text + LF', ending: '\n' },
  cr: { label: 'Text + CR', ending: '\r' },
  crlf: { label: 'Text + CR LF', ending: '\r\n' },
};

export type SendFormat = keyof typeof SEND_FORMATS;

/** The bytes of what was typed into the send box. Text is sent as UTF-8. */
export function parseSend(typed: string, format: SendFormat): Uint8Array {
  if (format === 'hex') return parseHex(typed);
  return new TextEncoder().encode(typed + SEND_FORMATS[format].ending);
}
