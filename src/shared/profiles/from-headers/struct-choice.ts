// What the window and the engine tell each other while headers are imported.

import type { CTarget, LayoutKind } from '../../formats/c/headers';
import type { StructMatch } from './match-structs';

/** A profile spells out each id of a message. */
export const MAX_MESSAGE_IDS = 65_536;

/** A struct that is to be a message. */
export interface StructChoice {
  struct: string;
  layout: LayoutKind;
  ids: number[];
}

export interface StructRow extends Pick<StructMatch, 'ids' | 'basis' | 'fitting'> {
  name: string;
  /** Its file's name and its line. */
  place: string;
  isMember: boolean;
  /** The proposed one first. Without any, there is a `fault`. */
  layouts: { kind: LayoutKind; size?: number }[];
  fault?: { message: string; tip?: string };
  /** The constants that name its ids. */
  constants: { name: string; id: number }[];
}

export interface HeaderReading {
  /** Later requests name it, so that none acts on headers other than those that are shown. */
  reading: number;
  structs: StructRow[];
  warnings: string[];
  /** A target under which more of the log's ids are matched. */
  betterTarget?: CTarget;
}

/** What importing a choice would do. */
export interface StructPlan {
  struct: string;
  /** The message that was made from this struct before, if it would change. */
  updates?: string;
  /** Other messages, which would lose these ids. */
  replaces: { message: string; ids: number[] }[];
  /** What the user has added and would lose, or should check. */
  notes: string[];
  /** Ids whose records it does not decode exactly. */
  misfits: number[];
  /** Whether the log has a record of any of its ids. */
  hasRecords: boolean;
}

export interface StructPreview {
  /** Those of the id's records; undefined if the log has none. */
  sizes?: [least: number, greatest: number];
  /** Each with its values in a few records from the start of the log to its end. */
  fields: { path: string; unit?: string; values: string[] }[];
  error?: string;
  /** What had to be assumed of the layout. */
  warnings: string[];
}
