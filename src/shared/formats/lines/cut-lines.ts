import type { FieldSurvey } from '../json/field-survey';
import { NEXT } from '../json/tape';
import { isEnding, OPEN_CURLY } from './characters';
import type { LineScanner } from './scan-line';

/** The first line is held against this many of those after it. */
const COMPARED_LINES = 16;
const LONGEST_COMPARED = 1024;
/** As many devices may print to one log. */
const MAX_UNENDED = 64;
const UTF8 = new TextDecoder();

const PIECES =
  'The records seem to be reads of a port and not whole lines, so 21.5 may show as 2. Record with lines as the framing, or run "logdeck reframe --profile lines" on this log.';

/** A log's first line, and the first name in it. */
export interface FirstLine {
  text: string;
  name?: string;
  /** The comparisons that are still to be made. */
  left: number;
  isCut?: boolean;
}

const withoutNumbers = (text: string): string => text.replace(/-?\.?\d[\d.]*/g, '0');

/** Notices a recording that began within a line, where `temp:21.5` left `p:21.5`. */
export class FirstLineSurvey {
  private isFirst = true;

  constructor(
    private readonly survey: FieldSurvey,
    public result?: FirstLine,
  ) {
    this.result &&= { ...this.result };
  }

  /** Is shown each line once it is scanned. Says whether to learn from it. */
  add({ tape, start, end }: LineScanner): boolean {
    const { isFirst, result: first } = this;
    this.isFirst = false;
    if (first?.left === 0 && !isFirst) return true;
    const text = UTF8.decode(tape.bytes.subarray(start, Math.min(end, start + LONGEST_COMPARED)));
    const names: string[] = [];
    for (let at = 0; at < tape.size; at = tape.entries[at + NEXT]) names.push(tape.keyOf(at));
    if (!first) {
      this.result = { text, name: names[0], left: names.length > 0 ? COMPARED_LINES : 0 };
      return true;
    }
    // Learning that goes on may begin at the first line again.
    if (isFirst && text === first.text) return !first.isCut;
    if (first.left === 0 || first.name === undefined) return true;
    first.left = names.includes(first.name) ? 0 : first.left - 1;
    if (first.left > 0 && withoutNumbers(text).endsWith(withoutNumbers(first.text))) {
      [first.left, first.isCut] = [0, true];
      this.survey.forget(first.name);
      this.survey.warn(
        `The first line, "${first.text.slice(0, 40)}", seems to have lost its start, so no field is learned from that.`,
      );
    }
    return true;
  }
}

/** Notices records that no framing has cut at the ends of their lines. */
export class PieceSurvey {
  /** The ids whose last record had no line ending. */
  private readonly unended = new Set<number>();

  constructor(private readonly survey: FieldSurvey) {}

  /** `to` is where the scanned payload ends in `bytes`. */
  add(id: number, { tape, start, end }: LineScanner, bytes: Uint8Array, to: number): void {
    const { unended } = this;
    if (tape.bytes[start] === OPEN_CURLY && !tape.fault) return;
    let at = start;
    while (at < end && !isEnding(tape.bytes[at])) at++;
    const isEnded = isEnding(bytes[to - 1]);
    if (at < end || (isEnded && unended.size > 0 && unended.delete(id))) this.survey.warn(PIECES);
    else if (!isEnded && unended.size < MAX_UNENDED) unended.add(id);
  }
}
