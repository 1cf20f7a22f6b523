import type { PathSteps } from '../fields/field-path';
import { parsePath } from '../fields/field-path';
import type { Learner } from '../fields/format';
import type { Shape } from '../fields/shape';
import type { ValueKind } from '../fields/value';
import { Decoder, type MessageField } from '../profiles/decoder';
import { learnersOf, MAX_LEARNED_BYTES } from '../profiles/learn-fields';
import type { Message, Profile } from '../profiles/profile';

/** How a filter uses a path: with text, with numbers, or as a condition by itself. */
export type Use = 'text' | 'number' | 'alone';

const KINDS: Record<Use, ValueKind[]> = {
  text: ['text'],
  number: ['float64', 'bool'],
  alone: ['float64', 'bool', 'text'],
};

/** The one field that a path within a message leads through. */
function shapeFor([name, ...rest]: PathSteps, kind: ValueKind): Shape {
  const isArray = typeof rest[0] === 'number';
  const inner = rest.slice(Number(isArray));
  const named = { name: String(name), ...(isArray && { count: 'varies' as const }) };
  if (inner.length === 0) return { ...named, kind };
  return { ...named, kind: 'group', fields: [shapeFor(inner, kind)] };
}

/**
 * For records that have yet to come. Where a message takes its fields from the records, a path is
 * taken on trust, with the kind that its use implies, so the first record that holds it can match.
 */
export class LiveDecoder extends Decoder {
  private readonly learners: ReturnType<typeof learnersOf>;
  /** By path, a reader for each kind that it may have. */
  private readonly readers = new Map<string, MessageField[]>();

  constructor(
    profile: Profile,
    private readonly uses: Map<string, Use>,
  ) {
    super(profile);
    this.learners = learnersOf(profile);
  }

  /** The paths that have been taken on trust. */
  get trusted(): string[] {
    return [...this.readers.keys()];
  }

  /** Knows the fields that the records so far have held, and no others. */
  get asLearned(): Decoder {
    return this.withLearned((learner) => learner.result());
  }

  /** Must be shown each record before it is read, since a header names the rows after it. */
  learn(id: number, data: Uint8Array): void {
    if (this.readers.size === 0 || data.length > MAX_LEARNED_BYTES) return;
    if (!this.learners.get(this.messageOf(id))?.add(id, data, 0, data.length)) return;
    for (const [path, readers] of this.readers)
      readers.splice(0, Infinity, ...this.readersOf(path));
  }

  override field(path: string): MessageField {
    const [name, member] = parsePath(path) ?? [];
    const message = typeof member === 'string' ? this.message(String(name)) : undefined;
    const isKnown = message && super.fieldsOf(message).some(({ name }) => name === member);
    if (isKnown || !this.learners.has(message)) return super.field(path);
    const readers = this.readers.get(path) ?? this.readersOf(path);
    this.readers.set(path, readers);
    return {
      ...readers[0],
      number(bytes, start, length) {
        for (const { kind, number, value } of readers) {
          if (kind === 'text') return value(bytes, start, length) === undefined ? NaN : 1;
          const found = number(bytes, start, length);
          if (!Number.isNaN(found)) return found;
        }
        return NaN;
      },
      value: (bytes, start, length) => readers[0].value(bytes, start, length),
    };
  }

  /** With the filter's bare names, so that its error can tell how such a value is written. */
  override fieldsOf(message: Message): Shape[] {
    const names = this.learners.has(message) ? [...this.uses.keys()] : [];
    return [...super.fieldsOf(message), ...names.map((name) => shapeFor([name], 'float64'))];
  }

  private readersOf(path: string): MessageField[] {
    const steps = parsePath(path)!.slice(1);
    return KINDS[this.uses.get(path) ?? 'number'].map((kind) => {
      const fields = [shapeFor(steps, kind)];
      return this.withLearned((learner) => ({ ...learner.result()!, fields })).field(path);
    });
  }

  private withLearned(of: (learner: Learner<Message['learned']>) => Message['learned']): Decoder {
    const messages = this.profile.messages.map((message) => {
      const learner = this.learners.get(message);
      return learner ? { ...message, learned: of(learner) } : message;
    });
    return new Decoder({ ...this.profile, messages });
  }
}
