import { LogdeckError } from './errors';

/** The encoding that a file's first bytes show: by its byte-order mark, or by UTF-16's zero bytes. */
export function detectEncoding(head: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const [first, second] = head;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first > 0 && second === 0) return 'utf-16le';
  if (first === 0 && second > 0) return 'utf-16be';
  return 'utf-8';
}

/**
 * A text file as people save it (UTF-8 or UTF-16, with or without a mark, any line ending), with
 * `\n` line ends. A legacy code page cannot be told from another, so it is refused by line.
 */
export function decodeText(bytes: Uint8Array, name: string): string {
  const encoding = detectEncoding(bytes);
  const decode = (fatal: boolean): string =>
    new TextDecoder(encoding, { fatal }).decode(bytes).replace(/\r\n?/g, '\n');
  try {
    return decode(true);
  } catch {
    const lossy = decode(false);
    const line = lossy.slice(0, lossy.indexOf('\ufffd')).split('\n').length;
    throw new LogdeckError(
      'encoding',
      `${name}, line ${line}: the text is not ${encoding.toUpperCase()}, and the file does not say which code page it uses.`,
      'Save the file as UTF-8.',
    );
  }
}
