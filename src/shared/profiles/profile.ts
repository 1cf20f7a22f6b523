import type { Framing } from '../framing/framing';
import type { BodyRule } from '../fields/body';
import type { Definition } from './formats';

export interface Message extends Definition {
  /** Its record ids; `any` for all that no other message has; `--GGA` for NMEA's GGA of any talker. */
  id: number[] | string;
  name: string;
  /** The fields that tell its series apart, such as a sender. Each value of them is its own series. */
  key?: string[];
  description?: string;
}

/** An expression that can be used by its name. */
export interface Formula {
  name: string;
  of: string;
  unit?: string;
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
}
