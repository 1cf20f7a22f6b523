import type { z } from 'zod';
import type { BodyRule } from './body';
import type { Tree } from './field-node';
import type { PathSteps } from './field-path';
import type { Mistake } from './problem';
import type { Shape } from './shape';
import type { Value } from './value';

/** Reads a payload where it lies, in a buffer that may hold other records too. */
export type Read<Result> = (bytes: Uint8Array, start: number, length: number) => Result;

/** Reads one value from record after record, with the results that their trees would give. */
export interface ValueReader {
  /** The reads look at no more than this many of a payload's first bytes, whatever its length. */
  extent: number;
  /** NaN if the payload lacks the value. A time is in seconds, a bool 0 or 1. */
  number: Read<number>;
  /** The exact value, or undefined. Bytes are a view, good until the next call. */
  value: Read<Value | undefined>;
}

/** How the payloads of one message are read. `fields` and `tree` are enough; the rest is for speed. */
export interface Codec {
  fields: Shape[];
  /** One record, with byte ranges. Bad bytes give an `error`, never a throw. */
  tree(payload: Uint8Array, maxValues?: number): Tree;
  /** Goes straight to a value of `fields`, allocating nothing. Undefined where only the tree can. */
  reader?(steps: PathSteps): ValueReader | undefined;
  /** True only where the tree would have no error, so that columns can be read without it. */
  isSound?: Read<boolean>;
}

/** Finds the fields of a message in its records. */
export interface Learner<Learned = unknown> {
  /** True if it has learned something that changes how records are read, as a header does. */
  add(id: number, bytes: Uint8Array, start: number, length: number): boolean | void;
  /** Plain data. As the definition's `learned`, it gives the codec its fields, and learning goes on from it. */
  result(): Learned;
}

/** Handed in, so that a thread that only decodes does not load it. */
export type Zod = typeof z;

/** A kind of payload. `Definition` is what it adds to a profile's message: plain data, all optional. */
export interface Format<Definition> {
  /** The schemas of the definition's keys. */
  keys: (z: Zod) => z.ZodRawShape;
  /** Whether a message is of this format. */
  reads: (definition: Definition) => boolean;
  /** What a well-shaped definition can still have wrong. Paths start at the message. */
  check: (definition: Definition) => Mistake[];
  compile: (definition: Definition, body: BodyRule[]) => Codec;
  /** Whether the fields come from the records, through `learner`. */
  learns?: (definition: Definition) => boolean;
  learner?: (definition: Definition, body: BodyRule[]) => Learner;
}
