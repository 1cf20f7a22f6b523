import { PgnTable } from '../can/j1939';
import { canIdName, extendedIdOf } from '../can/record-id';
import { mavlinkMessages } from '../framing/mavlink-messages';
import { isRead, modbusRead } from '../framing/modbus-id';
import { nmeaAddress, nmeaId } from '../framing/nmea-id';
import type { Message, Section } from './profile';

// An NMEA id is its address in base 36, so the sentence is its last three digits.
const SENTENCES = nmeaId('A000') / nmeaId('A');
const [FIRST_TALKER, LAST_TALKER] = [nmeaId('A0000'), nmeaId('ZZZZZ')];
const [FIRST_PROPRIETARY, LAST_PROPRIETARY] = [nmeaId('P0000'), nmeaId('PZZZZ')];

/** The messages of one protocol, by the ids that it gives. */
export class SectionTable {
  /** Those that the protocol names, and the profile does not. */
  readonly named: Message[] = [];
  readonly idOffset: number;
  private readonly byPgn = new PgnTable<Message>();
  private readonly can: boolean;
  private readonly byId = new Map<number, Message>();
  private readonly bySentence = new Map<number, Message>();
  private any?: Message;
  private readonly nmea: boolean;
  private readonly modbus: boolean;
  /** Below this, an id on a GNSS port is UBX's or RTCM's, and no sentence's. */
  private readonly firstSentence: number;

  /** With `isShared`, the log also has other protocols' ids. */
  constructor(
    messages: Message[],
    { framing, idOffset = 0 }: Omit<Section, 'body'>,
    private readonly isShared = false,
  ) {
    this.idOffset = idOffset;
    this.can = framing?.mode === 'can';
    this.nmea = framing?.mode === 'nmea' || framing?.mode === 'gnss';
    this.modbus = framing?.mode === 'modbus' || framing?.mode === 'modbus-tcp';
    this.firstSentence = framing?.mode === 'gnss' ? nmeaId('A00') : -Infinity;
    for (const message of messages) this.add(message);
    if (framing?.mode !== 'mavlink' || isShared) return;
    const names = new Set(messages.map(({ name }) => name));
    for (const [id, { name }] of mavlinkMessages()) {
      if (!this.byId.has(id + 1) && !names.has(name)) this.named.push({ id: [id + 1], name });
    }
    for (const message of this.named) this.add(message);
  }

  exact(id: number): Message | undefined {
    return this.byId.get(id);
  }

  family(id: number): Message | undefined {
    return this.sentence(id) ?? this.reply(id) ?? this.group(id);
  }

  fallback(id: number): Message | undefined {
    const isForeign = this.isShared && (id <= 0 || (this.nmea && !nmeaAddress(id)));
    return id >= this.firstSentence && !isForeign ? this.any : undefined;
  }

  nameOf(id: number): string | undefined {
    const reply = this.reply(id);
    const family = reply ? `${reply.name} @${modbusRead(id)?.address}` : undefined;
    const own = (this.byId.get(id) ?? this.group(id))?.name ?? family;
    return own ?? (this.nmea ? nmeaAddress(id) : this.can ? canIdName(id) : undefined);
  }

  hasSeveralIds({ id, j1939 = false }: Message): boolean {
    return j1939 || typeof id === 'string' || id.length > 1 || (this.modbus && isRead(id[0]));
  }

  /** The message of a Modbus function also stands for its replies at each address. */
  private reply(id: number): Message | undefined {
    const read = this.modbus ? modbusRead(id) : undefined;
    return read && this.byId.get(read.code);
  }

  private group(id: number): Message | undefined {
    const canId = extendedIdOf(id);
    return canId === undefined ? undefined : this.byPgn.find(canId);
  }

  private sentence(id: number): Message | undefined {
    if (id < FIRST_TALKER || id > LAST_TALKER) return undefined;
    if (id >= FIRST_PROPRIETARY && id <= LAST_PROPRIETARY) return undefined;
    return this.bySentence.get(id % SENTENCES);
  }

  private add(message: Message): void {
    const { id, j1939 } = message;
    if (id === 'any') this.any = message;
    else if (typeof id === 'string') this.bySentence.set(nmeaId(id.slice(2)), message);
    else for (const one of id) this.byId.set(one, message);
    for (const canId of j1939 && Array.isArray(id) ? id.map(extendedIdOf) : []) {
      if (canId !== undefined) this.byPgn.add(canId, message);
    }
  }
}
