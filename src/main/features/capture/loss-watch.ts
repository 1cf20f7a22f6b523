import { maxTime, type Nanos } from '../../../shared/time';
import type { DeviceReader } from './device-reader';
import type { Journal } from './journal';

/** Puts into the journal what one device has lost, and when it had no link. */
export class LossWatch {
  private seen = { time: 0n, dropped: 0, missed: 0, doubts: 0 };
  private hasBeenOpen = false;
  private hasHadClient = false;

  constructor(
    private readonly reader: DeviceReader,
    private readonly journal: Journal,
  ) {}

  /** `othersGoOn`: the recording does not end with this device. */
  linkChanged(othersGoOn: boolean): void {
    const { reader, journal } = this;
    // A share's records have times of their own, and it resumes where it was.
    if (reader.device.kind === 'remote') return;
    const { state, problem } = reader.connection;
    const isDown = state === 'retrying' || (problem !== undefined && othersGoOn);
    if (isDown) journal.begin('gap', reader.name, this.hasBeenOpen ? undefined : 0n);
    else journal.end('gap', reader.name);
    this.hasBeenOpen ||= state === 'open';
  }

  /** What has been lost since the last look was lost at some time since then. */
  look(time: Nanos): void {
    const { reader, journal, seen } = this;
    if (!reader.isLive) return;
    const { name: device, unstoredBytes: missed, doubtfulStarts: doubts } = reader;
    const now = { time, dropped: reader.countDrops() ?? 0, missed, doubts };
    for (const kind of ['dropped', 'missed'] as const) {
      const count = now[kind] - seen[kind];
      if (count > 0) journal.add({ kind, device, from: seen.time, to: time, count });
    }
    if (doubts > seen.doubts) journal.add({ kind: 'mid-frame', device, from: seen.time, to: time });
    this.seen = now;
    const { link } = reader.connection;
    const rival = link?.rival?.();
    if (rival)
      journal.begin('taken', device, maxTime(0n, time - BigInt(Math.round(rival.forMs * 1e6))));
    else journal.end('taken', device);
    if (reader.device.kind !== 'tcp-listen' || !link) return;
    // A device that connects to us has lost its link when the last client has gone.
    this.hasHadClient ||= reader.status.bytesRead > 0;
    if (link.canSend?.()) journal.end('gap', reader.name);
    else if (this.hasHadClient) journal.begin('gap', reader.name, seen.time);
  }
}
