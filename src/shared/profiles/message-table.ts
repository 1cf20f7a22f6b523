import { mavlinkMessages } from '../framing/mavlink-messages';
import { isRead, modbusRead } from '../framing/modbus-id';
import { nmeaAddress, nmeaId } from '../framing/nmea-id';
import type { Message, Profile } from './profile';

// An NMEA id is its address in base 36, so the sentence is its last three digits.
const SENTENCES = nmeaId('A000') / nmeaId('A');
const [FIRST_TALKER, LAST_TALKER] = [nmeaId('A0000'), nmeaId('ZZZZZ')];
const [FIRST_PROPRIETARY, LAST_PROPRIETARY] = [nmeaId('P0000'), nmeaId('PZZZZ')];

/** Says which message a record id stands for. */
export class MessageTable {
  readonly byName = new Map<string, Message>();
  private readonly byId = new Map<number, Message>();
  private readonly bySentence = new Map<number, Message>();
  private fallback?: Message;
  private readonly nmea: boolean;
  private readonly modbus: boolean;
  /** Below this, an id on a GNSS port is UBX's or RTCM's, and no sentence's. */
  private readonly firstSentence: number;

  constructor({ messages, framing }: Profile) {
    this.nmea = framing?.mode === 'nmea' || framing?.mode === 'gnss';
    this.modbus = framing?.mode === 'modbus' || framing?.mode === 'modbus-tcp';
    this.firstSentence = framing?.mode === 'gnss' ? nmeaId('A00') : -Infinity;
    for (const message of messages) this.add(message);
    if (framing?.mode !== 'mavlink') return;
    for (const [id, { name }] of mavlinkMessages()) {
      if (!this.byId.has(id + 1) && !this.byName.has(name)) this.add({ id: [id + 1], name });
    }
  }

  find(id: number): Message | undefined {
    return (
      this.byId.get(id) ??
      this.sentence(id) ??
      this.reply(id) ??
      (id >= this.firstSentence ? this.fallback : undefined)
    );
  }

  /** A message that stands for whole families of ids would not tell them apart, so it names none. */
  nameOf(id: number): string | undefined {
    const reply = this.reply(id);
    const family = reply ? `${reply.name} @${modbusRead(id)?.address}` : undefined;
    return this.byId.get(id)?.name ?? family ?? (this.nmea ? nmeaAddress(id) : undefined);
  }

  /** Whether records of more than one id can hold the message. */
  hasSeveralIds({ id }: Message): boolean {
    return typeof id === 'string' || id.length > 1 || (this.modbus && isRead(id[0]));
  }

  /** The message of a Modbus function also stands for its replies at each address. */
  private reply(id: number): Message | undefined {
    const read = this.modbus ? modbusRead(id) : undefined;
    return read && this.byId.get(read.code);
  }

  private sentence(id: number): Message | undefined {
    if (id < FIRST_TALKER || id > LAST_TALKER) return undefined;
    if (id >= FIRST_PROPRIETARY && id <= LAST_PROPRIETARY) return undefined;
    return this.bySentence.get(id % SENTENCES);
  }

  private add(message: Message): void {
    const { id, name } = message;
    this.byName.set(name, message);
    if (id === 'any') this.fallback = message;
    else if (typeof id === 'string') this.bySentence.set(nmeaId(id.slice(2)), message);
    else for (const one of id) this.byId.set(one, message);
  }
}
