import { LogdeckError } from '../errors';
import type { Decoded } from '../fields/field-node';
import { parsePath } from '../fields/field-path';
import type { Codec, ValueReader } from '../fields/format';
import { type Shape, valueShapeAt, type ValueShape } from '../fields/shape';
import { suggest } from '../fields/suggest';
import { valueReader } from '../fields/value-reader';
import { formatOf } from './formats';
import { MessageTable } from './message-table';
import { bodyOf, type Message, type Profile } from './profile';

export interface MessageField extends ValueReader, Pick<ValueShape, 'kind' | 'unit' | 'labels'> {
  message: Message;
  /** Whether records of this id hold the field's message. Ask before reading. */
  holds(id: number): boolean;
}

/** A profile made ready for use. Each thread builds its own from the plain `Profile`. */
export class Decoder {
  private readonly table: MessageTable;
  private readonly codecs = new Map<Message, Codec>();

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
    return message && { message: message.name, ...this.codecOf(message).tree(payload, maxValues) };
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

  hasSeveralIds(message: Message): boolean {
    return this.table.hasSeveralIds(message);
  }

  /** A test for the ids whose records hold this message. */
  idTest(message: Message): (id: number) => boolean {
    if (this.hasSeveralIds(message) || message.section !== undefined || message.covers) {
      const covered = (message.covers ?? []).flatMap((name) => this.table.byName.get(name) ?? []);
      const held = new Set<Message | undefined>([
        message,
        ...covered.filter(({ section }) => section === message.section),
      ]);
      return (id) => held.has(this.table.find(id));
    }
    const [only] = message.id;
    return (id) => id === only;
  }

  /** A reader of one value, such as `NAV_SAT.svs[0].cno`. Throws `unknown-field`. */
  field(path: string): MessageField {
    const steps = parsePath(path);
    if (!steps) {
      throw new LogdeckError('unknown-field', `"${path}" names no field.`, 'Write Message.field.');
    }
    const message = this.message(String(steps[0]));
    const codec = this.codecOf(message);
    const { kind, unit, labels } = valueShapeAt(codec.fields, steps);
    const reader = valueReader(codec, steps.slice(1), kind);
    return { ...reader, kind, unit, labels, message, holds: this.idTest(message) };
  }

  fieldsOf(message: Message): Shape[] {
    return this.codecOf(message).fields;
  }

  codecOf(message: Message): Codec {
    let codec = this.codecs.get(message);
    if (!codec) {
      codec = formatOf(message).compile(message, bodyOf(this.profile, message));
      this.codecs.set(message, codec);
    }
    return codec;
  }
}
