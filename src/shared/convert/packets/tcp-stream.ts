import type { Nanos } from '../../time';

/** Past this many segments behind a hole, the hole is taken as lost. */
const MAX_WAITING_SEGMENTS = 4096;

export interface StreamSink {
  bytes(data: Uint8Array, time: Nanos): void;
  /** The capture lacks this many bytes, or with 0 a new connection begins. No frame spans it. */
  gap(missing: number): void;
}

/** Sequence numbers wrap, so only their differences count. */
const past = (a: number, b: number): number => (a - b) | 0;

/** One direction of a TCP connection: each byte once and in order, however it was captured. */
export class TcpStream {
  waitingBytes = 0;
  private opened?: number;
  /** In a capture that begins within the connection: its earliest byte, until that is far behind. */
  private joined?: number;
  private next?: number;
  /** In order. */
  private waiting: { seq: number; data: Uint8Array; time: Nanos }[] = [];

  constructor(private readonly sink: StreamSink) {}

  /** A SYN, which takes up one sequence number. */
  open(seq: number): void {
    if (seq === this.opened) return;
    this.settle();
    this.sink.gap(0);
    [this.opened, this.joined, this.next] = [seq, undefined, seq + 1];
  }

  /** A FIN is given as an empty segment, so that a hole before it shows. */
  add(seq: number, data: Uint8Array, time: Nanos): void {
    if (this.next === undefined) this.joined = this.next = seq;
    this.countLateStart(seq, data.length, this.next);
    if (past(seq, this.next) <= 0) {
      this.deliver(seq, data, time);
      return this.drain(time);
    }
    const { waiting } = this;
    let at = waiting.length;
    while (at > 0 && past(waiting[at - 1].seq, seq) > 0) at--;
    waiting.splice(at, 0, { seq, data: data.slice(), time });
    this.waitingBytes += data.length;
    if (waiting.length > MAX_WAITING_SEGMENTS) this.skipHole();
  }

  /** What the other side has received will not be sent again, so a hole there stays one. */
  acknowledge(seq: number): void {
    while (this.waiting.length > 0 && past(seq, this.waiting[0].seq) > 0) this.skipHole();
  }

  /** Gives up on every hole. */
  settle(): void {
    while (this.waiting.length > 0) this.skipHole();
  }

  /** Bytes that belong before the first one given can no longer be put there. */
  private countLateStart(seq: number, length: number, next: number): void {
    if (this.joined === undefined) return;
    if (past(next, this.joined) > 2 ** 30) return void (this.joined = undefined);
    if (past(seq, this.joined) >= 0 || length === 0) return;
    this.sink.gap(Math.min(length, past(this.joined, seq)));
    this.joined = seq;
  }

  private skipHole(): void {
    const [{ seq }] = this.waiting;
    this.sink.gap(past(seq, this.next ?? seq));
    this.next = seq;
    this.drain();
  }

  /** Bytes that waited arrive with the segment that fills their hole, if one does. */
  private drain(now?: Nanos): void {
    while (this.waiting.length > 0 && past(this.waiting[0].seq, this.next ?? 0) <= 0) {
      const [{ seq, data, time }] = this.waiting.splice(0, 1);
      this.waitingBytes -= data.length;
      this.deliver(seq, data, now ?? time);
    }
  }

  private deliver(seq: number, data: Uint8Array, time: Nanos): void {
    const repeated = past(this.next ?? seq, seq);
    if (repeated >= data.length) return;
    this.next = (seq + data.length) | 0;
    this.sink.bytes(data.subarray(repeated), time);
  }
}
