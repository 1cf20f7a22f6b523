import type { RecordTest } from '../binlog/cursor';
import { LogdeckError, toFailure } from '../errors';
import { compileFilter } from '../expressions/compile-filter';
import { type FilterError, mistakeOf } from '../expressions/filter-error';
import { parseWith } from '../expressions/names';
import { type Expression, isLogical, partsOf } from '../expressions/parse-filter';
import { Decoder } from '../profiles/decoder';
import type { Profile } from '../profiles/profile';
import type { TriggerConfig } from './capture-config';
import { LiveDecoder, type Use } from './live-decoder';
import { ArrivingRecord } from './arriving-record';

function usesIn(node: Expression, use: Use = 'alone', uses = new Map<string, Use>()): typeof uses {
  if (node.kind === 'path' && (uses.get(node.text) ?? 'alone') === 'alone')
    uses.set(node.text, use);
  const parts = partsOf(node);
  const meets = parts.some(({ kind }) => kind === 'string') ? 'text' : 'number';
  for (const part of parts) usesIn(part, isLogical(node) ? 'alone' : meets, uses);
  return uses;
}

/** A trigger's filter, read by the first profile that has its names. It must be shown every record. */
export class TriggerFilter {
  private readonly record = new ArrivingRecord();
  private test!: RecordTest;
  private decoder?: LiveDecoder;
  private uses = new Map<string, Use>();

  constructor({ filter, profiles = [] }: TriggerConfig) {
    if (!filter.trim()) throw new LogdeckError('usage', 'A trigger needs a filter.');
    const mistakes: FilterError[] = [];
    for (const profile of profiles.length > 0 ? profiles : [undefined]) {
      const mistake = mistakeOf(() => this.compile(filter, profile));
      if (!mistake) return;
      mistakes.push(mistake);
    }
    // The profile that got furthest is likeliest the one that was meant.
    const [{ fault, tip, at }] = mistakes.sort((a, b) => b.at.start - a.at.start);
    throw new LogdeckError('usage', `In the trigger, at character ${at.start + 1}: ${fault}`, tip);
  }

  passes(id: number, sec: number, nsec: number, data: Uint8Array): boolean {
    this.decoder?.learn(id, data);
    return this.test(this.record.become(id, sec, nsec, data));
  }

  /** Warnings of the values that it takes on trust, and that the records so far do not bear out. */
  doubts(): string[] {
    const { decoder, uses } = this;
    if (!decoder?.trusted.length) return [];
    const { asLearned } = decoder;
    return decoder.trusted.flatMap((path) => {
      try {
        const isText = asLearned.field(path).kind === 'text';
        if (uses.get(path) !== (isText ? 'number' : 'text')) return [];
        const [read, held] = isText ? ['a number', 'text'] : ['text', 'a number'];
        return `The trigger reads ${path} as ${read}, and so far it has been ${held}.`;
      } catch (error) {
        const { tip = '' } = toFailure(error);
        return `The trigger reads ${path}, which no record has held so far. ${tip}`.trim();
      }
    });
  }

  private compile(filter: string, profile?: Profile): void {
    this.uses = usesIn(parseWith(filter, profile && new Decoder(profile)));
    this.decoder = profile && new LiveDecoder(profile, this.uses);
    this.test = compileFilter(filter, this.decoder);
  }
}
