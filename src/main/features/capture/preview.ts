import type { PreviewRow, PreviewStatus } from '../../../shared/capture/preview-status';
import type { Source } from '../../../shared/devices/source';
import type { Nanos } from '../../../shared/time';
import { Acquisition } from './acquisition';
import { RecordingClock } from './recording-clock';

const ROWS = 50;
const HEAD_BYTES = 48;
const SAMPLE_BYTES = 48 * 1024;

/** Reads and frames devices as a capture would, keeping only the latest frames and missed bytes. */
export class Preview {
  readonly done: Promise<void>;
  private readonly acquisition: Acquisition;
  private readonly rows: PreviewRow[] = [];
  private count = 0;
  /** Twice the sample, so that it is seldom moved. */
  private readonly latest = new Uint8Array(2 * SAMPLE_BYTES);
  private filled = 0;

  constructor(sources: Source[]) {
    const add = (id: number | undefined, time: Nanos, data: Uint8Array): void => {
      this.keep(data.subarray(-SAMPLE_BYTES));
      const head = new Uint8Array(data.subarray(0, HEAD_BYTES));
      this.rows[this.count % ROWS] = { n: this.count++, id, time, size: data.length, head };
    };
    const sink = { record: add, copy: add, missed: add.bind(null, undefined) };
    this.acquisition = new Acquisition(sources, {
      sink,
      now: new RecordingClock().now,
      onChange() {},
    });
    this.done = this.acquisition.run(true);
  }

  status(): PreviewStatus {
    this.acquisition.handOnWaiting();
    return {
      devices: this.acquisition.devices,
      rows: [...this.rows].sort((a, b) => a.n - b.n),
      sample: this.latest.slice(Math.max(0, this.filled - SAMPLE_BYTES), this.filled),
    };
  }

  stop(): void {
    this.acquisition.stop();
  }

  private keep(data: Uint8Array): void {
    if (this.filled + data.length > this.latest.length) {
      this.latest.copyWithin(0, this.filled - SAMPLE_BYTES, this.filled);
      this.filled = SAMPLE_BYTES;
    }
    this.latest.set(data, this.filled);
    this.filled += data.length;
  }
}
