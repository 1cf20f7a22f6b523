import { detectEncoding } from '../../text';

/**
 * A header's text. Outside its comments a header is ASCII, so a code page, which is guessed, can
 * cost no more than a unit: runs of high bytes are taken as Cyrillic words, single ones as Western.
 */
export function decodeHeader(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    const hasWords = bytes.some((byte, k) => Math.min(byte, bytes[k + 1], bytes[k + 2]) >= 0xc0);
    const text = new TextDecoder(hasWords ? 'windows-1251' : 'windows-1252').decode(bytes);
    // In Shift JIS or Big5 a character may end in the byte of a backslash, and continues no line.
    return text.replace(/^ï»¿|^п»ї|(?<=[^\0-\x7f])\\(?=\r?\n)/g, '');
  }
}
