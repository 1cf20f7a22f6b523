import type { Framing } from '../framing/framing';
import type { BodyRule } from '../fields/body';
import type { Definition } from './formats';

export interface Message extends Definition {
  /** Its record ids; `any` for all that no other message has; `--GGA` for NMEA's GGA of any talker. */
  id: number[] | string;
  name: string;
  /** The fields that tell its series apart, such as a sender. Each value of them is its own series. */
  key?: string[];
  /** Other messages, whose records a filter or a series may also read as this one. */
  covers?: string[];
  /** Its place among the profile's `sections`, whose rules it is then read by. */
  section?: number;
  description?: string;
}

/** An expression that can be used by its name. */
export interface Formula {
  name: string;
  of: string;
  unit?: string;
}

/** Another profile or definition, which this one takes in. */
export interface Include {
  /** A built-in profile's name, or a file, counting from this one's folder. */
  from: string;
  /** Added to its ids. */
  idOffset?: number;
  /** The one id that its message for `any` id gets. */
  id?: number;
  /** The one bus that its CAN messages are for. */
  bus?: number;
  line?: number;
}

/** What is left of an include once its messages have been taken in. */
export interface Section {
  framing?: Framing;
  body: BodyRule[];
  idOffset?: number;
}

/** Validated plain data, which survives a structured clone. */
export interface Profile {
  name: string;
  description?: string;
  framing?: Framing;
  /** The first rule that holds is used. With no rules, the body is the whole record. */
  body: BodyRule[];
  messages: Message[];
  formulas?: Formula[];
  /** Only as parsed: whoever can read files makes `sections` of them, with `combineProfiles`. */
  include?: Include[];
  sections?: Section[];
}

export function bodyOf({ body, sections }: Profile, { section }: Message): BodyRule[] {
  return section === undefined ? body : (sections?.[section].body ?? body);
}
