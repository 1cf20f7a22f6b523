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
 * `\n` line ends. A legacy code page cannot be told for certain, so it is refused by line.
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

/** What a guess chooses among. The first wins a tie. */
const LIKELY_CODE_PAGES = ['windows-1252', 'windows-1251', 'koi8-r', 'ibm866'];
/** What ordinary text holds, and its weight. Read in a wrong code page, text has less of it. */
const SIGNS_OF_SENSE: [pattern: RegExp, weight: number][] = [
  [/(?<=[a-z])[à-öø-ÿß]|[à-öø-ÿ](?=[a-z])|[°µ²³±]/gi, 2],
  [/(?<![a-zA-Z])[а-яёА-ЯЁ](?![a-zA-Z])/g, 1],
  [/(?<![a-zA-Z])[оеаинтсрвлм](?![a-zA-Z])/gi, 1],
  [/(?<![a-zA-Z])[а-яё](?![a-zA-Z])/g, 0.25],
];
const GUESS_BYTES = 64 * 1024;
const GUESS_LINES = 256;
const [LF, CR] = [0x0a, 0x0d];
const UTF8 = new TextDecoder();

/** A decoder for a code page as users name it: `windows-1251`, `cp866`, `1252`, `koi8-r`. */
export function codePageDecoder(codePage: string): (bytes: Uint8Array) => string {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(codePage.trim().replace(/^(?:cp|win)?-?(?=\d+$)/i, 'cp'));
  } catch {
    const tip = `Name one such as ${LIKELY_CODE_PAGES.join(', ')}.`;
    throw new LogdeckError('usage', `"${codePage.slice(0, 40)}" is not a known code page.`, tip);
  }
  // Unless it is streaming, Node 20 reads windows-1252 as Latin-1.
  return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The Western or Cyrillic code page in which text that is not UTF-8 makes the most sense. */
export function guessCodePage(bytes: Uint8Array): string {
  const scores = LIKELY_CODE_PAGES.map((codePage) => {
    const text = codePageDecoder(codePage)(bytes.subarray(0, GUESS_BYTES));
    return SIGNS_OF_SENSE.reduce(
      (sum, [pattern, weight]) => sum + weight * (text.match(pattern)?.length ?? 0),
      0,
    );
  });
  return LIKELY_CODE_PAGES[scores.indexOf(Math.max(...scores))];
}

export interface LegacyText {
  text: string;
  /** Set if the code page was guessed. Outside ASCII, these lines (from 1) may then be misread. */
  guess?: { codePage: string; lines: ReadonlySet<number> };
}

/**
 * As `decodeText`, but a line that is not UTF-8 is read in `codePage`, or else in a guessed one. A
 * file that several editors have saved has lines of both kinds. Where a guessed character matters
 * to a value, the caller says so.
 */
export function decodeLegacyText(bytes: Uint8Array, name: string, codePage?: string): LegacyText {
  const given = codePage === undefined ? undefined : codePageDecoder(codePage);
  if (detectEncoding(bytes) !== 'utf-8' || isUtf8(bytes)) return { text: decodeText(bytes, name) };
  const lines = splitLines(bytes);
  const legacy = new Set(lines.flatMap((line, k) => (isUtf8(line) ? [] : k + 1)));
  const sample = [...legacy]
    .slice(0, GUESS_LINES)
    .flatMap((n) => [...lines[n - 1].subarray(0, GUESS_BYTES / GUESS_LINES), LF]);
  const guessed = guessCodePage(Uint8Array.from(sample));
  const decode = given ?? codePageDecoder(guessed);
  const text = lines.map((line, k) => (legacy.has(k + 1) ? decode(line) : UTF8.decode(line)));
  return { text: text.join('\n'), guess: given ? undefined : { codePage: guessed, lines: legacy } };
}

/** Counts replacement characters beyond the text's own, since a throw for each line is slow. */
function isUtf8(bytes: Uint8Array): boolean {
  const replaced = UTF8.decode(bytes).split('\ufffd').length - 1;
  if (replaced === 0) return true;
  const real = bytes.filter((b, k) => b === 0xef && bytes[k + 1] === 0xbf && bytes[k + 2] === 0xbd);
  return replaced === real.length;
}

function splitLines(bytes: Uint8Array): Uint8Array[] {
  const lines: Uint8Array[] = [];
  let start = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  for (let at = start; at < bytes.length; at++) {
    if (bytes[at] !== LF && bytes[at] !== CR) continue;
    lines.push(bytes.subarray(start, at));
    if (bytes[at] === CR && bytes[at + 1] === LF) at++;
    start = at + 1;
  }
  return [...lines, bytes.subarray(start)];
}
