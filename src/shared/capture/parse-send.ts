import { LogdeckError } from '../errors';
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

const ESCAPES: Record<string, string> = { r: '\r', n: '\n', t: '\t', '0': '\0', '\\': '\\' };

/** The bytes of an argument: `hex:B562`, or UTF-8 text with `\r`, `\n`, `\t`, `\0`, `\\` and `\xHH`. */
export function parseEscaped(typed: string): Uint8Array {
  if (/^hex:/i.test(typed)) return parseHex(typed.slice('hex:'.length));
  const bytes = typed.split(/(\\x[\da-fA-F]{2}|\\.?)/s).flatMap((piece) => {
    if (/^\\x../.test(piece)) return [parseInt(piece.slice(2), 16)];
    const text = piece.startsWith('\\') ? ESCAPES[piece.slice(1)] : piece;
    if (text !== undefined) return [...new TextEncoder().encode(text)];
    throw new LogdeckError('usage', `"${piece}" is no escape.`, 'For a backslash, write \\\\.');
  });
  return Uint8Array.from(bytes);
}
