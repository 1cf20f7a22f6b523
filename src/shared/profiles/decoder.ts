import { LogdeckError } from '../errors';
import type { Message, Profile } from './profile';
import { Body } from '../fields/body';
import { decodeMessage } from '../formats/struct/decode-message';
import type { Decoded } from '../fields/field-node';
import { parsePath } from '../fields/field-path';
import { type FieldReader, fieldReader } from '../formats/struct/field-reader';
import { type Layout, layoutOf } from '../formats/struct/layout';
import { MessageTable } from './message-table';
import { suggest } from '../fields/suggest';

export interface MessageField extends FieldReader {
  message: Message;
  /** Whether records of this id hold the field's message. Ask before reading. */
  holds(id: number): boolean;
}

/** A profile made ready for use. Each thread builds its own from the plain `Profile`. */
export class Decoder {
  private readonly table: MessageTable;
  private readonly prepared = new Map<Message, { layout: Layout; body: Body }>();

  constructor(readonly profile: Profile) {
    this.table = new MessageTable(profile);
  }

  /** The profile's messages, and those that its protocol names. */
  get messages(): Message[] {
    return [...this.table.byName.values()];
  }

  messageOf(id: number): Message | undefined {
    return this.table.find(id);
  }

  /** A name to show in place of the id. */
  nameOf(id: number): string | undefined {
    return this.table.nameOf(id);
  }

  /** Undefined if the profile has no message for the id. Bad bytes give an `error`, never a throw. */
  decode(id: number, payload: Uint8Array, maxValues?: number): Decoded | undefined {
    const message = this.messageOf(id);
    if (!message) return undefined;
    const { layout, body } = this.prepare(message);
    return decodeMessage(layout, body, payload, maxValues);
  }

  /** Throws `unknown-field` if there is no such message. */
  message(name: string): Message {
    const message = this.table.byName.get(name);
    if (message) return message;
    throw new LogdeckError(
      'unknown-field',
      `The profile ${this.profile.name} has no message "${name}".`,
      suggest(name, [...this.table.byName.keys()]),
    );
  }

  /** A test for the ids whose records hold this message. */
  idTest(message: Message): (id: number) => boolean {
    const ids = message.id;
    if (typeof ids === 'string' || ids.length > 1) return (id) => this.table.find(id) === message;
    const [only] = ids;
    return (id) => id === only;
  }

  /** A reader of one value, such as `NAV_SAT.svs[0].cno`. Throws `unknown-field`. */
  field(path: string): MessageField {
    const steps = parsePath(path);
    if (!steps) {
      throw new LogdeckError('unknown-field', `"${path}" names no field.`, 'Write Message.field.');
    }
    const message = this.message(String(steps[0]));
    const reader = fieldReader(this.prepare(message).layout, this.profile.body, steps);
    return { ...reader, message, holds: this.idTest(message) };
  }

  private prepare(message: Message): { layout: Layout; body: Body } {
    let prepared = this.prepared.get(message);
    if (!prepared) {
      const layout = layoutOf(message);
      prepared = { layout, body: new Body(this.profile.body, layout.root.reach) };
      this.prepared.set(message, prepared);
    }
    return prepared;
  }
}
