import { codePageDecoder, detectEncoding, guessCodePage } from '../text';
import type { ImportInput } from './importer';

const CHUNK_BYTES = 256 * 1024;
/** Half of what a string can hold. */
export const MAX_LINE_LENGTH = 256 * 1024 * 1024;

export interface LineOptions {
  /** Shortens a line that grows long. Is given the line so far, and what is to be added to it. */
  extend?: (begun: string, more: string) => string;
  /** Whether text outside ASCII matters, so that a guessed code page is worth a warning. */
  keepsText?: boolean;
}

/** The lines of a text file in UTF-8, UTF-16 or a code page, with any line ending. */
export function* readLines(input: ImportInput, options: LineOptions = {}): Generator<string> {
  const { extend = (begun, more) => begun + more, keepsText } = options;
  const buffer = new Uint8Array(CHUNK_BYTES);
  const decode = chunkDecoder(input, keepsText);
  let [begun, count, endedInReturn] = ['', 0, false];
  for (let position = 0; position < input.size;) {
    const chunk = buffer.subarray(0, input.source.read(buffer, position));
    if (chunk.length === 0) break;
    const [whole, used] = decode(chunk, position + chunk.length >= input.size);
    position += used;
    const text = endedInReturn && whole.startsWith('\n') ? whole.slice(1) : whole;
    endedInReturn = text.endsWith('\r');
    const lines = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
    lines[0] = extend(begun, lines[0]);
    if (lines[0].length > MAX_LINE_LENGTH) {
      throw input.faultInLine(count + 1, 'it is longer than the limit of 256 MiB');
    }
    begun = lines.pop() ?? '';
    count += lines.length;
    yield* lines;
  }
  if (begun) yield begun;
}

/** Gives the text of a chunk, and how many of its bytes that took. */
type ChunkDecoder = (chunk: Uint8Array, isLast: boolean) => [text: string, used: number];

function chunkDecoder(input: ImportInput, keepsText = false): ChunkDecoder {
  const head = input.head(3);
  const encoding = detectEncoding(head);
  if (encoding !== 'utf-8') {
    const decoder = new TextDecoder(encoding);
    return (chunk, isLast) => [decoder.decode(chunk, { stream: !isLast }), chunk.length];
  }
  const utf8 = new TextDecoder('utf-8', { fatal: true });
  const { run, name } = input;
  let codePage = run.choices.encoding;
  let legacy = codePage === undefined ? undefined : codePageDecoder(codePage);
  const decodePiece = (piece: Uint8Array, around: Uint8Array): string => {
    try {
      return utf8.decode(piece);
    } catch {
      codePage ??= guessCodePage(around.subarray(piece.byteOffset - around.byteOffset));
      if (keepsText && run.choices.encoding === undefined) {
        run.warnings.add(
          `${name} is not UTF-8, and was read in the code page ${codePage}. If its letters look wrong, name another with --encoding.`,
        );
      }
      return (legacy ??= codePageDecoder(codePage))(piece);
    }
  };
  return (chunk, isLast) => {
    // No character of UTF-8 or a code page goes on past a byte below the digits.
    const end = isLast ? chunk.length : chunk.findLastIndex((byte) => byte < 0x30) + 1;
    const used = end > chunk.length / 2 || isLast ? end : characterStart(chunk);
    const bytes = chunk.subarray(0, used);
    try {
      return [utf8.decode(bytes), used];
    } catch {
      // A file that two programs wrote has lines of both kinds.
      let text = '';
      for (let at = 0, next; at < used; at = next) {
        next = bytes.indexOf(0x0a, at) + 1 || used;
        text += decodePiece(bytes.subarray(at, next), bytes);
      }
      return [text, used];
    }
  };
}

/** Where the last UTF-8 character of a long chunk starts. */
function characterStart(chunk: Uint8Array): number {
  let at = chunk.length - 1;
  while (at > chunk.length - 4 && (chunk[at] & 0xc0) === 0x80) at--;
  return Math.max(1, at);
}
