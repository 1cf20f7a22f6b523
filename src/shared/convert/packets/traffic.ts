// UDP:  source port, destination port, length, checksum, payload
// TCP:  source port, destination port, sequence, acknowledgement, header length, flags, …, payload

import { SourceStream } from '../../capture/source-stream';
import { isEnding } from '../../formats/lines/characters';
import type { Nanos } from '../../time';
import type { ImportedRecord, ImportInput } from '../importer';
import { endpointName } from './endpoint';
import { CUT_SHORT, findTransport, readUint16, TCP } from './find-transport';
import type { Packet } from './packet';
import { Reassembler } from './reassembler';
import { Senders } from './senders';
import { TcpStream } from './tcp-stream';

const [UDP_HEADER_BYTES, TCP_HEADER_BYTES] = [8, 20];
const LF = 0x0a;
const Flag = { fin: 1, syn: 2, reset: 4, ack: 16 } as const;
/** Beyond either, the oldest flow is settled and forgotten, or every hole is given up on. */
const MAX_FLOWS = 8192;
const MAX_WAITING_BYTES = 64 * 1024 * 1024;
const SAMPLED_BYTES = 16 * 1024;

/** What one endpoint sends to another. */
interface Flow {
  sender: string;
  port: number;
  tally: { bytes: number };
  isChosen: boolean;
  /** Given with the first payload, so that a connection that carries nothing takes none. */
  id?: number;
  framed?: SourceStream;
  tcp?: TcpStream;
  /** Whether a segment of it has ended within a line, as a hole then may. */
  splitsLines?: boolean;
  /** Set from such a hole until the next line ending. */
  isAfterHole?: boolean;
}

const readInt32 = (bytes: Uint8Array, at: number): number =>
  (readUint16(bytes, at) << 16) | readUint16(bytes, at + 2);

const keyOf = (protocol: number, from: number, to: number, addresses: Iterable<number>): string =>
  String.fromCharCode(protocol, from, to, ...addresses);

/** Turns the UDP and TCP of a capture into records: payloads, or the frames of the run's profile. */
export class Traffic {
  /** To be emptied after each call. */
  readonly records: ImportedRecord[] = [];
  private readonly reassembler = new Reassembler();
  private readonly flows = new Map<string, Flow>();
  private readonly senders: Senders;
  private waitingBytes = 0;
  private sampledBytes = 0;

  /** `input` is the file being read. Flows go on from one file to the next. */
  constructor(public input: ImportInput) {
    this.senders = new Senders(input.run);
  }

  add(packet: Packet): void {
    const found = findTransport(packet);
    if (typeof found === 'string') return this.input.skip(found);
    const { protocol, addresses, fragment } = found;
    const { time } = packet;
    const data = fragment
      ? this.reassembler.add({ ...fragment, data: found.data }, time)
      : found.data;
    if (!data) return;
    if (protocol === TCP) this.addSegment(addresses, data, time);
    else this.addDatagram(this.flowOf(protocol, addresses, data), data, time);
  }

  end(): void {
    for (const flow of this.flows.values()) this.settle(flow);
    this.input.skip('datagrams that lack a fragment', this.reassembler.incomplete);
    this.senders.report();
  }

  private addDatagram(flow: Flow, udp: Uint8Array, time: Nanos): void {
    const length = readUint16(udp, 4);
    if (udp.length < Math.max(length, UDP_HEADER_BYTES)) return this.input.skip(CUT_SHORT);
    if (length <= UDP_HEADER_BYTES || flow.port === 0) {
      return this.input.skip('datagrams that are empty, or for port 0');
    }
    flow.tally.bytes += length - UDP_HEADER_BYTES;
    if (flow.isChosen) this.give(flow, udp.subarray(UDP_HEADER_BYTES, length), time);
  }

  private addSegment(addresses: Uint8Array, tcp: Uint8Array, time: Nanos): void {
    const start = 4 * (tcp[12] >> 4);
    if (start < TCP_HEADER_BYTES || start > tcp.length) return this.input.skip(CUT_SHORT);
    const flow = this.flowOf(TCP, addresses, tcp);
    const flags = tcp[13];
    // What a reset carries is its reason, and no part of the stream.
    if (flags & Flag.reset || flow.port === 0) return;
    if (flags & Flag.ack && this.waitingBytes > 0) {
      const half = addresses.length / 2;
      const swapped = [...addresses.subarray(half), ...addresses.subarray(0, half)];
      const back = this.flows.get(keyOf(TCP, flow.port, readUint16(tcp, 0), swapped));
      this.steer(back?.tcp, (stream) => stream.acknowledge(readInt32(tcp, 8)));
    }
    const payload = tcp.subarray(start);
    flow.tally.bytes += payload.length;
    if (!flow.isChosen) return;
    flow.tcp ??= new TcpStream({
      bytes: (data, when) => this.give(flow, data, when),
      gap: (missing) => {
        this.input.skip('bytes of TCP streams that the capture lacks', missing);
        flow.framed?.settle(missing > 0 ? 'cut' : 'end');
        flow.isAfterHole = missing > 0 && flow.splitsLines;
      },
    });
    this.steer(flow.tcp, (stream) => {
      let seq = readInt32(tcp, 4);
      if (flags & Flag.syn) stream.open(seq++);
      if (payload.length > 0 || flags & Flag.fin) stream.add(seq, payload, time);
    });
    if (this.waitingBytes <= MAX_WAITING_BYTES) return;
    for (const other of this.flows.values()) this.steer(other.tcp, (stream) => stream.settle());
  }

  private steer(stream: TcpStream | undefined, act: (stream: TcpStream) => void): void {
    if (!stream) return;
    this.waitingBytes -= stream.waitingBytes;
    act(stream);
    this.waitingBytes += stream.waitingBytes;
  }

  private flowOf(protocol: number, addresses: Uint8Array, header: Uint8Array): Flow {
    const [from, port] = [readUint16(header, 0), readUint16(header, 2)];
    const key = keyOf(protocol, from, port, addresses);
    const known = this.flows.get(key);
    if (known) return known;
    if (this.flows.size === MAX_FLOWS) {
      const [[oldKey, oldest]] = this.flows;
      this.settle(oldest);
      this.flows.delete(oldKey);
    }
    const { senders } = this;
    const sender = endpointName(addresses.subarray(0, addresses.length / 2), from);
    const isChosen = senders.isChosen(sender, from, port);
    const flow = { sender, port, tally: senders.tallyOf(sender), isChosen };
    this.flows.set(key, flow);
    return flow;
  }

  private settle(flow: Flow): void {
    this.steer(flow.tcp, (stream) => stream.settle());
    flow.framed?.settle('end');
  }

  private give(flow: Flow, data: Uint8Array, time: Nanos): void {
    const id = (flow.id ??= this.senders.idOf(flow.sender, flow.port));
    const framing = this.input.run.profile?.framing;
    if (!framing && this.sampledBytes < SAMPLED_BYTES) {
      this.input.run.unframed.push(data.slice());
      this.sampledBytes += data.length;
    }
    if (!framing) return void this.records.push({ id, time, data });
    flow.framed ??= new SourceStream(
      { id, framing },
      {
        record: (id, time, frame) => this.records.push({ id, time, data: frame.slice() }),
        missed: (_, { length }) => this.input.skip('bytes that are in no frame', length),
      },
    );
    if (!flow.tcp) return flow.framed.pushDatagram(data, time);
    flow.splitsLines ||= framing.mode === 'line' && !isEnding(data[data.length - 1]);
    const cut = flow.isAfterHole ? this.passLine(flow, data) : 0;
    flow.framed.push(data.subarray(cut), time);
  }

  /** Nothing shows that a line has lost its start, and the `5.5` of `25.5` would be a wrong value. */
  private passLine(flow: Flow, data: Uint8Array): number {
    const ending = data.findIndex(isEnding);
    const length = ending < 0 ? data.length : ending + (data[ending + 1] === LF ? 2 : 1);
    flow.isAfterHole = ending < 0;
    this.input.skip('bytes that are in no frame', length);
    return length;
  }
}
