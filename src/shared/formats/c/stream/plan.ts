import type { Place } from '../model/remark';
import type { CType } from '../model/types';

/** A struct's image, its members one after another, or a chunk stream of them. */
export const LAYOUTS = ['memory', 'stream', 'chunks'] as const;
export type LayoutKind = (typeof LAYOUTS)[number];

/** One value that is written. */
export interface Item {
  at: Place;
  /** None for a base, or a struct with no name, whose members count as its holder's. */
  name?: string;
  type: CType;
  unit?: string;
  /** Its bytes are copied from memory, whatever operators it has. */
  isRaw?: boolean;
  /** The earlier item that says how many elements are written, with no count of their own. */
  countedBy?: string;
}

export interface Chunks {
  chunks: (Item & { id: number })[];
  /** Whether an int32 length comes first. */
  hasLength: boolean;
}

/** What is written of a struct, in order. */
export type Plan = (Item | Chunks)[];
