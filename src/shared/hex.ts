import { LogdeckError } from './errors';

const DIGITS = new TextEncoder().encode('0123456789abcdef');
const ASCII = new TextDecoder();

export function toHex(bytes: Uint8Array, separator: '' | ' ' = ''): string {
  const stride = 2 + separator.length;
  const text = new Uint8Array(Math.max(0, bytes.length * stride - separator.length)).fill(0x20);
  for (let i = 0; i < bytes.length; i++) {
    text[i * stride] = DIGITS[bytes[i] >> 4];
    text[i * stride + 1] = DIGITS[bytes[i] & 15];
  }
  return ASCII.decode(text);
}

/** Reads hex as people type and paste it: `B5 62`, `b562`, `0xB5, 0x62`, `b5:62`, `\xb5\x62`. */
export function parseHex(text: string): Uint8Array {
  const groups = text.split(/[\s,:;-]+|\\x|0x/i).filter(Boolean);
  const bad = groups.find((group) => group.length % 2 !== 0 || /[^0-9a-f]/i.test(group));
  if (bad !== undefined) {
    throw new LogdeckError(
      'usage',
      `"${bad.slice(0, 40)}" is not hex bytes.`,
      'Write two digits for each byte, such as B5 62.',
    );
  }
  return hexPairs(groups.join(''));
}

/** The bytes of text that is known to be pairs of hex digits. */
export function hexPairs(digits: string): Uint8Array {
  const bytes = new Uint8Array(digits.length / 2);
  const nibble = (at: number): number =>
    (digits.charCodeAt(at) & 15) + 9 * (digits.charCodeAt(at) >> 6);
  for (let i = 0; i < bytes.length; i++) bytes[i] = (nibble(2 * i) << 4) | nibble(2 * i + 1);
  return bytes;
}

/** Printable ASCII, with a dot for every other byte. */
export function toPrintable(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '.';
  return text;
}
