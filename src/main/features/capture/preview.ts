import type { PreviewRow, PreviewStatus } from '../../../shared/capture/preview-status';
import { concatenate } from '../../../shared/convert/concatenate';
import type { Source } from '../../../shared/devices/source';
import type { Nanos } from '../../../shared/time';
import { Acquisition } from './acquisition';
import { RecordingClock } from './recording-clock';

const ROWS = 50;
const HEAD_BYTES = 48;
const SAMPLE_BYTES = 4096;

/** Reads and frames devices as a capture would, keeping only the latest frames and missed bytes. */
export class Preview {
  readonly done: Promise<void>;
  private readonly acquisition: Acquisition;
  private readonly rows: PreviewRow[] = [];
  private count = 0;
  private sample: Uint8Array = new Uint8Array();

  constructor(sources: Source[]) {
    const add = (id: number | undefined, time: Nanos, data: Uint8Array): void => {
      this.sample = concatenate([this.sample, data.subarray(-SAMPLE_BYTES)]).subarray(
        -SAMPLE_BYTES,
      );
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
      sample: this.sample.slice(),
    };
  }

  stop(): void {
    this.acquisition.stop();
  }
}
