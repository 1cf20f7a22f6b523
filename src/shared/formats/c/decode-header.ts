import { decodeLegacyText } from '../../text';

/** Outside its comments a header is ASCII, so a wrong guess at its code page costs only a unit. */
export function decodeHeader(bytes: Uint8Array, name: string): string {
  const { text, guess } = decodeLegacyText(bytes, name);
  // In Shift JIS or Big5 a character may end in the byte of a backslash, and continues no line.
  return guess ? text.replace(/(?<=[^\0-\x7f])\\$/gm, '') : text;
}
