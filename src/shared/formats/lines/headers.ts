import { distinctNames } from '../../fields/distinct-names';
import type { LineScanner } from './scan-line';

/** The names of the columns by the width of a row. None where two headers disagree. */
export type Headers = [width: number, names: string[]][];

const LONGEST_HEADER = 4096;
/** As many devices may print to one log. */
const MAX_WAITING = 64;
const MAX_HEADERS = 32;
const NAME = /^[^\d\s:=.!?-][^:=!?]{0,39}$/u;
/** What a device says as it starts is no header, though numbers follow it. */
const PROSE =
  /\b(ok|ready|done|start(ed|ing)?|init\w*|begin|found|failed|retry\w*|connect\w+|boot\w*|setup|hello|test|reading|complete|is|the)\b|\.$/i;
const UTF8 = new TextDecoder();

/** Notices the line of names that comes just before a row of as many numbers. */
export class HeaderSurvey {
  /** What the scanner names rows by. */
  readonly usable = new Map<number, string[]>();
  private readonly all: Map<number, string[]>;
  /** By id: the last line, if it held no value. */
  private readonly waiting = new Map<number, Uint8Array>();

  constructor(known: Headers = []) {
    this.all = new Map(known);
    for (const [width, names] of known) if (names.length > 0) this.usable.set(width, names);
  }

  get result(): Headers {
    return [...this.all];
  }

  /** Is shown each line once it is scanned. Says whether rows are named otherwise from now on. */
  add(
    id: number,
    { tape, rows, start, end }: LineScanner,
    warn: (warning: string) => void,
  ): boolean {
    const { width, isSpaced } = rows;
    if (width === 0 && tape.size === 0 && end - start <= LONGEST_HEADER) {
      // An empty line or a rule may stand under a header.
      const line = tape.bytes.subarray(start, end);
      const hasRoom = this.waiting.size < MAX_WAITING || this.waiting.has(id);
      if (hasRoom && line.some((byte) => byte > 0x40 && byte !== 0x7c))
        this.waiting.set(id, new Uint8Array(line));
      return false;
    }
    const before = this.waiting.size > 0 ? this.waiting.get(id) : undefined;
    if (!before) return false;
    this.waiting.delete(id);
    const names = width > 1 ? namesIn(UTF8.decode(before), isSpaced) : [];
    const known = this.all.get(width);
    if (width < 2 || names.length !== width || known?.length === 0) return false;
    if (known ? known.join() === names.join() : this.all.size === MAX_HEADERS) return false;
    this.all.set(width, known ? [] : names);
    if (!known) return Boolean(this.usable.set(width, names));
    warn(
      `Rows of ${width} numbers have two headers, "${known.join()}" and "${names.join()}", so they are left as values.`,
    );
    return this.usable.delete(width);
  }
}

function namesIn(line: string, isSpaced: boolean): string[] {
  const text = line.replace(/^(#|\/\/|LABEL,)\s*|\s*[,;|]$/g, '');
  const cells = text
    .split(isSpaced ? / +/ : /\s*[,;|]\s*|\s*\t\s*/)
    .map((cell) => cell.replace(/^"(.*)"$|:$/, '$1'));
  const mayBeProse = isSpaced || (cells.length === 2 && text.includes(', '));
  const isSentence = PROSE.test(text) || /^\p{Lu}\p{Ll}+,?( \p{Ll}{4,})+$/u.test(text);
  return cells.every((cell) => NAME.test(cell)) && !(mayBeProse && isSentence)
    ? distinctNames(cells)
    : [];
}
