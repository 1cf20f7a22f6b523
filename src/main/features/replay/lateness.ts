import type { Lateness } from '../../../shared/capture/replay-status';

const SMALLEST_MS = 0.001;
/** Each bucket is 2% wider than the last, which reaches a day in this many. */
const GROWTH = Math.log(1.02);
const BUCKETS = 1280;

/** How late records were, in fixed memory however long a replay runs. */
export class LatenessHistogram {
  private readonly counts = new Float64Array(BUCKETS);
  private total = 0;
  private latest = 0;
  private greatest = 0;

  add(ms: number): void {
    const bucket = ms > SMALLEST_MS ? Math.ceil(Math.log(ms / SMALLEST_MS) / GROWTH) : 0;
    this.counts[Math.min(bucket, BUCKETS - 1)]++;
    this.total++;
    this.latest = ms;
    this.greatest = Math.max(this.greatest, ms);
  }

  get summary(): Lateness | undefined {
    if (this.total === 0) return undefined;
    const { latest, greatest } = this;
    return { latest, median: this.quantile(0.5), p99: this.quantile(0.99), max: greatest };
  }

  private quantile(share: number): number {
    let seen = 0;
    const bucket = this.counts.findIndex((count) => (seen += count) >= share * this.total);
    return Math.min(this.greatest, SMALLEST_MS * Math.exp(bucket * GROWTH));
  }
}
